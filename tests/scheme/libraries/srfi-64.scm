;;; SRFI 64.

(import (srfi 64))

(test-begin "simple")
; expect %%%% Starting test simple
(test-eqv 2 (+ 1 1))
(test-equal "sum" 3 (+ 1 1))
; expect FAIL sum
; expect   source-form: (+ 1 1)
; expect   expected-value: 3
; expect   actual-value: 2
(test-end "other")
; expect Error: differs
(test-end "simple")
; expect # of expected passes      1
; expect # of unexpected failures  1
(test-runner-current)
; expect #f

(define-syntax kinds
  (syntax-rules ()
    ((_ body ...)
     (let ((runner (test-runner-null)) (seen '()))
       (test-runner-on-test-end! runner (lambda (r) (set! seen (cons (test-result-kind r) seen))))
       (test-with-runner runner body ...)
       (reverse seen)))))

(kinds (test-assert 1) (test-assert "named" #f) (test-assert (car 1)) (test-eq 'a 'a)
       (test-approximate 1 1.05 0.1) (test-approximate "far" 1 2 0.1))
; expect (pass fail fail pass pass fail)
(kinds (test-error (car 1)) (test-error #t 1) (test-error "named" symbol? (raise 'a))
       (test-error symbol? (raise 1)) (test-eqv 3 (test-read-eval-string "(+ 1 2)")))
; expect (pass fail pass fail pass)
(kinds (test-expect-fail 2) (test-assert #f) (test-assert #t) (test-assert #t))
; expect (xfail xpass pass)
(kinds (test-group "inner" (test-skip "b") (test-assert "a" #t) (test-assert "b" (exit 1)))
       (test-assert "b" #t)
       (test-skip (test-match-all "group" (test-match-nth 1)))
       (test-group "group" (test-assert #f)))
; expect (pass skip pass)
(kinds (test-apply (test-match-name "b") (lambda () (test-assert "a" #t) (test-assert "b" #t))))
; expect (skip pass)
(kinds (test-group "a"
         (test-group-with-cleanup "b"
           (define path (test-runner-group-path (test-runner-current)))
           (test-equal '("a" "b") path)
           (test-assert (not path)))))
; expect (pass fail)

(let ((runner (test-runner-null)))
  (test-runner-on-bad-count! runner (lambda (r count expected) (test-runner-aux-value! r (list count expected))))
  (test-with-runner runner (test-begin "counted" 3) (test-assert #t) (test-group "one" (test-assert #f)) (test-end))
  (list (test-runner-aux-value runner) (test-runner-pass-count runner) (test-runner-fail-count runner)))
; expect ((2 3) 1 1)
