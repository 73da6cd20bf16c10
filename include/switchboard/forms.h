/* Special forms: the three ways to write one. */
#ifndef SWITCHBOARD_FORMS_H
#define SWITCHBOARD_FORMS_H

#include "nodes.h"

SB_BEGIN_DECLARATIONS

/* The uses of a keyword that an identifier macro takes. */
enum {
    /* The keyword by itself. The expression is then the identifier. */
    SB_USED_ALONE = 1,
    /* An assignment of the keyword. The expression is then the whole assignment. */
    SB_USED_ASSIGNED = 2
};

/* A form. Give exactly one of `rewrite`, `build` and `run`. */
typedef struct sb_form {
    /* How a use is written. The core checks each use against it, and shows it in errors and help:
     * `(repeat (name count [result]) body ...+)`. A word stands for any datum, except that one
     * ending in `name` must be an identifier. `[x]` is optional, `x ...` is any number, `x ...+` is
     * one or more, and `(a . b)` is a dotted list. ` | ` separates whole alternatives. The first
     * word is the keyword and is not checked. With `NULL`, nothing is checked. */
    const char *shape;
    /* One line that says what it does. */
    const char *help;
    /* Gives an expression to evaluate instead. Make it with `sb_template`. */
    sb_value (*rewrite)(sb_interp *sb, sb_value expression);
    /* Gives a node. */
    sb_node *(*build)(sb_interp *sb, sb_value expression, sb_env *env);
    /* Gives the value, or a request, each time the expression is reached at run time. */
    sb_value (*run)(sb_interp *sb, sb_value expression, sb_env *env);
    /* Optional: what `sb_form_data` gives to those functions. */
    sb_value data;
    /* Optional: which uses of its keyword it takes, besides a list that starts with it. */
    uintptr_t uses;
    /* For later releases. */
    void *reserved[3];
} sb_form;

/* The handler for a form, to `sb_put` under `eval`. The structure is copied. Scheme can call a
 * handler as a procedure of an expression and an environment. */
SB_API sb_value sb_form_handler(sb_interp *sb, const sb_form *form);

/* A wrapper for `sb_wrap`, for a form that hands on to the handler that it replaces. */
SB_API sb_value sb_form_wrapper(sb_interp *sb, const sb_form *form);

/* In `build` of such a form: the node that the replaced handler gives for an expression. */
SB_API sb_node *sb_hand_on(sb_interp *sb, sb_value expression, sb_env *env);

/* Whether a value is a form's handler. */
SB_API bool sb_is_form_handler(sb_value value);

/* The form behind such a handler, or `NULL` for any other value. */
SB_API const sb_form *sb_form_of(sb_value handler);

/* `sb_eval`, with the handler already chosen. */
SB_API sb_node *sb_eval_with(sb_interp *sb, sb_value handler, sb_value expression, sb_env *env);

/* The `data` of the form whose function is running. In `run`, ask before anything is evaluated. */
SB_API sb_value sb_form_data(sb_interp *sb);

/* In `rewrite`: the environment of the expression. */
SB_API sb_env *sb_form_env(sb_interp *sb);

/* Reads `text` as an expression. Each `~v` in it is replaced by the next argument, and each `~@` by
 * the elements of the next argument, a list. Every other name is renamed: it means what it means
 * to the plugin, and it neither captures the program's variables nor is captured by them. Within
 * one use of a form, the same name is renamed the same way in every template. */
SB_API sb_value sb_template(sb_interp *sb, const char *text, ...);

/* An expression rewritten once, or `NULL` if its handler does not work by rewriting. */
SB_API sb_value sb_expand(sb_interp *sb, sb_value expression, sb_env *env);

/* The expression being analysed, or the nearest one around it, that was read from a source; at run
 * time, the one being evaluated. `NULL` if there is none. */
SB_API sb_value sb_current_expression(sb_interp *sb);

/* A call on its way through the stages. */
typedef struct sb_call_parts {
    sb_value expression;
    sb_env *env;
    sb_node *callee;
    /* Empty in the first stage. */
    sb_nodes operands;
    /* The core's own. It lasts until the stage returns. */
    const struct sb_call_rest *rest;
} sb_call_parts;

/* One plugin's part in a *stage* of calls. A plugin that changes calls takes part in one stage, and
 * so works together with the others. Each is an entry under the operation `call`, and they come in
 * this order:
 *
 * | tag | by then | is used for |
 * |---|---|---|
 * | `operator` | the operator is analysed, and the operands are not | run-time macros |
 * | `operands` | those are analysed too, but none is sure to be evaluated | laziness |
 * | `invocation` | only `sb_node_call` is left | passing the caller's frame |
 *
 * Between the last two, the entry `order` chooses which operand is evaluated first. */
typedef struct sb_call_stage {
    /* Gives the node of the call, mostly with the help of `sb_next_stage`. */
    sb_node *(*build)(sb_interp *sb, sb_call_parts call);
    /* Whether it changes nothing in a call of a primitive that offers an instruction, such as `+`.
     * Those calls then stay single instructions. */
    bool skips_primitives;
    /* Optional, with that: whether it changes nothing in a call of some other value either. */
    sb_assumption skips;
    /* Optional: what `sb_form_data` gives to `build`. */
    sb_value data;
    /* For later releases. */
    void *reserved[4];
} sb_call_stage;

/* A wrapper for `sb_wrap`: `sb_wrap(sb, "call", sb_tag("operands"), wrapper)`. */
SB_API sb_value sb_call_stage_wrapper(sb_interp *sb, const sb_call_stage *stage);

/* Hands a call on, to the next handler of this stage or else to the next stage. The callee and the
 * operands may have been replaced. */
SB_API sb_node *sb_next_stage(sb_interp *sb, sb_call_parts call);

/* The node of the call `expression`, whose operator is `callee`, by way of all the stages. */
SB_API sb_node *sb_node_application(sb_interp *sb, sb_value expression, sb_env *env,
                                    sb_node *callee);

/* Nodes that stand for `operands`, which are added to `bindings` in the order that the entry
 * `order` asks for. See `sb_node_once`. With no such entry, they are `operands` themselves. */
SB_API sb_nodes sb_operands_in_order(sb_interp *sb, sb_env *env, sb_nodes *bindings,
                                     sb_nodes operands);

SB_END_DECLARATIONS

#endif
