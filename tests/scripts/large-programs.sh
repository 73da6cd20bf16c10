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

{ repeat 30000 '(define (f@ x) (+ x @))' && echo '(display (f30000 1))'; } >large.scm
prints 30001

{ echo "(display (length '(" && repeat 200000 'symbol-@' && echo ')))'; } >large.scm
prints 200000

{ echo '(display (string-length "' && repeat 200000 'ninechars' && echo '"))'; } >large.scm
prints 2000001

{ echo '(define (f x) (cond' && repeat 10000 '((= x @) (* x @))' && echo ')) (display (f 10000))'; } >large.scm
prints 100000000

{ echo '(define (f x) (case x' && repeat 10000 '((k@) @)' && echo ")) (display (f 'k10000))"; } >large.scm
prints 10000

for form in and or; do
    { echo "(define (f x) ($form" && repeat 10000 '(= x x)' && echo ')) (display (f 1))'; } >large.scm
    prints '#t'
done

for operator in + '(lambda all (apply + all))'; do
    { echo "(define (f x) ($operator" && repeat 100000 x && echo ')) (display (f 1))'; } >large.scm
    prints 100000
done

{ echo '(define (f x) `(' && repeat 20000 '@ ,x' && echo ')) (display (length (f 1)))'; } >large.scm
prints 40000

{ echo '(define (f sum)' && repeat 20000 '(set! sum (+ sum @))' && echo 'sum) (display (f 0))'; } >large.scm
prints 200010000

{ echo '(define (f x)' && repeat 10000 '(define (g@) (+ x @))' && echo '(g10000)) (display (f 1))'; } >large.scm
prints 10001

for form in let 'let*' 'letrec*'; do
    { echo "(display ($form (" && repeat 10000 '(v@ (list @))' && echo ') (append v1 v10000)))'; } >large.scm
    prints '(1 10000)'
done

{
    echo '(define-syntax sum (syntax-rules () ((_ (name value) ...) (+ value ...)))) (display (sum'
    repeat 20000 '(n@ @)' && echo '))'
} >large.scm
prints 200010000

# Code may nest up to the stated limit, whatever it is made of.
for opening in '(+ 1' '(car (list' '(let ((x 1))' '((lambda ()' '(cond (x'; do
    opened=${opening//[^(]/} closed=${opening//[^)]/}
    closing=${opened:${#closed}}
    count=$((9990 / ${#closing}))
    {
        echo '(define x 1) (display (number?'
        repeat "$count" "$opening" && echo x && repeat "$count" "${closing//(/)}" && echo '))'
    } >large.scm
    prints '#t'
done

{ repeat 100000 '(+ 1' && echo 1 && repeat 100000 ')'; } >large.scm
run switchboard large.scm
expect_status 1
expect_error 'large.scm:' 'at most 10000 levels'
