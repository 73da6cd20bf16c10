#lang star3
;; Stage 3 chooses: this is the larger of two numbers.
(define* a* 7)
(define* b* 12)
(if* (greater* a* b*) a* b*)
; expect 12
