;;; Promises.

(define runs 0)
(define p (delay (begin (set! runs (+ runs 1)) 'value)))
(list runs (force p) (force p) runs)
; expect (0 value value 1)
(list (promise? p) (promise? 1) (force 1) (force (make-promise 2)) (eq? p (make-promise p)))
; expect (#t #f 1 2 #t)
(promise? (force (delay (delay 1))))
; expect #t

;; A promise that forces itself keeps the first value that is computed.
(define first? #t)
(define q (delay (if first? (begin (set! first? #f) (force q) 'outer) 'inner)))
(force q)
; expect inner

;; The links of a chain share one evaluation.
(define end (delay (begin (set! runs (+ runs 1)) runs)))
(define middle (delay-force end))
(define start (delay-force middle))
(list (force start) (force end) (force middle) runs)
; expect (2 2 2 2)

(define fails (delay (if (< runs 3) (error "not yet") 'now)))
(force fails)
; expect Error: not yet
(set! runs 3)
(force fails)
; expect now
(force (delay-force 1))
; expect Error: expected a promise
