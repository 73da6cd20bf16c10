;;; Streams: the sieve of section 3.5.2, on delay and force.
(define (from n) (cons n (delay (from (+ n 1)))))
(define (tail s) (force (cdr s)))
(define (without p s)
  (if (= (remainder (car s) p) 0) (without p (tail s)) (cons (car s) (delay (without p (tail s))))))
(define (sieve s) (cons (car s) (delay (sieve (without (car s) (tail s))))))
(define (element s n) (if (= n 0) (car s) (element (tail s) (- n 1))))
(define (benchmark) (element (sieve (from 2)) 1999))
(define expected 17389)
