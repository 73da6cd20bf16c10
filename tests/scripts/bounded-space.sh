#!/bin/bash
# Tail calls and lazy loops run in bounded memory.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

for file in tail-calls lazy-space; do
    run switchboard --max-memory 24M "$ROOT/tests/scheme/heavy/$file.scm"
    expect_status 0
done

# The limit is low enough to notice a loop that keeps one small frame for each turn.
run switchboard --max-memory 24M -e '(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (f 2000000)'
expect_status 3
