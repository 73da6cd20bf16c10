;;; The professor's interface to the records. It names no keeper: each is a plugin in staff/.

(define (make-tagged-record keeper record) (attach-tag keeper record))

(define (get-name record) (apply-generic 'get-name record))
(define (get-grade record) (apply-generic 'get-grade record))
(define (get-first-name record) (apply-generic 'get-first-name record))
(define (get-last-name record) (apply-generic 'get-last-name record))
(define (get-total-points record) (apply-generic 'get-total-points record))

;; Rebuilds records in the format of any keeper who has put a constructor.
(define (convert-to keeper records)
  (define make (or (get 'make keeper) (error "this keeper has no constructor:" keeper)))
  (map (lambda (old)
         (make-tagged-record keeper
                             (make (get-first-name old) (get-last-name old) (get-total-points old))))
       records))
