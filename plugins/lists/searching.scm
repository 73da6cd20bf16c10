;;; Looking through lists with a predicate: find, any, every and kin.
;;; requires: arguments lockstep list-slicing

;; A search costs only as much as it looks at, so one list is checked on the way and not before.
;; `behind` moves at half speed, and only a circular list comes round to it.

;; The number of elements before the first for which `predicate` is `wanted`, a boolean. That
;; number and the rest of the list go to `receive`.
(define (%search who predicate wanted list receive)
  (expect-procedure who predicate)
  (let loop ((rest list) (behind list) (index 0))
    (cond ((null? rest) (receive index rest))
          ((not (pair? rest)) (reject-list who list))
          ((eq? (not (predicate (car rest))) (not wanted)) (receive index rest))
          ((eq? (cdr rest) behind) (reject-list who list))
          (else (loop (cdr rest) (if (odd? index) (cdr behind) behind) (+ index 1))))))

(define (find predicate list)
  "The first element that satisfies a predicate, or #f."
  (%search 'find predicate #t list (lambda (index rest) (and (pair? rest) (car rest)))))

(define (find-tail predicate list)
  "The list from the first element that satisfies a predicate, or #f."
  (%search 'find-tail predicate #t list (lambda (index rest) (and (pair? rest) rest))))

(define (take-while predicate list)
  "A new list of the elements before the first that fails a predicate."
  (%search 'take-while predicate #f list (lambda (index rest) (take list index))))

(define (drop-while predicate list)
  "The list from the first element that fails a predicate."
  (%search 'drop-while predicate #f list (lambda (index rest) rest)))

(define (span predicate list)
  "Two values: a list split before the first element that fails a predicate."
  (%search 'span predicate #f list (lambda (index rest) (values (take list index) rest))))

(define (break predicate list)
  "Two values: a list split before the first element that satisfies a predicate."
  (%search 'break predicate #t list (lambda (index rest) (values (take list index) rest))))

(define take-while! take-while)
(define span! span)
(define break! break)

(define (list-index predicate list . lists)
  "The index of the first element that satisfies a predicate, or #f."
  (cond ((null? lists)
         (%search 'list-index predicate #t list (lambda (index rest) (and (pair? rest) index))))
        (else
         (expect-traversal 'list-index predicate list lists)
         (let loop ((lists (cons list lists)) (index 0))
           (let ((row (car-of-each lists)))
             (cond ((not row) #f)
                   ((apply predicate row) index)
                   (else (loop (cdr-of-each lists) (+ index 1)))))))))

;; `any` goes on while results are false and `every` while they are true: `usual` says which. The
;; last call of the predicate is a tail call.

(define (%quantify-one who predicate usual list)
  (expect-procedure who predicate)
  (let loop ((rest list) (behind list) (move? #f))
    (cond ((null? rest) usual)
          ((not (pair? rest)) (reject-list who list))
          ((null? (cdr rest)) (predicate (car rest)))
          (else
           (let ((result (predicate (car rest))))
             (cond ((eq? (not result) usual) result)
                   ((eq? (cdr rest) behind) (reject-list who list))
                   (else (loop (cdr rest) (if move? (cdr behind) behind) (not move?)))))))))

(define (%quantify-many who predicate usual lists)
  (expect-traversal who predicate (car lists) (cdr lists))
  (let loop ((row (car-of-each lists)) (rests (cdr-of-each lists)))
    (let ((next-row (and row (car-of-each rests))))
      (cond ((not row) usual)
            ((not next-row) (apply predicate row))
            (else
             (let ((result (apply predicate row)))
               (if (eq? (not result) usual)
                   result
                   (loop next-row (cdr-of-each rests)))))))))

(define (any predicate list . lists)
  "The first true result of a predicate on the elements of lists, or #f."
  (if (null? lists)
      (%quantify-one 'any predicate #f list)
      (%quantify-many 'any predicate #f (cons list lists))))

(define (every predicate list . lists)
  "#f if a predicate fails on an element of lists, and else its last result, or #t."
  (if (null? lists)
      (%quantify-one 'every predicate #t list)
      (%quantify-many 'every predicate #t (cons list lists))))
