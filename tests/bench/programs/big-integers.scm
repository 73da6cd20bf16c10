;;; Big integers: factorials, and the sum of their digits.
(define (factorial n) (do ((i 1 (+ i 1)) (product 1 (* product i))) ((> i n) product)))
(define (digit-sum n) (do ((n n (quotient n 10)) (sum 0 (+ sum (remainder n 10)))) ((= n 0) sum)))
(define (benchmark)
  (do ((i 0 (+ i 1)) (sum 0 (digit-sum (factorial 1000)))) ((= i 200) sum)))
(define expected 10539)
