#lang cs61a
;; Each call of a mu extends its caller's frame. Finding a name must not cost more as they pile up.
(define sum (mu (n) (if (= n 0) 0 (+ step (sum (- n 1))))))
((lambda (step) (sum 20000)) 2)
; expect 40000
