#lang sicp
;;; What files written in DrRacket use: modules, Racket's libraries, and amb.

(#%require "support/counter.rkt" sicp-pict)
; expect loading
(list (twice (next!)) (advance!))
; expect (2 3)
total
; expect Error: unbound

;; A module runs once, and neither it nor the program sees the other's redefinitions.
(#%require (prefix own: "support/own-map.rkt"))
(define (square x) 'changed)
(list (own:mapped) (own:next!) (map + '(1) '(2)))
; expect ((1 4) 4 (3))
(#%require (rename (file "support/counter.rkt") bump! next!) (all-except "support/own-map.rkt" mapped))
(bump!)
; expect 5
mapped
; expect Error: unbound
(#%provide square)

(#%require "support/circle.rkt")
; expect Error: requires itself
(#%require "no-such-file.rkt")
; expect Error: no-such-file
(#%require "no-such-file.rkt")
; expect Error: no-such-file
(#%require (prefix racket/base))
; expect Error: wrong shape

(#%require (only racket/base make-hash hash-set! hash-ref error))
(define table (make-hash))
(hash-set! table '(add real) 1)
(list (hash-ref table (list 'add 'real)) (hash-ref table 0 #f) (hash-ref table 0 (lambda () 'made)))
; expect (1 #f made)
(hash-ref table 'absent)
; expect Error: no value found
add1
; expect Error: unbound
(#%require racket)
(list (foldl cons null '(1 2)) (foldr cons empty '(1 2)) (build-list 3 add1) (sqr 3))
; expect ((2 1) (1 2) (1 2 3) 9)
(begin (sleep 0) (printf "~a and ~s~%" "one" "two") (displayln 'three))
; expect one and "two"; three
(string-head (with-output-to-string (lambda () (time (+ 1 2)))) 9)
; expect "cpu time:"

(#%require rackunit rackunit/text-ui)
(parameterize ((current-error-port (current-output-port)))
  (run-tests (test-suite "sums"
               (check-= (+ .1 .2) .3 1e-9)
               (check-exn exn:fail? (lambda () (car nil)))
               (check-not-exn list)
               (test-case "wrong" (check-equal? (+ 1 1) 3 "two ones")))))
; expect FAILURE check-equal?: two ones: got 2, against 3
; expect 3 success(es) 1 failure(s)
; expect 1

;; A later (amb) goes back into an earlier form, and assignments stay.
(define tries 0)
(let ((n (amb 1 2 3 4))) (set! tries (inc tries)) (if (odd? n) (amb) (list n tries)))
; expect (2 2)
(amb)
; expect (4 4)
(amb)
; expect Error: failed
