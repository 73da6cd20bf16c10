#!/bin/bash
# Loops that R7RS promises to run in bounded memory do so: a call in each tail position, a long
# chain of promises, and a walk down an endless stream.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

bounded() {
    run switchboard --max-memory 12M "$@"
}

# loop_through EXPRESSION [TURNS]: loops by way of a call of `(next)` in the expression. `next` is
# another global procedure, so that the compiler cannot turn the loop into a jump.
loop_through() {
    bounded -e "(define turns ${2:-1000000})
                (define yes #t)
                (define (next . ignored)
                  (set! turns (- turns 1))
                  (if (= turns 0) 'done (again)))
                (define (again) $1)
                (again)"
}

# The limit is low enough to catch a call that is not in tail position.
loop_through '(car (list (next)))'
expect_status 3

while read -r expression; do
    loop_through "$expression"
    expect_output 'done'
done <<'END'
((lambda () yes (next)))
((lambda arguments (define local 1) (next)))
((case-lambda ((a) a) ((a b) (next))) 1 2)
(if yes (next))
(if (not yes) 1 (next))
(cond (yes 1 (next)))
(cond ((not yes)) (else 1 (next)))
(cond (yes => next))
(case yes ((#t) 1 (next)))
(case yes ((1) 1) (else (next)))
(case yes ((#t) => next))
(case yes (else => next))
(and yes (next))
(or (not yes) (next))
(when yes 1 (next))
(unless (not yes) 1 (next))
(begin yes (next))
(let ((a 1)) (next))
(let name ((a 1)) (if (= a 0) (next) (name 0)))
(let* ((a 1) (b a)) (next))
(letrec ((a (lambda () a))) (next))
(letrec* ((a 1) (b a)) (next))
(let-values (((a b) (values 1 2))) (next))
(let*-values (((a) (values 1)) (b (values a))) (next))
(let-syntax ((call (syntax-rules () ((_ f) (f))))) (call next))
(letrec-syntax ((call (syntax-rules () ((_ f) (f))))) (call next))
(do ((a 0 (+ a 1))) ((= a 1) a (next)))
(cond-expand (else (next)))
(apply next 1 '(2))
(apply apply next '(()))
(call/cc next)
(call-with-values (lambda () (values 1 2)) next)
(guard (condition (else (next))) (raise 'again))
(any next '(1))
(every next '(1) '(2))
(begin (put 'go '(tag) next) (apply-generic 'go (attach-tag 'tag 1)))
END

loop_through "(eval '(next) (interaction-environment))" 200000
expect_output 'done'

# Holding on to the first promise of the chain must not hold on to the others.
bounded -e "(define (chain n) (if (= n 0) (delay 'done) (delay-force (chain (- n 1)))))
            (define first-link (chain 10000000))
            (force first-link)"
expect_output 'done'

streams="(define (from n) (delay (cons n (from (+ n 1)))))
         (define (walk stream n) (if (= n 0) (car (force stream)) (walk (cdr (force stream)) (- n 1))))
         (define (keep wanted? stream)
           (delay-force (let ((cell (force stream)))
                          (if (wanted? (car cell))
                              (delay (cons (car cell) (keep wanted? (cdr cell))))
                              (keep wanted? (cdr cell))))))"

bounded -e "$streams (walk (from 0) 10000000)"
expect_output 10000000

bounded -e "$streams (walk (keep (lambda (n) (= 0 (remainder n 500000))) (from 0)) 3)"
expect_output 1500000

# The caller's frame must not keep the head of a stream that it only passed on.
bounded -e "$streams (define (main) (+ 1 (walk (from 0) 1000000))) (main)"
expect_output 1000001

bounded -d sicp -e "(define (from n) (cons-stream n (from (+ n 1))))
                    (stream-ref (stream-filter odd? (stream-map - (from 0))) 500000)"
expect_output -1000001

# A stream whose head is kept does fill memory.
bounded -e "$streams (define all (from 0)) (walk all 1000000)"
expect_status 3
