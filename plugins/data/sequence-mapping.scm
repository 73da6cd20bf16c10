;;; Calling a procedure on each element of vectors or strings.
;;; requires: arguments

;; Results are gathered in a list, so a continuation that returns into a map a second time leaves
;; the first result as it was.

(define (%shortest who procedure expected right-kind? length-of sequences)
  (expect-procedure who procedure)
  (let loop ((rest sequences) (shortest #f))
    (cond ((null? rest) shortest)
          ((right-kind? (car rest))
           (let ((length (length-of (car rest))))
             (loop (cdr rest) (if (and shortest (< shortest length)) shortest length))))
          (else (reject-argument who expected (car rest))))))

(define (%shortest-vector who procedure vectors)
  (%shortest who procedure "a vector" vector? vector-length vectors))

(define (%shortest-string who procedure strings)
  (%shortest who procedure "a string" string? string-length strings))

(define (%elements-at index ref sequences)
  (if (null? sequences)
      '()
      (cons (ref (car sequences) index) (%elements-at index ref (cdr sequences)))))

(define (%call-on-vectors procedure index first others)
  (if (null? (cdr others))
      (procedure (vector-ref first index) (vector-ref (car others) index))
      (apply procedure (vector-ref first index) (%elements-at index vector-ref others))))

(define (%call-on-strings procedure index first others)
  (apply procedure (string-ref first index) (%elements-at index string-ref others)))

(define (%reversed->vector reversed length)
  (let ((vector (make-vector length)))
    (do ((index (- length 1) (- index 1))
         (rest reversed (cdr rest)))
        ((null? rest) vector)
      (vector-set! vector index (car rest)))))

(define (vector-map procedure vector . vectors)
  "A vector of the results of a procedure on the elements of vectors, taken from the left."
  (let ((length (%shortest-vector 'vector-map procedure (cons vector vectors))))
    (let loop ((index 0) (results '()))
      (if (< index length)
          (let ((result (if (null? vectors)
                            (procedure (vector-ref vector index))
                            (%call-on-vectors procedure index vector vectors))))
            (loop (+ index 1) (cons result results)))
          (%reversed->vector results length)))))

(define (vector-for-each procedure vector . vectors)
  "Calls a procedure on the elements of vectors, from the left, for its effects."
  (let ((length (%shortest-vector 'vector-for-each procedure (cons vector vectors))))
    (do ((index 0 (+ index 1))) ((= index length))
      (if (null? vectors)
          (procedure (vector-ref vector index))
          (%call-on-vectors procedure index vector vectors)))))

(define (string-map procedure string . strings)
  "A string of the results of a procedure on the characters of strings, taken from the left."
  (let ((length (%shortest-string 'string-map procedure (cons string strings))))
    (let loop ((index 0) (results '()))
      (if (< index length)
          (let ((result (if (null? strings)
                            (procedure (string-ref string index))
                            (%call-on-strings procedure index string strings))))
            (unless (char? result)
              (reject-argument 'string-map "a character from the procedure" result))
            (loop (+ index 1) (cons result results)))
          (vector->string (%reversed->vector results length))))))

(define (string-for-each procedure string . strings)
  "Calls a procedure on the characters of strings, from the left, for its effects."
  (let ((length (%shortest-string 'string-for-each procedure (cons string strings))))
    (do ((index 0 (+ index 1))) ((= index length))
      (if (null? strings)
          (procedure (string-ref string index))
          (%call-on-strings procedure index string strings)))))
