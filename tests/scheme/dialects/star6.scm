#lang star6
(define* adder* (lambda* (n*) (lambda* (x*) (plus* x* n*))))
(define* n* 100)
((adder* 1) 2)
; expect 3
(define* sum* (lambda* (n*) (if* (greater* 1 n*) 0 (plus* n* (sum* (plus* n* -1))))))
(sum* 10)
; expect 55
((lambda (x) x) 1)
; expect Error: unbound variable
