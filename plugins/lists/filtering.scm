;;; Choosing elements of lists: filter, remove, delete and kin.

;; %copy and %splice both leave out the elements for which `predicate` is `unwanted`, a boolean.

(define (%copy who predicate unwanted list)
  (expect-traversal who predicate list)
  (let loop ((rest list) (kept '()))
    (cond ((not (pair? rest)) (reverse kept))
          ((eq? (not (predicate (car rest))) unwanted) (loop (cdr rest) (cons (car rest) kept)))
          (else (loop (cdr rest) kept)))))

(define (%splice who predicate unwanted list)
  (expect-traversal who predicate list)
  (let ((head (cons #f list)))
    (let loop ((last head) (rest list))
      (cond ((not (pair? rest)) (cdr head))
            ((eq? (not (predicate (car rest))) unwanted) (loop rest (cdr rest)))
            (else (set-cdr! last (cdr rest))
                  (loop last (cdr rest)))))))

(define (filter predicate list)
  "A new list of the elements that satisfy a predicate."
  (%copy 'filter predicate #f list))

(define (filter! predicate list)
  "Like filter, but reuses the pairs of the list."
  (%splice 'filter! predicate #f list))

(define (remove predicate list)
  "A new list of the elements that do not satisfy a predicate."
  (%copy 'remove predicate #t list))

(define (remove! predicate list)
  "Like remove, but reuses the pairs of the list."
  (%splice 'remove! predicate #t list))

(define (partition predicate list)
  "Two values: the elements that satisfy a predicate, and the others."
  (expect-traversal 'partition predicate list)
  (let loop ((rest list) (in '()) (out '()))
    (cond ((not (pair? rest)) (values (reverse in) (reverse out)))
          ((predicate (car rest)) (loop (cdr rest) (cons (car rest) in) out))
          (else (loop (cdr rest) in (cons (car rest) out))))))

(define partition! partition)

(define (%comparison who optional)
  (expect-procedure who (optional-argument who optional equal?)))

(define (%delete who sift value list same?)
  (sift who (lambda (element) (same? value element)) #t list))

(define (delete value list . same?)
  "A new list without the elements that are equal? to a value."
  (%delete 'delete %copy value list (%comparison 'delete same?)))

(define (delete! value list . same?)
  "Like delete, but reuses the pairs of the list."
  (%delete 'delete! %splice value list (%comparison 'delete! same?)))

(define (delete-duplicates list . same?)
  "A new list without the elements that are equal? to an earlier one."
  (let ((same? (%comparison 'delete-duplicates same?)))
    (define (repeats? later earlier) (same? earlier later))
    (expect-list 'delete-duplicates list)
    (if (eq? same? equal?)
        (%distinct list)
        (let loop ((rest list) (kept '()))
          (cond ((not (pair? rest)) (reverse kept))
                ((member (car rest) kept repeats?) (loop (cdr rest) kept))
                (else (loop (cdr rest) (cons (car rest) kept))))))))

(define delete-duplicates! delete-duplicates)

(define (%delete-key who sift key pairs same?)
  (define (has-key? entry)
    (if (pair? entry)
        (same? key (car entry))
        (reject-argument who "a list of pairs" pairs)))
  (sift who has-key? #t pairs))

(define (alist-delete key pairs . same?)
  "A new list without the pairs whose car is equal? to a key."
  (%delete-key 'alist-delete %copy key pairs (%comparison 'alist-delete same?)))

(define (alist-delete! key pairs . same?)
  "Like alist-delete, but reuses the pairs of the list."
  (%delete-key 'alist-delete! %splice key pairs (%comparison 'alist-delete! same?)))

(define (del-assq key pairs)
  "A new list without the pairs whose car is eq? to a key."
  (%delete-key 'del-assq %copy key pairs eq?))

(define (del-assv key pairs)
  "A new list without the pairs whose car is eqv? to a key."
  (%delete-key 'del-assv %copy key pairs eqv?))

(define (del-assoc key pairs)
  "A new list without the pairs whose car is equal? to a key."
  (%delete-key 'del-assoc %copy key pairs equal?))
