;;; Teaches the interpreter a new special form while it runs, and then uses it.

(put-handler 'eval 'repeat
  (lambda (expression environment)
    (do ((turns (eval (cadr expression) environment) (- turns 1)))
        ((<= turns 0))
      (eval (caddr expression) environment))))

(repeat 3 (display "Hello! "))
(display "eval has just learnt repeat.")
(newline)
