#lang scheme1
((lambda (count) (count count 100000))
 (lambda (self n) (if (= n 0) 0 (+ 1 (self self (- n 1))))))
; expect 100000
