#lang mit
;;; Operands are evaluated from the right, and letter case does not matter.

(define count 0)

(define (next! #!optional step)
  (set! count (+ count (if (default-object? step) 1 step)))
  count)

(write-line (list 'Counts (next!) (NEXT! 10)))
; expect (counts 11 10)
