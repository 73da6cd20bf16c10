#!/bin/bash
# Builds and runs the extensions in examples/, from a copy, as a reader would.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

cp -R "$ROOT/examples" .
make -s -C examples clean
check "the examples build" make -C examples
for example in while sign-case with interval folders rewrite-rules keepers embedding; do
    check "the example $example passes its test" make -C examples "test-$example"
done

check "while takes at most 20 lines" test "$(wc -l <examples/while/while.c)" -le 20
printf 'extends scheme\nrename if si\ndrop let begin\n' >renamed.dialect
run switchboard -d ./renamed.dialect -p examples/while/while.so \
    -e "(define n 0) (while (si (< n 5) #t #f) (set! n (+ n 1))) n"
expect_output 5

# `while` is as fast as `do` because both compile to the same instructions.
instructions() {
    switchboard -p examples/while/while.so <<<",disassemble (lambda (n) $1 n)" | tail -n +2
}
with_while=$(instructions "(while (< n 9) (set! n (+ n 1)))")
expect_contains loop "$with_while"
expect_equal "$(instructions "(do () ((not (< n 9))) (set! n (+ n 1)))")" "$with_while"

# The rules are what passes their test, not the bundled forms.
for use in "(let () 1)" "(let* () 1)" "(and)" "(or)" "(case 1)"; do
    run switchboard -d examples/rewrite-rules/small.dialect -e "$use"
    expect_status 1
done

run switchboard -d calculator -p examples/sign-case/sign-case.so -e "(sign-case (- 2 3) 10 20 30)"
expect_output 10

run switchboard --sandbox -p examples/folders/folders.so -e '(open-folder ".")'
expect_status 1
expect_error sandbox
