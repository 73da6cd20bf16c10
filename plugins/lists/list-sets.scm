;;; Comparing lists, and using them as sets, from SRFI 1.
;;; requires: arguments list-building folding filtering searching

;; The first argument of `same?` always comes from an earlier list than the second.

(define (%check who same? lists)
  (expect-procedure who same?)
  (for-each (lambda (list) (expect-list who list)) lists))

(define (%swapped same?)
  (lambda (a b) (same? b a)))

(define (%each-with-next who related? same? lists)
  (%check who same? lists)
  (or (null? lists)
      (every (lambda (a b) (or (eq? a b) (related? same? a b))) lists (cdr lists))))

(define (%same-elements? same? a b)
  (and (= (length a) (length b))
       (every same? a b)
       #t))

(define (%subset? same? a b)
  (and (every (lambda (element) (member element b same?)) a)
       #t))

(define (%same-set? same? a b)
  (and (%subset? same? a b)
       (%subset? (%swapped same?) b a)))

(define (list= same? . lists)
  "Whether lists have the same elements in the same order."
  (%each-with-next 'list= %same-elements? same? lists))

(define (lset<= same? . lists)
  "Whether each element of each list is in the next list."
  (%each-with-next 'lset<= %subset? same? lists))

(define (lset= same? . lists)
  "Whether lists have the same elements, in any order."
  (%each-with-next 'lset= %same-set? same? lists))

(define (%adjoin same? set elements)
  (fold (lambda (element set)
          (if (member element set (%swapped same?)) set (cons element set)))
        set
        elements))

(define (lset-adjoin same? set . elements)
  "A list with those of the elements added that are not in it yet."
  (%check 'lset-adjoin same? (list set))
  (%adjoin same? set elements))

(define (lset-union same? . lists)
  "A list of the elements that are in any of the lists."
  (%check 'lset-union same? lists)
  (reduce (lambda (list union)
            (if (or (null? union) (eq? union list)) list (%adjoin same? union list)))
          '()
          lists))

(define (%in-lists quantifier same? lists)
  (lambda (element)
    (quantifier (lambda (list) (member element list same?)) lists)))

(define (lset-intersection same? list . lists)
  "The elements of the first list that are in all of the others."
  (%check 'lset-intersection same? (cons list lists))
  (filter (%in-lists every same? lists) list))

(define (lset-difference same? list . lists)
  "The elements of the first list that are in none of the others."
  (%check 'lset-difference same? (cons list lists))
  (remove (%in-lists any same? lists) list))

(define (lset-diff+intersection same? list . lists)
  "Two values: the elements of the first list that are in none of the others, and the rest."
  (%check 'lset-diff+intersection same? (cons list lists))
  (let ((elsewhere? (%in-lists any same? lists)))
    (partition (lambda (element) (not (elsewhere? element))) list)))

(define (lset-xor same? . lists)
  "A list of the elements that are in an odd number of the lists."
  (%check 'lset-xor same? lists)
  (reduce (lambda (list result)
            (append-reverse (lset-difference (%swapped same?) list result)
                            (lset-difference same? result list)))
          '()
          lists))

(define lset-union! lset-union)
(define lset-intersection! lset-intersection)
(define lset-difference! lset-difference)
(define lset-diff+intersection! lset-diff+intersection)
(define lset-xor! lset-xor)
