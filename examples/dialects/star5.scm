#lang star5
;; Primitives live in the environment, so they can be given other names.
(define* exceeds* greater*)
(exceeds* (plus* 2 2) 3)
; expect #t
