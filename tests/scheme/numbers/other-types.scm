;;; The procedures on numbers take any type that has entries in the table.

(define-record-type length (metres count) length? (count in-metres))
(put-handler 'add '(length length) (lambda (a b) (metres (+ (in-metres a) (in-metres b)))))
(put-handler 'multiply '(length length) (lambda (a b) (metres (* (in-metres a) (in-metres b)))))
(put-handler 'multiply '(real length) (lambda (n a) (metres (* n (in-metres a)))))
(put-handler 'compare '(length length) (lambda (a b) (- (in-metres a) (in-metres b))))

(define one (metres 1))
(define five (metres 5))
(map in-metres (list (+ one five one) (+ five) (* 1/2 five) (- five) (square five) (expt five 3) (max one five)))
; expect (7 5 5/2 -5 25 125 5)
(list (< one five) (>= one five) (= five five) (number? five))
; expect (#t #f #t #f)
(/ five one)
; expect Error: length

(sqrt five)
; expect Error: a number
(put-handler 'sqrt 'length (lambda (a) (metres (sqrt (in-metres a)))))
(in-metres (sqrt (metres 9)))
; expect 3
