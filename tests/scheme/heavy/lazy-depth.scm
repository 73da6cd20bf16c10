#lang lazy
;; The total is a chain of a million thunks until it is printed.
(define (count n total) (if (= n 0) total (count (- n 1) (+ total 1))))
(count 1000000 0)
; expect 1000000
