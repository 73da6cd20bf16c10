#lang micro
;; Each call extends its caller's bindings. Finding a name must not cost more as they pile up.
(define (sum n) (if (= n 0) 0 (+ step (sum (- n 1)))))
(define (ping a) (if (= a 0) 0 (+ step (pong (- a 1)))))
(define (pong b) (if (= b 0) 0 (+ step (ping (- b 1)))))
(define (both step) (+ (sum 100000) (ping 100000)))
(both 2)
; expect 400000
