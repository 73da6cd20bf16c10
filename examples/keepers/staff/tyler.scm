;;; Tyler's records: ((first last) (assignment . points) ...).
;;; requires: put-get

(put 'get-name '(Tyler) car)
(put 'get-grade '(Tyler) cdr)
(put 'get-first-name '(Tyler) caar)
(put 'get-last-name '(Tyler) (lambda (record) (cadr (car record))))
(put 'get-total-points '(Tyler) (lambda (record) (apply + (map cdr (cdr record)))))
