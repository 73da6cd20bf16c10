;;; Lazy loops, which tests/scripts/bounded-space.sh runs in little memory.

(define (chain n) (if (= n 0) (delay 'end) (delay-force (chain (- n 1)))))
(define held (chain 10000000))
(force held)
; expect end

(define (from n) (delay (cons n (from (+ n 1)))))
(define (walk stream n) (if (= n 0) (car (force stream)) (walk (cdr (force stream)) (- n 1))))
(walk (from 0) 10000000)
; expect 10000000

(define (keep wanted? stream)
  (delay-force
   (let ((cell (force stream)))
     (if (wanted? (car cell))
         (delay (cons (car cell) (keep wanted? (cdr cell))))
         (keep wanted? (cdr cell))))))
(walk (keep (lambda (n) (= 0 (remainder n 3000000))) (from 0)) 3)
; expect 9000000
