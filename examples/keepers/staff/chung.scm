;;; Chung's records: ((first last) points).
;;; requires: put-get

(put 'get-name '(Chung) car)
(put 'get-grade '(Chung) cadr)
(put 'get-first-name '(Chung) caar)
(put 'get-last-name '(Chung) (lambda (record) (cadr (car record))))
(put 'get-total-points '(Chung) cadr)
