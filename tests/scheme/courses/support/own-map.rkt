#lang sicp
(#%require "../support/counter.rkt")
(#%provide mapped (all-from "../support/counter.rkt"))
(define (map procedure items)
  (cond ((null? items) nil)
        (else (cons (procedure (car items)) (map procedure (cdr items))))))
(define (mapped) (map square (list 1 2)))
