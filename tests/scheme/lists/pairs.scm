;;; Pairs and the compositions of car and cdr.

(let ((p (cons 1 2))) (set-car! p 'a) (set-cdr! p 'b) p)
; expect (a . b)
(map pair? '((1) () #(1) "a"))
; expect (#t #f #f #f)
(map null? '((1) () #f))
; expect (#f #t #f)
(define (tree depth path)
  (if (= depth 0) (string->symbol (string-append "c" path "r")) (branch depth path)))
(define (branch depth path)
  (cons (tree (- depth 1) (string-append "a" path)) (tree (- depth 1) (string-append "d" path))))
(define (misnamed depth names)
  (remove (lambda (name) (eq? name ((eval name (interaction-environment)) (tree depth "")))) names))
(misnamed 2 '(caar cadr cdar cddr))
; expect ()
(misnamed 3 '(caaar caadr cadar caddr cdaar cdadr cddar cdddr))
; expect ()
(misnamed 4 '(caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr))
; expect ()
(misnamed 4 '(cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr))
; expect ()
(car '())
; expect Error: car
(set-cdr! 5 1)
; expect Error: set-cdr!
(caddr '(1 2))
; expect Error: whose cddr is a pair
(cdadr '(1 2))
; expect Error: whose cadr is a pair
(map (lambda (get) (get (iota 10 1)))
     (list first second third fourth fifth sixth seventh eighth ninth tenth))
; expect (1 2 3 4 5 6 7 8 9 10)
(rest '(1 2))
; expect (2)
(third '(1 2))
; expect Error: third
(tenth '(1 2))
; expect Error: at least 10 elements
