#lang berkeley
;;; The object system.

(load "obj.scm")
(load "~cs61a/lib/obj")
(load "missing.scm")
; expect Error: missing.scm

(define-class (counter step)
  (instance-vars (count 0))
  (class-vars (made 0))
  (initialize (set! made (+ made 1)))
  (method (next) (set! count (+ count step)) count)
  (method (next-two) (ask self 'next) (ask self 'next))
  (method (total . extras) (apply + count extras)))
(define by-two (instantiate counter 2))
(list (ask by-two 'next-two) (ask by-two 'step) (ask by-two 'total 1 2) (ask by-two 'class-name))
; expect (4 2 7 counter)

(define-class (named name)
  (method (greet) (se 'hello name))
  (method (next) 'never))
(define-class (loud name)
  (parent (counter 1) (named name))
  (method (next) (* 10 (usual 'next)))
  (default-method (cons message args)))
(define bell (instantiate loud 'bell))

;; An inherited method that asks self reaches the child's method.
(list (ask bell 'next-two) (ask bell 'greet) (ask bell 'ring 1 2) (ask counter 'made))
; expect (20 (hello bell) (ring 1 2) 2)

;; Variables of a class may have the names that the translation uses.
(define-class (note message list)
  (instance-vars (selector 1) (parents 2))
  (method (all) (se message list selector parents)))
(ask (instantiate note 'a 'b) 'all)
; expect (a b 1 2)
(car (show-class 'note))
; expect define

(ask by-two 'fly)
; expect Error: No method fly in class counter
(ask 5 'next)
; expect Error: an object
(instantiate by-two)
; expect Error: a class
(instantiate counter)
; expect Error
(define-class (orphan) (method (up) (usual 'up)))
(ask (instantiate orphan) 'up)
; expect Error: without a parent
(usual 'up)
; expect Error: define-class
(define-class (bad) (methods (a) 1))
; expect Error: not a kind of clause
(define-class (bad) (method a 1))
; expect Error: a method is
(define-class (bad) (parent counter))
; expect Error: (class argument ...)
(define-class (bad) (instance-vars (a 1)) (instance-vars (b 1)))
; expect Error: only one

;; A message may be a number.
(define-class (dial) (method (0) 'operator) (default-method (list 'calling message)))
(list (ask (instantiate dial) 0) (ask (instantiate dial) 5))
; expect (operator (calling 5))

;; The course's obj.scm needs the built-in procedure-body, which an evaluator redefines.
(define (procedure-body procedure) 'redefined)
(define (text-of procedure) ((with-module scheme procedure-body) procedure))
(list (text-of (lambda (message) message)) (with-module scheme (car '(1))))
; expect ((lambda (message) message) 1)
(with-module tk car)
; expect Error: no module tk
