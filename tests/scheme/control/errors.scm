;;; Raising and handling conditions, and guard.

(define-syntax caught (syntax-rules () ((_ x) (guard (e (else e)) x))))
(define (parts e) (cons (error-object-message e) (error-object-irritants e)))
(map parts (list (caught (error "bad:" 1 "two")) (caught (error 'who "bad:" 1))
                 (caught (error #f "bad")) (caught (error 'bad 1))))
; expect (("bad:" 1 "two") ("who: bad:" 1) ("bad") ("bad" 1))
(map error-object? (list (caught (car 1)) (caught unbound-name) (caught (raise 1))))
; expect (#t #t #f)
(map (lambda (e) (list (read-error? e) (file-error? e)))
     (list (caught (read (open-input-string ")"))) (caught (read (open-input-string "(")))
           (caught (open-input-file "/no/such/file")) (caught (error "x")) 5))
; expect ((#t #f) (#t #f) (#f #t) (#f #f) (#f #f))
(error-object-message 5)
; expect Error: an error object
(raise 'loose)
; expect Error: loose

(with-exception-handler (lambda (c) (* c 2)) (lambda () (+ 1 (raise-continuable 10))))
; expect 21
(error-object? (caught (with-exception-handler (lambda (c) 'returned) (lambda () (raise 1)))))
; expect #t
(caught (with-exception-handler (lambda (c) (raise (list c))) (lambda () (raise 1))))
; expect (1)

(guard (e ((symbol? e) 'symbol) ((assq 'a e) => cdr)) (raise '((a . 1))))
; expect 1
(guard (e (#f 'never)) (define x 1) (+ x 1))
; expect 2
(call-with-values (lambda () (guard (e (#f 0)) (values 1 2))) list)
; expect (1 2)
(guard (e ((string? e) 'never)) (error "passes through"))
; expect Error: passes through
(let ((else #f) (condition 1)) (caught (guard (e (else 'never)) (raise condition))))
; expect 1

;; With no clause for it, a condition is raised again from where it was.
(let ((log '()))
  (define (note x) (set! log (cons x log)) #f)
  (note (with-exception-handler
         (lambda (c) (note 'handler) 10)
         (lambda ()
           (guard (e ((note 'test) 'never))
             (dynamic-wind (lambda () (note 'in))
                           (lambda () (+ 1 (raise-continuable 0)))
                           (lambda () (note 'out)))))))
  (reverse log))
; expect (in out test in handler out 11)

;; That holds for a condition from a macro's procedure too.
(define-macro (explode) (raise 'boom))
(guard (outer ((symbol? outer) outer)) (guard (inner ((string? inner) 'never)) (eval '(explode))))
; expect boom
