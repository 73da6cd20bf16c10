;;; apply, eval, continuations, multiple values and parameters.

(list (apply list '()) (apply list 1 2 '(3)) (apply apply + 1 '((2 3))) (apply + (make-list 100 1)))
; expect (() (1 2 3) 6 100)
(apply + 1 2)
; expect Error: a list
(map procedure? (list car (lambda () 1) (make-parameter 1) (call/cc values) 'car '(lambda () 1)))
; expect (#t #t #t #t #f #f)

(define x 'global)
(let ((x 'local)) (list (eval 'x) (eval 'x (interaction-environment))))
; expect (global global)
(eval 'x 5)
; expect Error: environment

(list (call/cc (lambda (k) (+ 1 (k 2)))) (call-with-current-continuation (lambda (k) 3)))
; expect (2 3)
(call-with-values (lambda () (call/cc (lambda (k) (k 1 2)))) list)
; expect (1 2)
(list (call-with-values values list) (call-with-values (lambda () 1) list))
; expect (() (1))
(let ((log '()) (again #f))
  (define (noter x) (lambda () (set! log (cons x log))))
  (dynamic-wind (noter 'in) (lambda () (call/cc (lambda (k) (set! again k)))) (noter 'out))
  (if (< (length log) 4) (again #f) (reverse log)))
; expect (in out in out)
(dynamic-wind (lambda () (display "never")) list 3)
; expect Error: dynamic-wind

(define plain (make-parameter 1))
(define doubled (make-parameter 1 (lambda (n) (* n 2))))
(define (both) (list (plain) (doubled)))
(list (both) (parameterize ((plain 5) (doubled (plain))) (both)) (parameterize () (both)))
; expect ((1 2) (5 2) (1 2))
(begin (call/cc (lambda (k) (parameterize ((plain 9)) (k 0)))) (plain))
; expect 1
(let ((seen '()) (again #f))
  (parameterize ((doubled 4))
    (call/cc (lambda (k) (set! again k)))
    (set! seen (cons (doubled) seen)))
  (set! seen (cons (doubled) seen))
  (if (< (length seen) 4) (again #f) seen))
; expect (2 8 2 8)
(parameterize ((car 1)) 1)
; expect Error: expected a parameter object
