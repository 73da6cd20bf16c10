#lang star1
;; Stage 1 can add, and nothing else.
(plus* (plus* 1 2) (plus* 3 4))
; expect 10
