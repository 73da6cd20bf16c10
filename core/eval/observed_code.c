/* Watching procedures that were defined before any observer was set, as they are when a trace is
 * asked for at the prompt. Such a procedure is analysed anew, and runs that code for as long as
 * there are observers. It stays the same procedure, so whoever holds it calls the new code. */
#include "environments/scopes.h"
#include "eval/observe.h"
#include "eval/observed_frames.h"
#include "native/native.h"

/* The new code sees copies of the closure's variables, in one frame. That is wrong if one of them
 * is ever assigned, or if two scopes around the closure bind the same name. */
static bool can_copy_variables(const struct snapshot *snapshot) {
    const struct local *local = snapshot->locals;
    for (size_t i = 0; i < snapshot->count; i++, local = local->outer) {
        if (local->boxed)
            return false;
        size_t binders = 0;
        for (const sb_env *scope = snapshot->signature->scope->parent; scope->kind == ENV_SCOPE;
             scope = scope->parent)
            binders += local_index(scope, local->name) >= 0;
        if (binders > 1)
            return false;
    }
    return true;
}

static bool uses_any(sb_interp *sb, const struct signature *signature, sb_env *env,
                     sb_value names) {
    for (sb_value body = signature->body; body != SB_NIL; body = sb_cdr(body))
        for (const sb_part *part = sb_parts_of(sb, sb_car(body), env); part; part = part->next)
            for (sb_value rest = names; rest != SB_NIL; rest = sb_cdr(rest))
                if (sb_is_identifier(part->expression) &&
                    identifier_symbol(part->expression) == identifier_symbol(sb_car(rest)) &&
                    local_index(signature->scope, part->expression) < 0 &&
                    sb_same_binding(sb, part->expression, part->scope, sb_car(rest), env))
                    return true;
    return false;
}

/* The environment to analyse a closure in, or NULL if its variables cannot be reached. */
static sb_env *surroundings_of(sb_interp *sb, struct closure *closure) {
    const struct signature *signature = closure->code->signature;
    if (signature->is_dynamic || closure_env(closure))
        return signature->is_dynamic ? signature->top : closure_env(closure);
    const struct snapshot *snapshot = snapshot_take(sb, closure, closure->code, NULL, NULL);
    if (!can_copy_variables(snapshot))
        return NULL;
    sb_value lost = SB_NIL;
    sb_env *env = rebuild_frame(sb, snapshot, signature->scope->parent, &lost);
    return lost != SB_NIL && uses_any(sb, signature, env, lost) ? NULL : env;
}

/* Gives the pair of the old and the new code, or `#f`. The new code finds its variables through a
 * constant, and so needs nothing from the closure. */
static sb_value make_code(sb_interp *sb, void *procedure) {
    struct closure *closure = as_closure(procedure);
    closure_compile(sb, closure);
    sb_env *env = surroundings_of(sb, closure);
    if (!env)
        return SB_FALSE;
    struct closure *remade = as_closure(remake_procedure(sb, closure->code->signature, env));
    closure_compile(sb, remade);
    if (remade->code->capture_count > 0)
        return SB_FALSE;
    struct code *old = closure->code;
    remade->code->other = old->other ? old->other : old;
    old->other = remade->code;
    return sb_cons(sb, sb_from_object(old), sb_from_object(remade->code));
}

static void change_code(struct closure *closure, sb_value code) {
    native_give_up_callers(closure->code);
    closure->code = sb_to_object(code);
}

bool sb_observe_procedure(sb_interp *sb, sb_value procedure) {
    struct closure *closure = is_closure(procedure) ? as_closure(procedure) : NULL;
    const struct signature *signature = closure ? closure->code->signature : NULL;
    if (!signature || signature->is_observed)
        return signature != NULL;
    if (!is_observed(sb, signature->top) || !signature->body || signature->is_delayed ||
        signature->is_top_level)
        return false;
    sb_value codes = sb_map_get(sb->observation->codes, procedure);
    if (!codes) {
        /* It fails if a keyword has changed since. */
        sb_result made = observe_nothing(sb, make_code, procedure);
        codes = made.status == SB_FAILED ? SB_FALSE : sb_rethrow(sb, made);
        sb_map_set(sb, sb->observation->codes, procedure, codes);
    }
    if (codes != SB_FALSE)
        change_code(closure, sb_cdr(codes));
    return codes != SB_FALSE;
}

void restore_procedures(sb_interp *sb) {
    sb_map *all = sb->observation->codes;
    for (sb_value rest = sb_map_keys(sb, all); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value codes = sb_map_get(all, sb_car(rest));
        if (codes != SB_FALSE)
            change_code(as_closure(sb_car(rest)), sb_car(codes));
    }
    sb->observation->codes = sb_make_map(sb);
}
