/* Native code for the primops on data structures, and for tests of type and sameness. */
#include "native/x86_64/primops.h"

#include "values/heap.h"

/* The register that has operand 0, 1 or 2. It may be RDX. */
static enum reg operand_register(struct primop_code *o, size_t index) {
    if (index < 2)
        return index == 0 ? o->x : second(o);
    struct operand third = copy_or_slot(o->t, o->t->ip->d);
    if (third.is_memory)
        asm_emit(o->a, LOAD, RDX, third);
    return third.is_memory ? RDX : third.base;
}

static struct operand assign(struct primop_code *o, struct operand place, size_t operand) {
    asm_emit(o->a, STORE, operand_register(o, operand), place);
    asm_constant(o->a, RAX, SB_UNSPECIFIED);
    return in(RAX);
}

/* --- Pairs ------------------------------------------------------------------------------------ */

static struct operand pair_part(enum reg pair, bool is_cdr) {
    return at(pair, (is_cdr ? (ptrdiff_t)sizeof(sb_value) : 0) - SB_TAG_PAIR);
}

/* The letters of a name such as `cadr`, which are taken from the last. */
static struct operand follow_pairs(struct primop_code *o, const char *name) {
    enum reg pair = o->x;
    expect_kind(o, 0, KIND_PAIR, NULL);
    for (size_t i = strlen(name) - 2; i > 1; i--, pair = RAX) {
        asm_emit(o->a, LOAD, RAX, pair_part(pair, name[i] == 'd'));
        require_kind(o->a, RAX, KIND_PAIR, departure(o->t, TO_RUN_IT));
    }
    return pair_part(pair, name[1] == 'd');
}

/* Leaves it in RAX, with its cdr still to be stored. */
static void start_pair(struct primop_code *o, size_t operand) {
    take_object(o->a, 1, slow(o));
    asm_emit(o->a, STORE, operand_register(o, operand), at(RAX, 0));
    asm_number(o->a, ADD_NUMBER, in(RAX), SB_TAG_PAIR);
}

/* From the last element to the first. The list so far waits in XMM0, as no other register is free.
 */
static void make_list(struct primop_code *o, size_t count) {
    start_pair(o, --count);
    store_constant(o->a, pair_part(RAX, true), SB_NIL);
    while (count-- > 0) {
        asm_emit(o->a, TO_XMM, XMM0, in(RAX));
        start_pair(o, count);
        asm_emit(o->a, FROM_XMM, XMM0, pair_part(RAX, true));
    }
}

/* --- Vectors, strings and records ------------------------------------------------------------- */

static void make_record(struct primop_code *o, size_t count) {
    take_object(o->a, granules_for(sizeof(struct record) + count * sizeof(sb_value)), slow(o));
    store_constant(o->a, at(RAX, 0), o->t->ip->type);
    for (size_t i = 0; i < count; i++)
        asm_emit(o->a, STORE, operand_register(o, i),
                 at(RAX, offsetof(struct record, fields) + i * sizeof(sb_value)));
}

static struct operand record_field(struct primop_code *o) {
    require_object(o->a, o->x, o->t->ip->type, slow(o), slow(o));
    return at(o->x, offsetof(struct record, fields) + o->t->ip->d * sizeof(sb_value));
}

/* The index stays a fixnum, 2n + 1, which is why it is scaled by 4. */
static struct operand vector_item(struct primop_code *o) {
    expect_kind(o, 0, KIND_VECTOR, &o->slow);
    expect_kind(o, 1, KIND_FIXNUM, &o->slow);
    asm_emit(o->a, LOAD, RDX, in(second(o)));
    asm_number(o->a, SHIFT_RIGHT, in(RDX), 1);
    asm_emit(o->a, CMP, RDX, at(o->x, offsetof(struct vector, length)));
    /* An index out of range is an error. */
    asm_jump(o->a, NOT_BELOW, departure(o->t, TO_RUN_IT));
    return (struct operand){true, true, o->x, o->y, offsetof(struct vector, items) - 4};
}

static void vector_length(struct primop_code *o) {
    o->gives_fixnum = !expect_kind(o, 0, KIND_VECTOR, &o->slow);
    asm_emit(o->a, LOAD, RAX, at(o->x, offsetof(struct vector, length)));
    asm_emit(o->a, ADD, RAX, in(RAX));
    asm_number(o->a, OR_NUMBER, in(RAX), SB_TAG_FIXNUM);
}

/* Of a string that has one byte a character. */
static void string_item(struct primop_code *o) {
    struct assembler *a = o->a;
    expect_kind(o, 1, KIND_FIXNUM, &o->slow);
    require_object(a, o->x, &string_type, slow(o), slow(o));
    asm_number(a, TEST_BYTE, at(o->x, offsetof(struct string, wide)), 1);
    asm_jump(a, NOT_EQUAL, slow(o));
    asm_emit(a, LOAD, RAX, in(second(o)));
    asm_number(a, SHIFT_RIGHT, in(RAX), 1);
    asm_emit(a, CMP, RAX, at(o->x, offsetof(struct string, length)));
    asm_jump(a, NOT_BELOW, slow(o));
    asm_emit(a, ADD, RAX, at(o->x, offsetof(struct string, characters)));
    asm_emit(a, LOAD_8, RAX, at(RAX, 0));
    asm_number(a, SHIFT_LEFT, in(RAX), 8);
    asm_number(a, OR_NUMBER, in(RAX), SB_TAG_CHARACTER);
}

static void frame_variable(struct primop_code *o) {
    asm_emit(o->a, LOAD, RAX, at(o->x, offsetof(sb_env, slots)));
    asm_emit(o->a, LOAD, RAX, at(RAX, o->t->ip->d * (ptrdiff_t)sizeof(sb_value)));
    asm_emit(o->a, TEST, RAX, in(RAX));
    asm_jump(o->a, EQUAL, slow(o));
}

bool data_value(struct primop_code *o, struct operand *value) {
    const struct primop_info *info = &primop_table[o->primop];
    *value = in(RAX);
    switch (o->primop) {
    case PRIMOP_car ... PRIMOP_cadddr:
        *value = follow_pairs(o, info->name);
        break;
    case PRIMOP_cons:
        start_pair(o, 0);
        asm_emit(o->a, STORE, second(o), pair_part(RAX, true));
        break;
    case PRIMOP_list_of_one ... PRIMOP_list_of_three:
        make_list(o, info->operand_count);
        break;
    case PRIMOP_set_car:
    case PRIMOP_set_cdr:
        expect_kind(o, 0, KIND_PAIR, NULL);
        assign(o, pair_part(o->x, o->primop == PRIMOP_set_cdr), 1);
        break;
    case PRIMOP_vector_ref:
        *value = vector_item(o);
        break;
    case PRIMOP_vector_set:
        assign(o, vector_item(o), 2);
        break;
    case PRIMOP_vector_length:
        vector_length(o);
        break;
    case PRIMOP_string_ref:
        string_item(o);
        break;
    case PRIMOP_field_ref:
        *value = record_field(o);
        break;
    case PRIMOP_field_set:
        assign(o, record_field(o), 1);
        break;
    case PRIMOP_record_of_one ... PRIMOP_record_of_three:
        make_record(o, info->operand_count);
        break;
    case PRIMOP_frame_ref:
        frame_variable(o);
        break;
    default:
        return false;
    }
    return true;
}

/* --- Tests. Each sets the flags to EQUAL if it is true. --------------------------------------- */

static void is_constant(struct primop_code *o, sb_value constant) {
    asm_number(o->a, CMP_NUMBER, in(o->x), (int32_t)(intptr_t)constant);
}

static void is_same(struct primop_code *o) {
    if (o->constant && fits_32((intptr_t)o->constant))
        is_constant(o, o->constant);
    else
        asm_emit(o->a, CMP, o->x, in(second(o)));
}

/* Places a label for the cases that the primop's C function decides. */
static void ask_function(struct primop_code *o, label label) {
    o->a->section = COLD;
    asm_place(o->a, label);
    call_function(o);
    reload_copies(o->t);
    rejoin(o);
    o->a->section = HOT;
}

/* Whether only this very word is `equal?` to a value. */
static bool is_unique(sb_value value) {
    return value && (sb_is_symbol(value) ||
                     (!is_any_object(value) && !sb_is_pair(value) && !is_immediate_float(value)));
}

/* Different words are not alike if the first is a small integer or a symbol. */
static void is_alike(struct primop_code *o) {
    is_same(o);
    if (is_unique(o->constant))
        return;
    label other = asm_label(o->a);
    asm_jump(o->a, EQUAL, o->yes);
    asm_number(o->a, TEST_BYTE, in(o->x), SB_TAG_FIXNUM);
    asm_jump(o->a, NOT_EQUAL, o->no);
    require_object(o->a, o->x, &symbol_type, other, other);
    asm_jump(o->a, ALWAYS, o->no);
    ask_function(o, other);
}

/* Another type is no answer yet: it may be a renamed symbol, or extend a record type. */
static void has_type_or_kin(struct primop_code *o, const sb_type *type) {
    label other = asm_label(o->a);
    require_object(o->a, o->x, type, o->no, other);
    ask_function(o, other);
}

/* An object is a number if its type is one of a family. */
static void is_number(struct primop_code *o) {
    label other = asm_label(o->a);
    asm_number(o->a, TEST_BYTE, in(o->x), SB_TAG_FIXNUM | SB_TAG_FLOAT);
    asm_jump(o->a, NOT_EQUAL, o->yes);
    test_tag(o->a, o->x, SB_TAG_OBJECT, SB_TAG_MASK);
    asm_jump(o->a, NOT_EQUAL, o->no);
    asm_emit(o->a, LOAD, RDX, at(o->x, 0));
    asm_number(o->a, CMP_NUMBER, at(RDX, offsetof(sb_type, family)), 0);
    asm_jump(o->a, NOT_EQUAL, other);
    asm_jump(o->a, ALWAYS, o->no);
    ask_function(o, other);
}

bool data_test(struct primop_code *o, enum condition *condition) {
    switch (o->primop) {
    case PRIMOP_is_false:
    case PRIMOP_is_null:
        is_constant(o, o->primop == PRIMOP_is_null ? SB_NIL : SB_FALSE);
        break;
    case PRIMOP_is_eof:
        is_constant(o, SB_EOF);
        break;
    case PRIMOP_same_character:
        require_tag(o, o->x, SB_TAG_CHARACTER, 0xFF);
        if (!o->constant || !sb_is_character(o->constant))
            require_tag(o, second(o), SB_TAG_CHARACTER, 0xFF);
        is_same(o);
        break;
    case PRIMOP_eq:
        is_same(o);
        break;
    case PRIMOP_eqv:
    case PRIMOP_equal:
        is_alike(o);
        break;
    case PRIMOP_is_pair:
        test_tag(o->a, o->x, SB_TAG_PAIR, SB_TAG_MASK);
        break;
    case PRIMOP_is_character:
        test_tag(o->a, o->x, SB_TAG_CHARACTER, 0xFF);
        break;
    case PRIMOP_is_vector:
    case PRIMOP_is_string:
        require_object(o->a, o->x, o->primop == PRIMOP_is_vector ? &vector_type : &string_type,
                       o->no, o->no);
        break;
    case PRIMOP_is_symbol:
    case PRIMOP_is_record:
        has_type_or_kin(o, o->primop == PRIMOP_is_symbol ? &symbol_type : o->t->ip->type);
        break;
    case PRIMOP_is_number:
        is_number(o);
        break;
    default:
        return false;
    }
    *condition = EQUAL;
    return true;
}
