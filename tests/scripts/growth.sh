#!/bin/bash
# What a program has dropped is collected, and large bodies take no more than their share.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# repeat TURNS EXPRESSION [DEFINITIONS]: each turn would leak kilobytes.
repeat() {
    run switchboard --max-memory 40M -e "${3:-} (do ((i 0 (+ i 1))) ((= i $1) 'done) $2)"
    expect_output 'done'
}

repeat 3000 "(eval '(if 1 2) (environment '(scheme base)))"
repeat 20000 "(eval '(hide))" \
    "(define-syntax hide (syntax-rules () ((_) (define hidden (make-vector 1000 0)))))"
repeat 300 "(let ((e (list 'length (list 'quote (list (make-string 1000000)))))) (eval e) (eval e) (eval e))"

# A variable that is not needed after a call does not keep the head of a stream.
run switchboard -d sicp --max-memory 60M -e "
    (define (from n) (cons-stream n (from (+ n 1))))
    (define (far n) (let ((all (from 0))) (+ 1 (stream-ref all n))))
    (far 3000000)"
expect_output 3000001

# Nor does it when its frame has moved to the heap, or has been there and come back.
walks() {
    run switchboard -d sicp -p delimited --max-memory 30M -e "
        (define (from n) (cons-stream n (from (+ n 1))))
        (define cursor #f)
        (define (walk n)
          (if (= n 0) (stream-car cursor) (begin (set! cursor (stream-cdr cursor)) (walk (- n 1)))))
        (define (under depth thunk) (if (= depth 0) (thunk) (+ 0 (under (- depth 1) thunk))))
        (define (far) (walk 1000000))
        (define (main) (let ((all (from 0))) $1))
        (under 2000 main)"
    expect_output 1000001
}

walks '(set! cursor all) (+ 1 (call/cc (lambda (k) (far))))'
walks '(set! cursor all) (+ 1 (under 100000 far))'
walks '(set! cursor all) (+ 1 (reset (far)))'
walks '(call/cc (lambda (k) k)) (set! cursor all) (+ 1 (far))'
walks '(under 100000 (lambda () 0)) (set! cursor all) (+ 1 (far))'
walks '(call/cc (lambda (k) k)) (set! cursor all) (+ 1 (reset (far)))'

# A continuation that shares those frames still has all that it needs.
run switchboard --max-memory 30M -e "
    (define ballast (make-vector 2000000 0))
    (define again #f)
    (define turns 0)
    (define (churn) (do ((i 0 (+ i 1))) ((= i 300)) (iota 10000)))
    (define (inner late) (call/cc (lambda (k) (set! again k) (churn))) (let ((n (car late))) (churn) n))
    (define (outer kept) (let ((n (inner (list 1)))) (churn) (+ n (car kept))))
    (let ((sum (outer (list 2)))) (set! turns (+ turns sum)) (if (< turns 9) (again 0) turns))"
expect_output 9

# Each use of this macro has its own copy of the list so far, and only the last is needed.
run switchboard --max-memory 20M -e "
    (define-syntax sum
      (syntax-rules () ((_ (done ...)) (+ done ...)) ((_ (done ...) x rest ...) (sum (done ... x) rest ...))))
    (sum () $(seq -s ' ' 2000))"
expect_output 2001000

# A macro that recurs on the rest of its operands shares them, and nested procedures share scopes.
run switchboard --max-memory 20M -e "
    (define-syntax sum (syntax-rules () ((_) 0) ((_ a b ...) (+ a (sum b ...))))) (sum $(seq -s ' ' 2000))"
expect_output 2001000
run switchboard --max-memory 20M -e "
    (procedure? $(seq -f '(lambda (x%g)' 4000) (list x1 car) $(printf ')%.0s' {1..4000}))"
expect_output '#t'

# A tail call of a mu leaves nothing of its caller.
run switchboard -d cs61a --max-memory 20M -e "
    (define down (mu (n) (if (= n 0) kept (down (- n 1))))) ((lambda (kept) (down 1000000)) 'kept)"
expect_output_has kept
run switchboard -d "$ROOT/examples/dialects/dynamic.dialect" --max-memory 20M -e "
    (define (down n) (if (= n 0) 'done (apply down (list (- n 1))))) (down 300000)"
expect_output 'done'

awk 'BEGIN { print "(define (main) (define (f0 x) x)"
             for (i = 1; i <= 20000; i++) print "(define (f" i " x) (+ 1 (f" i - 1 " x)))"
             print "(f20000 0)) (display (main))" }' >chain.scm
run switchboard chain.scm
expect_output_has 20000

# A definition after a deep nest of scopes still reaches a name inside it.
awk 'BEGIN { printf "(define (main) (define (get) (let* ((a0 0)"
             for (i = 1; i <= 200; i++) printf " (a" i " (+ a" i - 1 " step))"
             print ") a200)) (define step 2) (get)) (display (main))" }' >nest.scm
run switchboard nest.scm
expect_output_has 400
