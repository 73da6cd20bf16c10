;;; The interpreter's table, from Scheme.

(put-handler 'eval 'second-of (lambda (expression environment) (eval (caddr expression) environment)))
(let ((x 2)) (second-of (car '()) x))
; expect 2
(put-handler 'eval 'second-of #f)
(get-handler 'eval 'second-of)
; expect #f
((get-handler 'eval 'and) '(and 1 2) (interaction-environment))
; expect 2

;; For eval, a symbol is a keyword and a list of one is a type tag.
(list (get-handler 'eval 'string) (procedure? (get-handler 'eval '(string))))
; expect (#f #t)
(define plain-vector (get-handler 'eval '(vector)))
(put-handler 'eval '(vector)
  (lambda (expression environment) (vector-map (lambda (x) (eval x environment)) expression)))
(let ((x 1)) #(x (+ x 1)))
; expect #(1 2)
(put-handler 'eval '(vector) plain-vector)

(define-record-type money (money cents) money? (cents cents))
(define-record-type <tally> (tally n) tally? (n tally-count))
(put-handler 'print 'money (lambda (m port) (display (cents m) port) (display "c" port)))
(put-handler 'add '(money money) (lambda (a b) (money (+ (cents a) (cents b)))))
(put-handler 'multiply (list 'number <tally>) (lambda (n t) (* n (tally-count t))))
(put-handler 'equal <tally> (lambda (a b) #t))
(put-handler 'apply 'tally (lambda (t arguments) (cons (tally-count t) arguments)))
(list (+ (money 1) (money 2)) (* 2 (tally 3)) (equal? (tally 1) (tally 2)) ((tally 1) 2))
; expect (3c 6 #t (1 2))

(put-handler 'read #\$ (lambda (port) (list 'money (read port))))
$25
; expect 25c
(put-handler 'read "#?" (lambda (port) 42))
(+ #? 1)
; expect 43

(put-handler 'add 'money list)
; expect Error: two type tags
(put-handler 'print '(money money) list)
; expect Error: one type tag
(put-handler 'eval "if" list)
; expect Error: for read only
(put-handler 'read "long" list)
; expect Error: one or two characters
(put-handler 'print 5 list)
; expect Error: a key
(put-handler 'eval 'five 5)
; expect Error: procedure
(load-plugin "no-such-plugin")
; expect Error: no-such-plugin
