;;; Each tail position of section 3.5 of the report. tests/scripts/bounded-space.sh runs this file in
;;; so little memory that a loop fails if it keeps anything for each turn.

(define turns 2000000)
(define-syntax loops
  (syntax-rules ()
    ((_ (again n) expression ...)
     (length (list (letrec ((again (lambda (n) (if (= n 0) 'done (let ((n (- n 1))) expression)))))
                     (again turns))
                   ...)))))

(loops (again n)
  (if #t (again n) 0) (if #f 0 (again n)) (begin 0 (again n))
  (cond (#t (again n))) (cond (#f 0) (else (again n))) (cond (n => again))
  (case 1 ((1) (again n))) (case 1 ((2) 0) (else (again n))) (case n ((-1) 0) (else => again))
  (and #t (again n)) (or #f (again n)) (when #t (again n)) (unless #f (again n)))
; expect 13
(loops (again n)
  (let ((m n)) (again m)) (let inner ((m n)) (again m)) (let* ((a n) (b a)) (again b))
  (letrec ((m n)) (again m)) (letrec* ((m n)) (again m))
  (let-values (((a b) (values n 0))) (again a)) (let*-values (((a) n) ((b) a)) (again b))
  (let-syntax () (again n)) (letrec-syntax () (again n)) (do () (#t (again n)))
  ((case-lambda ((m) (again m))) n) (cond-expand (else (again n))))
; expect 12
(loops (again n)
  (apply again (list n)) (call/cc (lambda (k) (again n))) (call-with-values (lambda () n) again)
  (guard (e (else (again e))) (raise n)))
; expect 4

(define (by-eval n) (if (= n 0) 'done (eval (list 'by-eval (- n 1)) (interaction-environment))))
(by-eval 500000)
; expect done
