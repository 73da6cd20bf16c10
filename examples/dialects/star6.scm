#lang star6
;; Stage 6 has procedures, and so can multiply.
(define* times*
  (lambda* (a* b*) (if* (greater* b* 0) (plus* a* (times* a* (plus* b* -1))) 0)))
(times* 6 7)
; expect 42
