/* The printer: floats, handlers, labels and formats, and seeded checks that what it writes reads
 * back as the same datum. */
#include "support.h"

#include <float.h>
#include <math.h>

static uint64_t seed;

static uint64_t random_bits(void) {
    seed ^= seed << 13;
    seed ^= seed >> 7;
    seed ^= seed << 17;
    return seed;
}

static size_t random_below(size_t bound) {
    return (random_bits() >> 16) % bound;
}

static double random_double(void) {
    uint64_t bits = random_bits();
    double real;
    memcpy(&real, &bits, sizeof real);
    return isfinite(real) ? real : 0.5;
}

static const char *printed(sb_interp *sb, sb_value value, sb_style style) {
    sb_value port = sb_open_output_bytes(sb, 0);
    sb_print(sb, port, value, style);
    return sb_output_bytes(sb, port, NULL);
}

static void writes_floats_in_their_usual_form(void **state) {
    static const struct {
        double real;
        const char *text;
    } cases[] = {
        {0.0, "0.0"},
        {-0.0, "-0.0"},
        {0.1, "0.1"},
        {100.0, "100.0"},
        {-123.456, "-123.456"},
        {0.1 + 0.2, "0.30000000000000004"},
        {1e20, "100000000000000000000.0"},
        {1e21, "1e21"},
        {1e23, "1e23"},
        {0.000001, "0.000001"},
        {1.5e-7, "1.5e-7"},
        {0x1p-44, "5.684341886080802e-14"},
        {DBL_MAX, "1.7976931348623157e308"},
        {DBL_MIN, "2.2250738585072014e-308"},
        {DBL_TRUE_MIN, "5e-324"},
        {-INFINITY, "-inf.0"},
        {NAN, "+nan.0"},
    };
    for (size_t i = 0; i < SB_COUNT(cases); i++)
        assert_string_equal(sb_float_text(*state, cases[i].real), cases[i].text);
}

static int significant_digits(const char *text) {
    int count = 0;
    int zeros = 0;
    for (text += strspn(text, "-0."); *text && *text != 'e'; text++) {
        if (*text == '0') {
            zeros++;
        } else if (*text != '.') {
            count += zeros + 1;
            zeros = 0;
        }
    }
    return count;
}

/* The C library is the judge: the text reads back, and one digit fewer would not. */
static void assert_shortest(sb_interp *sb, double real) {
    const char *text = sb_float_text(sb, real);
    if (strtod(text, NULL) != real)
        fail_msg("%a was written as %s", real, text);
    assert_true(sb_float_value(sb_parse_number(sb, text, strlen(text), 10)) == real);
    int digits = significant_digits(text);
    char shorter[400];
    if (digits > 1 && snprintf(shorter, sizeof shorter, "%.*e", digits - 2, real) > 0 &&
        strtod(shorter, NULL) == real)
        fail_msg("%s is shorter than %s", shorter, text);
}

static void floats_survive_printing(void **state) {
    seed = 0x5EED0001;
    for (int i = 0; i < 3000; i++) {
        assert_shortest(*state, random_double());
        assert_shortest(*state, (double)random_below(1000000) / 1000);
    }
    for (double real = DBL_TRUE_MIN; isfinite(real);) {
        assert_shortest(*state, real);
        real *= 2;
    }
}

static uint32_t random_code(void) {
    static const char awkward[] = " \n\r\t\\\"|#;'`,.+-()[]{}019eix/@";
    static const uint32_t special[] = {0, 0x7F, 0x85, 0xA0, 0x200B, 0x2018, 0x201C, 0x2212, 0xFEFF};
    switch (random_below(6)) {
    case 0:
        return special[random_below(SB_COUNT(special))];
    case 1:
        return random_below(2) ? random_below(0xD800) : 0xE000 + random_below(0x102000);
    case 2:
        return random_below(0x80);
    default:
        return (uint32_t)awkward[random_below(sizeof awkward - 1)];
    }
}

static sb_value random_string(sb_interp *sb) {
    sb_value string = sb_make_string(sb, random_below(5), ' ');
    for (size_t i = 0; i < sb_string_length(string); i++)
        sb_string_set(sb, string, i, random_code());
    return string;
}

static sb_value random_atom(sb_interp *sb) {
    switch (random_below(8)) {
    case 0:
        return sb_fixnum((intptr_t)random_bits() >> (1 + random_below(63)));
    case 1:
        return sb_float(sb, random_double());
    case 2:
        return sb_character(random_code());
    case 3:
        return random_string(sb);
    case 4:
        return random_below(2) ? SB_NIL : sb_boolean(random_below(2));
    case 5: {
        sb_value bytes = sb_make_bytevector(sb, random_below(3));
        memset(sb_bytevector_bytes(bytes), (int)random_below(256), sb_bytevector_length(bytes));
        return bytes;
    }
    default: {
        size_t size;
        const char *name = sb_string_text(sb, random_string(sb), &size);
        return sb_symbol_sized(name, size);
    }
    }
}

/* Pairs and vectors that point at each other at random, so with sharing and cycles. */
static sb_value random_graph(sb_interp *sb) {
    sb_value nodes[8];
    size_t count = 1 + random_below(SB_COUNT(nodes));
    for (size_t i = 0; i < count; i++)
        nodes[i] = random_below(4) ? sb_cons(sb, SB_NIL, SB_NIL) : sb_make_vector(sb, 2, SB_NIL);
    for (size_t i = 0; i < count; i++) {
        sb_value *parts =
            sb_is_pair(nodes[i]) ? sb_pair_words(nodes[i]) : sb_vector_items(nodes[i]);
        for (size_t j = 0; j < 2; j++)
            parts[j] = random_below(2) ? nodes[random_below(count)] : random_atom(sb);
    }
    return nodes[0];
}

static void what_is_written_reads_back_equal(void **state) {
    sb_interp *sb = *state;
    seed = 0x5EED0002;
    for (int i = 0; i < 2000; i++) {
        sb_value datum = random_graph(sb);
        sb_style style = i % 2 ? SB_WRITE : SB_WRITE_SHARED;
        const char *text = printed(sb, datum, style);
        sb_value copy = sb_read(sb, i % 3 ? sb_open_input_bytes(sb, text, strlen(text), 0)
                                          : sb_open_source(sb, "text", text, strlen(text)));
        if (!sb_equal(sb, datum, copy))
            fail_msg("%s was read as %s", text, written(sb, copy));
        if (style == SB_WRITE_SHARED)
            assert_string_equal(printed(sb, copy, style), text);
    }
}

static sb_type box_type = {.name = "box"};

struct box {
    sb_object header;
    sb_value content;
};

static sb_value print_box(sb_interp *sb, sb_args args) {
    const struct box *box = sb_to_object(args.at[0]);
    if (box->content == SB_EOF)
        sb_error(sb, "cannot show %v", args.at[0]);
    sb_write_text(sb, args.at[1], "{");
    sb_print(sb, args.at[1], box->content, sb_print_style(args.at[1]));
    sb_write_text(sb, args.at[1], "}");
    return SB_UNSPECIFIED;
}

static struct box *make_box(sb_interp *sb, sb_value content) {
    struct box *box = sb_new_object(sb, &box_type, sizeof *box);
    box->content = content;
    return box;
}

static void put_box_printer(sb_interp *sb) {
    static const sb_primitive printer = {"print-box", print_box, "box port", "Shows a box."};
    sb_put(sb, "print", sb_tag("box"), sb_make_primitive(sb, &printer, NULL));
}

static void a_handler_gets_styles_and_labels_for_nothing(void **state) {
    sb_interp *sb = *state;
    struct box *box = make_box(sb, sb_string(sb, "a"));
    sb_value twice = sb_list(sb, 2, sb_from_object(box), sb_from_object(box));
    assert_written(sb, twice, "(#<box> #<box>)");
    put_box_printer(sb);
    assert_written(sb, twice, "({\"a\"} {\"a\"})");
    assert_string_equal(printed(sb, twice, SB_DISPLAY), "({a} {a})");
    assert_string_equal(printed(sb, twice, SB_WRITE_SHARED), "(#0={\"a\"} #0#)");
    box->content = twice;
    assert_written(sb, twice, "#0=({#0#} {#0#})");
    box->content = sb_from_object(box);
    assert_written(sb, twice, "(#0={#0#} #0#)");
}

static void a_brief_is_cut_and_survives_a_faulty_handler(void **state) {
    sb_interp *sb = *state;
    assert_string_equal(sb_brief(sb, sb_make_string(sb, 100000, 0x3BB), 3), "\"λλ...");
    assert_string_equal(sb_brief(sb, sb_symbol("abc"), 3), "abc");
    /* Written out, this has 2^100 elements. */
    sb_value doubled = SB_NIL;
    for (int i = 0; i < 100; i++)
        doubled = sb_cons(sb, doubled, doubled);
    assert_string_equal(sb_brief(sb, doubled, 4), "((((...");
    sb_value ring = sb_list(sb, 1, sb_fixnum(1));
    sb_set_cdr(ring, ring);
    assert_string_equal(sb_brief(sb, ring, 20), "#0=(1 . #0#)");
    put_box_printer(sb);
    assert_string_equal(sb_brief(sb, sb_from_object(make_box(sb, SB_EOF)), 20), "#<box>");
}

static void formats_follow_printf(void **state) {
    sb_interp *sb = *state;
    sb_value text = sb_string(sb, "hi");
    assert_string_equal(sb_format(sb, "%v %V %-5v|100%%", text, text, text),
                        "\"hi\" hi \"hi\" |100%");
    assert_string_equal(sb_format(sb, "%d %03u %zu %td %lld %#x %c", -1, 7U, SIZE_MAX,
                                  (ptrdiff_t)-5, -(1LL << 40), 0xFFFFFFFFU, 'z'),
                        "-1 007 18446744073709551615 -5 -1099511627776 0xffffffff z");
    assert_string_equal(sb_format(sb, "%5.2f|%g|%.*s|%*s|", 3.14159, 0.5, 2, "abc", -3, "a"),
                        " 3.14|0.5|ab|a  |");
    assert_int_equal(strlen(sb_format(sb, "%500d", 1)), 500);
}

static void a_port_knows_its_column(void **state) {
    sb_interp *sb = *state;
    sb_value port = sb_open_output_bytes(sb, 0);
    sb_write_text(sb, port, "one\ntwö");
    sb_write_character(sb, port, 0x3BB);
    assert_int_equal(sb_port_column(port), 4);
    sb_write_character(sb, port, '\n');
    assert_int_equal(sb_port_column(port), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        bare_test(writes_floats_in_their_usual_form),
        bare_test(floats_survive_printing),
        scheme_test(what_is_written_reads_back_equal),
        bare_test(a_handler_gets_styles_and_labels_for_nothing),
        bare_test(a_brief_is_cut_and_survives_a_faulty_handler),
        bare_test(formats_follow_printf),
        bare_test(a_port_knows_its_column),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
