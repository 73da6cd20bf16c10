#lang sicp
;;; Streams.

(define (from n) (cons-stream n (from (+ n 1))))
(define naturals (from 0))
naturals
; expect {0 ...}
(stream-ref naturals 2)
; expect 2
naturals
; expect {0 1 2 ...}
(let ((short (stream "a" 2))) (stream-length short) (display short) (write short))
; expect {a 2}{"a" 2}
(define ones (cons-stream 1 ones))
(begin (stream-cdr ones) ones)
; expect {1 ...}

(define fibs (cons-stream 0 (cons-stream 1 (stream-map + fibs (stream-cdr fibs)))))
(stream-head fibs 8)
; expect (0 1 1 2 3 5 8 13)
(stream->list (stream-filter even? (stream-tail naturals 5)) 3)
; expect (6 8 10)
(stream->list (stream-append (stream 1) the-empty-stream (list->stream '(2 3))))
; expect (1 2 3)
(stream->list (stream-map * (stream 1 2 3) naturals))
; expect (0 2 6)
(stream-for-each (lambda (a b) (display (+ a b))) (stream 1 2) ones)
; expect 23
(list (stream-pair? ones) (stream-pair? '(1)) (stream-null? stream-nil) (empty-stream? ones))
; expect (#t #f #t #f)
(stream-first (stream-last-pair (stream 1 2 3)))
; expect 3

(define noisy (cons-stream 1 (begin (display "once") nil)))
(begin (stream-rest noisy) (stream-rest noisy) (newline))
; expect once
(let ((cons list) (delay 3)) (stream-car (cons-stream delay 2)))
; expect 3

(stream-car nil)
; expect Error: stream-car
(stream-cdr '(1 2))
; expect Error: stream-cdr
(stream-ref (stream 1) 1)
; expect Error: too few
(stream-head naturals -1)
; expect Error: stream-head
(cons-stream 1)
; expect Error: cons-stream
