/* A C program with two interpreters of different dialects inside it. */
#include <stdio.h>
#include <stdlib.h>
#include <switchboard.h>

/* Scheme calls this. */
static sb_value price_of(sb_interp *sb, sb_args args) {
    sb_value item = sb_symbol_arg(sb, args, 0);
    if (item != sb_symbol("tea"))
        sb_error(sb, "we do not sell %v", item);
    return sb_fixnum(3);
}

static const sb_primitive host_primitives[] = {
    {"price-of", price_of, "item", "What the shop asks for an item."},
};

/* An error comes back as a value. The library has printed nothing, and the interpreter lives on. */
static void show(sb_interp *sb, const char *label, sb_result result) {
    if (result.status == SB_OK)
        printf("%s: %s\n", label, sb_brief(sb, result.value, 60));
    else if (result.status == SB_EXITED)
        printf("%s: asked to exit with %d\n", label, (int)sb_fixnum_value(result.value));
    else
        printf("%s: failed: %s\n", label, sb_error_text(sb, result.value));
}

static sb_interp *open_dialect(const char *dialect) {
    sb_interp *sb = sb_open();
    if (!sb)
        exit(EXIT_FAILURE);
    sb_result result = sb_use_dialect(sb, dialect);
    if (result.status != SB_OK) {
        show(sb, dialect, result);
        exit(EXIT_FAILURE);
    }
    return sb;
}

int main(void) {
    sb_interp *shop = open_dialect("scheme");
    sb_interp *calculator = open_dialect("calculator");

    show(calculator, "calculator", sb_run_text(calculator, "sum", "(+ 1 (* 2 3))"));
    show(calculator, "calculator", sb_run_text(calculator, "choice", "(if 1 2 3)"));

    /* C calls a Scheme procedure, which calls C. */
    sb_define_primitives(shop, host_primitives, SB_COUNT(host_primitives));
    sb_result bill = sb_run_text(shop, "bill", "(lambda (item count) (* count (price-of item)))");
    if (bill.status == SB_OK) {
        show(shop, "tea", sb_run_call(shop, bill.value, SB_ARGS(sb_symbol("tea"), sb_fixnum(4))));
        show(shop, "ale", sb_run_call(shop, bill.value, SB_ARGS(sb_symbol("ale"), sb_fixnum(1))));
    }
    show(shop, "exit", sb_run_text(shop, "leaving", "(exit 7)"));

    sb_close(calculator);
    sb_close(shop);
    return bill.status == SB_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
