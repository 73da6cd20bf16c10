;;; The list procedures of R7RS.

(list (list) (make-list 2 'x) (length '(1 (2 3))))
; expect (() (x x) 2)
(list (append) (append 1) (append '() 1) (append '(1) '() '(2) 3))
; expect (() 1 1 (1 2 . 3))
(let* ((tail (list 3)) (all (append '(1) tail))) (eq? (cdr all) tail))
; expect #t
(reverse '(1 (2 3) 4))
; expect (4 (2 3) 1)
(list (list-tail '(1 2) 2) (list-ref '(a b) 1) (list-copy '(1 . 2)) (list-copy 7))
; expect (() b (1 . 2) 7)
(let* ((old (list 1 2)) (new (list-copy old))) (list-set! new 1 'x) (list old new))
; expect ((1 2) (1 x))
(length '(1 . 2))
; expect Error: length
(append '(1) 2 '(3))
; expect Error: append
(list-tail '(1 2) 3)
; expect Error: list-tail
(list-ref '(1 2) 2)
; expect Error: at least 3 elements
(list-ref '(1 2) -1)
; expect Error: list-ref
(list-ref '(1 2) 1.0)
; expect Error: list-ref

;;; Searching
(list (memq 'b '(a b c)) (memq 'z '(a)) (memv 1.5 '(1 1.5)) (memv 1 '(1.0)))
; expect ((b c) #f (1.5) #f)
(list (member "b" '("a" "b")) (member (expt 10 30) (list (expt 10 30))))
; expect (("b") (1000000000000000000000000000000))
(member 2 '(1 2 3) <)
; expect (3)
(list (assq 'b '((a 1) (b 2))) (assv 1/2 '((1/2 . x))) (assoc '(k) '(((k) . v))))
; expect ((b 2) (1/2 . x) ((k) . v))
(list (assoc 2.0 '((1 . a) (2 . b)) =) (assoc 9 '((1 . a)) =))
; expect ((2 . b) #f)
(assq 'b '(a b))
; expect Error: a list of pairs
(assoc 1 '(5) =)
; expect Error: assoc
(member 1 '(2 . 3) =)
; expect Error: member
(member 1 '(1) 'same)
; expect Error: member
