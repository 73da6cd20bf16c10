;;; Ratios and floats, and how they mix.

(list (+ 1/2 1/3) (- 1/2 1/2) (* 2/3 3/2) (/ 1/2 -1/4) (/ -6 4) (/ 6 -4) (/ 3) (- 1/2))
; expect (5/6 0 1 -2 -3/2 -3/2 1/3 -1/2)
(list (numerator -6/4) (denominator -6/4) (denominator 5) (numerator 0.75) (denominator 0.75))
; expect (-3 2 1 3.0 4.0)
(map (lambda (f) (map f '(5/2 7/2 -5/2 -1/3 2.5 -3.5))) (list floor ceiling truncate round))
; expect ((2 3 -3 -1 2.0 -4.0) (3 4 -2 0 3.0 -3.0) (2 3 -2 0 2.0 -3.0) (2 4 -2 0 2.0 -4.0))
(list (rationalize 3/10 1/10) (rationalize -22/7 1/100) (rationalize 1/4 1) (rationalize 5/3 0))
; expect (1/3 -22/7 0 5/3)
(list (rationalize 0.25 1/10) (rationalize 3 +inf.0) (rationalize +inf.0 3) (rationalize +inf.0 +inf.0))
; expect (0.3333333333333333 0.0 +inf.0 +nan.0)

(list (+ 1/2 0.25) (* 0 1.5) (apply * '(0 1.5)) (/ 1 0.0) (/ 0 0.0) (- 0.0) (abs -0.0))
; expect (0.75 0.0 0.0 +inf.0 +nan.0 -0.0 0.0)
(/ 1.5 0)
; expect Error: division by zero
(list (max 1 2.0) (max 3 2.0) (min 1/2 1) (max 1 +nan.0 2) (min +nan.0 1))
; expect (2.0 3.0 1/2 +nan.0 +nan.0)

;; Comparison is exact, with or without the machine's instructions.
(define odd-one 9007199254740993)
(list (= odd-one 9007199254740992.0) (> odd-one 9007199254740992.0) (apply = (list odd-one 9007199254740992.0)))
; expect (#f #t #f)
(list (< 4611686018427387903 4611686018427387904.0) (= 1/3 (inexact 1/3)) (= 1/4 0.25))
; expect (#t #f #t)
(list (< (expt 10 400) +inf.0) (< -inf.0 (- (expt 10 400))) (> +inf.0 (expt 10 400)) (< 0.0 (expt 10 -400)))
; expect (#t #t #t #t)
(list (< 1/2 +nan.0) (>= 1/2 +nan.0) (= +nan.0 +nan.0))
; expect (#f #f #f)

;; An exact number becomes the nearest float, and the even one at a tie.
(define (near n) (- (exact (inexact n)) (expt 2 70)))
(map (lambda (n) (near (+ (expt 2 70) n))) '(131072 131073 393216 393215))
; expect (0 262144 524288 262144)
(define tiny (expt 2 -1074))
(map (lambda (n) (/ (exact (inexact (* n tiny))) tiny)) (list 1/2 (+ 1/2 (expt 2 -80)) 3/2 (- 3/2 (expt 2 -80))))
; expect (0 1 2 1)
(list (inexact (expt 2 1024)) (inexact (/ (expt 10 400) (+ (expt 10 399) 1))) (inexact -1/3))
; expect (+inf.0 10.0 -0.3333333333333333)
(list (exact 0.1) (exact -1e19) (exact 4611686018427387904.0) (exact -0.0))
; expect (3602879701896397/36028797018963968 -10000000000000000000 4611686018427387904 0)
(exact +inf.0)
; expect Error: no exact number

(map (lambda (p) (map p (list 1 (expt 2 70) 1/2 2.0 +inf.0 'a))) (list rational? integer? exact-integer?))
; expect ((#t #t #t #t #f #f) (#t #t #f #t #f #f) (#t #t #f #f #f #f))
(map (lambda (p) (map p (list (expt 10 400) 1.0 -inf.0 +nan.0))) (list finite? infinite? nan? exact?))
; expect ((#t #t #f #f) (#f #f #t #f) (#f #f #f #t) (#t #f #f #f))
(exact? 'a)
; expect Error: a number
