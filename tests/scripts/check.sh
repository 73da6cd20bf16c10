#!/bin/bash
# --check: how expectations are read and judged, many files, submissions and reports.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# expect_tally TALLY: the last line for the file on standard input, with the status to match.
expect_tally() {
    cat >case.scm
    run switchboard --check case.scm
    expect_equal "$1" "${output##*$'\n'}"
    if [[ $1 == *' 0 failed' ]]; then expect_status 0; else expect_status 1; fi
}

expect_tally '13 passed, 0 failed' <<'END'
(define x "no comment, no check")
x
; expect "no comment, no check"
(+ 1 2) ; expect 3
(begin (display 1) (newline) (display 2) 3)
; expect 1 ; 2;3
(begin (display 1) 2)
; expect 1

;; A remark, and a block comment, may stand between.
#| ; expect #| not |# this |#
;expect 2
(begin (newline) (display "  spaced  ") (newline) (newline))
; expect spaced
(display "a;b")
; expect a;b
(list #\; ";
; expect this is in a string")
; expect (#\; ";\n; expect this is in a string")
(define y 1)
; expect
(car 0)
; expect Error
(error "Out of Cheese; redo" 7)
; expect Error: of cheese; REDO 7
(begin (display "first") (car 0))
; expect first; Error: car
(close-port (current-output-port))
(display "still heard")
; expect still heard
(1 . 2 3)
; expect Error
; expected things, and
;; expect with two semicolons, are only remarks.
END
expect_no_error

expect_tally '0 passed, 12 failed' <<'END'
12
; expect 1
1
; expect 12
(begin (display 1) 2)
; expect 2
1
; expect 1; 2
(begin (display "a") 'b)
; expect a b
1
; expect
(display "Error")
; expect Error
(car 0)
; expect Error: something else
(car 0) ; expect Error: only in the comment
(begin (display 1) (car 0))
; expect 1
(begin (display 1) (car 0))
; expect 2; Error
(car 0)
END

expect_tally '1 passed, 1 failed' <<<$'(+ 1\n   2)\n; expect 4\n5\n; expect 5'
expect_output 'case.scm:1: (+ 1 2)' '  expected: 4' '  got:      3' '1 passed, 1 failed'
expect_tally '2 passed, 0 failed' < <(printf '\xef\xbb\xbf1\r\n; expect 1\r\n2\r\n; expect 2')

# No expectation is passed over in silence.
expect_tally '0 passed, 0 failed' <<<$'; expect 1\n(begin 1\n2)'
expect_error 'case.scm:1:1: warning: this expectation is not checked'
expect_tally '0 passed, 0 failed' <<<$'0 (begin 1\n; expect 1\n2)'
expect_error 'case.scm:2:1: warning: this expectation is not checked'
expect_tally '0 passed, 3 failed' <<<$'(list 1\n; expect (1)\n2\n; expect 2'
expect_tally '1 passed, 0 failed' <<<$'#;(car 0)\n; expect 1\n2\n; expect 2'

expect_tally '1 passed, 0 failed' <<<$'1\n; expect 1\n(exit)\n2\n; expect 3'
expect_output_has 'case.scm:5: 1 check from here on was skipped'
expect_tally '0 passed, 1 failed' <<<'(exit 1)'
expect_tally '1 passed, 0 failed' <<<$'(eof-object? (read))\n; expect #t'

expect_tally '0 passed, 1 failed' <<<$'(display (make-string 2000000 #\\x1b))\n; expect 1'
check 'a miss is short' test "${#output}" -lt 20000
expect_lacks $'\e' "$output"
expect_tally '0 passed, 0 failed' <<<'(display (make-string 2000000 #\a) (current-error-port))'
check 'error output is bounded' test "${#errors}" -lt 70000

# --- Many files ----------------------------------------------------------------------------------

printf '(define shared 1)\n(do ((i 0 (+ i 1))) ((= i 1000000) i))\n; expect 1000000\n' >slow.scm
printf 'shared\n; expect Error: unbound\n' >fresh.scm
printf '#lang absent\n1\n; expect 1\n' >foreign.scm
run switchboard --check slow.scm fresh.scm foreign.scm -j 3
expect_status 1
expect_output_has $'passed    1/1   slow.scm\npassed    1/1   fresh.scm\nerror     0/2   foreign.scm'
expect_no_error
run switchboard --check absent.scm fresh.scm
expect_status 2
expect_output_has 'absent.scm' '1 passed, 1 failed'

# --- One file of checks for many submissions -----------------------------------------------------

printf '(double 2)\n; expect 4\n(double 0)\n; expect 0\n' >checks.scm
printf '(define (double x) (* 2 x))\n(display "noise")\n; expect ignored\n(exit)\n' >right.scm
printf '(define (double x) (display "<&\\"# TODO\\x1;λ") x)\n' >wrong.scm
printf '(car 0)\n(define (double x) (* 2 x))\n' >untidy.scm
printf '(define (double x) (exit 0))\n' >quitter.scm
submissions=(right.scm wrong.scm untidy.scm quitter.scm)
run switchboard --check --against checks.scm "${submissions[@]}"
expect_status 1
expect_output_has 'passed    2/2   right.scm' 'failed    0/2   wrong.scm' \
    $'failed    2/3   untidy.scm\nuntidy.scm:1: (car 0)' 'failed    0/2   quitter.scm' \
    'checks.scm:3: (double 0)' '4 passed, 5 failed'
run switchboard --check --against absent.scm right.scm
expect_status 2
run switchboard --check --against <(cat checks.scm) right.scm wrong.scm
expect_status 2
expect_error 'ordinary file'

# --- Reports -------------------------------------------------------------------------------------

run switchboard --check --against checks.scm --report tap "${submissions[@]}"
expect_status 1
expect_output_has $'TAP version 13\n1..9\n' 'ok 1 - right.scm: checks.scm:1: (double 2)'
expect_equal '4 5' "$(grep -c '^ok' <<<"$output") $(grep -c '^not ok' <<<"$output")"
expect_equal '4 passed, 5 failed' "$errors"
echo '(car "# TODO")' >todo.scm
run switchboard --check --report tap todo.scm
expect_output_has 'not ok 1 - todo.scm:1: (car "\# TODO")'

odd_name=$'"<odd>\xff.scm'
cp right.scm "$odd_name"
run switchboard --check --against checks.scm --report out.json "${submissions[@]}" "$odd_name"
expect_output_has '6 passed, 5 failed'
run switchboard --check --against checks.scm --report out.xml "${submissions[@]}" "$odd_name"
run python3 -X utf8 - <<'END'
import json
from xml.etree import ElementTree

report = json.load(open("out.json"))
print(report["passed"], report["failed"], *(file["verdict"] for file in report["files"]))
print(report["files"][1]["checks"][0]["got"] == '<&"# TODO\x01λ\n2', report["files"][4]["file"])
suites = ElementTree.parse("out.xml").getroot()
print(suites.get("tests"), len(suites.findall(".//failure")), suites[4].get("name"))
print('<&"# TODO' in suites[1].find(".//failure").text)

# Of each element that we write, junit-10.xsd needs the first attributes and allows the others.
schema = {"testsuites": ("", "name time tests failures errors"),
          "testsuite": ("name tests failures errors", "time skipped"),
          "properties": ("", ""), "property": ("name value", ""),
          "testcase": ("name", "time classname"), "failure": ("", "type message")}
for element in suites.iter():
    needed, optional = (set(names.split()) for names in schema[element.tag])
    if not needed <= set(element.attrib) <= needed | optional:
        print("against the schema:", element.tag, *element.attrib)
END
expect_output '6 5 passed failed failed failed passed' 'True "<odd>�.scm' '11 5 "<odd>�.scm' True

for report in yaml absent/out.xml; do
    run switchboard --check --report "$report" right.scm
    expect_status 2
    expect_error "$report"
done
ln -s /dev/full full.json
run switchboard --check --report full.json fresh.scm
expect_status 1
expect_error 'No space left'
