#lang star
;; A procedure keeps the environment that it was made in.
(define* adder* (lambda* (n*) (lambda* (x*) (plus* x* n*))))
(define* twice* (lambda* (f*) (lambda* (x*) (f* (f* x*)))))
((twice* (adder* 10)) 1)
; expect 21
