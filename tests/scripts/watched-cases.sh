#!/bin/bash
# Watching changes no result: the cases of each dialect pass under every watcher too.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

cases=("$ROOT"/tests/scheme/{dialects,courses,forms,control}/*.scm)
run switchboard --check "${cases[@]}" </dev/null
expect_status 0
switchboard --trace --step --check "${cases[@]}" >watched.txt 2>/dev/null </dev/null
check "the verdicts are the same" diff - watched.txt <<<"$output"

for example in "$ROOT"/examples/dialects/{berkeley,calculator,cs61a,kernel,micro,scheme1,star}.scm; do
    run switchboard "$example"
    expect_equal "$output$errors" "$(switchboard --diagram out.html "$example" 2>&1)"
done
