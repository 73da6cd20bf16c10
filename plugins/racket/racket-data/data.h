/* What the parts of racket-data share: Racket's own kinds of data, and its printer. */
#ifndef PLUGINS_RACKET_DATA_H
#define PLUGINS_RACKET_DATA_H

#include <switchboard.h>

/* keywords.c */

typedef struct keyword {
    sb_object header;
    sb_value name;
    /* Each keyword is two objects, and this leads from either to the other: the datum `'#:by`, and
     * the *mark* that `#:by` evaluates to among the operands of a call. */
    struct keyword *twin;
} keyword;

extern sb_type keyword_type, keyword_mark_type;
void install_keywords(sb_interp *sb);

/* structures.c */

typedef struct structure_class {
    sb_object header;
    sb_value record_type;
    const struct structure_class *parent;
    /* The names of the fields, inherited ones first. */
    sb_value fields;
    size_t field_count;
    bool is_transparent;
    /* A procedure of the structure, a port and a mode, or `NULL`. */
    sb_value writer;
} structure_class;

extern sb_type structure_type;

/* `NULL` for a value that is not a structure. */
const structure_class *class_of_structure(sb_interp *sb, sb_value value);
bool is_mutable_pair(sb_interp *sb, sb_value value);
bool is_box(sb_interp *sb, sb_value value);
void install_structures(sb_interp *sb);

/* trie.c: the store of a hash table. */

typedef enum comparison {
    BY_EQUAL,
    BY_EQV,
    BY_EQ
} comparison;

typedef struct hash_table {
    sb_object header;
    struct node *root;
    size_t count;
    /* How many keys have ever been added. */
    size_t additions;
    comparison kind;
    bool is_mutable;
} hash_table;

uint64_t equal_hash_code(sb_interp *sb, sb_value value);
sb_value trie_get(sb_interp *sb, const hash_table *table, sb_value key);

/* These two change `table`. Unless it is mutable, they leave its old nodes as they were. */
void trie_set(sb_interp *sb, hash_table *table, sb_value key, sb_value value);
void trie_remove(sb_interp *sb, hash_table *table, sb_value key);

/* A list of (key . value): sorted if the keys have an order, and else oldest first. */
sb_value trie_entries(sb_interp *sb, const hash_table *table);

/* hashes.c. A set is a table of which only the keys count. */

extern sb_type hash_type, set_type;
void install_hashes(sb_interp *sb);

static inline hash_table *as_table(sb_value value) {
    bool is_table = sb_is_object(value, &hash_type) || sb_is_object(value, &set_type);
    return is_table ? sb_to_object(value) : NULL;
}

/* printer.c */

typedef enum print_mode {
    AS_DISPLAY,
    AS_WRITE,
    /* As an expression that would make the value: '(1 2), or (list (point 1 2)). */
    AS_EXPRESSION,
    /* Inside the quotation mark of such an expression. */
    AS_QUOTED
} print_mode;

void print_value(sb_interp *sb, sb_value port, sb_value value, print_mode mode);

/* The same, but mutable pairs never have braces: how `#lang sicp` displays and writes. */
void print_in_parentheses(sb_interp *sb, sb_value port, sb_value value, print_mode mode);

void install_printer(sb_interp *sb);

/* The mode of `print`, which the parameter `print-as-expression` decides. */
print_mode mode_of_print(sb_interp *sb);

/* We have one kind of list, where Racket has two. This says which kind the program's `cons` stands
 * for, and so how its lists look. */
bool pairs_are_mutable(sb_interp *sb);
void set_pairs_are_mutable(sb_interp *sb, bool are_mutable);

/* graph.c */

bool is_promise(sb_value value);

/* A list of the parts of a value that the printer shows, or `NULL` if it has none. */
sb_value printed_parts(sb_interp *sb, sb_value value);

/* `NULL`, unless the value has a cycle. Then each shared part is mapped to its label's number. */
sb_map *find_labels(sb_interp *sb, sb_value value);

/* atoms.c */

void print_atom(sb_interp *sb, sb_value port, sb_value value, print_mode mode);
const char *number_text(sb_interp *sb, sb_value number);
const char *procedure_name(sb_interp *sb, sb_value procedure);

/* output.c */

void install_output(sb_interp *sb);

#endif
