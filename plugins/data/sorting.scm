;;; A stable merge sort for lists and vectors: sort and sort!.
;;; requires: arguments

;; Merges the sorted stretches on either side of `middle`. The left one wins a tie, which is what
;; makes the sort stable.
(define (%merge! less? from to start middle end)
  (let loop ((at start) (left start) (right middle))
    (when (< at end)
      (cond ((and (< right end)
                  (or (= left middle)
                      (less? (vector-ref from right) (vector-ref from left))))
             (vector-set! to at (vector-ref from right))
             (loop (+ at 1) left (+ right 1)))
            (else
             (vector-set! to at (vector-ref from left))
             (loop (+ at 1) (+ left 1) right))))))

;; Sorts a stretch of `vector`. `spare` starts with the same elements, and the two change places at
;; each level, so nothing is copied back.
(define (%sort-stretch! less? vector spare start end)
  (when (> (- end start) 1)
    (let ((middle (quotient (+ start end) 2)))
      (%sort-stretch! less? spare vector start middle)
      (%sort-stretch! less? spare vector middle end)
      (%merge! less? spare vector start middle end))))

;; The work is done on a copy, so a comparison that fails leaves the sequence as it was.
(define (%sorted-vector who sequence less?)
  (let ((vector (cond ((vector? sequence) (vector-copy sequence))
                      ((list? sequence) (list->vector sequence))
                      ((pair? sequence) (reject-list who sequence))
                      (else (reject-argument who "a list or vector first" sequence)))))
    (expect-procedure who less?)
    (%sort-stretch! less? vector (vector-copy vector) 0 (vector-length vector))
    vector))

(define (sort sequence less?)
  "A new list or vector of the same elements in order. Elements that tie keep their order."
  (let ((sorted (%sorted-vector 'sort sequence less?)))
    (if (vector? sequence) sorted (vector->list sorted))))

(define (sort! sequence less?)
  "Puts the elements of a list or vector in order, and gives it."
  (let ((sorted (%sorted-vector 'sort! sequence less?)))
    (if (vector? sequence)
        (vector-copy! sequence 0 sorted)
        (do ((rest sequence (cdr rest)) (index 0 (+ index 1))) ((null? rest))
          (set-car! rest (vector-ref sorted index))))
    sequence))
