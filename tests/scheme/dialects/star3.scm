#lang star3
(greater* 2 1)
; expect #t
(if* (greater* 1 2) missing* 3)
; expect 3
(if* 0 1 2)
; expect Error: predicate not boolean
greater*
; expect Error: unbound variable
(missing* 1)
; expect Error: unknown expression
