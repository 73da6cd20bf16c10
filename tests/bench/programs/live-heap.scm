;;; Allocation while a tree of four million pairs stays alive.
(define (tree depth) (if (= depth 0) '() (cons (tree (- depth 1)) (tree (- depth 1)))))
(define (size t) (if (null? t) 0 (+ 1 (size (car t)) (size (cdr t)))))
(define (benchmark)
  (let ((kept (tree 22)))
    (do ((i 0 (+ i 1)) (total 0 (+ total (size (tree 14)))))
        ((= i 1000) (list total (size kept))))))
(define expected '(16383000 4194303))
