#lang calculator
;; The larger root of x^2 - 5x + 6.
(/ (+ 5 (sqrt (- (expt 5 2) (* 4 6)))) 2)
; expect 3
