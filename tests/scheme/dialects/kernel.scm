#lang kernel
(define counter (lambda (n) (lambda () (set! n (+ n 1)) n)))
(define next (counter 10))
(list (next) (next))
; expect (11 12)
next
; expect (closure () (set! n (+ n 1)) n <env>)
(list (lambda (a . b) (cons a b)))
; expect ((closure (a . b) (cons a b) <env>))
(list (cond ((null? '(a)) 1)))
; expect (())
(myeval '(define made 5) the-global-environment)
(myeval (list '* 'made 'made) the-global-environment)
; expect 25
(myeval '(if 1 2 3) the-global-environment)
; expect Error: unbound variable
(car "text")
; expect Error: unknown expression type
(let ((a 1)) a)
; expect Error: unbound variable
