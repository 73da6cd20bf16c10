;;; Seeded random uses of every standard form, most of them malformed: each must give a value or an
;;; error. They stand in a procedure that is never called, since they might not end.

(random-seed! 7)
(define keywords
  '#(if quote lambda define cond and or set! begin let let* letrec letrec* case do when unless
     quasiquote unquote unquote-splicing delay delay-force define-record-type define-values
     let-values let*-values case-lambda parameterize guard define-syntax let-syntax letrec-syntax
     syntax-rules syntax-error cond-expand the-environment))
(define ring (let ((ring (list 'a 'b))) (set-cdr! (cdr ring) ring) ring))
(define atoms (vector 'a 'b 'c 'a 'b 'else '=> '... '... '_ '() '() 1 "s" #t #f))
(define (one-of choices) (vector-ref choices (random (vector-length choices))))

(define (data depth tail)
  (if (= (random 3) 0) tail (cons (datum (- depth 1)) (data depth tail))))
(define (form depth) (cons (one-of keywords) (data depth '())))
(define (datum depth)
  (case (if (<= depth 0) 'atom (random 24))
    ((0 1 2 3 4 5 6 7 8) (data depth '()))
    ((9) (data depth (one-of atoms)))
    ((10) (list->vector (data depth '())))
    ((11 12) (form depth))
    ((13) (if (= (random 4) 0) ring 'a))
    (else (one-of atoms))))

(define (macro-and-use)
  `(let-syntax ((m (syntax-rules (c) ((_ ,@(data 3 '())) ',(datum 3))))) (m ,@(data 3 '()))))

;; Both outcomes must be common, or the shapes test little.
(define (both-outcomes? make count)
  (let loop ((n 0) (good 0))
    (if (= n count)
        (< (/ count 100) good (* count 9/10))
        (loop (+ n 1) (+ good (guard (e ((error-object? e) 0)) (eval `(lambda () ,(make))) 1))))))

(both-outcomes? (lambda () (form 4)) 10000)
; expect #t
(both-outcomes? macro-and-use 10000)
; expect #t
