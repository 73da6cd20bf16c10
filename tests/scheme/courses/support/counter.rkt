#lang sicp
(#%provide next! twice (rename next! advance!))
(display "loading\n")
(define total 0)
(define (next!) (set! total (inc total)) total)
(define-syntax twice (syntax-rules () ((_ form) (begin form form))))
