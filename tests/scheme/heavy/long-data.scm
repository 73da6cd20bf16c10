;;; Lists, strings and tables of 300,000 elements. A procedure that took quadratic time, or
;;; recursed in C, would not get through this file.
(import (srfi 1) (srfi 13) (srfi 69) (srfi 132))

(define size 300000)
(define numbers (iota size))
(define (sum list) (fold-left + 0 list))

(list (sum (map - numbers)) (sum (map + numbers numbers)) (fold-right + 0 numbers))
; expect (-44999850000 89999700000 44999850000)
(map length (list (append numbers numbers) (filter odd? numbers) (append-map list numbers)))
; expect (600000 150000 300000)
(list (every integer? numbers) (member 299999 numbers =) (last (list-copy numbers)))
; expect (#t (299999) 299999)
(length (delete-duplicates (map (lambda (n) (quotient n 10)) numbers)))
; expect 30000
(equal? (sort (map (lambda (n) (modulo (* n 7919) size)) numbers) <) numbers)
; expect #t
(list (vector-find-median < (list->vector numbers) #f) (vector-select! < (make-vector size 7) 5))
; expect (299999/2 7)

;;; Recursion as deep, through the procedures that call back
(define (depth-through call)
  (let descend ((n size))
    (if (= n 0) 0 (+ 1 (call descend (- n 1))))))
(depth-through (lambda (f n) (vector-ref (vector-map f (vector n)) 0)))
; expect 300000
(depth-through (lambda (f n) (fold-right (lambda (n ignored) (f n)) #f (list n))))
; expect 300000
(define depth #f)
(depth-through (lambda (f n) (member n '(0) (lambda (n ignored) (set! depth (f n)))) depth))
; expect 300000

;;; Strings
(define text (string-append (make-string size #\a) "λ"))
(string=? (list->string (string->list text)) (string-downcase (string-map char-upcase text)))
; expect #t
(string-contains text (string-drop text 150000))
; expect 150000
(string-length (string-join (make-list size "a")))
; expect 599999

;;; Hash tables
(define table (make-hash-table))
(for-each (lambda (n) (hash-table-set! table (* n 1024) n)) numbers)
(for-each (lambda (n) (when (odd? n) (hash-table-delete! table (* n 1024)))) numbers)
(list (hash-table-size table) (sum (hash-table-values table)) (hash-table-ref table 2048))
; expect (150000 22499850000 2)

;; Keys that differ only far from their start, as the boards of a puzzle do.
(define boards (make-hash-table))
(do ((n 0 (+ n 1))) ((= n 50000))
  (let ((board (make-vector 81 0)))
    (vector-set! board 80 n)
    (hash-table-set! boards board n)))
(hash-table-size boards)
; expect 50000
