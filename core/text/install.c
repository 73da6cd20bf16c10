/* Gives a new interpreter its standard ports and its `print` entries. */
#include "port.h"
#include "printer.h"
#include "state.h"
#include "text.h"

void text_install(sb_interp *sb) {
    sb->text = sb_allocate(sb, 1, sizeof *sb->text);
    sb->text->read_operation = sb_symbol("read");
    sb->text->print_operation = sb_symbol("print");
    install_standard_ports(sb);
    install_builtin_printer(sb);
}
