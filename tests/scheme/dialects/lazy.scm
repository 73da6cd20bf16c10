#lang lazy
(define (either test usual exceptional) (if test exceptional usual))
(define (factorial n) (either (= n 1) (* n (factorial (- n 1))) 1))
(factorial 5)
; expect 120

;; A definition does not force its value; the prompt does (exercise 4.27).
(define count 0)
(define (id x) (set! count (+ count 1)) x)
(define w (id (id 10)))
count
; expect 1
w
; expect 10
count
; expect 2

;; An operator is forced (4.28), and a thunk is computed once (4.29).
((id id) 3)
; expect 3
(set! count 0)
((lambda (x) (* x x)) (id 10))
; expect 100
count
; expect 1

;; A sequence does not force the values that it drops (4.30).
(define (touched x) (set! x (cons x '(2))) x)
(define (untouched x) (define (p e) e x) (p (set! x (cons x '(2)))))
(list (touched 1) (untouched 1))
; expect ((1 2) 1)

(let ((never (car '())) (one 1)) one)
; expect 1
(let* ((never (car '())) (one 1) (two (+ one one))) two)
; expect 2
(let loop ((n 3) (never (car '()))) (if (= n 0) 'done (loop (- n 1) never)))
; expect done
(define ((constantly a) b) a)
((constantly 1) (car '()))
; expect 1

;; Tests are forced in every form, and so is whatever a form hands to a procedure.
(define (forms no items)
  (list (cond (no 1) (else 2)) (and no 1) (or no 3) (unless no 4) (case no ((#f) 5) (else 6))
        `(,no ,@items) (do ((i 0 (+ i 1))) ((not no) i))))
(forms (id false) (id '(7 8)))
; expect (2 #f 3 4 5 (#f 7 8) 0)

;; Strict library code never meets a thunk.
(map (lambda (x) (id x)) '(1 2))
; expect (1 2)
(filter (lambda (x) (id (odd? x))) '(1 2 3))
; expect (1 3)
(define (sum never . numbers) (apply + numbers))
(sum (car '()) (id 1) (id 2))
; expect 3
(list (procedure? id) (eq? id (car (list id))) (apply id '(4)))
; expect (#t #t 4)
(+ 1 (call/cc (lambda (k) (k (id 1)))))
; expect 2

;; A form that runs at run time gets actual values from eval.
(put-handler 'eval 'not-so
  (lambda (expression environment) (not (eval (cadr expression) environment))))
((lambda (x) (not-so x)) (id #f))
; expect #t

(id 1 2)
; expect Error: id
(id (car '()))
; expect Error: car

;; With a compound cons, lists are streams, and a definition may use a later one (4.2.3).
(define (cons head tail) (lambda (first?) (if first? head tail)))
(define (ref items n) (if (= n 0) (items #t) (ref (items #f) (- n 1))))
(define (add a b) (cons (+ (a #t) (b #t)) (add (a #f) (b #f))))
(define (fibonacci n)
  (define all (cons 0 rest))
  (define rest (cons 1 (add all rest)))
  (ref all n))
(fibonacci 50)
; expect 12586269025
