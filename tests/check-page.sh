#!/bin/bash
# Runs the examples on one page of the docs, in order, in one scratch folder with examples/ at hand.
#
#   ```scheme    is run with --check, each block in a fresh interpreter.
#   ```console   holds `$ command` lines, each followed by exactly what it prints on both streams.
#                A command goes on in lines that start with `> `. `cd` lasts for the rest of the page.
#
# A block of any kind after a line `<!-- file: PATH -->` is saved under that path instead, and one
# after `<!-- from: PATH -->` must be a stretch of that file of the source tree.
page=$(realpath "$1")
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/scripts/lib.sh"
cp -R "$ROOT/examples" examples

check_command() {
    [[ -n $1 ]] || return 0
    last_command="${page##*/}:$block_line: $1"
    eval "$1" >"$test_folder/printed" 2>&1 </dev/null
    expect_equal "$(printf %s "$2")" "$(<"$test_folder/printed")"
}

check_console() {
    local line command='' expected=''
    while IFS= read -r line; do
        if [[ $line == '$ '* ]]; then
            check_command "$command" "$expected"
            command=${line#'$ '} expected=
        elif [[ $line == '> '* && -z $expected ]]; then
            command+=$'\n'${line#'> '}
        else
            expected+=$line$'\n'
        fi
    done <<<"$1"
    check_command "$command" "$expected"
}

check_block() {
    local kind=$1 text=$2 before=$3
    if [[ $before =~ ^'<!-- file: '(.*)' -->'$ ]]; then
        printf %s "$text" >"${BASH_REMATCH[1]}"
    elif [[ $before =~ ^'<!-- from: '(.*)' -->'$ ]]; then
        last_command="${page##*/}:$block_line"
        expect_contains "${text%$'\n'}" "$(<"$ROOT/${BASH_REMATCH[1]}")"
    elif [[ $kind == scheme ]]; then
        printf %s "$text" >"line-$block_line.scm"
        check "${page##*/}:$block_line" "$SWITCHBOARD" --check "line-$block_line.scm" </dev/null
        rm "line-$block_line.scm"
    elif [[ $kind == console ]]; then
        check_console "$text"
    fi
}

mapfile -t lines <"$page"
block_line=0
for ((index = 0; index < ${#lines[@]}; index++)); do
    if [[ ${lines[index]} != '```'* ]]; then
        ((block_line == 0)) || block+=${lines[index]}$'\n'
    elif ((block_line == 0)); then
        block_line=$((index + 1)) block=
    else
        check_block "${lines[block_line - 1]#'```'}" "$block" "${lines[block_line - 2]}"
        block_line=0
    fi
done
