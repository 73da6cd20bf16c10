;;; random, and SRFI 27.

(define (draws count draw) (if (= count 0) '() (let ((x (draw))) (cons x (draws (- count 1) draw)))))
(define (all? test items) (or (null? items) (and (test (car items)) (all? test (cdr items)))))
(define (seeded seed) (random-seed! seed) (draws 5 (lambda () (random 1000000))))
(list (equal? (seeded 1) (seeded 1)) (equal? (seeded 1) (seeded 2)) (equal? (seeded 1) (seeded -1)))
; expect (#t #f #f)

;; Every draw is in range and as exact as the limit, and both halves of the range are reached.
(define (spread? limit)
  (let ((numbers (draws 40 (lambda () (random limit)))))
    (and (all? (lambda (x) (and (<= 0 x) (< x limit) (eq? (exact? x) (exact? limit)))) numbers)
         (< (apply min numbers) (/ limit 2))
         (>= (apply max numbers) (/ limit 2)))))
(map spread? (list 2 4611686018427387903 (expt 10 40) 1.0 1e300))
; expect (#t #t #t #t #t)
(random 1)
; expect 0
(random 0)
; expect Error: above zero
(random 1/2)
; expect Error: random
(random +inf.0)
; expect Error: random

(import (srfi 27))
(define source (make-random-source))
(define integers (random-source-make-integers source))
(define (five) (draws 5 (lambda () (integers 1000000))))
(define state (random-source-state-ref source))
(let ((before (five))) (random-source-state-set! source state) (equal? before (five)))
; expect #t
(define (numbered i j) (random-source-pseudo-randomize! source i j) (five))
(list (equal? (numbered 1 2) (numbered 1 2)) (equal? (numbered 1 2) (numbered 2 1)))
; expect (#t #f)
(list (random-source? default-random-source) (random-source? 1) (< 0 (random-real) 1) (random-integer 1))
; expect (#t #f #t 0)
(all? (lambda (x) (memv x '(1/3 2/3))) (draws 20 (random-source-make-reals source 1/3)))
; expect #t
(random-integer 2.0)
; expect Error: exact integer
(random-source-state-set! source '(1 . -1))
; expect Error: a state
