#lang support/reals.dialect
;;; The real numbers stand without the complex ones.

(list (sqrt 1/4) (expt 2 70) (string->number "1+2i") (complex? 1))
; expect (1/2 1180591620717411303424 #f #t)
(sqrt -1)
; expect Error: no real result
(log -1)
; expect Error: complex
(asin 2)
; expect Error: no real result
(expt -8 1/3)
; expect Error: no real result
