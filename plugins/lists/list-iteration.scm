;;; The rarer loops of SRFI 1: unfolding, walking over pairs, and zipping.
;;; requires: arguments lockstep list-building folding

(define (list-tabulate length procedure)
  "A list of the results of a procedure on 0, 1 and so on, below length."
  (expect-integer 'list-tabulate length 0)
  (map (expect-procedure 'list-tabulate procedure) (iota length)))

;; The elements go onto `tail` last first. They and the final seed go to `receive`.
(define (%unfold who stop? element-of next seed tail receive)
  (expect-procedure who stop?)
  (expect-procedure who element-of)
  (expect-procedure who next)
  (let loop ((seed seed) (elements tail))
    (if (stop? seed)
        (receive elements seed)
        (let ((element (element-of seed)))
          (loop (next seed) (cons element elements))))))

(define (unfold stop? element-of next seed . tail-of)
  "A list with an element for seed, (next seed) and so on, until stop? is true of one."
  (let ((tail-of (optional-argument 'unfold tail-of (lambda (seed) '()))))
    (expect-procedure 'unfold tail-of)
    (%unfold 'unfold stop? element-of next seed '()
             (lambda (elements seed) (append-reverse elements (tail-of seed))))))

(define (unfold-right stop? element-of next seed . tail)
  "Like unfold, but builds the list from its end."
  (%unfold 'unfold-right stop? element-of next seed (optional-argument 'unfold-right tail '())
           (lambda (elements seed) elements)))

;; The cdrs are taken before each call, so the procedure may change the pairs that it is given.
(define (%fold-pairs who procedure combine initial lists)
  (expect-traversal who procedure (car lists) (cdr lists))
  (let loop ((pairs lists) (result initial))
    (let ((rests (cdr-of-each pairs)))
      (if rests
          (loop rests (combine pairs result))
          result))))

(define (%with-result-last procedure)
  (lambda (pairs result) (apply procedure (append pairs (list result)))))

(define (pair-fold procedure initial list . lists)
  "Like fold, but on the pairs of lists rather than their elements."
  (%fold-pairs 'pair-fold procedure (%with-result-last procedure) initial (cons list lists)))

(define (pair-fold-right procedure initial list . lists)
  "Like fold-right, but on the pairs of lists rather than their elements."
  (fold (%with-result-last procedure)
        initial
        (%fold-pairs 'pair-fold-right procedure cons '() (cons list lists))))

(define (pair-for-each procedure list . lists)
  "Like for-each, but on the pairs of lists rather than their elements."
  (%fold-pairs 'pair-for-each
               procedure
               (lambda (pairs result) (apply procedure pairs) result)
               (if #f #f)
               (cons list lists)))

(define (map! procedure list . lists)
  "Like map, but stores the results in the first list."
  (%fold-pairs 'map!
               procedure
               (lambda (pairs result)
                 (set-car! (car pairs) (apply procedure (car-of-each pairs)))
                 result)
               list
               (cons list lists)))

(define map-in-order map)

(define (zip first . others)
  "A list of lists: the first elements of lists, then their second elements, and so on."
  (expect-traversal 'zip list first others)
  (apply map list first others))

(define (%unzip who width rows)
  (define (wide-enough? row width)
    (or (= width 0) (and (pair? row) (wide-enough? (cdr row) (- width 1)))))
  (for-each (lambda (row)
              (unless (wide-enough? row width)
                (reject-argument who "a list with an element for each result" row)))
            (expect-list who rows))
  (apply values
         (map (lambda (index) (map (lambda (row) (list-ref row index)) rows))
              (iota width))))

(define (unzip1 lists)
  "A list of the first elements of lists."
  (%unzip 'unzip1 1 lists))

(define (unzip2 lists)
  "Two values: lists of the first and of the second elements of lists."
  (%unzip 'unzip2 2 lists))

(define (unzip3 lists)
  "Three values: lists of the first to third elements of lists."
  (%unzip 'unzip3 3 lists))

(define (unzip4 lists)
  "Four values: lists of the first to fourth elements of lists."
  (%unzip 'unzip4 4 lists))

(define (unzip5 lists)
  "Five values: lists of the first to fifth elements of lists."
  (%unzip 'unzip5 5 lists))
