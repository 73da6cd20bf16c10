#lang lisp15
((LABEL COUNT (LAMBDA (N) (COND ((ZEROP N) 0) (T (ADD1 (COUNT (SUB1 N))))))) 100000)
; expect 100000
(DEFINE ((EVEN (LAMBDA (A) (COND ((ZEROP A) T) (T (ODD (SUB1 A))))))
         (ODD (LAMBDA (B) (COND ((ZEROP B) F) (T (EVEN (SUB1 B))))))))
(EVEN 100000)
; expect T
