#lang star2
;; Stage 2 remembers values under names.
(define* width* 4)
(define* half* (plus* width* 3))
(plus* half* half*)
; expect 14
