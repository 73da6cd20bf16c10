;;; SRFIs 2, 8 and 26.

(import (srfi 2) (srfi 8) (srfi 26))

(define x 1)
(list (and-let* ()) (and-let* () 1 2) (and-let* (x)) (and-let* ((y (+ x 1)))) (and-let* (((+ x 2)))))
; expect (#t 2 1 2 3)
(list (and-let* (x (y (+ x 1)) ((> y 1))) (define z 3) (* y z)) (and-let* ((y #f) ((car y))) 'never))
; expect (6 #f)
(and-let* ((a b c)) 1)
; expect Error: a claw is

(list (receive (a . b) (values 1 2 3) (list a b)) (receive all (values) all))
; expect ((1 (2 3)) ())

(list ((cut list)) ((cut list 1 <> 3 <>) 2 4) ((cut list <> <...>) 1 2 3) ((cut <> 5) -))
; expect (() (1 2 3 4) (1 2 3) -5)
(let* ((n 1) (late (cut list n <>)) (early (cute list n <> (+ n 1) <...>)))
  (set! n 5)
  (list (late 0) (early 0 9)))
; expect ((5 0) (1 0 2 9))
(cut list <...> 1)
; expect Error: last slot
