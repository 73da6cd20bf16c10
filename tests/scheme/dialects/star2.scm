#lang star2
(define* a* 20)
; expect undefined
(define* a* (plus* a* 1))
(plus* a* a*)
; expect 42
b*
; expect Error: unbound variable
(define a 1)
; expect Error: unknown expression
(greater* 2 1)
; expect Error: unknown expression
