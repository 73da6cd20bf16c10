#!/bin/bash
# The dialects' example programs, amb's driver, and a stranger's forms in every small dialect.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

for example in "$ROOT"/examples/dialects/*.scm; do
    check "$example" switchboard --check "$example"
done

run switchboard -d amb <<<'try-again (amb 1 2) try-again try-again try-again (amb)'
expect_output ';;; There is no current problem' 1 2 ';;; There are no more values of (amb 1 2)' \
    ';;; There is no current problem' ';;; There are no more values of (amb)'

# One form of each kind, from a plugin that knows of no dialect.
doubling=$BUILD/tests/plugins/doubling.so

# doubles DIALECT PROGRAM ANSWER: the program's answer, with each of the forms in the place of FORM.
doubles() {
    local keyword
    for keyword in double-by-rewriting double-by-building double-by-running; do
        run switchboard -d "$1" -p "$doubling" -e "${2//FORM/$keyword}"
        expect_output "$3"
    done
}

doubles calculator '(- (FORM (* 3 7)))' -42
doubles micro '(define (f) (FORM (g))) (define (g) (FORM x)) (define (h x) (f)) (h 3)' 12
doubles star1 '(FORM (plus* 1 2))' 6
doubles star2 '(define* x* 4) (FORM x*)' 8
doubles star3 '(if* (greater* (FORM 2) 3) 1 0)' 1
doubles star4 '(plus* 1 (FORM (plus* 1 2)))' 7
doubles star5 '(FORM (FORM 1))' 4
doubles star6 '((lambda* (x*) (FORM x*)) 5)' 10
doubles kernel '((lambda (x) (set! x 6) (FORM x)) 5)' 12
doubles scheme1 '((lambda (x) (FORM ((lambda (y) (+ x y)) 1))) 5)' 12
doubles lisp15 '(DEFINE ((G (LAMBDA () (FORM X))))) ((LAMBDA (X) (FORM (G))) 3)' 12
doubles lazy '(define (id x) x) ((lambda (x never) (FORM x)) (id 4) (car 0))' 8
doubles amb '(let ((n (FORM (amb 1 2 3)))) (require (> n 4)) n)' 6
doubles cs61a '(define f (mu () (FORM x))) (let ((x 4)) (f))' 8
doubles berkeley '(FORM (bf 121))' 42
doubles mit '(let ((x 4)) (FORM x))' 8

# Under dynamic scope, an assignment reaches the caller's variable.
run switchboard -d micro -p set -p begin -e '
    (define (ping a) (if (= a 0) (set! x 5) (pong (- a 1))))
    (define (pong b) (ping b))
    (define (f x) (begin (ping 200) x))
    (f 1)'
expect_output 5
