#lang micro
;; With dynamic scope, `rate` need not be handed down: `grow` finds it among its caller's bindings.
(define (grow amount years)
  (if (= years 0) amount (grow (* amount (+ 1 rate)) (- years 1))))
(define (invest amount rate) (grow amount 3))
(invest 1000 1/10)
; expect 1331
