#lang sicp
;;; parallel-execute.

(random-seed! 1)
(define (outcomes runs race)
  (sort (delete-duplicates (map (lambda (run) (race)) (iota runs))) <))
(define (race-with wrap)
  (define x 10)
  (parallel-execute (wrap (lambda () (set! x (* x x)))) (wrap (lambda () (set! x (+ x 1)))))
  x)

(outcomes 600 (lambda () (race-with identity)))
; expect (11 100 101 110 121)
(outcomes 100 (lambda () (race-with (make-serializer))))
; expect (101 121)
(outcomes 100 (lambda () (race-with (lambda (thunk) (lambda () (without-interrupts thunk))))))
; expect (101 121)

;; A lock that the program builds for itself.
(define (make-lock)
  (let ((taken (list false)))
    (lambda (thunk)
      (lambda ()
        (let wait () (if (test-and-set! taken) (wait)))
        (thunk)
        (set-car! taken false)))))
(outcomes 100 (lambda () (race-with (make-lock))))
; expect (101 121)

(define (seeded seed)
  (random-seed! seed)
  (map (lambda (run) (race-with identity)) (iota 30)))
(list (equal? (seeded 7) (seeded 7)) (equal? (seeded 7) (seeded 8)))
; expect (#t #f)

(let ((done (make-vector 3 #f)))
  (define (mark index) (lambda () (vector-set! done index #t)))
  (parallel-execute)
  (parallel-execute (mark 0) (lambda () (parallel-execute (mark 1) (mark 2))))
  done)
; expect #(#t #t #t)

;; Each thread has its own parameters.
(define colour (make-parameter 'plain))
(let ((seen (make-vector 2 #f)))
  (parallel-execute (lambda () (parameterize ((colour 'red)) (iota 5) (vector-set! seen 0 (colour))))
                    (lambda () (vector-set! seen 1 (colour))))
  seen)
; expect #(red plain)

;; Leaving by an error or a continuation stops the other threads.
(define turns 0)
(define (spin) (set! turns (+ turns 1)) (spin))
(parallel-execute spin (lambda () (car '())))
; expect Error: car
(call/cc (lambda (leave) (parallel-execute spin (lambda () (leave 'left)))))
; expect left
(let ((before turns)) (race-with identity) (= before turns))
; expect #t
(parallel-execute 5)
; expect Error: parallel-execute
