#lang star5
(define* add* plus*)
(if* (greater* (add* 1 2) 2) 10 20)
; expect 10
(lambda* (x*) x*)
; expect Error: unbound variable
