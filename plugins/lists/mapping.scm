;;; Calling a procedure on each element of lists: map and for-each.
;;; requires: arguments lockstep

;; No result is built by changing pairs, so a continuation may return into `map` many times.

(define (%map-one procedure list)
  (if (pair? list)
      (let ((result (procedure (car list))))
        (cons result (%map-one procedure (cdr list))))
      '()))

(define (%map-two procedure left right)
  (if (and (pair? left) (pair? right))
      (let ((result (procedure (car left) (car right))))
        (cons result (%map-two procedure (cdr left) (cdr right))))
      '()))

(define (%map-long procedure list)
  (let loop ((rest list) (results '()))
    (if (pair? rest)
        (let ((result (procedure (car rest))))
          (loop (cdr rest) (cons result results)))
        (reverse results))))

(define (%map-many procedure lists)
  (let loop ((lists lists) (results '()))
    (let ((elements (car-of-each lists)))
      (if elements
          (let ((rests (cdr-of-each lists)))
            (loop rests (cons (apply procedure elements) results)))
          (reverse results)))))

(define (map procedure list . lists)
  "A list of the results of a procedure on the elements of lists, taken from the left."
  ;; Recursion is fastest, but the length of a list must not count against the limit on recursion.
  (let ((short? (< (expect-traversal 'map procedure list lists) 100000)))
    (cond ((null? lists) (if short? (%map-one procedure list) (%map-long procedure list)))
          ((and short? (null? (cdr lists))) (%map-two procedure list (car lists)))
          (else (%map-many procedure (cons list lists))))))

(define (for-each procedure list . lists)
  "Calls a procedure on the elements of lists, from the left, for its effects."
  (expect-traversal 'for-each procedure list lists)
  (cond ((null? lists)
         (let loop ((rest list))
           (when (pair? rest)
             (procedure (car rest))
             (loop (cdr rest)))))
        ((null? (cdr lists))
         (let loop ((left list) (right (car lists)))
           (when (and (pair? left) (pair? right))
             (procedure (car left) (car right))
             (loop (cdr left) (cdr right)))))
        (else
         (let loop ((lists (cons list lists)))
           (let ((elements (car-of-each lists)) (rests (cdr-of-each lists)))
             (when elements
               (apply procedure elements)
               (loop rests)))))))
