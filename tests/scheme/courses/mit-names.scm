#lang sicp
;;; The forms and procedures of MIT Scheme.

(define depth 0)
(define (get-depth) depth)
(list (fluid-let ((depth (+ depth 1))) (get-depth)) depth)
; expect (1 0)
(fluid-let ((depth 9)) (error "stop"))
; expect Error: stop
(begin (call/cc (lambda (leave) (fluid-let ((depth 5)) (leave #f)))) (get-depth))
; expect 0
(let ((twice 'outer)) ((named-lambda (twice x) (list twice x x)) 1))
; expect (outer 1 1)
(procedure-lambda (named-lambda (twice x) x))
; expect (named-lambda (twice x) x)
(define-integrable (half x) (/ x 2))
(receive (a . rest) (values 1 (half 4)) (list a rest))
; expect (1 (2))

(define-structure point x y)
(define-structure (tally (constructor new-tally (label)) (conc-name t.)) label (count 0))
(let* ((p (make-point 1 2)) (q (copy-point p)))
  (set-point-x! q 5)
  (list (point-x p) (point-x q) (point? q) (point? (new-tally 'a)) (t.count (new-tally 'a))))
; expect (1 5 #t #f 0)
(define-structure (odd (type vector)) a)
; expect Error: option

(define-syntax er-or
  (er-macro-transformer
   (lambda (form rename compare)
     `(,(rename 'let) ((,(rename 't) ,(cadr form)))
       (,(rename 'if) ,(rename 't) ,(rename 't) ,(caddr form))))))
(define-syntax sc-or
  (sc-macro-transformer
   (lambda (form use)
     `(let ((t ,(close-syntax (cadr form) use)))
        (if t t ,(make-syntactic-closure use '() (caddr form)))))))
(define-syntax rsc-not
  (rsc-macro-transformer (lambda (form home) (list (close-syntax 'if home) (cadr form) #f #t))))
(let ((t 5) (if list)) (list (er-or #f t) (sc-or #f t) (rsc-not t)))
; expect (5 5 #f)

(list (list-head '(a b c) 2) (sublist '(a b c d) 1 3) (except-last-pair '(a b c)) (delq 'a '(a b)))
; expect ((a b) (b c) (a b) (b))
(list-head '(a) 2)
; expect Error: list-head
(list (make-initialized-list 3 -) (list-search-positive '(1 2) even?) (merge-sort '(2 1) <))
; expect ((0 -1 -2) 2 (1 2))
(list (subvector (make-initialized-vector 4 square) 1 3) (vector-last (vector-grow #(1) 1)))
; expect (#(1 4) 1)

(define table (make-equal-hash-table))
(hash-table/put! table '(a) 1)
(hash-table-update! table '(a) inc)
(list (hash-table/get table '(a) 0) (hash-table/get table '(b) 0) (hash-table/count table))
; expect (2 0 1)
(begin (hash-table-clear! table) (hash-table/key-list table))
; expect ()
(begin (2d-put! 'a 'b 1) (list (2d-get 'a 'b) (2d-get 'b 'a) (cell-contents (make-cell 3))))
; expect (1 #f 3)

(list (string 'a 1 "b" #\c) (symbol 'a 1) (string-pad-left "7" 3) (string-head "abc" 1))
; expect ("a1bc" a1 "  7" "a")
(list (string-search-forward "b" "abab" 2) (string-search-backward "a" "abab" 4)
      (string-search-all "a" "aba") (char->digit #\f 16) (digit->char 11 10))
; expect (3 3 (0 2) 15 #f)
(format #f "~a and ~s" "a" "b")
; expect "a and \"b\""
(begin (format #t "~a" 1) (fresh-line) (fresh-line) (write-line "two"))
; expect 1; "two"
(list (round->exact 2.5) (integer-ceiling 7 2) (exact-nonnegative-integer? 1.) (false? #f))
; expect (2 4 #f #t)

(guard (failure (#t (list (condition/report-string failure) (access-condition failure 'irritants))))
  (error "Bad value:" "s" 1))
; expect ("Bad value: \"s\" 1" ("s" 1))
(let ((inner (make-top-level-environment)))
  (eval '(define hidden 1) inner)
  (list (environment-lookup inner 'hidden) (environment-bound? system-global-environment 'hidden)))
; expect (1 #f)
(list (compound-procedure? half) (compound-procedure? map) (primitive-procedure? car))
; expect (#t #f #t)
(with-timings (lambda () 'value) (lambda (run collection real) (assert (exact-integer? run))))
; expect value
(pp half)
; expect (named-lambda (half x)
; expect   (/ x 2))

(2d-put! 'sum 'complex 1)
(list (2d-get-alist-x 'sum) (2d-get-alist-x 'no-such-row))
; expect (((complex . 1)) ())
(list (atan 0 0) (atan 0 -1) (atan 0) ((association-procedure eq? cadr) 'b '((1 a) (2 b))))
; expect (0 3.141592653589793 0 (2 b))
