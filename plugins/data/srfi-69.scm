;;; The procedures of SRFI 69 that call a procedure.

(define (string-ci-hash string . bound)
  "A hash code that is the same for string-ci=? strings."
  (unless (string? string)
    (reject-argument 'string-ci-hash "a string" string))
  (let ((bound (optional-argument 'string-ci-hash bound 4294967296)))
    (string-hash (string-foldcase string) (expect-integer 'string-ci-hash bound 1))))

;;; Making tables

;; The numbers are those of `comparison` in srfi-69.c.
(define (%kind same?)
  (cond ((eq? same? eq?) 0)
        ((eq? same? eqv?) 1)
        ((eq? same? equal?) 2)
        ((eq? same? string=?) 3)
        (else 4)))

;; `hash` alone would keep apart keys that these comparisons take as the same.
(define (%default-hash same?)
  (cond ((eq? same? eq?) hash-by-identity)
        ((eq? same? string=?) string-hash)
        ((eq? same? string-ci=?) string-ci-hash)
        ((eq? same? char-ci=?) (lambda (char . bound) (apply hash (char-foldcase char) bound)))
        ((eq? same? =) (lambda (number . bound) (apply hash (%number-to-hash number) bound)))
        (else hash)))

(define (%number-to-hash number)
  (let ((real (inexact (real-part number))))
    (if (zero? real) 0 real)))

;; Arguments after the hash function are hints to other implementations.
(define (%new-table who options)
  (let* ((same? (expect-procedure who (if (pair? options) (car options) equal?)))
         (hash (if (and (pair? options) (pair? (cdr options)))
                   (expect-procedure who (cadr options))
                   (%default-hash same?))))
    (%make-table (%kind same?) same? hash)))

(define (make-hash-table . same?-and-hash)
  "A new, empty hash table. Keys are compared with equal? unless another procedure is given."
  (%new-table 'make-hash-table same?-and-hash))

(define (alist->hash-table pairs . same?-and-hash)
  "A new hash table of (key . value) pairs. The first pair with a key wins."
  (let ((table (%new-table 'alist->hash-table same?-and-hash)))
    (do ((rest (expect-list 'alist->hash-table pairs) (cdr rest))) ((null? rest) table)
      (cond ((not (pair? (car rest))) (reject-argument 'alist->hash-table "a list of pairs" pairs))
            ((not (hash-table-exists? table (caar rest)))
             (hash-table-set! table (caar rest) (cdar rest)))))))

;;; Tables with a comparison of the caller's own

(define (%hash-code table key)
  (let* ((hash (hash-table-hash-function table))
         (code (if (%needs-bound? hash) (hash key 1073741789) (hash key))))
    (if (exact-integer? code)
        code
        (reject-argument 'hash-table "an exact integer from the hash function" code))))

(define (%retry-resolved primitive arguments)
  (let* ((table (car arguments))
         (key (cadr arguments))
         (code (%hash-code table key))
         (stored (member key (%keys-with-hash table code) (hash-table-equivalence-function table))))
    (apply primitive table (%resolved-key (if stored (car stored) key) code) (cddr arguments))))

;;; Single keys

(define %absent (list 'absent))

(define (%expect-table who table)
  (if (hash-table? table) table (reject-argument who "a hash table" table)))

(define (%ref who table key if-absent)
  (let ((value (hash-table-ref/default (%expect-table who table) key %absent))
        (thunk (and (pair? if-absent)
                    (expect-procedure who (optional-argument who if-absent #f)))))
    (cond ((not (eq? value %absent)) value)
          (thunk (thunk))
          (else (reject-argument who "a key that is in the table" key)))))

(define (hash-table-ref table key . if-absent)
  "The value under a key. If there is none, the optional thunk is called, or it is an error."
  (%ref 'hash-table-ref table key if-absent))

(define (hash-table-update! table key procedure . if-absent)
  "Stores the result of a procedure on what hash-table-ref gives for a key."
  (expect-procedure 'hash-table-update! procedure)
  (hash-table-set! table key (procedure (%ref 'hash-table-update! table key if-absent))))

(define (hash-table-update!/default table key procedure default)
  "Stores the result of a procedure on the value under a key, or else on the default."
  (%expect-table 'hash-table-update!/default table)
  (expect-procedure 'hash-table-update!/default procedure)
  (hash-table-set! table key (procedure (hash-table-ref/default table key default))))

;;; Whole tables. They are walked as they were at the start, so a procedure may change them.

(define (%fold who table procedure combine initial)
  (%expect-table who table)
  (expect-procedure who procedure)
  (let loop ((keys (hash-table-keys table)) (items (hash-table-values table)) (result initial))
    (if (null? keys)
        result
        (loop (cdr keys) (cdr items) (combine (car keys) (car items) result)))))

(define (hash-table-fold table procedure initial)
  "Calls (procedure key value result) on each entry, oldest first, starting from initial."
  (%fold 'hash-table-fold table procedure procedure initial))

(define (hash-table-walk table procedure)
  "Calls (procedure key value) on each entry, oldest first, for its effects."
  (%fold 'hash-table-walk table procedure
         (lambda (key value result) (procedure key value) result)
         (if #f #f)))

(define (hash-table-merge! table other)
  "Stores each entry of another table in a table, and gives the table."
  (%expect-table 'hash-table-merge! table)
  (hash-table-walk (%expect-table 'hash-table-merge! other)
                   (lambda (key value) (hash-table-set! table key value)))
  table)
