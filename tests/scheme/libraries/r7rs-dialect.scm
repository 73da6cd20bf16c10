#lang r7rs
(car '(1))
; expect Error: unbound
(import (only (scheme base) quote quasiquote unquote car +))
(car `(,(+ 1/2 1/2) 2))
; expect 1
(if 1 2 3)
; expect Error: if
(import (scheme base))
(if 1 2 3)
; expect 2
(display 1)
; expect Error: display
(put 1 2 3)
; expect Error: put
(* +i 1+2i)
; expect -2+i
(magnitude 3+4i)
; expect Error: magnitude
