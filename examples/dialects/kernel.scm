#lang kernel
;; A closure is parameters, a body and an environment. The balance lives in the environment.
(define account
  (lambda (balance)
    (lambda (amount) (set! balance (+ balance amount)) balance)))
(define savings (account 100))
savings
; expect (closure (amount) (set! balance (+ balance amount)) balance <env>)
(savings 20)
; expect 120
(myeval '(savings 5) the-global-environment)
; expect 125
