;;; Roots, powers, logarithms and trigonometry.

(list (sqrt 0) (sqrt 49) (sqrt 4/9) (sqrt (expt 10 40)) (sqrt 2) (sqrt 1/2) (sqrt 16.0) (sqrt -0.0))
; expect (0 7 2/3 100000000000000000000 1.4142135623730951 0.7071067811865476 4.0 -0.0)
(list (exact? (sqrt (square 2147483647))) (exact? (sqrt (+ (square 2147483647) 1))))
; expect (#t #f)
(list (expt 0 0) (expt 0.0 0) (expt 0 5) (expt -2 3) (expt 2/3 -2) (expt -2 62) (expt 2 0.5) (expt -2.0 3))
; expect (1 1.0 0 -8 9/4 4611686018427387904 1.4142135623730951 -8.0)
(list (expt 8 1/3) (expt 4/9 -3/2) (expt 2 1/2) (expt -2 2.0) (expt 0 1/2) (expt 0.0 -1))
; expect (2 27/8 1.4142135623730951 4.0 0 +inf.0)
(define huge (expt 10 30))
(list (expt 1 huge) (expt -1 huge) (expt -1 (+ huge 1)) (expt 0 huge) (expt -1.0 (+ huge 1)) (expt 0.5 huge))
; expect (1 1 -1 0 -1.0 0.0)
(expt 0 -1)
; expect Error: division by zero
(expt 'a 2)
; expect Error: a number

(list (exp 0) (log 1) (sin 0) (cos 0) (tan 0) (asin 0) (acos 1) (atan 0) (atan 0 5))
; expect (1 0 0 1 0 0 0 0 0)
(list (log 0) (log 1000 10) (log 8 2) (log 1 2) (atan 1 0) (atan 0 -1) (atan -0.0 -1))
; expect (-inf.0 3.0 3.0 0.0 1.5707963267948966 3.141592653589793 -3.141592653589793)
(atan 0 0)
; expect Error: no angle
(sin "0")
; expect Error: sin

;; An exact argument may lie outside the range of floats.
(define (close? a b) (< (abs (- (/ a b) 1)) 1e-14))
(define vast (expt 10 401))
(list (close? (sqrt vast) 3.1622776601683793e200) (close? (sqrt (/ vast)) 3.1622776601683793e-201))
; expect (#t #t)
(list (close? (log vast) 923.3366222906124) (log vast 10) (close? (expt vast 0.25) 1.7782794100389228e100))
; expect (#t 401.0 #t)
(close? (atan vast (* 2 vast)) (atan 1/2))
; expect #t
