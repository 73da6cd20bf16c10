;;; SRFI 8: binding the values of one expression.
(define-library (srfi 8)
  (import (switchboard base))
  (export receive)
  (begin
    (define-syntax receive
      (syntax-rules ()
        ((_ formals expression body more ...)
         (let-values ((formals expression)) body more ...))))))
