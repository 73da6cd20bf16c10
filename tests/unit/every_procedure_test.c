/* Calls every procedure of every dialect and plugin, and every handler in the table, with every
 * kind of value and with wrong counts. Each call must give a value or an error. */
#include "survey.h"

/* Expressions for values that procedures commonly accept. They make it likely that a random call
 * gets past the checks of the other arguments. */
static const char *const ordinary[] = {
    "0",
    "1",
    "2",
    "'name",
    "#\\a",
    "(string #\\a #\\b #\\c)",
    "(list 1 2 3)",
    "(vector 1 2 3)",
    "(bytevector 1 2 3)",
    "(lambda arguments 1)",
    "(open-input-string \"a (b) c\")",
    "(open-output-string)",
};

static const char *const unusual[] = {
    "-1",
    "256",
    "10000000000",
    "4611686018427387903",
    "-4611686018427387904",
    "(expt 10 30)",
    "-7/2",
    "2.0",
    "-0.5",
    "1e300",
    "+inf.0",
    "+nan.0",
    "1+2i",
    "#t",
    "#f",
    "'()",
    "(if #f #f)",
    "(eof-object)",
    "#\\x0",
    "#\\x10FFFF",
    "(string->symbol \"\")",
    "(string)",
    "(string #\\x3BB #\\x0 #\\~ #\\xDF #\\x1F600)",
    "(vector)",
    "(bytevector)",
    "(bytevector 255 0 192)",
    "(cons 1 2)",
    "(list (cons 'a 1) (list 'b 2))",
    "(list #\\a \"b\" 'c)",
    "(list 'lambda (list 'x) 'x)",
    "(let ((ring (list 1 2))) (set-cdr! (cdr ring) ring) ring)",
    "(let ((nest (list 1))) (set-car! nest nest) nest)",
    "(let ((nest (vector 1))) (vector-set! nest 0 nest) nest)",
    "car",
    "(lambda () (values))",
    "(lambda (a b) #f)",
    "(call/cc values)",
    "(make-parameter 1)",
    "(delay 1)",
    "(cons 1 (delay 2))",
    "(values 1 2)",
    "(guard (condition (#t condition)) (error \"message\" 1))",
    "(let () (define-record-type point (make-point x) point? (x point-x)) (make-point 1))",
    "(let () (define-record-type point (make-point) point?) point)",
    "(open-input-bytevector (bytevector 1 2))",
    "(open-output-bytevector)",
    "(let ((port (open-input-string \"\"))) (close-port port) port)",
};

enum {
    MOST_SAMPLES = 128,
    MOST_ARGUMENTS = 7,
    /* Deep enough to overflow the C stack of any function that recurses on it unchecked. */
    DEPTH = 200000
};

struct sample {
    const char *text;
    /* A thunk that makes the value anew, since calls change their arguments; or NULL. */
    sb_value maker;
    sb_value value;
};

static struct sample samples[MOST_SAMPLES];
static size_t sample_count;
static sb_interp *owner_of_samples;
/* Whether a call has been accepted, and so may have changed a sample, since they were made.
 * While collections are forced, making them again would take most of the time. */
static bool samples_are_worn;
static size_t procedures_tried, calls_made, calls_accepted;

static void add_sample(struct sample sample) {
    assert_true(sample_count < MOST_SAMPLES);
    samples[sample_count++] = sample;
}

/* Quotation and letter case in the text are those of `base`, whatever the dialect. */
static void add_made_samples(sb_interp *sb, const char *const *texts, size_t count) {
    static sb_interp *reader;
    if (!reader)
        reader = open_dialect("base");
    for (size_t i = 0; i < count; i++) {
        sb_value expressions = sb_list(sb, 1, read_text(reader, texts[i]));
        add_sample((struct sample){texts[i], sb_compile(sb, expressions, sb_base_env(sb)), NULL});
    }
}

static void prepare_samples(sb_interp *sb) {
    if (owner_of_samples == sb)
        return;
    owner_of_samples = sb;
    sample_count = 0;
    samples_are_worn = true;
    add_made_samples(sb, ordinary, SB_COUNT(ordinary));
    add_made_samples(sb, unusual, SB_COUNT(unusual));
    add_sample((struct sample){"<environment>", NULL, sb_from_env(sb_global_env(sb))});
    add_sample((struct sample){"<handler>", NULL,
                               sb_lookup_keyword(sb, sb_base_env(sb), sb_symbol("if"))});
}

static void renew_samples(sb_interp *sb) {
    if (!samples_are_worn)
        return;
    samples_are_worn = false;
    silence(sb);
    for (size_t i = 0; i < sample_count; i++)
        if (samples[i].maker)
            samples[i].value = value_of(sb, sb_run_call(sb, samples[i].maker, SB_NO_ARGS));
}

/* A result of a type that no sample has, such as a hash table, becomes a sample. */
static void learn_from(sb_interp *sb, sb_value result) {
    const char *tag = sb_type_of(result)->name;
    for (size_t i = 0; i < sample_count; i++)
        if (strcmp(sb_type_of(samples[i].value)->name, tag) == 0)
            return;
    add_sample((struct sample){sb_format(sb, "<%s>", tag), NULL, result});
}

struct call {
    sb_value procedure;
    size_t count;
    const struct sample *arguments[MOST_ARGUMENTS];
};

static sb_value make_call(sb_interp *sb, void *data) {
    const struct call *call = data;
    sb_value values[MOST_ARGUMENTS];
    for (size_t i = 0; i < call->count; i++)
        values[i] = call->arguments[i]->value;
    return sb_call(sb, call->procedure, (sb_args){values, call->count});
}

static sb_status try_call(sb_interp *sb, struct call call) {
    trial.word_count = 2;
    for (size_t i = 0; i < call.count; i++)
        describe_trial(2 + i, call.arguments[i]->text);
    sb_result result = assert_sound(sb, make_call, &call);
    calls_made++;
    if (result.status == SB_OK) {
        calls_accepted++;
        samples_are_worn = effort(1) > 0;
        learn_from(sb, result.value);
    }
    return result.status;
}

static struct call uniform_call(sb_value procedure, size_t count, const struct sample *sample) {
    struct call call = {procedure, count, {0}};
    for (size_t i = 0; i < count; i++)
        call.arguments[i] = sample;
    return call;
}

static struct call random_call(sb_value procedure, size_t count) {
    struct call call = {procedure, count, {0}};
    for (size_t i = 0; i < count; i++)
        call.arguments[i] =
            &samples[random_below(random_below(4) ? SB_COUNT(ordinary) : sample_count)];
    return call;
}

/* The samples that were accepted in one place of a call. */
struct choices {
    const struct sample *at[MOST_SAMPLES];
    size_t count;
};

/* Puts each sample in one place of a call, with the other arguments left as they are. */
static struct choices vary(sb_interp *sb, struct call call, size_t place) {
    struct choices accepted = {0};
    renew_samples(sb);
    for (size_t i = 0; i < sample_count; i++) {
        call.arguments[place] = &samples[i];
        if (try_call(sb, call) == SB_OK)
            accepted.at[accepted.count++] = &samples[i];
    }
    return accepted;
}

static void try_every_pair(sb_interp *sb, sb_value procedure) {
    for (size_t i = 0; i < sample_count; i++)
        vary(sb, uniform_call(procedure, 2, &samples[i]), 1);
}

/* Varies each place of an accepted call, and then mixes the values that got past the checks. */
static void explore_from(sb_interp *sb, struct call call) {
    struct choices choices[MOST_ARGUMENTS];
    size_t mixtures = 1;
    for (size_t place = 0; place < call.count; place++) {
        choices[place] = vary(sb, call, place);
        mixtures *= choices[place].count;
    }
    renew_samples(sb);
    for (size_t tries = 0; tries < mixtures && tries < effort(100); tries++) {
        for (size_t place = 0; place < call.count; place++)
            call.arguments[place] = choices[place].at[random_below(choices[place].count)];
        try_call(sb, call);
    }
}

/* Looks for calls that are accepted. The first argument is the likeliest to be of a rare type. */
static void explore(sb_interp *sb, sb_value procedure, size_t count) {
    size_t models = effort(1);
    for (size_t tries = 0; tries < effort(100 * count) && models > 0; tries++) {
        struct call call = random_call(procedure, count);
        if (tries % 2 == 0)
            call.arguments[0] = &samples[tries / 2 % sample_count];
        if (try_call(sb, call) == SB_OK) {
            explore_from(sb, call);
            models--;
        }
    }
}

static void try_wrong_count(sb_interp *sb, sb_value procedure, size_t count) {
    if (count <= MOST_ARGUMENTS && try_call(sb, random_call(procedure, count)) == SB_OK) {
        name_the_trial();
        fail_msg("a wrong number of arguments was accepted");
    }
}

/* Most procedures are in many dialects. Each gets the long search in the first of them. */
static void try_procedure(sb_interp *sb, const char *name, sb_value procedure, bool thorough) {
    const sb_description *description = sb_describe(sb, procedure);
    describe_trial(1, name);
    renew_samples(sb);
    procedures_tried++;
    if (description->minimum > 0)
        try_wrong_count(sb, procedure, description->minimum - 1);
    if (description->maximum != SIZE_MAX)
        try_wrong_count(sb, procedure, description->maximum + 1);

    size_t most =
        description->maximum == SIZE_MAX ? description->minimum + 2 : description->maximum;
    for (size_t count = description->minimum; count <= most && count <= MOST_ARGUMENTS; count++) {
        try_call(sb, random_call(procedure, count));
        for (size_t i = 0; count > 0 && i < sample_count && effort(1) > 0; i++)
            if (thorough || random_below(16) == 0)
                try_call(sb, uniform_call(procedure, count, &samples[i]));
        if (thorough && count == 2 && is_long_search())
            try_every_pair(sb, procedure);
        else if (thorough && count > 1)
            explore(sb, procedure, count);
    }
}

static bool is_new(sb_interp *sb, const char *name, sb_value procedure) {
    return is_first_meeting(sb, sb_describe(sb, procedure)->plugin, name);
}

/* The names and values are listed first, since a call may change what a name means. */
static sb_value procedures_of(sb_interp *sb, sb_env *env) {
    sb_list_builder found = {0};
    for (sb_value rest = sb_env_names(sb, env); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value name = sb_car(rest);
        if (!sb_is_symbol(name) || sb_symbol_name(name)[0] == '%' ||
            sb_lookup_keyword(sb, env, name))
            continue;
        sb_value value = sb_lookup(sb, env, name);
        if (value && sb_is_procedure(sb, value))
            sb_list_add(sb, &found, sb_cons(sb, name, value));
    }
    return sb_list_finish(&found, SB_NIL);
}

static void try_environment(sb_interp *sb, sb_env *env) {
    prepare_samples(sb);
    for (sb_value rest = procedures_of(sb, env); rest != SB_NIL; rest = sb_cdr(rest)) {
        const char *name = sb_symbol_name(sb_car(sb_car(rest)));
        sb_value procedure = sb_cdr(sb_car(rest));
        bool thorough = is_new(sb, name, procedure);
        if (thorough || env == sb_global_env(sb))
            try_procedure(sb, name, procedure, thorough);
    }
}

static void try_handlers(sb_interp *sb, SB_UNUSED sb_env *env) {
    prepare_samples(sb);
    size_t count;
    const sb_entry *entries = sb_table_entries(sb, &count);
    for (size_t i = 0; i < count; i++) {
        const char *name =
            sb_format(sb, "<handler %V %V>", entries[i].operation, entries[i].key.first);
        if (is_first_meeting(sb, entries[i].plugin, name))
            try_procedure(sb, name, entries[i].handler, true);
    }
}

/* These values are too slow to try in every place of every call. */
static void try_large_values(sb_interp *sb, sb_env *env) {
    sb_value deep = SB_NIL;
    for (size_t i = 0; i < DEPTH; i++)
        deep = sb_cons(sb, deep, SB_NIL);
    const struct sample sample = {"<deep list>", NULL, deep};
    prepare_samples(sb);
    for (sb_value rest = procedures_of(sb, env); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value procedure = sb_cdr(sb_car(rest));
        const sb_description *description = sb_describe(sb, procedure);
        size_t count = description->minimum > 0 ? description->minimum : 1;
        describe_trial(1, sb_symbol_name(sb_car(sb_car(rest))));
        renew_samples(sb);
        procedures_tried++;
        sb_value inside = sb_car(deep);
        if (count <= MOST_ARGUMENTS)
            try_call(sb, uniform_call(procedure, count, &sample));
        sb_set_car(deep, inside);
        sb_set_cdr(deep, SB_NIL);
    }
}

/* The survey must find something, and some calls must get past the checks and some not. */
static void assert_survey_was_real(void) {
    print_message("# %zu procedures, %zu calls, %zu accepted\n", procedures_tried, calls_made,
                  calls_accepted);
    assert_true(calls_accepted > 0 && calls_accepted < calls_made);
    procedures_tried = calls_made = calls_accepted = 0;
}

static void procedures_of_dialects(void **state) {
    survey_dialects(*state, try_environment);
    assert_survey_was_real();
}

static void procedures_of_plugins(void **state) {
    survey_plugins(*state, try_environment);
    assert_survey_was_real();
}

static void handlers_in_the_table(void **state) {
    survey_dialects(*state, try_handlers);
    assert_survey_was_real();
}

static void deep_arguments(void **state) {
    /* Each forced collection would walk the whole value. */
    if (effort(1) == 0)
        return;
    survey_plugins(*state, try_large_values);
    assert_survey_was_real();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        bare_test(procedures_of_dialects),
        bare_test(procedures_of_plugins),
        bare_test(handlers_in_the_table),
        bare_test(deep_arguments),
    };
    watch_trials(2);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
