#lang lazy
;; A pair made by a compound procedure evaluates neither part until it is needed. So every list is
;; a stream, and the primes can be defined all at once.
(define (cons head tail) (lambda (pick) (pick head tail)))
(define (car pair) (pair (lambda (head tail) head)))
(define (cdr pair) (pair (lambda (head tail) tail)))

(define (from n) (cons n (from (+ n 1))))

(define (without-multiples n numbers)
  (let ((rest (without-multiples n (cdr numbers))))
    (if (= (remainder (car numbers) n) 0) rest (cons (car numbers) rest))))

(define (sieve numbers)
  (cons (car numbers) (sieve (without-multiples (car numbers) (cdr numbers)))))

(define (take items n)
  (if (= n 0) '() (append (list (car items)) (take (cdr items) (- n 1)))))

(take (sieve (from 2)) 10)
; expect (2 3 5 7 11 13 17 19 23 29)
