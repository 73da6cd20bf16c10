;;; The equivalences and booleans.

(define (verdicts a b) (list (eq? a b) (eqv? a b) (equal? a b)))
(list (verdicts 'a 'a) (verdicts '() '()) (verdicts #\λ #\λ))
; expect ((#t #t #t) (#t #t #t) (#t #t #t))
(list (verdicts (list 1) (list 1)) (verdicts (string #\a) "a") (verdicts 1 1.0))
; expect ((#f #f #t) (#f #f #t) (#f #f #f))
(list (eqv? (expt 10 30) (expt 10 30)) (eqv? 0.0 -0.0) (eqv? 1e300 (* 1e300 1)))
; expect (#t #f #t)
(equal? (vector "a" (bytevector 1)) (vector "a" (bytevector 1)))
; expect #t
(map not '(#f #t () 0))
; expect (#t #f #f #f)
(list (boolean? #f) (boolean? '()) (boolean=? #t #t #t) (boolean=? #f #f #t))
; expect (#t #f #t #f)
(boolean=? #t #f 0)
; expect Error: boolean=?
