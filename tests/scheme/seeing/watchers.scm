;;; The watchers, started by the program itself, so that the sanitizers and forced collections reach
;;; them. The script tests look at what they write in detail.
(load-plugin "diagram")
(load-plugin "tracer")
(load-plugin "stepper")
(import (only (srfi 13) string-contains))

(define (mentions? file text)
  (and (string-contains (call-with-input-file file (lambda (port) (read-string 1000000 port))) text)
       #t))

(define log (open-output-string))
(define (watch text)
  (eval (read (open-input-string text)) (interaction-environment)))

(start-diagram "run.html")
(define (counter n) (lambda () (list n (vector n "two"))))
(define kept (counter 1))
(define ring (kept))
(set-cdr! (cdr ring) ring)
(finish-diagram #f)
(mentions? "run.html" "f1: [parent=g]")
; expect #t
(finish-diagram #f)
; expect Error: no diagram has been started

(draw (list ring kept) "ring.svg")
(mentions? "ring.svg" ">n: 1<")
; expect #t
(draw ring "ring.png")
; expect Error: .svg or .dot

(parameterize ((current-error-port log))
  (start-tracing "cs61a")
  (watch "((lambda (b a) a) 1 2)")
  (stop-tracing))
(number? (string-contains (get-output-string log) "<{a: 2, b: 1} -> <Global Frame>>) -> 2"))
; expect #t

(define (stepped text)
  (parameterize ((current-error-port log)) (start-stepping))
  (watch text)
  (get-output-string log))
(number? (string-contains (stepped "(let ((x (+ 1 2))) (* x x))") "[(* 3 3)]"))
; expect #t
