#lang star4
;; At stage 4 an operator is an expression like any other.
((if* true* plus* greater*) 5 3)
; expect 8
