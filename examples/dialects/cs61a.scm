#lang cs61a
;;; A macro, a stream, and a procedure that sees its caller's variables.

(define-macro (for name items body)
  `(map (lambda (,name) ,body) ,items))

(define (powers base n)
  (cons-stream n (powers base (* base n))))

(define (prefix stream count)
  (if (= count 0) nil (cons (car stream) (prefix (cdr-stream stream) (- count 1)))))

(define share (mu (amount) (/ amount people)))

(define (split-among people)
  (for amount (prefix (powers 2 1) 4) (share amount)))

(print (split-among 4))
; expect (0.25 0.5 1 2)
