#lang star
((lambda* (f* x*) (f* x* x*)) plus* 21)
; expect 42
