;;; Calls and small integers.
(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(define (benchmark) (fib 35))
(define expected 9227465)
