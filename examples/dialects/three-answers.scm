(define x 1)
(define bump! (lambda () (set! x (+ x 1))))
(define show (lambda (ignored) (display x) (newline)))
((lambda (x) (show (bump!))) 10)
