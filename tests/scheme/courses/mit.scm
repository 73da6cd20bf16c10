#lang mit
;;; What the mit dialect adds to sicp.

'MixedCase
; expect mixedcase
(define (note x) (display x) x)
(list (note 1) 'constant (note 2))
; expect 21
; expect (1 constant 2)
(begin (let ((a (note 1)) (b (note 2))) (let loop ((c (note 3)) (d (note 4))) (newline))))
; expect 2143
(let loop ((i 0) (seen '())) (if (= i 3) seen (loop (+ i 1) (cons i seen))))
; expect (2 1 0)

(define (range end #!optional start step)
  (list (if (default-object? start) 0 start) end (if (default-object? step) 1 step)))
(list (range 5) (range 5 1) (range 5 1 2) (range 5 #!default 2))
; expect ((0 5 1) (1 5 1) (1 5 2) (0 5 2))
(range 1 2 3 4)
; expect Error: too many arguments
(list ((lambda (a #!rest b) b) 1 2 3) ((lambda (#!optional a #!rest b) (list a b)) 1 2))
; expect ((2 3) (1 (2)))
(lambda (#!rest a b) a)
; expect Error: order
