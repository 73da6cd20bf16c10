#lang star4
((if* true* plus* greater*) 2 1)
; expect 3
(define* plus* greater*)
(plus* 2 1)
; expect #t
(greater* 1 2 3)
; expect Error: greater*
(greater* 1 true*)
; expect Error: a number
(true* 1)
; expect Error: operator not a procedure
(if* 1 2 3)
; expect Error: predicate not boolean
