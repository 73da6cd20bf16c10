/* Nodes as the core sees them. Names in them are not yet resolved, since a definition further on
 * may still change what they mean. */
#ifndef CORE_EVAL_NODE_H
#define CORE_EVAL_NODE_H

#include "compiler/term.h"

enum node_kind {
    NODE_CONSTANT,
    NODE_REFERENCE,
    NODE_ASSIGN,
    NODE_DEFINE,
    NODE_BRANCH,
    NODE_EITHER,
    NODE_SEQUENCE,
    /* The operator and then the operands. */
    NODE_CALL,
    /* Its one part is the body, and `env` its scope. */
    NODE_PROCEDURE,
    /* The values and then the body, with `env` the scope. */
    NODE_BIND,
    NODE_TEMPORARY,
    /* The temporary, its value and the body. */
    NODE_WITH,
    NODE_ENVIRONMENT
};

struct sb_node {
    enum node_kind kind;
    uint32_t count;
    sb_value origin;
    sb_env *env;
    union {
        sb_value value;
        sb_value name;
        struct signature *signature;
        /* For a call that only reports to observers, the node that does the work. */
        sb_node *inner;
        /* A temporary's, while its body is being lowered. */
        struct variable *variable;
    };
    sb_node *parts[];
};

/* A procedure whose body is still to be analysed. */
struct postponed {
    sb_node *procedure;
    size_t depth;
    struct postponed *next;
};

struct postponed_queue {
    struct postponed *first;
    struct postponed *last;
};

/* lower.c: the thunk that evaluates a node in a frame or top-level environment. */
sb_value lower_top_level(sb_interp *sb, sb_node *node, sb_env *env);

#endif
