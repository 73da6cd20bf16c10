#lang cs61a
;;; The language of CS 61A.

'(nil TRUE false 'Word "Text")
; expect (() #t #f (quote word) "Text")
(list (+ 1.5 1.5) (* 2 0.25) (/ 1 4) (/ 4) (- 2.0) 2.0 (sqrt 4) (expt 2 -1) (expt 2 70))
; expect (3 0.5 0.25 0.25 -2 2.0 2.0 0.5 1180591620717411303424)
(list 1e16 1e15 0.0001 0.00001 (* 1.0 1e21) (floor -2.5) (ceil 2.1) (log 8 2))
; expect (1e+16 1000000000000000.0 0.0001 1e-05 1000000000000000000000 -3 3 3.0)
(list (quotient -7 2) (modulo -7 2) (remainder -7 2) (quotient 7.5 2) (modulo -7.5 2))
; expect (-3 1 -1 3.0 0.5)
(modulo 1 0)
; expect Error: division by zero
(sqrt -1)
; expect Error: math domain
(list (eq? 2 2.0) (equal? '(1 (2)) '(1.0 (2))) (eq? '(1) '(1)) (atom? nil) (atom? car))
; expect (#t #t #f #t #f)
(cons 1 2)
; expect Error: cdr can only be

(begin (display "a" '("b")) (displayln 1) (print "c" (print)))
; expect a ("b")1
; expect
; expect "c" undefined
(list map eval + (mu (x) 'x) (lambda () "s"))
; expect (#[map] #[eval] #[+] (mu (x) (quote x)) (lambda () "s"))
(define s (cons-stream 1 nil))
; expect s
(list s (cdr-stream s))
; expect ((1 . #[promise (forced)]) ())
(delay 1)
; expect #[promise (not forced)]
(cdr-stream '(1 2))
; expect Error: cdr-stream

;; A name is looked up when it is reached, in the frames that exist then.
(define x 1)
(define (shadow) (define before x) (define x 2) (list before x))
(shadow)
; expect (1 2)
(define (local y) (eval '(define z (+ y 1))) z)
(local 4)
; expect 5
z
; expect Error: unknown identifier: z

(define scale (mu (n) (* n factor)))
((lambda (factor) (list (scale 1) (map scale '(2 3)) (apply scale '(4)))) 10)
; expect (10 (20 30) 40)
(scale 1)
; expect Error: factor
(scale)
; expect Error

;; A macro is a value: it may come after its use, and is expanded each time.
(define (use-later n) (later (if) n))
(define-macro (later ignored form) (print 'expanding) `(list ,form ,@'(0)))
; expect later
(append (use-later 1) (use-later 2))
; expect expanding; expanding; (1 0 2 0)
(define-macro (count-down n) (if (= n 0) ''done (list 'count-down (- n 1))))
(count-down 20)
; expect done
(list (if))
; expect Error: if

(list (filter even? '(1 2 4)) (reduce - '(10 1 2)))
; expect ((2 4) 7)
(reduce + nil)
; expect Error: reduce
(error "gave up")
; expect Error: "gave up"
(cadr '(1 2))
; expect Error: unknown identifier: cadr

((print-then-return 'operator -) (print-then-return "operand" 2))
; expect operator; "operand"; -2
