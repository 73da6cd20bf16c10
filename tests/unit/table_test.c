/* The table: `put` and `get`, the kinds of key, families of types, and separate tables. */
#include "support.h"

static sb_type shape_type = {.name = "shape"};
static sb_type square_type = {.name = "square", .family = &shape_type};

static sb_value new_square(sb_interp *sb) {
    return sb_from_object(sb_new_object(sb, &square_type, sizeof(sb_object)));
}

static sb_value give_data(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_primitive_data(args);
}

/* A handler that gives a symbol, whatever it is asked. */
static sb_value handler_for(sb_interp *sb, const char *answer) {
    static const sb_primitive primitive = {"answer", give_data, "value ...", "Gives its data."};
    return sb_make_primitive(sb, &primitive, sb_symbol(answer));
}

static const sb_entry *find_entry(sb_interp *sb, const char *operation, sb_key key) {
    size_t count = 0;
    const sb_entry *entries = sb_table_entries(sb, &count);
    for (const sb_entry *entry = entries; entry < entries + count; entry++)
        if (entry->operation == sb_symbol(operation) && entry->key.kind == key.kind &&
            entry->key.first == key.first && entry->key.second == key.second)
            return entry;
    return NULL;
}

static void gets_replaces_and_removes(void **state) {
    sb_interp *sb = *state;
    sb_value first = handler_for(sb, "first");
    sb_value second = handler_for(sb, "second");
    assert_null(sb_get(sb, "area", sb_tag("square")));
    sb_put(sb, "area", sb_tag("square"), first);
    assert_ptr_equal(sb_get(sb, "area", sb_tag("square")), first);
    assert_null(sb_get(sb, "perimeter", sb_tag("square")));
    sb_put(sb, "area", sb_tag("square"), second);
    assert_ptr_equal(sb_get(sb, "area", sb_tag("square")), second);
    sb_put(sb, "area", sb_tag("square"), NULL);
    assert_null(sb_get(sb, "area", sb_tag("square")));
    assert_null(find_entry(sb, "area", sb_tag("square")));
}

static void tells_keywords_from_tags(void **state) {
    sb_interp *sb = *state;
    sb_put(sb, "eval", sb_tag("vector"), handler_for(sb, "by-tag"));
    assert_null(sb_get(sb, "eval", sb_keyword("vector")));
    assert_evaluates(sb, "(list #(1 2) (vector 1 2))", "(by-tag #(1 2))");
    sb_put(sb, "eval", sb_keyword("vector"), handler_for(sb, "by-keyword"));
    assert_evaluates(sb, "(list #(1 2) (vector 1 2))", "(by-tag by-keyword)");
}

static void keeps_two_tags_in_order(void **state) {
    sb_interp *sb = *state;
    sb_put(sb, "overlap", sb_tags("square", "pair"), handler_for(sb, "yes"));
    assert_non_null(sb_get(sb, "overlap", sb_tags("square", "pair")));
    assert_null(sb_get(sb, "overlap", sb_tags("pair", "square")));
    assert_null(sb_get(sb, "overlap", sb_tag("square")));
}

static void dispatches_to_the_nearest_family(void **state) {
    sb_interp *sb = *state;
    sb_value area = sb_symbol("area");
    sb_value square = new_square(sb);
    assert_null(sb_dispatch(sb, area, square, NULL));
    const char *tags[] = {"any", "shape", "square"};
    for (size_t index = 0; index < SB_COUNT(tags); index++) {
        sb_value handler = handler_for(sb, tags[index]);
        sb_put(sb, "area", sb_tag(tags[index]), handler);
        assert_ptr_equal(sb_dispatch(sb, area, square, NULL), handler);
    }
    sb_put(sb, "area", sb_tag("square"), NULL);
    assert_ptr_equal(sb_dispatch(sb, area, square, NULL), sb_get(sb, "area", sb_tag("shape")));
    assert_ptr_equal(sb_dispatch(sb, area, SB_NIL, NULL), sb_get(sb, "area", sb_tag("any")));
}

static void takes_arithmetic_to_a_new_type(void **state) {
    sb_interp *sb = *state;
    sb_define_value(sb, "tile", new_square(sb));
    evaluate(sb, "(define (scale x factor) (* x factor))");
    assert_fails(sb, "(scale tile 2)", "*");
    sb_put(sb, "multiply", sb_tags("shape", "real"), handler_for(sb, "scaled"));
    assert_evaluates(sb, "(list (scale tile 2) (scale tile 1/2) (scale 3 2))", "(scaled scaled 6)");
    assert_fails(sb, "(scale 2 tile)", "*");
}

static void remembers_who_made_each_entry(void **state) {
    sb_interp *sb = *state;
    assert_string_equal(find_entry(sb, "eval", sb_keyword("if"))->plugin, "if");
    assert_string_equal(find_entry(sb, "read", sb_notation("'"))->plugin, "quote");
    sb_put(sb, "eval", sb_keyword("if"), handler_for(sb, "mine"));
    assert_string_equal(find_entry(sb, "eval", sb_keyword("if"))->plugin, "program");
}

static void prefers_the_longer_notation(void **state) {
    sb_interp *sb = *state;
    sb_put(sb, "read", sb_notation("^"), handler_for(sb, "short"));
    sb_put(sb, "read", sb_notation("^^"), handler_for(sb, "long"));
    assert_evaluates(sb, "'(^ ^^ ^^^)", "(short long long short)");
}

static void belongs_to_one_interpreter(void **state) {
    sb_interp *other = open_dialect("scheme");
    sb_put(other, "eval", sb_keyword("if"), handler_for(other, "changed"));
    assert_evaluates(other, "(if 1 2 3)", "changed");
    assert_evaluates(*state, "(if 1 2 3)", "2");
    sb_close(other);
}

static void is_apart_from_the_table_of_a_program(void **state) {
    sb_interp *sb = *state;
    assert_evaluates(sb, "(get 'eval 'if)", "#f");
    evaluate(sb, "(put 'eval 'if 'mine)");
    assert_evaluates(sb, "(if 1 (get 'eval 'if) 3)", "mine");
}

static void compares_the_keys_of_a_separate_table_by_contents(void **state) {
    sb_interp *sb = *state;
    sb_table *table = sb_make_table(sb);
    sb_value operation = sb_symbol("add");
    const char *key = "(list 'ratio \"two\" (expt 10 30) 1.5)";
    sb_table_put(sb, table, operation, sb_symbol("oldest"), SB_FALSE);
    sb_table_put(sb, table, operation, evaluate(sb, key), sb_fixnum(1));
    sb_table_put(sb, table, operation, evaluate(sb, key), sb_fixnum(2));
    assert_ptr_equal(sb_table_get(sb, table, operation, evaluate(sb, key)), sb_fixnum(2));
    assert_ptr_equal(sb_table_get(sb, table, operation, sb_symbol("oldest")), SB_FALSE);
    assert_null(sb_table_get(sb, table, sb_symbol("other"), sb_symbol("oldest")));
    assert_written(sb, sb_table_keys(sb, table, operation),
                   "(oldest (ratio \"two\" 1000000000000000000000000000000 1.5))");
}

static void hashes_cycles(void **state) {
    sb_interp *sb = *state;
    sb_value one = evaluate(sb, "'#0=(a . #0#)");
    sb_value two = evaluate(sb, "'#0=(a a . #0#)");
    assert_true(sb_equal(sb, one, two));
    assert_int_equal(sb_hash(sb, one), sb_hash(sb, two));
}

static void keeps_many_entries_through_a_collection(void **state) {
    enum {
        COUNT = 2000
    };
    sb_interp *sb = *state;
    sb_table *table = sb_make_table(sb);
    for (int index = 0; index < COUNT; index++)
        sb_table_put(sb, table, SB_NIL, sb_string(sb, sb_format(sb, "key %d", index)),
                     sb_list(sb, 1, sb_fixnum(index)));
    sb_collect(sb);
    for (int index = 0; index < COUNT; index++) {
        sb_value key = sb_string(sb, sb_format(sb, "key %d", index));
        assert_ptr_equal(sb_car(sb_table_get(sb, table, SB_NIL, key)), sb_fixnum(index));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        bare_test(gets_replaces_and_removes),
        scheme_test(tells_keywords_from_tags),
        bare_test(keeps_two_tags_in_order),
        bare_test(dispatches_to_the_nearest_family),
        scheme_test(takes_arithmetic_to_a_new_type),
        scheme_test(remembers_who_made_each_entry),
        scheme_test(prefers_the_longer_notation),
        scheme_test(belongs_to_one_interpreter),
        scheme_test(is_apart_from_the_table_of_a_program),
        scheme_test(compares_the_keys_of_a_separate_table_by_contents),
        scheme_test(hashes_cycles),
        bare_test(keeps_many_entries_through_a_collection),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
