#lang amb
;; Six queens. The program says what a solution is, and the evaluator searches for one.
(define (row-up-to n) (require (> n 0)) (amb (row-up-to (- n 1)) n))

(define (safe? row others distance)
  (or (null? others)
      (and (not (memv (abs (- row (car others))) (list 0 distance)))
           (safe? row (cdr others) (+ distance 1)))))

(define (queens size placed)
  (if (= (length placed) size)
      placed
      (let ((row (row-up-to size)))
        (require (safe? row placed 1))
        (queens size (cons row placed)))))

(queens 6 '())
; expect (5 3 1 6 4 2)
try-again
; expect (4 1 5 2 6 3)
