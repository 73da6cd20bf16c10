
;;; Follows each program of programs/.
(let ((result (benchmark)))
  (if (equal? result expected) (display "right") (write result))
  (newline))
