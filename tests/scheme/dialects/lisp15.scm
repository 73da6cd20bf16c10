#lang lisp15
;; NIL is a word, the empty list and falsehood.
(LIST NIL F T (QUOTE ()) (quote nil))
; expect (NIL NIL T NIL NIL)
(QUOTE (A . NIL))
; expect (A)
(LIST (EQ (QUOTE NIL) ()) (ATOM NIL) (NULL (QUOTE A)) (EQUAL (LIST 1 2) (QUOTE (1 2))))
; expect (T T NIL T)
(COND ((CDR (QUOTE (A))) 1) (F 2) (0 3))
; expect 3
(COND (NIL 1))
; expect Error: no clause
((LAMBDA NIL 7))
; expect 7
(CADADR (QUOTE (A (B C))))
; expect C
(LIST (PLUS 1 2 3) (DIFFERENCE 1 3) (DIVIDE 7 2) (ADD1 1) (LESSP 1 2) (ZEROP 1) (EXPT 2 70))
; expect (6 -2 (3 1) 2 T NIL 1180591620717411303424)

(DEFINE ((DOUBLE (LAMBDA (N) (TIMES 2 N))) (HEAD CAR)))
; expect (DOUBLE HEAD)
(DEFINE (QUOTE ((TWICE (LAMBDA (F X) (F (F X)))))))
; expect (TWICE)
(DEFINE TEN (DOUBLE 5))
; expect (TEN)
(TWICE (QUOTE DOUBLE) TEN)
; expect 40
(TWICE (QUOTE HEAD) (QUOTE ((A))))
; expect A
((LAMBDA (LIST) (LIST LIST LIST)) 1)
; expect (1 1)
(TWICE (QUOTE (LABEL SUM (LAMBDA (N) (COND ((ZEROP N) 0) (T (PLUS N (SUM (SUB1 N)))))))) 3)
; expect 21

;; A function that is returned has forgotten the bindings it was made in.
(DEFINE ((ADDER (LAMBDA (N) (QUOTE (LAMBDA (M) (PLUS M N)))))))
((ADDER 1) 2)
; expect Error: unbound variable
((LAMBDA (N) ((ADDER 1) 2)) 100)
; expect 102

(MISSING (CAR NIL))
; expect Error: undefined function: MISSING
((LAMBDA (G) (G)) (QUOTE G))
; expect Error: not a function: G
(T)
; expect Error: not a function: T
((QUOTE (LAMBDA X)) 1)
; expect Error: not a function
((QUOTE (LAMBDA (1) 2)) 1)
; expect Error
(TEN 1)
; expect Error: not a function: 10
(DOUBLE 1 2)
; expect Error: takes 1 argument
(DEFINE ((ALONE)))
; expect Error: (NAME FUNCTION)
