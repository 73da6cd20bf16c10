(let ((a 1) (b 2)) (let ((a b) (b a)) (list a b)))
; expect (2 1)
(let count ((n 3) (seen '())) (if (= n 0) seen (count (- n 1) (cons n seen))))
; expect (1 2 3)
(let* ((a 1) (a (+ a 1)) (b (* a 10))) (list a b))
; expect (2 20)

(list (and) (and 1 2) (and #f (car '())))
; expect (#t 2 #f)
(list (or) (or #f 2) (or 1 (car '())))
; expect (#f 2 1)
(let ((value 'mine)) (or #f value))
; expect mine

(define (size n) (case n ((0) 'none) ((1 2) 'few) ((3) => -) (else 'many)))
(map size '(0 2 3 9))
; expect (none few -3 many)
(let ((turns 0)) (case (begin (set! turns (+ turns 1)) 2) ((1) 'one) ((2) turns)))
; expect 1
