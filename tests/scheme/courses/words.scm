#lang berkeley
;;; Words and sentences.

(list (first 'Purple) (bf 'purple) (last 1984) (bl '(a b c)) (item 2 'cat) (count '(a b)))
; expect (p urple 4 (a b) a 2)
(list (bf 'a) (bf 1024) (first "Cat") (bf "Cat") (word 'a "" 1) (word 1 2) (word 1 '/ 2) (word))
; expect ("" "024" "C" at a1 12 "1/2" "")
(list (word '- 5) (word 1 "." 5) (word 1 "." 50) (first -3) (word 2 'b))
; expect (-5 1.5 "1.50" - "2b")
(list (+ (bf 1024) 1) (even? (bf 102)) (number? (bf 100)) (max "07" 3) (number? "a"))
; expect (25 #t #t 7 #f)
(+ "one" 1)
; expect Error: +
(list (/ 31 2) (/ 6 3) (round 2.6) 0.5)
; expect (15.5 2 3 0.5)
(list (equal? (last 'what?) "?") (equal? '(1 ("7")) '(1.0 (7))) (equal? 'a 'b) (equal? "ab" "ab"))
; expect (#t #t #f #t)
(let ((a (list 1)) (b (list 1 1.0))) (set-cdr! a a) (set-cdr! (cdr b) b) (equal? a b))
; expect #t

(sentence 'a '(b c) '() 1 "d e")
; expect (a b c 1 "d e")
(list (member? 'a 'cat) (member? 2 123) (member? "cat" '(a cat)) (member? 'x "") (member? 'a '(ab)))
; expect (#t #t #t #f #f)
(list (before? 'a 'b) (appearances 'a 'banana) (word? '()) (sentence? '(a (b))) (empty? ""))
; expect (#t 3 #f #f #t)
(list (every first '(so it goes)) (every (lambda (x) (se x x)) 12) (keep odd? 1234) (keep odd? 24))
; expect ((s i g) (1 1 2 2) 13 "")
(list (accumulate - '(1 2 3)) (accumulate + 123) (accumulate word '()) (accumulate cons 0 '(1)))
; expect (2 6 "" (1 . 0))
(list (reduce - '(1 2 3)) (reduce + 0 '(1 2)) ((repeated bf 2) 'word))
; expect (2 3 rd)
(let ((tree (make-node 'root (list (make-node 'leaf '())))))
  (map datum (children tree)))
; expect (leaf)

(list (align 'ab 4) (align 12.345 6 1) (align -0.05 6 2) (align 'toolong 4) (align 7 2))
; expect ("ab  " "  12.3" " -0.05" "too+" " 7")
(begin (show '(a "b")) (show-line '(a "b")) (print "c"))
; expect (a b); a b; "c"
(read-line (open-input-string "it's  42 now\nnext"))
; expect ("it's" 42 now)
(ss (stream-flatmap (lambda (n) (make-stream n n)) (stream-enumerate-interval 1 9)) 3)
; expect (1 2 1 ...)

(bf "")
; expect Error: butfirst
(last '())
; expect Error: last
(item 4 'cat)
; expect Error: item
(word 'a '(b))
; expect Error: word
(se '((nested)))
; expect Error: sentence
(member? 'at 'cat)
; expect Error: one letter
(every first 'a 'b)
; expect Error
(accumulate max '())
; expect Error: accumulate
(error "No room for" 'x "in " "here")
; expect Error: No room for x in here

;; Rounding makes a decimal quotient a whole word again.
(list (word (floor (/ 9 2)) 1) (ceiling (/ 9 2)) (truncate "-2.5") (stream-accumulate - 0 (stream 5 3)))
; expect (41 5 -2 2)
(list (string-upper "Ab") (string-lower "Ab"))
; expect ("AB" "ab")
