;;; Igor's records: ((first last) points).
;;; requires: put-get

(put 'get-name '(Igor) car)
(put 'get-grade '(Igor) cadr)
(put 'get-first-name '(Igor) caar)
(put 'get-last-name '(Igor) (lambda (record) (cadr (car record))))
(put 'get-total-points '(Igor) cadr)
