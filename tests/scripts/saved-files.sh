#!/bin/bash
# Files as people save and paste them give the result of a clean file, or a message with the cause.
# The curly quotes in this file are the point of it.
# shellcheck disable=SC1111,SC1112
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

export LC_ALL=C.UTF-8

cat >clean.scm <<'END'
; Crème brûlée, 3 €
(define (change paid)
  (- paid 3))
(write (list 'left (change 5) "crème
brûlée €"))
END

# same_result FILE WARNINGS: as a file, on standard input and through `load`.
same_result() {
    local expected='(left 2 "crème\nbrûlée €")'
    run switchboard "$1"
    expect_status 0
    expect_output "$expected"
    expect_equal "$2" "$(grep -c warning: <<<"$errors")"
    run switchboard <"$1"
    expect_output "$expected"
    expect_equal "$2" "$(grep -c warning: <<<"$errors")"
    run switchboard -e "(begin (load \"$1\") (if #f #f))"
    expect_output "$expected"
}

# saved NAME WARNINGS COMMAND...: the command turns the clean file into the variant.
saved() {
    "${@:3}" <clean.scm >"$1.scm"
    same_result "$1.scm" "$2"
}

with_head() {
    printf '%b' "$1"
    cat
}

wide() {
    with_head '\xEF\xBB\xBF' | sed 's/$/\r/' | iconv -f UTF-8 -t "$1"
}

curly_legacy() {
    sed "s/'/’/; s/\"c/“c/; s/€\"/€”/" | iconv -f UTF-8 -t WINDOWS-1252
}

same_result clean.scm 0
saved byte-order-mark 0 with_head '\xEF\xBB\xBF'
for encoding in UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
    saved "$encoding" 0 wide "$encoding"
done
saved unmarked-utf-16 0 iconv -f UTF-8 -t UTF-16LE
saved windows-1252 0 iconv -f UTF-8 -t WINDOWS-1252
saved crlf 0 sed 's/$/\r/'
saved cr 0 tr '\n' '\r'
saved tabs-and-form-feeds 0 sed 's/^  /\t/; s/^(w/\f(w/'
saved no-final-newline 0 head -c -1
saved dos-end-mark 0 sed -z 's/$/\x1a/'
saved brackets 0 tr '()' '[]'
saved script 0 with_head '#!/usr/bin/env switchboard\n'
saved language 0 with_head ';; My answers\n#lang scheme\n'
saved drracket 0 with_head ';; One line,\n;; another,\n#reader(lib "a.ss" "lang")((modname a))\n'
saved curly-quotes 1 sed "s/'/‘/; s/\"c/“c/; s/€\"/€”/"
saved curly-windows-1252 1 curly_legacy
saved no-break-spaces 1 sed 's/paid /paid\xC2\xA0/; s/^  /\xC2\xA0\xC2\xA0/'
saved zero-width-spaces 1 sed 's/change/cha\xE2\x80\x8Bnge/; s/^(/\xE2\x80\x8B(/'
saved minus 1 sed 's/(- paid 3)/(+ paid −3)/'
saved ligature 1 sed 's/fi/ﬁ/'

# Strings, characters and comments are left alone.
printf '%s' '(display "‘a’ − “b”") (display #\−) ; “c”' >kept.scm
run switchboard kept.scm
expect_output '‘a’ − “b”−'
expect_no_error

# A character outside the basic plane takes two units of UTF-16.
printf '%s' '(write (char->integer #\𝄞))' | iconv -f UTF-8 -t UTF-16 >pair.scm
run switchboard pair.scm
expect_output 119070

# Lines are counted the same whatever ends them.
printf '\r\r\n\n  (car 0)' >lines.scm
run switchboard lines.scm
expect_error 'lines.scm:4:3: error:'

# refused CONTENT WORDS
refused() {
    printf '%b' "$1" >refused.scm
    run switchboard refused.scm
    expect_status 1
    expect_error refused.scm:1:1: "$2"
}

refused '#reader(lib"read.ss""wxme")WXME0109 ## \n' 'Save Definitions As Text'
refused '%PDF-1.7\n' PDF
refused '{\\rtf1\\ansi (display 1)}' 'rich text'
refused 'PK\x03\x04' 'Word document'
refused '\x7FELF\x02\x01\x01\x00' 'binary file'
refused 'scm> (+ 1 2)\n3\n' 'scm> looks like a prompt'
refused '> (+ 1 2)\n' '> looks like a prompt'
refused '1 ]=> (+ 1 2)\n' '1 ]=> looks like a prompt'

# A name that merely ends like a prompt is still a name.
run switchboard <<<$'(define a> 1)\na> ; one\n(list\na> a>)'
expect_output 1 '(1 1)'
