#lang scheme1
;; There is no environment to remember `n`: it is written into the procedure that comes back.
((lambda (n) (lambda (x) (+ x n))) 3)
; expect (lambda (x) (+ x 3))

;; There is no `define` either, so a recursive procedure is handed to itself.
((lambda (reverse) (reverse reverse 'stressed))
 (lambda (self w) (if (empty? w) w (word (self self (butfirst w)) (first w)))))
; expect desserts
