#!/bin/bash
# Watching changes no result: the cases of each dialect pass under every watcher too.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

cases=("$ROOT"/tests/scheme/{dialects,courses,forms,control}/*.scm)
run switchboard --check "${cases[@]}" </dev/null
expect_status 0
expect_equal "$output" "$(switchboard --trace --step --check "${cases[@]}" 2>/dev/null </dev/null)"

for example in "$ROOT"/examples/dialects/*.scm; do
    run switchboard "$example"
    expect_equal "$output$errors" "$(switchboard --diagram out.html "$example" 2>&1)"
done
