#lang amb
(list (amb 1 2) (amb 'a 'b))
; expect (1 a)
try-again
; expect (1 b)
(try-again)
; expect (2 a)
try-again
; expect (2 b)
(let ((found (amb false true))) (require found) found)
; expect #t

;; Only the chosen alternative is evaluated.
(amb 1 (car '()))
; expect 1
(define (from n) (amb n (from (+ n 1))))
(let ((n (from 1))) (require (= (* n n) 144)) n)
; expect 12

;; The search runs through library procedures.
(let ((bits (map (lambda (place) (amb 0 place)) '(1 2 4 8))))
  (require (= (apply + bits) 13))
  bits)
; expect (1 0 4 8)

;; Assignments are undone, unless they are permanent (exercises 4.51 to 4.53).
(define undone 0)
(define kept '())
(if-fail (let ((n (amb 1 2 3)))
           (set! undone (+ undone n))
           (permanent-set! kept (cons undone kept))
           (amb))
         (list undone kept))
; expect (0 (3 2 1))
(if-fail (amb 1 2) 'none)
; expect 1
try-again
; expect 2
try-again
; expect none
(set! missing 1)
; expect Error: unbound variable

;; Five people on five floors (4.3.2).
(define (other-than . taken)
  (let ((floor (amb 1 2 3 4 5)))
    (require (not (memv floor taken)))
    floor))
(define (apart? a b) (> (abs (- a b)) 1))
(let* ((baker (other-than 5))
       (cooper (other-than 1 baker))
       (fletcher (other-than 1 5 baker cooper))
       (miller (other-than baker cooper fletcher))
       (smith (other-than baker cooper fletcher miller)))
  (require (and (> miller cooper) (apart? smith fletcher) (apart? fletcher cooper)))
  (list baker cooper fletcher miller smith))
; expect (3 2 4 5 1)

;; A parser that consumes its input by assignment finds each reading of an ambiguous phrase.
(define input '())
(define (take-word choices)
  (require (and (pair? input) (memq (car input) choices)))
  (let ((word (car input)))
    (set! input (cdr input))
    word))
(define (phrase)
  (let extend ((so-far (take-word '(cat hat box))))
    (amb so-far (extend (list so-far (take-word '(in on)) (phrase))))))
(begin (set! input '(cat in hat on box))
       (let ((reading (phrase))) (require (null? input)) reading))
; expect ((cat in hat) on box)
try-again
; expect (cat in (hat on box))
