/* The reader: syntax, positions, errors, notation from the table, and streams. */
#include "support.h"

static sb_value read_work(sb_interp *sb, void *port) {
    return sb_read(sb, port);
}

static sb_result try_read(sb_interp *sb, sb_value port) {
    return sb_try(sb, read_work, port);
}

static sb_value source(sb_interp *sb, const char *text) {
    return sb_open_source(sb, "text", text, strlen(text));
}

static sb_value data(sb_interp *sb, const char *text) {
    return sb_open_input_bytes(sb, text, strlen(text), 0);
}

static const char *kind_of(sb_result result) {
    assert_int_equal(result.status, SB_FAILED);
    return sb_symbol_name(sb_error_info_of(result.value)->kind);
}

static const char *text_at(sb_interp *sb, sb_position position) {
    assert_non_null(position.source);
    return sb_format(sb, "%.*s", (int)(position.end - position.start),
                     sb_source_text(position.source, NULL) + position.start);
}

/* A device that gives one byte at a time, so that every token crosses the end of a buffer. */
static size_t drip(SB_UNUSED sb_interp *sb, void *state, char *bytes, SB_UNUSED size_t size) {
    const char **text = state;
    if (**text == '\0')
        return 0;
    *bytes = *(*text)++;
    return 1;
}

static const sb_port_device dripping = {.read = drip};

static void reads_the_syntax_of_the_report(void **state) {
    sb_interp *sb = *state;
    static const char *const cases[][2] = {
        {"(a . (b . (c)))", "(a b c)"},
        {"[a (b [c . d])]", "(a (b (c . d)))"},
        {"#(1 #(2) ())", "#(1 #(2) ())"},
        {"#u8(0 #;1 255)", "#u8(0 255)"},
        {"(#t #true #F #false)", "(#t #t #f #f)"},
        {"(1 -2 +3 .5 -1. 1e3 1/2 #xff)", "(1 -2 3 0.5 -1.0 1000.0 1/2 255)"},
        {"(+ - ... 1+ -1+ ->x .a +inc 1st)", "(+ - ... 1+ -1+ ->x .a +inc 1st)"},
        {"(#\\a #\\( #\\  #\\Space #\\x #\\x41 #\\λ)",
         "(#\\a #\\( #\\space #\\space #\\x #\\A #\\λ)"},
        {"\"a\\x3bb;\\n\\\"\\  \n   b\"", "\"aλ\\n\\\"b\""},
        {"(|a b| |\\x41;| ||)", "(|a b| A ||)"},
        {"(a #| b #| c |# |# #;(d e) #; #; f g ; h\n i)", "(a i)"},
        {"(a . #;b c #;d)", "(a . c)"},
        {"(#!fold-case ÄB |C| #!no-fold-case D)", "(äb C D)"},
        {"#1=(a #2=#(#1# #2#) . #1#)", "#0=(a #1=#(#0# #1#) . #0#)"},
        {"#0=(#1=#0# #1#)", "#0=(#0# #0#)"},
        {"#0='#0#", "#0=(quote #0#)"},
        {"`(a ,b ,@c)", "(quasiquote (a (unquote b) (unquote-splicing c)))"},
    };
    for (size_t i = 0; i < SB_COUNT(cases); i++) {
        const char *text = cases[i][0];
        sb_value ports[] = {source(sb, text), data(sb, text),
                            sb_make_port(sb, "drip", SB_PORT_INPUT, &dripping, &text)};
        for (size_t j = 0; j < SB_COUNT(ports); j++) {
            assert_written(sb, value_of(sb, try_read(sb, ports[j])), cases[i][1]);
            assert_ptr_equal(value_of(sb, try_read(sb, ports[j])), SB_EOF);
        }
    }
}

static void says_what_is_wrong_and_where(void **state) {
    sb_interp *sb = *state;
    static const char *const cases[][2] = {
        {" )", "text:1:2: error: unexpected )"},
        {"(a\n [b))", "text:2:4: error: this ) does not match the [ at line 2, column 2"},
        {"(a . b c)", "text:1:8: error: only one datum may follow the dot"},
        {"(. a)", "text:1:2: error: unexpected dot"},
        {"#(a . b)", "unexpected dot"},
        {"(a . )", "a datum is missing"},
        {"(a #;)", "a datum is missing"},
        {"#u8(1 256)", "text:1:7: error: a bytevector holds only"},
        {"#\\spaec", "unknown character #\\spaec"},
        {"#\\xd800", "unknown character"},
        {"\"a\\qb\"", "unknown escape \\q"},
        {"\"\\x41\"", "semicolon"},
        {"\"\\x100000041;\"", "not a Unicode character"},
        {"#1#", "#1# has no #1="},
        {"#1=#1#", "itself"},
        {"#99999999999999999999999=a", "datum label"},
        {"#xfg", "#xfg is not a number"},
        {"#<procedure>", "unknown syntax #<procedure>"},
        {"a\001b", "U+0001"},
    };
    for (size_t i = 0; i < SB_COUNT(cases); i++) {
        sb_result result = try_read(sb, source(sb, cases[i][0]));
        assert_string_equal(kind_of(result), "read");
        assert_contains(failure_of(sb, result), cases[i][1]);
    }
}

static void tells_unfinished_text_from_wrong_text(void **state) {
    static const char *const cases[] = {"(a", "#(", "(a .", "\"a",  "\"a\\",
                                        "|a", "#|", "#;",   "#1= ", "#\\"};
    for (size_t i = 0; i < SB_COUNT(cases); i++) {
        assert_string_equal(kind_of(try_read(*state, source(*state, cases[i]))), "incomplete");
        assert_string_equal(kind_of(try_read(*state, data(*state, cases[i]))), "incomplete");
    }
}

static void finds_the_missing_parenthesis_by_indentation(void **state) {
    sb_interp *sb = *state;
    static const char *const cases[][2] = {
        {"(f a\n   b\n\n; (\n(g)\n", "line 1, column 1 should close at the end of line 2"},
        {"(f (g a\n   (h \")\"))\n", "line 1, column 4 should close at the end of line 1"},
        {"(f (g a\n  b)\n(h)", "line 1, column 4 should close at the end of line 1"},
        {"(f (g (x)\n  y)\n   (h\n    #\\)\n   z)",
         "line 3, column 4 should close at the end of line 4"},
        {"(f (\n  a)\n   b", "line 1, column 1 should close at the end of line 3"},
    };
    for (size_t i = 0; i < SB_COUNT(cases); i++) {
        const char *report = failure_of(sb, try_read(sb, source(sb, cases[i][0])));
        assert_contains(report, "text:1:1: error: unclosed parenthesis");
        assert_contains(report, cases[i][1]);
    }
    assert_contains(failure_of(sb, try_read(sb, source(sb, "(f \"a\n \"b\")"))),
                    "The string at line 1, column 4 runs over several lines");
}

static void gives_lists_and_their_elements_positions(void **state) {
    sb_interp *sb = *state;
    sb_value form = sb_read_form(sb, source(sb, "; é\n  (λ 'x\r\n \"é\" (b))"));
    sb_value list = sb_car(form);
    assert_string_equal(text_at(sb, sb_position_of_first(form)), "(λ 'x\n \"é\" (b))");
    assert_string_equal(text_at(sb, sb_position_of(list)), "(λ 'x\n \"é\" (b))");
    assert_string_equal(text_at(sb, sb_position_of_first(list)), "λ");
    assert_string_equal(text_at(sb, sb_position_of(sb_list_ref(list, 1))), "'x");
    sb_position inner = sb_position_of(sb_list_ref(list, 3));
    assert_int_equal(sb_position_line(inner), 3);
    assert_int_equal(sb_position_column(inner), 6);
    assert_int_equal(sb_position_of(sb_cons_like(sb, list, SB_NIL, SB_NIL)).start,
                     sb_position_of(list).start);
    assert_null(sb_position_of(sb_cons(sb, SB_NIL, SB_NIL)).source);
    assert_null(sb_position_of(sb_read(sb, data(sb, "(a)"))).source);
}

static void counts_lines_and_columns_far_into_a_source(void **state) {
    sb_interp *sb = *state;
    sb_value text = sb_open_output_bytes(sb, 0);
    for (int line = 1; line <= 300; line++)
        sb_printf(sb, text, "%*s(é)\n", line, "");
    sb_value port = sb_open_source_stream(sb, "text", data(sb, sb_output_bytes(sb, text, NULL)));
    for (size_t line = 1; line <= 300; line++) {
        sb_position position = sb_position_of(sb_read(sb, port));
        assert_int_equal(sb_position_line(position), line);
        assert_int_equal(sb_position_column(position), line + 1);
    }
}

static sb_value read_twice(sb_interp *sb, sb_args args) {
    sb_value datum = sb_read(sb, args.at[0]);
    return sb_list(sb, 2, datum, datum);
}

static sb_value read_marked(sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_read_abbreviation(sb, "marked");
}

static void takes_all_notation_from_the_table(void **state) {
    static const sb_primitive twice = {"twice", read_twice, "port", "Doubles a datum."};
    static const sb_primitive marked = {"marked", read_marked, "port", "Marks a datum."};
    sb_interp *sb = *state;
    assert_contains(failure_of(sb, try_read(sb, source(sb, "'a"))), "notation ' has no meaning");
    assert_written(sb, sb_read(sb, source(sb, "(@a @@b)")), "(@a @@b)");
    sb_put(sb, "read", sb_notation("@"), sb_make_primitive(sb, &marked, NULL));
    sb_put(sb, "read", sb_notation("@@"), sb_make_primitive(sb, &twice, NULL));
    assert_written(sb, sb_read(sb, source(sb, "(@a @@b c@d)")), "((marked a) (b b) c@d)");
    sb_put(sb, "read", sb_notation("@@"), NULL);
    assert_written(sb, sb_read(sb, source(sb, "@@b")), "(marked (marked b))");
}

static void reads_fixnums_to_their_limits_with_no_plugin(void **state) {
    sb_interp *sb = *state;
    assert_ptr_equal(sb_read(sb, data(sb, "4611686018427387903")), sb_fixnum(SB_FIXNUM_MAX));
    assert_ptr_equal(sb_read(sb, data(sb, "-4611686018427387904")), sb_fixnum(SB_FIXNUM_MIN));
    assert_contains(failure_of(sb, try_read(sb, data(sb, "4611686018427387904"))), "too large");
    static const char *const others[] = {"", "+", ".", "-.", "1e", "1e+", "e1", "1.2.3", "0x10"};
    for (size_t i = 0; i < SB_COUNT(others); i++)
        assert_ptr_equal(sb_parse_number(sb, others[i], strlen(others[i]), 10), SB_FALSE);
}

static void folds_case_as_the_dialect_says(SB_UNUSED void **state) {
    write_file("shouting.dialect", "use quote\noption letter-case upper\n");
    sb_interp *sb = open_dialect("./shouting.dialect");
    assert_written(sb, sb_read(sb, source(sb, "('é |b| #\\c \"d\")")), "((QUOTE É) b #\\c \"d\")");
    sb_close(sb);
}

static void reads_a_stream_only_as_far_as_needed(void **state) {
    sb_interp *sb = *state;
    const char *text = "(a\n b) c\nrest\n";
    sb_value stream = sb_make_port(sb, "drip", SB_PORT_INPUT, &dripping, &text);
    sb_value port = sb_open_source_stream(sb, "stream", stream);
    assert_written(sb, sb_read(sb, port), "(a b)");
    assert_written(sb, sb_read(sb, port), "c");
    assert_string_equal(text, "rest\n");
}

static void goes_on_after_the_whole_of_a_faulty_form(void **state) {
    sb_interp *sb = *state;
    const char *text = "(a #\\bad\n  (inner \")\")) one\n"
                       "(b \"\\q)\" c) two\n"
                       ") three\n"
                       "(d #oops (never closed\n(four)\n"
                       "'(inner) five";
    static const char *const next[] = {"one", "two", "three", "(four)", "five"};
    sb_value port = sb_open_source_stream(sb, "stream", data(sb, text));
    for (size_t i = 0; i < SB_COUNT(next); i++) {
        assert_string_equal(kind_of(try_read(sb, port)), "read");
        assert_written(sb, value_of(sb, try_read(sb, port)), next[i]);
    }
}

static void finds_the_language_line(void **state) {
    sb_interp *sb = *state;
    sb_value port = source(sb, "#!/bin/x\n; note\n#| a |#\n#lang  planet  neil/sicp ; why\r\nx");
    assert_string_equal(sb_source_language(sb, port), "planet neil/sicp");
    assert_written(sb, sb_read(sb, port), "x");
    assert_null(sb_source_language(sb, source(sb, "#language x")));
    port = source(sb, "x\n#lang late");
    assert_null(sb_source_language(sb, port));
    assert_written(sb, sb_read(sb, port), "x");
    assert_contains(failure_of(sb, try_read(sb, port)), "#lang must come before");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scheme_test(reads_the_syntax_of_the_report),
        bare_test(says_what_is_wrong_and_where),
        bare_test(tells_unfinished_text_from_wrong_text),
        bare_test(finds_the_missing_parenthesis_by_indentation),
        scheme_test(gives_lists_and_their_elements_positions),
        bare_test(counts_lines_and_columns_far_into_a_source),
        bare_test(takes_all_notation_from_the_table),
        bare_test(reads_fixnums_to_their_limits_with_no_plugin),
        cmocka_unit_test(folds_case_as_the_dialect_says),
        bare_test(reads_a_stream_only_as_far_as_needed),
        bare_test(goes_on_after_the_whole_of_a_faulty_form),
        bare_test(finds_the_language_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
