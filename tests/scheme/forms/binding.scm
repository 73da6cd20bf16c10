;;; The let family, and do.

(define x 'outer)
(let ((x 1) (y x)) (list x y))
; expect (1 outer)
(let ((x 1) (x 2)) x)
; expect Error: x
(let ((x 1 2)) x)
; expect Error: let
(let* ((x 1) (x (+ x 1)) (y x)) (list x y))
; expect (2 2)
(list (let* () (define x 1) x) x)
; expect (1 outer)

(let x ((n 3) (seen (list x))) (if (= n 0) seen (x (- n 1) (cons n seen))))
; expect (1 2 3 outer)
(let sum ((n 4)) (if (= n 0) 0 (+ n (sum (- n 1)))))
; expect 10
((let escape ((n 0)) (if (= n 0) escape n)) 7)
; expect 7
(let same ((same 1)) same)
; expect 1
(let loop ((n 1)) (loop))
; expect Error: loop

(letrec ((ev? (lambda (n) (or (= n 0) (od? (- n 1))))) (od? (lambda (n) (and (> n 0) (ev? (- n 1))))))
  (list (ev? 10) (od? 10)))
; expect (#t #f)
(letrec* ((a 1) (b (+ a 1))) b)
; expect 2
(letrec* ((a b) (b 1)) a)
; expect Error: b
(letrec ((a 1) (a 2)) a)
; expect Error: a
(letrec ((get (lambda () x))) (define x 'inner) (get))
; expect outer

;; letrec assigns its variables only when all the values are known, so going back into one of the
;; values assigns them all again.
(let ((again #f))
  (letrec ((a (call/cc (lambda (k) 0))) (b (call/cc (lambda (k) (set! again k) 0))))
    (if again
        (let ((k again)) (set! again #f) (set! a 1) (set! b 1) (k 0))
        (+ a b))))
; expect 0

(do ((i 0 (+ i 1)) (fixed 'same) (seen '() (cons i seen))) ((= i 3) 'ignored (list fixed seen)))
; expect (same (2 1 0))
(do ((a 1 b) (b 2 a) (n 0 (+ n 1))) ((= n 3) (list a b)))
; expect (2 1)
(let ((loop 5) (if 0)) (do ((i 0 (+ i 1))) ((= i 2) (+ loop if)) (set! if (+ if 1))))
; expect 7
(map (lambda (p) (p)) (do ((i 0 (+ i 1)) (ps '() (cons (lambda () i) ps))) ((= i 2) ps)))
; expect (1 0)
(do ((i 0)) ())
; expect Error: do
