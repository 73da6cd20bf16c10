(make-interval 1/2 2.5)
; expect #[1/2 2.5]
(list (lower-bound #[1 2]) (upper-bound #[1 2]))
; expect (1 2)

(+ #[1 2] #[10 20])
; expect #[11 22]
(* #[-1 2] #[-30 4])
; expect #[-60 30]
(+ 1 (* #[1 2] -1/2) 100000000000000000000)
; expect #[100000000000000000000 200000000000000000001/2]

;; Code that was written for numbers works on intervals unchanged.
(define (sum-of-squares numbers) (apply + (map (lambda (x) (* x x)) numbers)))
(sum-of-squares (list 3 #[4 5]))
; expect #[25 34]

(list (equal? '(#[1 2]) (list (make-interval 1 2))) (equal? #[1 2] #[1 3]))
; expect (#t #f)

(filter #[2 4] '(1 2 3 4 5))
; expect (2 3 4)

(make-interval 2 1)
; expect Error: the lower first
(read (open-input-string "#[1 2 3]"))
; expect Error: expected ]
(- #[1 2] #[1 2])
; expect Error
