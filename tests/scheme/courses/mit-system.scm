#lang sicp
;;; MIT Scheme's condition types, generic procedures, threads and folders.

(define overdrawn
  (make-condition-type 'overdrawn condition-type:error '(amount)
    (lambda (condition port)
      (display "short by " port)
      (display (access-condition condition 'amount) port))))
(define overdrawn? (condition-predicate overdrawn))
(define caught ((condition-signaller overdrawn '(amount) values) 5))
(list (overdrawn? caught) (error? caught) (condition/report-string caught) (overdrawn? 5))
; expect (#t #t "short by 5" #f)
(guard (failure (#t (list (overdrawn? failure) (condition/error? failure)))) (car 1))
; expect (#f #t)
(access-condition caught 'owner)
; expect Error: must be one of (amount)
(define refuse (condition-signaller overdrawn '(amount) standard-error-handler))
(refuse 7)
; expect Error: short by 7
(refuse)
; expect Error: a value for each
(overdrawn? (call/cc (lambda (leave) (fluid-let ((standard-error-hook leave)) (refuse 1)))))
; expect #t

(load-option 'sos)
(define-generic kind (value other))
(define-method kind ((value <integer>) other) 'whole)
(define-method kind ((value <number>) other) 'number)
(define-method kind ((value <number>) (other <string>)) 'labelled)
(list (kind 1 "a") (kind 1/2 0) (kind 1/2 "a"))
; expect (whole number labelled)
(kind 'one 0)
; expect Error: no method

;; Threads that are created together interleave, and a lock can be taken again by its holder.
(define (race guarded)
  (define x 1)
  (without-interrupts
   (lambda ()
     (detach-thread (create-thread #f (lambda () (guarded (lambda () (set! x (+ x 1)))))))
     (create-thread #f (lambda () (guarded (lambda () (set! x (* x 10))))))))
  x)
(define (outcomes guarded)
  (sort (delete-duplicates (map (lambda (run) (race guarded)) (iota 200))) <))
(random-seed! 1)
(outcomes (lambda (thunk) (thunk)))
; expect (2 10 11 20)
(define lock (make-thread-mutex))
(outcomes (lambda (thunk)
            (with-thread-mutex-locked lock (lambda () (with-thread-mutex-locked lock thunk)))))
; expect (11 20)
(thread-execution-state (create-thread #f list))
; expect dead

(define here (pwd))
(with-working-directory-pathname
 (string-append (directory-namestring (current-load-pathname)) "support")
 (lambda () (load "beside") (list found-beside (car (directory-file-names ".")))))
; expect ("beside.scm" "beside.scm")
(equal? (pwd) here)
; expect #t
(cd "no-such-folder")
; expect Error: cannot enter the folder no-such-folder

(define (frame-of a) (the-environment))
(list (access a (frame-of 1)) (environment-bindings (frame-of 2)))
; expect (1 ((a 2)))
((access car (->environment '(runtime list))) '(3))
; expect 3
(list (boolean/and #t 1) (boolean/and #t #f) (boolean/or #f 1) (boolean/or))
; expect (#t #f #t #f)
(list (head (tail (stream 1 2))) (with-input-from-string "(a b) c" read))
; expect (2 (a b))
