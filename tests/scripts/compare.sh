#!/bin/bash
# --compare: outputs side by side, where runs part, what decided it, and how dialects differ.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"
export COLUMNS=200

# compare DIALECTS ARGUMENT...: leaves the output with single spaces between its columns.
compare() {
    run switchboard --compare "$@"
    output=$(tr -s ' ' <<<"$output")
}

printf 'extends scheme\nuse mu dynamic-define\nrename mu lambda\n' >dynamic.dialect
printf '(define x 1)\n(define show (lambda () x))\n(display ((lambda (x) (show)) 2))\n' >scope.scm
compare scheme,lazy,./dynamic.dialect scope.scm
expect_status 0
expect_output_has '* 1 1 2' 'scheme and lazy never part' 'scheme gets 1 from x at scope.scm:2:25' \
    './dynamic.dialect gets 2 from x' 'eval lambda lambda mu'

compare scheme,mit -e '(+ (begin (display 1) 1) (begin (display 2) 2))'
expect_output_has $'* 12 21\n 3 3' 'part at step 2' $'decided by scheme mit\ncall <order> - right-to-left'
compare scheme,cs61a -e '(define (half x) (/ x 2)) (half 4) (half 1)'
expect_output_has 'scheme gets 1/2 from (/ x 2)' 'the name / arithmetic cs61a-numbers'
compare scheme,sicp -e '(display (list .5))'
expect_output_has 'sicp prints "(.5)"' 'print <float> core mit-printing'
expect_lacks '<closure>' "$output"
printf 'extends scheme\nalias - +\n' >minus.dialect
compare scheme,./minus.dialect -e '(+ 1 2)'
expect_output_has "the name + arithmetic arithmetic's -"
compare scheme,sicp -e nil
expect_output_has 'unbound variable: nil' 'the name nil - ()'
compare scheme,berkeley -e "(eq? 'a 'A)"
expect_output_has 'option letter-case - lower'
printf 'extends scheme\nuse lisp-nil\n' >nil.dialect
compare scheme,./nil.dialect -e "(if (list) 1 2)"
expect_output_has $'decided by scheme ./nil.dialect\ntest <any> - lisp-nil'
compare scheme,lazy -e '(define (same x) x) (display (same (+ 1 2)))'
expect_output_has 'lazy gets #<thunk> from (same (+ 1 2))'
compare scheme,lisp15 -e "'a"
expect_output_has "read ' quote -"

# Dialects that rewrite, print and loop in their own ways still take the same steps.
cat >alike.scm <<'END'
(define (count n total) (cond ((= n 0) total) (else (let ((less (- n 1))) (count less (+ total 2))))))
(define twice (lambda (x) (and x (+ x x))))
(display (count 601 1))
END
compare scheme,sicp,cs61a,berkeley,amb alike.scm
expect_equal 4 "$(grep -c 'never part' <<<"$output")"
expect_lacks '*' "$output"

compare scheme,lazy --max-time 1 -e '(define (p) (p)) ((lambda (x) 0) (p))'
expect_output_has '* error: the time limit of 1 s was reached 0' 'call <operands> - lazy-call'
compare scheme,sicp -e '(do () (#f) (display "endless line") (newline))'
expect_output_has '[more lines]' 'printed too much' 'not followed further'
compare scheme,sicp - <<<'(display "\x1b;[2J") (exit 4)'
expect_output_has '\x1b;[2J \x1b;[2J' 'exit status 4 exit status 4'
compare scheme,sicp <(echo '(display 1)')
expect_output_has ' 1 1'
COLUMNS=40 run switchboard --compare scheme,sicp -e '(display (iota 30))'
expect_equal 0 "$(sed '/^$/q' <<<"$output" | grep -c '.\{41\}')"
expect_output_has '29)'

printf 'extends scheme\noption prompt "mine> "\nhide cadr\nuse mu\n' >mine.dialect
compare scheme,./mine.dialect
expect_output_has 'eval mu - mu' 'prompt - mine>' 'cadr pairs -'
expect_lacks 'eval if' "$output"
compare scheme,scheme
expect_output 'They have the same entries, options and names.'

for call in scheme 'scheme,' scheme,absent 'scheme,lazy absent.scm' 'scheme,lazy -d sicp'; do
    # shellcheck disable=SC2086
    compare $call
    expect_status 2
    expect_output
done
