;;; Floating-point arithmetic: the area of a quarter circle by the midpoint rule.
(define (integrate f steps)
  (let ((width (/ 1.0 steps)))
    (do ((i 0 (+ i 1))
         (sum 0.0 (+ sum (f (* width (+ i 0.5))))))
        ((= i steps) (* sum width)))))
(define (benchmark)
  (round (* 4e6 (integrate (lambda (x) (sqrt (- 1.0 (* x x)))) 10000000))))
(define expected 3141593.0)
