#!/bin/bash
# --max-time, --max-memory and --sandbox, in a run and under --check.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

cat >unruly.c <<'END'
#include <signal.h>
#include <switchboard.h>
#include <unistd.h>

static sb_value stick(sb_interp *sb, sb_args args) {
    for (;;)
        pause();
}

static sb_value stick_deaf(sb_interp *sb, sb_args args) {
    signal(SIGALRM, SIG_IGN);
    return stick(sb, args);
}

static sb_value die(sb_interp *sb, sb_args args) {
    raise(SIGKILL);
    return SB_FALSE;
}

static const sb_primitive primitives[] = {
    {"stick", stick, "", "Never returns."},
    {"stick-deaf", stick_deaf, "", "Never returns, and ignores the timer."},
    {"die", die, "", "Ends the process."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "unruly", .description = "Misbehaves.", .install = install);
END
check 'the plugin builds' "${CC:-cc}" -shared -fPIC -I"$BUILD/include" unruly.c -o unruly.so

# expect_limit WORDS TEXT OPTION...: the form is stopped where it stands, and cannot catch that.
expect_limit() {
    printf '(display "before")\n(guard (e (#t (display "caught")))\n%s)\n(display "after")\n' "$2" \
        >limited.scm
    run switchboard "${@:3}" limited.scm
    expect_status 3
    expect_output before
    expect_error limited.scm: "$1"
}

spin='(let loop () (loop))'
expect_limit 'time limit of 1 s' "$spin" --max-time 1
expect_error limited.scm:3:
expect_limit 'time limit' '(stick)' --max-time 1 -p ./unruly.so
expect_error limited.scm:2:1:
mkfifo silent
expect_limit 'time limit' '(read)' --max-time 1 <>silent
expect_limit memory "(let loop ((x '())) (loop (cons x x)))" --max-memory 32M
expect_limit memory '(make-vector 10000000000)' --max-memory 32M
expect_limit memory '(expt 7 (expt 10 12))' --max-memory 32M
expect_lacks recursion "$errors"
expect_limit limited.scm:3:7: '(list #e1e999999999)'
expect_limit 'base case' '(let deeper () (+ 1 (deeper)))' --max-memory 32M
run switchboard -d scheme1 --max-memory 16M -e '((lambda (f) (f f)) (lambda (f) (+ 1 (f f))))'
expect_error 'base case' 'times]'

run switchboard --max-time 1 <<<"1 $spin 2"
expect_status 3
expect_output 1
run switchboard --max-memory 32M <<<'1 (make-vector 10000000000) 2'
expect_status 3
expect_output 1
run switchboard <<<'(define (deeper) (+ 1 (deeper))) (deeper) 2'
expect_output 2
expect_error recursion

# --- One bad submission never takes the others down ----------------------------------------------

printf '1\n; expect 1\n(answer)\n; expect 42\n2\n; expect 2\n' >checks.scm
submissions=()
for body in 42 '(die)' '(stick)' '(stick-deaf)' '(make-vector 10000000000)' '(+ 1 (answer))' \
    '(display "endless") (answer)'; do
    submissions+=("$((${#submissions[@]} + 1)).scm")
    echo "(define (answer) $body)" >"${submissions[-1]}"
done
run switchboard --check --against checks.scm -p ./unruly.so -j 7 --max-time 4 --max-memory 32M \
    "${submissions[@]}"
expect_status 3
expect_output_has 'passed    3/3   1.scm' $'crashed   1/3   2.scm\nchecks.scm:3: (answer)' \
    'timeout   1/3   3.scm' 'timeout   1/3   4.scm' 'failed    2/3   5.scm' 'failed    2/3   6.scm' \
    'timeout   1/3   7.scm' 'checks.scm:6: 1 check from here on was not reached' \
    '11 passed, 10 failed'

printf '%s\n; expect Error\n1\n; expect 1\n' "$spin" >hopeful.scm
run switchboard --check --max-time 1 hopeful.scm
expect_output_has '0 passed, 2 failed'

# Each error here is made above all the handlers before it.
run switchboard --max-memory 32M -e \
    '(define (f) (with-exception-handler (lambda (e) (f)) (lambda () (car 1)))) (f)'
expect_status 3
expect_error 'out of memory'

# --- The sandbox ---------------------------------------------------------------------------------

echo '(display "secret")' >secret.scm
printf ';;; A plugin.\n(define given 1)\n' >given.scm
echo '(define-library (secret) (import (scheme write)) (begin (display "secret")))' >secret.sld
for attempt in '(open-input-file "secret.scm")' '(open-output-file "made")' '(load "secret.scm")' \
    '(delete-file "secret.scm")' '(file-exists? "secret.scm")' '(include "secret.scm")' \
    '(get-environment-variable "HOME")' '(load-plugin "./given.scm")' \
    "(eval '(open-output-file \"made\") (environment '(scheme file)))" \
    ',load secret.scm' ',reload ./given.scm' ',dialect ./mine.dialect'; do
    run switchboard --sandbox <<<"$attempt"
    expect_status 1
    expect_output
    expect_error sandbox
done
run switchboard --sandbox <<<'(import (secret))'
expect_status 1
expect_output
run switchboard --sandbox -l <(echo '(open-output-file "made")') -e 1
expect_error sandbox
check 'no file was made' test ! -e made

mkdir folder
printf 'extends scheme\nprelude %s/secret.scm\n' "$SCRATCH" | tee folder/{bare,stem.dialect} >mine.dialect
for path in mine.dialect ./mine.dialect "$SCRATCH/mine.dialect" folder/{bare,stem}; do
    printf '#lang %s\n1\n; expect 1\n' "$path" >sly.scm
    run switchboard --sandbox sly.scm
    expect_status 1
    expect_output
    expect_error sly.scm:1:1: sandbox
    run switchboard --sandbox --check --against secret.scm sly.scm
    expect_status 1
    expect_output_has sandbox
done
run switchboard --sandbox --check --against sly.scm secret.scm
expect_status 0

echo '(define loaded 2)' >loaded.scm
run switchboard --sandbox -d ./mine.dialect -p ./given.scm -l loaded.scm -e '(+ given loaded)'
expect_output secret 3
