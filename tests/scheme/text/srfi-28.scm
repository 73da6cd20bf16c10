;;; format.

(import (srfi 28))
(format "~a and ~s~%~~λ" "this" '("that" #\a))
; expect "this and (\"that\" #\\a)\n~λ"
(format "~a ~a" 1)
; expect Error: needs more than 1 value
(format "~a" 1 2)
; expect Error: no place for 2
(format "~d" 1)
; expect Error: unknown directive ~d
(format "a~")
; expect Error: lone ~
(format #f "a")
; expect Error: a string
