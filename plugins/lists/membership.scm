;;; `member` and `assoc` with the caller's own comparison.

;; `behind` moves at half speed, so only a circular list comes round to it.
(define (%search who found? list)
  (let loop ((rest list) (behind list) (move? #f))
    (cond ((null? rest) #f)
          ((not (pair? rest)) (reject-list who list))
          ((found? (car rest)) rest)
          ((eq? (cdr rest) behind) (reject-list who list))
          (else (loop (cdr rest) (if move? (cdr behind) behind) (not move?))))))

(define (%member value list same?)
  (%search 'member (lambda (element) (same? value element)) list))

(define (%assoc key pairs same?)
  (define (has-key? entry)
    (if (pair? entry)
        (same? key (car entry))
        (reject-argument 'assoc "a list of pairs" pairs)))
  (let ((tail (%search 'assoc has-key? pairs)))
    (and tail (car tail))))
