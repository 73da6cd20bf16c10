;;; Brian's records: (#(first last) (points points)).
;;; requires: put-get

(put 'get-name '(Brian) car)
(put 'get-grade '(Brian) cadr)
(put 'get-first-name '(Brian) (lambda (record) (vector-ref (car record) 0)))
(put 'get-last-name '(Brian) (lambda (record) (vector-ref (car record) 1)))
(put 'get-total-points '(Brian) (lambda (record) (cadr (cadr record))))
(put 'make 'Brian (lambda (first last points) (list (vector first last) (list 'points points))))
