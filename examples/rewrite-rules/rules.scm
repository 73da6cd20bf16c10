;;; Five forms rebuilt from `lambda` and `if`, for a dialect that lacks them:
;;;
;;;     switchboard -d examples/rewrite-rules/small.dialect -l examples/rewrite-rules/rules.scm
;;;
;;; Each rule is a pattern and what to evaluate instead. The first that matches is used.

(define-syntax let
  (syntax-rules ()
    ((_ ((name value) ...) body ...)
     ((lambda (name ...) body ...) value ...))
    ;; The values stand outside the scope of the loop's name.
    ((_ loop ((name value) ...) body ...)
     (((lambda () (define (loop name ...) body ...) loop)) value ...))))

(define-syntax let*
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ (binding more ...) body ...) (let (binding) (let* (more ...) body ...)))))

(define-syntax and
  (syntax-rules ()
    ((_) #t)
    ((_ only) only)
    ((_ test more ...) (if test (and more ...) #f))))

;; `value` keeps the test from being evaluated twice. It cannot hide a variable of the program.
(define-syntax or
  (syntax-rules ()
    ((_) #f)
    ((_ only) only)
    ((_ test more ...) (let ((value test)) (if value value (or more ...))))))

(define-syntax case
  (syntax-rules ()
    ((_ expression clause ...) (let ((key expression)) (try-clauses key clause ...)))))

(define-syntax try-clauses
  (syntax-rules (else)
    ((_ key) (if #f #f))
    ((_ key (else . consequent)) (take-clause key . consequent))
    ((_ key (data . consequent) more ...)
     (if (memv key 'data) (take-clause key . consequent) (try-clauses key more ...)))))

(define-syntax take-clause
  (syntax-rules (=>)
    ((_ key => receiver) (receiver key))
    ((_ key body ...) (begin body ...))))
