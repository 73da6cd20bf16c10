;;; define-macro and the-environment.

(define (backwards forms) (reverse forms))
(define-macro (reversed . forms) (backwards forms))
(reversed 1 2 list)
; expect (2 1)
(define-macro with-it (lambda (value body) `(let ((it ,value)) ,body)))
(with-it 3 (* it it))
; expect 9
(let () (define-macro (local) 1) (local))
; expect 1
(local)
; expect Error: local
(with-it 1)
; expect Error: argument
(define-macro five 5)
; expect Error: must be a procedure

;; Operands keep the hygiene of a macro around the use.
(define-syntax outer (syntax-rules () ((_ x) (let ((t 1)) (reversed t x list)))))
(let ((t 2)) (outer t))
; expect (2 1)

(define (counter n) (cons (the-environment) (lambda () n)))
(let ((c (counter 1))) (eval '(set! n (+ n 1)) (car c)) ((cdr c)))
; expect 2
(eq? (the-environment) (interaction-environment))
; expect #t
