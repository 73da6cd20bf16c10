#!/bin/bash
# Programs that are far wider than people write. Nothing is timed here, but at these sizes work that
# grew with the square of the size would not fit the memory limit or end in reasonable time.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# repeat COUNT TEXT: COUNT lines of the text, with each @ replaced by the line's number.
repeat() {
    seq "$1" | sed "s/.*/${2//@/\&}/"
}

# prints ANSWER: the program in large.scm gives this answer.
prints() {
    run switchboard --max-memory 1G large.scm
    expect_output "$1"
}

{ repeat 100000 '(define (f@ x) (if (< x @) (+ x @) x))' && echo '(display (f100000 1))'; } >large.scm
prints 100001

{ echo '(define sum 0)' && repeat 100000 '(set! sum (+ sum @))' && echo '(display sum)'; } >large.scm
prints 5000050000

{ echo "(display (length '(" && repeat 1000000 'symbol-@' && echo ')))'; } >large.scm
prints 1000000

{ echo '(display (string-length "' && repeat 1000000 'ninechars' && echo '"))'; } >large.scm
prints 10000001

{ echo '(define (f x) (cond' && repeat 10000 '((= x @) (* x @))' && echo ')) (display (f 10000))'; } >large.scm
prints 100000000

{ echo '(define (f x) (case x' && repeat 10000 '((k@) @)' && echo ")) (display (f 'k10000))"; } >large.scm
prints 10000

for form in and or; do
    { echo "(define (f x) ($form" && repeat 10000 '(= x x)' && echo ')) (display (f 1))'; } >large.scm
    prints '#t'
done

for operator in + '(lambda all (apply + all))'; do
    { echo "(define (f x) ($operator" && repeat 100000 '(* x @)' && echo ')) (display (f 1))'; } >large.scm
    prints 5000050000
done

{ echo '(define (f x) `(' && repeat 100000 '@ ,x' && echo ')) (display (length (f 1)))'; } >large.scm
prints 200000

{ echo '(define (f sum)' && repeat 100000 '(set! sum (+ sum @))' && echo 'sum) (display (f 0))'; } >large.scm
prints 5000050000

{ echo '(define (f x)' && repeat 10000 '(define (g@) (+ x @))' && echo '(g10000)) (display (f 1))'; } >large.scm
prints 10001

for form in let 'let*' 'letrec*'; do
    { echo "(display ($form (" && repeat 10000 '(v@ (list @))' && echo ') (append v1 v10000)))'; } >large.scm
    prints '(1 10000)'
done

{
    echo '(define-syntax sum (syntax-rules () ((_ (name value) ...) (+ value ...)))) (display (sum'
    repeat 100000 '(n@ @)' && echo '))'
} >large.scm
prints 5000050000
