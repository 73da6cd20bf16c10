;;; What the rivals lack: put and get, as the book defines them, on association lists.
(define operation-table '())

(define (put operation key item)
  (let ((row (assq operation operation-table)))
    (if row
        (set-cdr! row (cons (cons key item) (cdr row)))
        (set! operation-table (cons (list operation (cons key item)) operation-table)))))

(define (get operation key)
  (let* ((row (assq operation operation-table))
         (entry (and row (assoc key (cdr row)))))
    (and entry (cdr entry))))
