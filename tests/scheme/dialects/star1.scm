#lang star1
(plus* (plus* 1 2) (plus* 3 4))
; expect 10
(plus* 1 2 3)
; expect Error: (plus* a b)
(+ 1 2)
; expect Error: unknown expression
name*
; expect Error: unknown expression
