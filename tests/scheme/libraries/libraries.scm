;;; define-library, import, cond-expand and environments.

(import (scheme base) (scheme write))

(define-library (test counter)
  (export count next! (rename reset! restart!) twice)
  (import (scheme base))
  (begin
    (define count 0)
    (define (next!) (set! count (+ count 1)) count)
    (define (hidden) (next!))
    (define-syntax twice (syntax-rules () ((_) (begin (hidden) (hidden))))))
  (cond-expand
   (no-such-feature (begin (this is never analysed)))
   (else (begin (define (reset!) (set! count 0))))))

(import (test counter) (prefix (only (test counter) next!) other:))
(list (next!) (other:next!) (twice) count)
; expect (1 2 4 4)
(begin (restart!) count)
; expect 0
hidden
; expect Error: hidden

;; A program's definitions do not reach into a library.
(define (next!) 'mine)
(list (next!) (twice))
; expect (mine 2)

(import (rename (only (scheme base) car cdr cond else) (car cdr) (cdr car) (cond pick) (else otherwise)))
(list (car '(1 . 2)) (pick (#f 1) (otherwise 2)))
; expect (2 2)
(import (scheme base))
(eval 'cons (environment '(except (scheme base) cons)))
; expect Error: cons
(eval '(b:if #f 1 (b:+ 1 2)) (environment '(prefix (scheme base) b:)))
; expect 3
(eval '(let ((x 2)) (sqrt (* x 8))) (scheme-report-environment 5))
; expect 4
(eval '((lambda (x) (if x 'yes 'no)) #t) (null-environment 5))
; expect yes
(eval 'car (null-environment 5))
; expect Error: car
(null-environment 4)
; expect Error: version 5

;; A plugin is a library, forms and all.
(import (prefix (switchboard plugin delay) lazy:))
(let ((p (lazy:delay 1))) (list (lazy:promise-forced? p) (force p) (lazy:promise-forced? p)))
; expect (#f 1 #t)

(list (cond-expand (r7rs 1) (else 2))
      (cond-expand ((and switchboard (not ratios)) 1) ((or nothing (and)) 2))
      (cond-expand ((library (no such)) 1) ((library (test counter)) 2))
      (cond-expand ((library (srfi 8)) 1))
      (and (memq 'full-unicode (features)) #t))
; expect (1 2 2 1 #t)
(cond-expand ((xor a b) 1))
; expect Error: not a requirement

(import (no such))
; expect Error: no/such.sld
(import (switchboard plugin no-such))
; expect Error: --list-plugins
(import (only (scheme base) sort))
; expect Error: (scheme base) does not export sort
(import scheme)
; expect Error: not the name of a library
(let () (import (scheme base)) 1)
; expect Error: top level
(define-library (test absent) (export missing))
(import (test absent))
; expect Error: exports missing
(define-library (test loose) (define x 1))
(import (test loose))
; expect Error: inside (begin ...)
(define-library (test a) (import (test b)))
(define-library (test b) (import (test a)))
(import (test a))
; expect Error: imports itself
(define-library (test bare) (export x) (begin (define x 1)))
(import (test bare))
; expect Error: unbound
