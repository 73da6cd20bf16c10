;;; Carolen's records: ((last . first) points).
;;; requires: put-get

(put 'get-name '(Carolen) car)
(put 'get-grade '(Carolen) cadr)
(put 'get-first-name '(Carolen) cdar)
(put 'get-last-name '(Carolen) caar)
(put 'get-total-points '(Carolen) cadr)
