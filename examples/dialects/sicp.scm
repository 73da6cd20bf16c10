#lang sicp
;;; An endless stream of ever better guesses, and a race between two deposits.

(define (iterate improve guess)
  (cons-stream guess (iterate improve (improve guess))))

(define (reciprocal-guesses n)
  (iterate (lambda (guess) (* guess (- 2 (* n guess)))) .125))

(write-line (stream-head (reciprocal-guesses 4) 4))
; expect (.125 .1875 .234375 .2490234375)

(define (balance-after-deposits protect)
  (define balance 100)
  (define (deposit amount)
    (protect (lambda () (set! balance (+ balance amount)))))
  (parallel-execute (deposit 10) (deposit 20))
  balance)

(define (possible-balances protect)
  (sort (delete-duplicates (map (lambda (run) (balance-after-deposits protect)) (iota 300))) <))

(random-seed! 1)
(write-line (possible-balances identity))
; expect (110 120 130)
(write-line (possible-balances (make-serializer)))
; expect (130)
