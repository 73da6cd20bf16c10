#lang scheme1
;; A procedure is a list, and a call rewrites it.
((lambda (n) (lambda (x) (* x n))) 3)
; expect (lambda (x) (* x 3))
((list 'lambda '(x) '(+ x 1)) 2)
; expect 3
(map (lambda (x) (* x x)) '(1 2 3))
; expect (1 4 9)
((lambda (f) (f '(a b))) cdr)
; expect (b)
((lambda (w) (word (first w) (last w))) 'scheme)
; expect se

;; What is put in is not evaluated twice.
((lambda (a b c d) (lambda () (list a b c d))) 'x '(+ 1 2) '() (lambda (y) y))
; expect (lambda () (list (quote x) (quote (+ 1 2)) (quote ()) (lambda (y) y)))
((lambda (x) x) '(lambda of god))
; expect (lambda of god)
((lambda (x y) (list x y)) 'y 'x)
; expect (y x)

;; Quoted data and names that are bound further in are left alone.
(substitute '(f x 'x (lambda (x) (x y)) x) '(x y) '(1 2) '())
; expect (f 1 (quote x) (lambda (x) (x 2)) 1)
(substitute '(+ x y) '(x y) '(1 2) '(y))
; expect (+ 1 y)
(substitute 'x '(x y) '(1) '())
; expect Error: differ in number

(apply-1 + '(1 2))
; expect 3
(eval-1 '(if (and) 'yes nowhere))
; expect yes
((lambda (x) x))
; expect Error: takes 1 argument
('(1 2) 3)
; expect Error: not a procedure
(5 3)
; expect Error: not a procedure
(lambda (x) x x)
; expect Error: (lambda (name ...) body)
(cond (#t 1))
; expect Error: cond
