;;; Hash tables.

(import (srfi 69))
(define table (alist->hash-table '((a . 1) ("b" . 2) ((c) . 3) (a . 4))))
(list (hash-table? table) (hash-table? '()) (hash-table-size table) (hash-table->alist table))
; expect (#t #f 3 ((a . 1) ("b" . 2) ((c) . 3)))
(list (hash-table-ref table (list 'c))
      (hash-table-ref table 'z list)
      (hash-table-ref/default table 'z 0))
; expect (3 () 0)
(hash-table-ref table 'zebra)
; expect Error: zebra
(hash-table-update! table 'zebra -)
; expect Error: hash-table-update!
(hash-table-set! '() 1 2)
; expect Error: a hash table
(define copy (hash-table-copy table))
(hash-table-update! table 'a -)
(hash-table-update! table 'd - (lambda () 4))
(hash-table-update!/default table 'e - 5)
(hash-table-delete! table "b")
(list (hash-table-keys table) (hash-table-values table) (hash-table-values copy))
; expect ((a (c) d e) (-1 3 -4 -5) (1 2 3))
(hash-table-fold (hash-table-merge! copy table) (lambda (key value all) (cons value all)) '())
; expect (-5 -4 3 2 -1)
(begin (hash-table-walk copy (lambda (key value) (hash-table-delete! copy key)))
       (hash-table-size copy))
; expect 0
(list (eq? (hash-table-equivalence-function table) equal?)
      (eq? (hash-table-hash-function table) hash))
; expect (#t #t)

;;; Each comparison
(define (finds? stored sought . options)
  (hash-table-exists? (apply alist->hash-table (list (cons stored #f)) options) sought))
(list (finds? (list 1) (list 1) eq?)
      (finds? (string #\a) "a" eqv?)
      (finds? 1 1.0)
      (finds? 0.0 -0.0))
; expect (#f #f #f #f)
(list (finds? (expt 9 30) (expt 9 30) eqv?)
      (finds? 1/3 (/ 2 6))
      (finds? "é" (substring "λé" 1 2) string=?))
; expect (#t #t #t)
(list (finds? "Straße" "STRASSE" string-ci=?)
      (finds? 1 1.0 =)
      (finds? 0 -0.0 =)
      (finds? #\a #\A char-ci=?))
; expect (#t #t #t #t)
(define (same-digit? a b) (= (modulo a 10) (modulo b 10)))
(list (finds? 3 13 same-digit? (lambda (n) (modulo n 10)))
      (finds? 3 14 same-digit? (lambda (n bound) 0)))
; expect (#t #f)
(finds? 'a 'a string=?)
; expect Error: a string
(finds? 1 1 same-digit? list)
; expect Error: hash function
(list (= (hash '(1 "a")) (hash (list 1 "a"))) (< -1 (string-hash "a" 7) 7) (hash-by-identity 'a 1))
; expect (#t #t 0)

;;; Random additions and deletions agree with a vector, as tables grow and shrink.
(define (agrees? table key-of)
  (define model (make-vector 60 #f))
  (do ((step 0 (+ step 1)) (seed 1 (modulo (* seed 48271) 2147483647))) ((= step 900))
    (let ((n (modulo seed 60)) (adding? (even? (quotient step 300))))
      (vector-set! model n (and adding? step))
      (if adding?
          (hash-table-set! table (key-of n) step)
          (hash-table-delete! table (key-of n)))
      (unless (= (hash-table-size table) (count values (vector->list model)))
        (error "wrong size at step" step))))
  (equal? (map (lambda (n) (hash-table-ref/default table (key-of n) #f)) (iota 60))
          (vector->list model)))
(agrees? (make-hash-table eqv?) values)
; expect #t
(agrees? (make-hash-table) number->string)
; expect #t
(agrees? (make-hash-table = (lambda (n) (modulo n 7))) values)
; expect #t
