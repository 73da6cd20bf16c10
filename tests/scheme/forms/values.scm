;;; define-values, let-values, let*-values and case-lambda.

(define-values (a b . c) (values 1 2 3 4))
(define-values all (values))
(define-values () (values))
(list a b c all)
; expect (1 2 (3 4) ())
(let () (define-values (a b) (values 'x 'y)) (define (both) (list a b)) (both))
; expect (x y)
(define-values (a b) 1)
; expect Error: (a b) takes 2 values, but got 1
(define-values (a a) (values 1 2))
; expect Error: a

(let-values (((a b) (values b a)) ((x) a) (more (values 5 6))) (list a b x more))
; expect (2 1 1 (5 6))
(let*-values (((a b) (values b a)) ((a) (* a 10))) (list a b))
; expect (20 1)
(list (let*-values () (define a 0) a) (let-values () a))
; expect (0 1)
(let-values (((a . b) (values))) a)
; expect Error: at least 1 value
(let-values (((a) 1) ((a) 2)) a)
; expect Error: a
(let-values ((#0=(a . #0#) 1)) a)
; expect Error

(define count-them
  (case-lambda (() 'none) ((a) (list a)) ((a b) (count-them b)) ((a b c . more) more)))
(list (count-them) (count-them 1) (count-them 1 2) (count-them 1 2 3) (count-them 1 2 3 4))
; expect (none (1) (2) () (4))
((case-lambda (all 'first) ((a) 'second)) 1)
; expect first
((case-lambda ((a) 1) ((a b c . d) 3)) 1 2)
; expect Error: take 1, or at least 3
(case-lambda (#0=(a . #0#) 1))
; expect Error: circular
