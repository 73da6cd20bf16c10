;;; Integers as bits.

(list (bitwise-and) (bitwise-and 12 10) (bitwise-or 12 10 1) (bitwise-xor 12 10) (bitwise-not 0))
; expect (-1 8 15 6 -1)
(define big (expt 2 70))
(list (bitwise-and (- big 1) -256 1023) (bitwise-ior big 1) (bitwise-xor big big) (bitwise-not big))
; expect (768 1180591620717411303425 0 -1180591620717411303425)
(map (lambda (count) (arithmetic-shift -5 count)) (list 0 2 61 62 -1 -64 (- big)))
; expect (-5 -20 -11529215046068469760 -23058430092136939520 -3 -1 -1)
(list (arithmetic-shift big -69) (arithmetic-shift (- -1 big) -70) (arithmetic-shift 0 big))
; expect (2 -2 0)
(list (map bit-count (list 0 7 -1 -13 (- big 1) (- big))) (map integer-length (list 0 -1 255 -256 256 big)))
; expect ((0 3 0 2 70 70) (0 0 8 8 9 71))
(bitwise-and 1.0)
; expect Error: an exact integer
