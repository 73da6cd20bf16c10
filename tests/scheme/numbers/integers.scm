;;; Exact integers, on both sides of the range of fixnums.

(define top 4611686018427387903)
(define bottom -4611686018427387904)
(list (+ top 1) (- bottom 1) (- bottom) (* bottom -1) (/ bottom -1) (abs bottom))
; expect (4611686018427387904 -4611686018427387905 4611686018427387904 4611686018427387904 4611686018427387904 4611686018427387904)
(list (quotient bottom -1) (remainder bottom -1) (floor-quotient bottom -1) (gcd bottom 0))
; expect (4611686018427387904 0 4611686018427387904 4611686018427387904)

;; A result that fits is a fixnum again.
(list (eq? (- (+ top 1) 1) top) (eq? (- (- bottom)) bottom) (eq? (- (expt 2 99) (expt 2 99)) 0))
; expect (#t #t #t)
(list (* 0 (expt 2 99)) (+ 0 (expt 2 64)) (- 0 (expt 2 64)) (square (expt 2 64)))
; expect (0 18446744073709551616 -18446744073709551616 340282366920938463463374607431768211456)
(list (eqv? (expt 10 30) (expt 10 30)) (eqv? (expt 10 30) 1e30) (memv (expt 2 70) '(1180591620717411303424)))
; expect (#t #f (1180591620717411303424))

(define (both divide a b) (call-with-values (lambda () (divide a b)) list))
(map (lambda (a b) (both floor/ a b)) '(7 -7 7 -7) '(2 2 -2 -2))
; expect ((3 1) (-4 1) (-4 -1) (3 -1))
(map (lambda (a b) (both truncate/ a b)) '(7 -7 7 -7) '(2 2 -2 -2))
; expect ((3 1) (-3 -1) (-3 1) (3 -1))
(list (both floor/ (- (expt 10 20)) 7) (modulo -1 (expt 10 20)))
; expect ((-14285714285714285715 5) 99999999999999999999)
(list (quotient 7.0 2) (modulo -7 2.0) (remainder 1e20 7) (odd? 3.0) (even? (expt 3 99)))
; expect (3.0 1.0 2.0 #t #f)
(list (gcd) (gcd -12) (gcd 12 18 -8) (gcd (expt 6 40) (expt 10 20)) (lcm) (lcm 4 -6) (lcm 0 5) (lcm 4.0 6))
; expect (0 12 2 1048576 1 12 0 12.0)
(call-with-values (lambda () (exact-integer-sqrt top)) list)
; expect (2147483647 4294967294)
(call-with-values (lambda () (exact-integer-sqrt (+ (expt 10 40) 5))) list)
; expect (100000000000000000000 5)

(modulo 1 0)
; expect Error: division by zero
(quotient (expt 2 99) 0.0)
; expect Error: division by zero
(/ (expt 2 99) 0)
; expect Error: division by zero
(quotient 1.5 1)
; expect Error: an integer
(even? +inf.0)
; expect Error: even?
(exact-integer-sqrt -1)
; expect Error: not negative
(+ 'a)
; expect Error: a number
(+ 1 "2")
; expect Error: "2"
(< 2 1 'a)
; expect Error: <
