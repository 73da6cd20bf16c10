(define (sum-below limit)
  (let ((n 0) (sum 0))
    (while (< n limit)
      (set! sum (+ sum n))
      (set! n (+ n 1)))
    sum))
(sum-below 1000)
; expect 499500
(sum-below 0)
; expect 0

;; The template says `if` and `loop`, and so does this program. Neither sees the other's.
(let ((if 3) (loop '()))
  (while (> if 0)
    (set! loop (cons if loop))
    (set! if (- if 1)))
  loop)
; expect (1 2 3)

(while)
; expect Error: (while test body ...)
