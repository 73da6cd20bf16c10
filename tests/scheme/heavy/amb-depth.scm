#lang amb
(define (from n) (amb n (from (+ n 1))))
(let ((n (from 1))) (require (= n 1000000)) n)
; expect 1000000
