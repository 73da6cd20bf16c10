;;; SRFI 132: sorting, merging and selecting in lists and vectors.
;;; requires: arguments sorting list-building

(define (%expect-vector who vector)
  (if (vector? vector) vector (reject-argument who "a vector" vector)))

(define (%range who procedure vector optional)
  (expect-procedure who procedure)
  (optional-range who optional (vector-length (%expect-vector who vector))))

(define (%part vector range)
  (vector-copy vector (car range) (cdr range)))

(define (%elements who procedure vector optional)
  (let ((range (%range who procedure vector optional)))
    (vector->list vector (car range) (cdr range))))

(define (%checked-list who procedure list)
  (expect-traversal who procedure list)
  list)

;;; Sorting. There is one sort, and it is stable.

(define (%sorted? less? list)
  (or (null? list)
      (null? (cdr list))
      (and (not (less? (cadr list) (car list)))
           (%sorted? less? (cdr list)))))

(define (list-sorted? less? list)
  "Whether no element of a list is less than the one before it."
  (%sorted? less? (%checked-list 'list-sorted? less? list)))

(define (vector-sorted? less? vector . range)
  "Whether no element of a vector is less than the one before it."
  (%sorted? less? (%elements 'vector-sorted? less? vector range)))

(define (list-sort less? list)
  "A new list of the same elements in order. Elements that tie keep their order."
  (sort (%checked-list 'list-sort less? list) less?))

(define (list-sort! less? list)
  "Puts the elements of a list in order, and gives it."
  (sort! (%checked-list 'list-sort! less? list) less?))

(define (vector-sort less? vector . range)
  "A new vector of the same elements in order. Elements that tie keep their order."
  (sort (%part vector (%range 'vector-sort less? vector range)) less?))

(define (vector-sort! less? vector . range)
  "Puts the elements of a vector in order."
  (let ((range (%range 'vector-sort! less? vector range)))
    (vector-copy! vector (car range) (sort (%part vector range) less?))))

(define list-stable-sort list-sort)
(define list-stable-sort! list-sort!)
(define vector-stable-sort vector-sort)
(define vector-stable-sort! vector-sort!)

;;; Merging

(define (%merge less? left right)
  (let loop ((left left) (right right) (merged '()))
    (cond ((null? left) (append-reverse merged right))
          ((null? right) (append-reverse merged left))
          ((less? (car right) (car left)) (loop left (cdr right) (cons (car right) merged)))
          (else (loop (cdr left) right (cons (car left) merged))))))

(define (list-merge less? left right)
  "One sorted list from two. The first list wins a tie."
  (%merge less? (%checked-list 'list-merge less? left) (expect-list 'list-merge right)))

(define list-merge! list-merge)

;; `ranges` holds the optional start and end of the first vector, then those of the second.
(define (%merge-vectors who less? left right ranges)
  (let* ((both? (> (length ranges) 2))
         (left-range (if both? (list (car ranges) (cadr ranges)) ranges))
         (right-range (if both? (cddr ranges) '())))
    (list->vector (%merge less?
                          (%elements who less? left left-range)
                          (%elements who less? right right-range)))))

(define (vector-merge less? left right . ranges)
  "One sorted vector from two. The first vector wins a tie."
  (%merge-vectors 'vector-merge less? left right ranges))

(define (vector-merge! less? to left right . start-and-ranges)
  "Merges two sorted vectors into another, from an optional start."
  (let* ((start (if (null? start-and-ranges) 0 (car start-and-ranges)))
         (ranges (if (null? start-and-ranges) '() (cdr start-and-ranges)))
         (merged (%merge-vectors 'vector-merge! less? left right ranges))
         (room (- (vector-length (%expect-vector 'vector-merge! to)) (vector-length merged))))
    (when (< room 0)
      (reject-argument 'vector-merge! "a vector with room for the result" to))
    (vector-copy! to (expect-integer 'vector-merge! start 0 room) merged)))

;;; Deleting repeats

(define (%without-repeats same? list)
  (let loop ((rest list) (kept '()))
    (cond ((null? rest) (reverse kept))
          ((and (pair? kept) (same? (car kept) (car rest))) (loop (cdr rest) kept))
          (else (loop (cdr rest) (cons (car rest) kept))))))

(define (list-delete-neighbor-dups same? list)
  "A list with only the first of each run of equal elements."
  (%without-repeats same? (%checked-list 'list-delete-neighbor-dups same? list)))

(define list-delete-neighbor-dups! list-delete-neighbor-dups)

(define (vector-delete-neighbor-dups same? vector . range)
  "A new vector with only the first of each run of equal elements."
  (list->vector
   (%without-repeats same? (%elements 'vector-delete-neighbor-dups same? vector range))))

(define (vector-delete-neighbor-dups! same? vector . range)
  "Moves the first of each run of equal elements to the front, and gives the index after them."
  (let* ((elements (%elements 'vector-delete-neighbor-dups! same? vector range))
         (kept (list->vector (%without-repeats same? elements)))
         (start (if (null? range) 0 (car range))))
    (vector-copy! vector start kept)
    (+ start (vector-length kept))))

;;; Selecting

(define (%swap! vector i j)
  (let ((element (vector-ref vector i)))
    (vector-set! vector i (vector-ref vector j))
    (vector-set! vector j element)))

;; Quickselect: moves to `index` the element that sorting would put there, with no greater one
;; before it. Pivots come from a small generator, so that no natural order of the input is slow.
(define (%select! less? vector index start end)
  (let narrow ((start start) (end end) (seed 1))
    (let ((next-seed (modulo (* seed 48271) 2147483647)))
      (%swap! vector start (+ start (modulo next-seed (- end start))))
      ;; Elements from `low` up to `at` tie with the pivot; those from `high` on are greater.
      (let ((pivot (vector-ref vector start)))
        (let split ((low start) (at (+ start 1)) (high end))
          (cond ((= at high)
                 (cond ((< index low) (narrow start low next-seed))
                       ((>= index high) (narrow high end next-seed))
                       (else (vector-ref vector index))))
                ((less? (vector-ref vector at) pivot)
                 (%swap! vector at low)
                 (split (+ low 1) (+ at 1) high))
                ((less? pivot (vector-ref vector at))
                 (%swap! vector at (- high 1))
                 (split low at (- high 1)))
                (else (split low (+ at 1) high))))))))

(define (vector-select! less? vector k . range)
  "The element that has k smaller ones, in linear time. The vector is reordered."
  (let* ((range (%range 'vector-select! less? vector range))
         (start (car range))
         (end (cdr range)))
    (when (= start end)
      (reject-argument 'vector-select! "at least one element to select from" vector))
    (expect-integer 'vector-select! k 0 (- end start 1))
    (%select! less? vector (+ start k) start end)))

(define (vector-separate! less? vector k . range)
  "Moves the k smallest elements of a vector to its front, in linear time."
  (let* ((range (%range 'vector-separate! less? vector range))
         (start (car range))
         (end (cdr range)))
    (expect-integer 'vector-separate! k 0 (- end start))
    (when (< (+ start k) end)
      (%select! less? vector (+ start k) start end))
    (if #f #f)))

(define (%median who length if-empty mean element-at)
  (let ((mean (optional-argument who mean (lambda (a b) (/ (+ a b) 2))))
        (middle (quotient length 2)))
    (cond ((= length 0) if-empty)
          ((odd? length) (element-at middle))
          (else ((expect-procedure who mean) (element-at (- middle 1)) (element-at middle))))))

(define (vector-find-median less? vector if-empty . mean)
  "The middle element of a vector in order, or the mean of the middle two, in linear time."
  (let* ((copy (%part vector (%range 'vector-find-median less? vector '())))
         (length (vector-length copy)))
    (%median 'vector-find-median length if-empty mean
             (lambda (index) (%select! less? copy index 0 length)))))

(define (vector-find-median! less? vector if-empty . mean)
  "Like vector-find-median, but leaves the vector sorted."
  (%range 'vector-find-median! less? vector '())
  (sort! vector less?)
  (%median 'vector-find-median! (vector-length vector) if-empty mean
           (lambda (index) (vector-ref vector index))))
