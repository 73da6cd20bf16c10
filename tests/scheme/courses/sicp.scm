#lang planet neil/sicp
;;; The book's names, and how values print.

(list nil true false () (inc 1) (dec 1/2) (1+ 1.5) (-1+ 0) (cube 3) (identity 'same))
; expect (() #t #f () 2 -1/2 2.5 -1 27 same)
(inc 'one)
; expect Error: inc
(let ((start (runtime))) (<= 0 start (runtime)))
; expect #t
(eval '(define from-eval 5) user-initial-environment)
(eval 'from-eval system-global-environment)
; expect 5
(list (eq? 'Case 'case) (let ((n 0)) (list (begin (set! n 1) n) (begin (set! n (* n 5)) n))))
; expect (#f (1 5))

(list .5 -0.25 100. 0. -0. 1e17 1e18 1.5e300 .001 1e-17 1e-18 1.2345678901234567e-3 (/ 1. 0.))
; expect (.5 -.25 100. 0. -0. 100000000000000000. 1e18 1.5e300 .001 .00000000000000001 1e-18 1.2345678901234567e-3 +inf.0)
(list (number->string .75) (number->string 255 16) (string->number (number->string 1e-7)))
; expect (".75" "ff" .0000001)
(define (double x) (* 2 x))
(list double car double (lambda (x) x))
; expect (#[compound-procedure 12 double] #[compiled-procedure 13 car] #[compound-procedure 12 double] #[compound-procedure 14])
(let ((ring (list 1 2))) (set-cdr! (cdr ring) ring) (cons 0 ring))
; expect (0 . #0=(1 2 . #0#))

(assert (= 1 1))
(assert (= 1 2) "in the count")
; expect Error: Assertion failed

;; A program's own definitions replace built-in procedures and keywords, even after a use.
(define (checked x) (assert x 'checked))
(define (assert value label) (list label value))
(checked #f)
; expect (checked #f)
(define (cons-stream a b) (list 'eager a b))
(cons-stream 1 2)
; expect (eager 1 2)
(define (force thunk) 'mine)
(stream-head (stream 1 2 3) 2)
; expect (1 2)

(list (for-each car '()))
; expect (#!unspecific)
