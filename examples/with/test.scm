(define (area shape scale) (with shape (* scale width height)))
(area '((width . 3) (height . 4)) 10)
; expect 120

;; Here the data hides the parameter, and the first of two bindings wins.
(area '((width . 3) (height . 4) (scale . 1) (scale . 2)) 10)
; expect 12

;; The body can assign the variables around it, and its definitions stay inside.
(define (add-up record)
  (let ((total 1))
    (with record (define extra 100) (set! total (+ total points extra)))
    total))
(add-up '((points . 7)))
; expect 108
extra
; expect Error: unbound

(area '((width . 3)) 1)
; expect Error: height
(with 5 'never)
; expect Error: association list
(with '(5) 'never)
; expect Error: a name and a value
