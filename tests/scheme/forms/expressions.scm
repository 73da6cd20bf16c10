;;; Constants, variables, calls, quote, lambda, define, set! and begin.

(list 1 #t "s" #\a #(a b) #u8(1))
; expect (1 #t "s" #\a #(a b) #u8(1))
(eq? car (eval car))
; expect #t
()
; expect Error: '()
(+ 1 . 2)
; expect Error: proper list
(let ((order '()))
  (define (note x) (set! order (cons x order)) x)
  ((begin (note 'operator) list) (note 1) (note 2))
  (reverse order))
; expect (operator 1 2)

(list 'a (quote (b . c)) (car ''d))
; expect (a (b . c) quote)
(quote a b)
; expect Error: (quote datum)

(list ((lambda all all) 1 2) ((lambda (a . more) more) 1) ((lambda () 1 2)))
; expect ((1 2) () 2)
(lambda (x))
; expect Error: lambda
(lambda (x 1) x)
; expect Error: 1

(define ((adder a) b) (+ a b))
((adder 1) 2)
; expect 3
(define (((three a) . b) c) (list a b c))
(((three 1) 2 3) 4)
; expect (1 (2 3) 4)
(define later)
(set! later 'now)
later
; expect now
(define (1 x) x)
; expect Error: 1 is not a name
(define x 1 2)
; expect Error: define
(define #0=(#0# x) 1)
; expect Error: not a name
(set! never-defined 1)
; expect Error: never-defined
(set! (car x) 1)
; expect Error: set!

(begin (define spliced 1) (define too 2))
(let () (begin (define inner 3)) (begin) (list spliced too inner))
; expect (1 2 3)
inner
; expect Error: inner
