#!/bin/bash
# Paths that hold spaces, in each directive of a dialect file that takes a path.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

mkdir "my course"
cp "$BUILD/tests/plugins/doubling.so" "my course/"
echo 'extends scheme' >"my course/week 1.dialect"
echo '(define x 21)' >"my course/first names.scm"

# with LINE...: doubles x in a dialect that has these lines too.
with() {
    printf '%s\n' 'extends "my course/week 1.dialect"' 'prelude "my course/first names.scm"' \
        "$@" >own.dialect
    run switchboard -d own.dialect -e '(double-by-rewriting x)'
}

with 'use "my course/doubling.so" cons-stream'
expect_output 42
with 'pick "my course/doubling.so" double-by-rewriting' 'description A lone " is text.'
expect_output 42
with 'use "my course/doubling.so"' 'drop "my course/doubling.so"'
expect_error 'unbound variable'

with 'extends my course/week 1.dialect'
expect_error 'own.dialect:3: wrong number of words'
expect_error 'in double quotes'
for line in 'use "my course/doubling.so' 'use ""' 'use "my course/doubling.so"x'; do
    with "$line"
    expect_status 2
    expect_error 'own.dialect:3: '
done
