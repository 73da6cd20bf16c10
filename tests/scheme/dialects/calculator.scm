#lang calculator
(* (+ 1 2 3) (- 10 3))
; expect 42
(+ (+) (*))
; expect 1
(- (/ 8))
; expect -1/8
(/ 100 5 4)
; expect 5
(expt 2 100)
; expect 1267650600228229401496703205376
(sqrt 2.25)
; expect 1.5
(-)
; expect Error: (- operand ...+)
(expt 2)
; expect Error: (expt base power)
(/ 3 0)
; expect Error: zero

;; There are no names, no other constants and no calls.
pi
; expect Error: unknown expression
#t
; expect Error: unknown expression
(< 1 2)
; expect Error: unknown expression
(1 2)
; expect Error: unknown expression
