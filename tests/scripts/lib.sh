# shellcheck shell=bash
# What script tests share. Sourcing this file moves to an empty scratch folder, puts the command on
# PATH, and arranges for the script to end with `N passed, N failed` and the right exit status.
#
#     #!/bin/bash
#     # shellcheck source=tests/scripts/lib.sh
#     . "$(dirname "$0")/lib.sh"
#
#     run switchboard -e '(+ 1 2)'
#     expect_status 0
#     expect_output 3
#
# $ROOT is the source tree, $BUILD the build tree and $SWITCHBOARD the executable, all absolute.
# A script that starts something it must stop defines a function `clean_up`.

set -u

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD=$(cd "${BUILD:-$ROOT/build}" && pwd) || exit 2
SWITCHBOARD=$(realpath "${SWITCHBOARD:-$BUILD/bin/switchboard}") || exit 2
PATH=$(dirname "$SWITCHBOARD"):$PATH
export ROOT BUILD SWITCHBOARD PATH

checks_passed=0
checks_failed=0
last_command=
test_folder=$(mktemp -d)
SCRATCH=$test_folder/scratch
mkdir "$SCRATCH" && cd "$SCRATCH" || exit 2

report_and_exit() {
    local script_status=$?
    if declare -F clean_up >/dev/null; then clean_up; fi
    cd / && rm -rf "$test_folder"
    ((script_status == 0 || checks_failed > 0)) || fail "the script ended with status $script_status"
    echo "$checks_passed passed, $checks_failed failed"
    exit $((checks_failed > 0))
}
trap report_and_exit EXIT

# Counts a check as passed.
pass() {
    checks_passed=$((checks_passed + 1))
}

# fail LINE...: counts a check as failed, and says where in the test script and why.
fail() {
    checks_failed=$((checks_failed + 1))
    echo "${BASH_SOURCE[-1]##*/}:${BASH_LINENO[-2]}: failed${last_command:+, after: $last_command}"
    printf '  %s\n' "$@"
}

# run COMMAND...: runs a command, and keeps its $status, $output and $errors for the checks below.
# Give it input with `<` or `<<<`: a pipe would run it in a subshell, which keeps nothing.
run() {
    last_command=$*
    status=0
    "$@" >"$test_folder/output" 2>"$test_folder/errors" || status=$?
    output=$(<"$test_folder/output")
    errors=$(<"$test_folder/errors")
}

# check DESCRIPTION COMMAND...: the command must succeed. Its output is shown if it does not.
check() {
    local description=$1 log
    shift
    last_command=
    if log=$("$@" 2>&1); then pass; else fail "$description" "$log"; fi
}

# expect_equal EXPECTED ACTUAL
expect_equal() {
    if [[ $1 == "$2" ]]; then pass; else fail "expected: $1" "     got: $2"; fi
}

# expect_contains PART TEXT
expect_contains() {
    if [[ $2 == *"$1"* ]]; then pass; else fail "expected to find: $1" "in: $2"; fi
}

# expect_lacks PART TEXT
expect_lacks() {
    if [[ $2 != *"$1"* ]]; then pass; else fail "did not expect: $1" "in: $2"; fi
}

# expect_status N: the exit status of the last `run`.
expect_status() {
    if ((status == $1)); then pass; else fail "expected status $1, got $status" "$output" "$errors"; fi
}

# expect_output LINE...: all that the last `run` wrote on standard output.
expect_output() {
    local expected
    expected=$(printf '%s\n' "$@")
    if [[ $expected == "$output" ]]; then
        pass
    else
        fail "expected: $expected" "     got: $output" "$errors"
    fi
}

# expect_output_has PART...: each is somewhere in its standard output.
expect_output_has() {
    local part
    for part; do expect_contains "$part" "$output"; done
}

# expect_error PART...: each is somewhere in its standard error.
expect_error() {
    local part
    for part; do expect_contains "$part" "$errors"; done
}

# It wrote nothing on standard error.
expect_no_error() {
    expect_equal "" "$errors"
}
