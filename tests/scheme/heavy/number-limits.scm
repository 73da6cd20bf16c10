;;; An exact number that would be too large ends in a limit error, and the next form still runs.

(expt 7 (expt 10 12))
; expect Error: limit
(expt 1/2 (expt 10 30))
; expect Error: limit
(arithmetic-shift 1 (expt 10 30))
; expect Error: limit
(string->number "#e1e999999999999999999999")
; expect Error: limit
(let grow ((n 2)) (grow (* n n)))
; expect Error: limit
(string-length (number->string (expt 7 1000000)))
; expect 845099
