(map (lambda (n) (sign-case n 'below 'level 'above)) '(-2 0 1/2))
; expect (below level above)

;; Only one branch is evaluated, and the number only once.
(define turns 0)
(sign-case (begin (set! turns (+ turns 1)) 5) (car '()) (car '()) turns)
; expect 1

;; The form calls its own `zero?`, not the program's.
(let ((zero? (lambda (n) #t))) (sign-case 1 'below 'level 'above))
; expect above

(sign-case 1 2)
; expect Error: (sign-case number if-negative if-zero if-positive)
