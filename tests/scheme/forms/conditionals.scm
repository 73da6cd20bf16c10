;;; if, cond, case, and, or, when and unless.

(list (if 0 'yes 'no) (if #f 'yes 'no) (if '() 'yes))
; expect (yes no yes)

(list (cond (#f 1) (2)) (cond (#f 1) (else 2 3)) (cond (4 => -)) (cond (#f => car) (else 5)))
; expect (2 3 -4 5)
(let ((=> #f)) (cond (#t => 'plain)))
; expect plain
(cond (else 1) (#t 2))
; expect Error: must be the last
(cond (1 => car cdr))
; expect Error: exactly one procedure
(cond 1)
; expect Error: cond
(else 1)
; expect Error: last clause of a cond

(define (classify x)
  (case x
    ((1 2) 'small)
    (() 'never)
    ((2.5 1/2 100000000000000000000) 'other-number)
    ((#\a a ()) => list)
    (("text" (1)) 'never)
    (else => vector)))
(map classify (list 2 2.5 (/ 1 2) (expt 10 20) #\a 'a '() 2.0 (string #\t) (list 1)))
; expect (small other-number other-number other-number (#\a) (a) (()) #(2.0) #("t") #((1)))
(let ((n 0)) (case (begin (set! n (+ n 1)) n) ((0) 'no) ((2) 'no) ((1) n)))
; expect 1
(case 1 (1 'one))
; expect Error: write (1)
(case 1 (else 1) ((1) 2))
; expect Error: must be the last

(list (and) (and 1) (and 1 #f (car '())) (or) (or #f) (or #f 2 (car '())))
; expect (#t 1 #f #f #f 2)
(let ((n 0)) (or (begin (set! n (+ n 1)) n) 'no))
; expect 1

(list (when 1 2 3) (unless #f 4 5))
; expect (3 5)
(let ((if list) (begin list) (n 0)) (when #f (set! n 1)) (unless #t (set! n 2)) n)
; expect 0
(when #t)
; expect Error: (when test body ...+)
