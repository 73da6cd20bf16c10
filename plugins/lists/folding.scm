;;; Combining the elements of lists: fold, reduce, append-map and kin.
;;; requires: arguments lockstep list-building

(define (%fold procedure initial list)
  (let loop ((rest list) (result initial))
    (if (pair? rest)
        (loop (cdr rest) (procedure (car rest) result))
        result)))

;; Like %fold for several lists, but `combine` is given their elements as one list.
(define (%fold-rows combine initial lists)
  (let loop ((lists lists) (result initial))
    (let ((row (car-of-each lists)))
      (if row
          (loop (cdr-of-each lists) (combine row result))
          result))))

;; Folds `combine` over the results of `procedure` on the elements of lists.
(define (%fold-results who combine initial procedure list lists)
  (expect-traversal who procedure list lists)
  (if (null? lists)
      (%fold (lambda (element result) (combine (procedure element) result)) initial list)
      (%fold-rows (lambda (row result) (combine (apply procedure row) result))
                  initial
                  (cons list lists))))

(define (%with-result-last procedure)
  (lambda (row result) (apply procedure (append row (list result)))))

(define (fold procedure initial list . lists)
  "Calls (procedure element result) on each element from the left, starting from initial."
  (expect-traversal 'fold procedure list lists)
  (if (null? lists)
      (%fold procedure initial list)
      (%fold-rows (%with-result-last procedure) initial (cons list lists))))

(define (fold-left procedure initial list . lists)
  "Calls (procedure result element) on each element from the left, starting from initial."
  (expect-traversal 'fold-left procedure list lists)
  (if (null? lists)
      (let loop ((rest list) (result initial))
        (if (pair? rest)
            (loop (cdr rest) (procedure result (car rest)))
            result))
      (%fold-rows (lambda (row result) (apply procedure result row)) initial (cons list lists))))

(define (fold-right procedure initial list . lists)
  "Calls (procedure element result) on each element from the right, starting from initial."
  (expect-traversal 'fold-right procedure list lists)
  (if (null? lists)
      (%fold procedure initial (reverse list))
      (%fold (%with-result-last procedure) initial (%fold-rows cons '() (cons list lists)))))

(define (%reduce procedure if-empty list)
  (if (null? list)
      if-empty
      (%fold procedure (car list) (cdr list))))

(define (reduce procedure if-empty list)
  "Like fold, but starts from the first element. An empty list gives if-empty."
  (expect-traversal 'reduce procedure list)
  (%reduce procedure if-empty list))

(define (reduce-left procedure if-empty list)
  "Like fold-left, but starts from the first element. An empty list gives if-empty."
  (expect-traversal 'reduce-left procedure list)
  (%reduce (lambda (element result) (procedure result element)) if-empty list))

(define (reduce-right procedure if-empty list)
  "Like fold-right, but starts from the last element. An empty list gives if-empty."
  (expect-traversal 'reduce-right procedure list)
  (%reduce procedure if-empty (reverse list)))

(define (%append-map who join procedure list lists)
  (define (join-checked result tail)
    (unless (list? result)
      (reject-argument who "a list from the procedure" result))
    (join result tail))
  (%reduce join-checked '() (%fold-results who cons '() procedure list lists)))

(define (append-map procedure list . lists)
  "Like map, but joins the results, which are lists."
  (%append-map 'append-map append procedure list lists))

(define (append-map! procedure list . lists)
  "Like append-map, but joins the results by changing their last pairs."
  (%append-map 'append-map! append! procedure list lists))

(define (filter-map procedure list . lists)
  "Like map, but leaves out the results that are #f."
  (define (keep result kept) (if result (cons result kept) kept))
  (reverse (%fold-results 'filter-map keep '() procedure list lists)))

(define (count predicate list . lists)
  "The number of elements that satisfy a predicate."
  (define (tally result total) (if result (+ total 1) total))
  (%fold-results 'count tally 0 predicate list lists))
