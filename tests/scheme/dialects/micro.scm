#lang micro
(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(fib 10)
; expect 55
(if 0 1 2)
; expect 1
(define (answer) 42)
(answer)
; expect 42

;; A body sees the bindings of all its callers, nearest first, and none once they have returned.
(define (show) (+ (* 10 a) b))
(define (with-b b) (show))
(define (with-both a b) (with-b 7))
(with-both 1 2)
; expect 17
(show)
; expect Error: unbound variable
(define (after a) (+ (with-both 5 0) a))
(after 100)
; expect 157

;; A recursion that binds only some of its caller's names still sees the others.
(define (down b) (if (= b 0) a (down (- b 1))))
(define (start a b) (down b))
(start 9 20)
; expect 9

;; Procedures and variables have separate names.
(define (twice twice) (* 2 twice))
(twice (twice 3))
; expect 12
fib
; expect Error: fib
(define (call f) (f 1))
(call 2)
; expect Error: unknown procedure: f
(lambda (x) x)
; expect Error: unknown procedure: lambda
((fib 1) 2)
; expect Error: not a procedure

(fib 1 2)
; expect Error: fib takes 1 argument
(define x 1)
; expect Error: (define (name parameter-name ...) body)
(define (same x x) x)
; expect Error: twice
(fib . 1)
; expect Error
