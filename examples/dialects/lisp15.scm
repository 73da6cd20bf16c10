#lang lisp15
;; LISP in LISP: the universal function, after page 13 of the LISP 1.5 manual. The definitions are
;; kept as data too, so that the evaluator can be given itself to run.
(DEFINE UNIVERSAL (QUOTE (
  (EVALQUOTE (LAMBDA (FN ARGS) (APPLY FN ARGS NIL)))

  (APPLY (LAMBDA (FN ARGS ENV)
    (COND ((EQ FN (QUOTE CAR)) (CAR (CAR ARGS)))
          ((EQ FN (QUOTE CDR)) (CDR (CAR ARGS)))
          ((EQ FN (QUOTE CONS)) (CONS (CAR ARGS) (CAR (CDR ARGS))))
          ((EQ FN (QUOTE ATOM)) (ATOM (CAR ARGS)))
          ((EQ FN (QUOTE EQ)) (EQ (CAR ARGS) (CAR (CDR ARGS))))
          ((ATOM FN) (APPLY (EVAL FN ENV) ARGS ENV))
          ((EQ (CAR FN) (QUOTE LAMBDA)) (EVAL (THIRD FN) (BIND (SECOND FN) ARGS ENV)))
          ((EQ (CAR FN) (QUOTE LABEL))
           (APPLY (THIRD FN) ARGS (CONS (CONS (SECOND FN) (THIRD FN)) ENV))))))

  (EVAL (LAMBDA (FORM ENV)
    (COND ((ATOM FORM) (VALUE FORM ENV))
          ((EQ (CAR FORM) (QUOTE QUOTE)) (SECOND FORM))
          ((EQ (CAR FORM) (QUOTE COND)) (EVCON (CDR FORM) ENV))
          ((QUOTE T) (APPLY (CAR FORM) (EVLIS (CDR FORM) ENV) ENV)))))

  (EVCON (LAMBDA (CLAUSES ENV)
    (COND ((EVAL (CAR (CAR CLAUSES)) ENV) (EVAL (SECOND (CAR CLAUSES)) ENV))
          ((QUOTE T) (EVCON (CDR CLAUSES) ENV)))))

  (EVLIS (LAMBDA (FORMS ENV)
    (COND ((ATOM FORMS) FORMS)
          ((QUOTE T) (CONS (EVAL (CAR FORMS) ENV) (EVLIS (CDR FORMS) ENV))))))

  (BIND (LAMBDA (NAMES ARGS ENV)
    (COND ((ATOM NAMES) ENV)
          ((QUOTE T) (CONS (CONS (CAR NAMES) (CAR ARGS)) (BIND (CDR NAMES) (CDR ARGS) ENV))))))

  (VALUE (LAMBDA (NAME ENV)
    (COND ((EQ (CAR (CAR ENV)) NAME) (CDR (CAR ENV)))
          ((QUOTE T) (VALUE NAME (CDR ENV))))))

  (SECOND (LAMBDA (X) (CAR (CDR X))))
  (THIRD (LAMBDA (X) (CAR (CDR (CDR X))))))))

(DEFINE UNIVERSAL)
; expect (EVALQUOTE APPLY EVAL EVCON EVLIS BIND VALUE SECOND THIRD)

;; It runs a recursive function, which swaps the two halves of every pair.
(EVALQUOTE
  (QUOTE (LABEL MIRROR (LAMBDA (X)
           (COND ((ATOM X) X)
                 ((QUOTE T) (CONS (MIRROR (CDR X)) (MIRROR (CAR X))))))))
  (QUOTE (((A . B) . (C . D)))))
; expect ((D . C) B . A)

;; And it runs itself, given its own definitions as the association list.
(DEFINE ((ALIST (LAMBDA (DEFINITIONS)
  (COND ((NULL DEFINITIONS) NIL)
        (T (CONS (CONS (CAAR DEFINITIONS) (CADAR DEFINITIONS)) (ALIST (CDR DEFINITIONS)))))))))

(APPLY (QUOTE EVAL) (QUOTE ((CAR (QUOTE (A B))) NIL)) (ALIST UNIVERSAL))
; expect A
