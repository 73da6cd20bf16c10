;;; Complex numbers.

(list (+ 1+2i 3-2i) (- 1 +i) (- 1+i) (* +i +i) (* 1+2i 3+4i) (/ 1+2i 3+4i) (/ +i) (/ 2+4i 2))
; expect (4 1-i -1-i -1 -5+10i 11/25+2/25i -i 1+2i)
(list (+ 1.0+2.0i 0.5+0.5i) (- 1.0+2.0i 1.0+2.0i) (* 1.0+2.0i 3.0+4.0i) (/ -5.0+10.0i 1.0+2.0i))
; expect (1.5+2.5i 0.0+0.0i -5.0+10.0i 3.0+4.0i)
(list (* 2.0 1+i) (* 0 1.0+1.0i) (* 2 +inf.0+1.0i) (/ 1e300+1e300i 1e300+1e300i))
; expect (2.0+2.0i 0.0 +inf.0+2.0i 1.0+0.0i)
(list (real-part 1+2i) (imag-part 1+2i) (imag-part 1.5) (magnitude 3+4i) (magnitude -5) (magnitude 3.0+4.0i))
; expect (1 2 0 5 5 5.0)
(list (angle 0) (angle 2.5) (angle -1) (angle +i) (make-polar 2 0) (make-rectangular 1.5 0))
; expect (0 0 3.141592653589793 1.5707963267948966 2 1.5)
(list (= 1+2i 1.0+2.0i) (eqv? 1+2i 1+2i) (eqv? 1+2i 1.0+2.0i) (= 1 1.0+0.0i) (zero? 0.0-0.0i) (real? 1.0+0.0i))
; expect (#t #t #f #t #t #f)
(list (exact? 1+i) (exact? 1+1.0i) (exact 1.5+0.0i) (inexact 1/2+i) (nan? +nan.0+i) (finite? 1+inf.0i))
; expect (#t #f 3/2 0.5+1.0i #t #f)

(list (sqrt -4) (sqrt -1/4) (sqrt -2) (sqrt -3+4i) (sqrt -3-4i) (sqrt -4.0-0.0i))
; expect (+2i +1/2i +1.4142135623730951i 1+2i 1-2i 0.0+2.0i)
(list (expt +i (expt 10 30)) (expt 1+i -2) (expt -4 3/2) (expt 0 1+i) (log -1))
; expect (1 -1/2i -8i 0 +3.141592653589793i)

(define (close? a b) (< (magnitude (- a b)) 1e-12))
(list (close? (exp +3.141592653589793i) -1) (close? (expt +i +i) 0.20787957635076193) (close? (expt -8 1/3) 1+1.7320508075688772i))
; expect (#t #t #t)

;; The inverse functions agree with the report's formulas, on the branch cuts too.
(define (by-formula? z)
  (let ((arcsine (* -i (log (+ (* +i z) (sqrt (- 1 (* z z))))))))
    (and (close? (asin z) arcsine)
         (close? (acos z) (- (acos 0) arcsine))
         (close? (atan z) (/ (- (log (+ 1 (* +i z))) (log (- 1 (* +i z)))) +2i))
         (close? (sin (asin z)) z)
         (close? (tan z) (/ (sin z) (cos z))))))
(map by-formula? '(2 -2 +2i -2i 1+i -1/2-3i))
; expect (#t #t #t #t #t #t)

(< 1+i 2)
; expect Error: a real number
(max 1 +i)
; expect Error: a real number
(abs 3+4i)
; expect Error: a real number
(floor 1+i)
; expect Error: a real number
(make-rectangular +i 1)
; expect Error: a real number
(/ 1+i 0)
; expect Error: division by zero
(expt 0 +i)
; expect Error: zero
