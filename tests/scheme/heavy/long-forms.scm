;;; Forms with very many parts.

(define numbers (iota 20000))
(define (clauses make) (map make numbers))

(eval `(let ((x 19999)) (cond ,@(clauses (lambda (n) `((= x ,n) ,n))))))
; expect 19999
(eval `(case (+ 19998 1) ,@(clauses (lambda (n) `((,n) ,n)))))
; expect 19999
(eval `(case (+ 19998 1) (,numbers 'found)))
; expect found
(eval `(let ((x 1)) (and ,@(clauses (lambda (n) `(+ x ,n))))))
; expect 20000
(eval `(let ((x 19999)) (or ,@(clauses (lambda (n) `(= x ,n))))))
; expect #t
(length (eval (list 'quasiquote (clauses (lambda (n) (list 'unquote `(+ ,n 1)))))))
; expect 20000
(length (eval (list 'quasiquote (clauses (lambda (n) (list 'unquote-splicing `(list ,n)))))))
; expect 20000
(define-syntax swap-all (syntax-rules () ((_ (a b) ...) '((b a) ...))))
(last (eval `(swap-all ,@(clauses (lambda (n) (list n 'x))))))
; expect (x 19999)
