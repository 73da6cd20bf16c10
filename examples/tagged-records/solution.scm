;;; A solution to the tagged-record exercises of README.md.

;;; Brian's own format. Use these procedures, and do not rely on what they build.

(define (make-student-record name grade) (list name grade))
(define (student-name record) (car record))
(define (student-grade record) (cadr record))

(define (make-name first last) (vector first last))
(define (name-first name) (vector-ref name 0))
(define (name-last name) (vector-ref name 1))

(define (make-grade points) (list 'points points))
(define (grade-points grade) (cadr grade))

;;; Exercise 1

(define (make-tagged-record keeper record)
  (attach-tag keeper record))

;;; Exercises 2, 3 and 4: the interface. It mentions no keeper, so a new one cannot break it.

(define (get-name tagged-record) (apply-generic 'get-name tagged-record))
(define (get-grade tagged-record) (apply-generic 'get-grade tagged-record))
(define (get-first-name tagged-record) (apply-generic 'get-first-name tagged-record))
(define (get-last-name tagged-record) (apply-generic 'get-last-name tagged-record))
(define (get-total-points tagged-record) (apply-generic 'get-total-points tagged-record))

;;; The packages. Each knows one format, and none knows of another.

;; Igor and Chung happen to agree, so one package serves both.
(define (install-two-lists-package keeper)
  (put 'get-name (list keeper) car)
  (put 'get-grade (list keeper) cadr)
  (put 'get-first-name (list keeper) (lambda (record) (car (car record))))
  (put 'get-last-name (list keeper) (lambda (record) (cadr (car record))))
  (put 'get-total-points (list keeper) cadr))

(define (install-tyler-package)
  (put 'get-name '(Tyler) car)
  (put 'get-grade '(Tyler) cdr)
  (put 'get-first-name '(Tyler) (lambda (record) (car (car record))))
  (put 'get-last-name '(Tyler) (lambda (record) (cadr (car record))))
  (put 'get-total-points '(Tyler) (lambda (record) (apply + (map cdr (cdr record))))))

(define (install-carolen-package)
  (put 'get-name '(Carolen) car)
  (put 'get-grade '(Carolen) cadr)
  (put 'get-first-name '(Carolen) (lambda (record) (cdr (car record))))
  (put 'get-last-name '(Carolen) (lambda (record) (car (car record))))
  (put 'get-total-points '(Carolen) cadr))

(define (install-alex-package)
  (define (initial initials index)
    (string->symbol (substring (symbol->string initials) index (+ index 1))))
  (put 'get-name '(Alex) car)
  (put 'get-grade '(Alex) cadr)
  (put 'get-first-name '(Alex) (lambda (record) (initial (car record) 0)))
  (put 'get-last-name '(Alex) (lambda (record) (initial (car record) 1)))
  (put 'get-total-points '(Alex) cadr))

(define (install-brian-package)
  (put 'get-name '(Brian) student-name)
  (put 'get-grade '(Brian) student-grade)
  (put 'get-first-name '(Brian) (lambda (record) (name-first (student-name record))))
  (put 'get-last-name '(Brian) (lambda (record) (name-last (student-name record))))
  (put 'get-total-points '(Brian) (lambda (record) (grade-points (student-grade record)))))

(install-two-lists-package 'Igor)
(install-two-lists-package 'Chung)
(install-tyler-package)
(install-carolen-package)
(install-alex-package)
(install-brian-package)

;;; Exercise 5

(define (convert-to-harvey-format tagged-records)
  (define (convert old)
    (make-tagged-record 'Brian
                        (make-student-record (make-name (get-first-name old) (get-last-name old))
                                             (make-grade (get-total-points old)))))
  (map convert tagged-records))

;;; Exercise 6: nothing above changes.

(put 'get-name '(Dana) (lambda (record) (list (vector-ref record 2) (vector-ref record 1))))
(put 'get-grade '(Dana) (lambda (record) (vector-ref record 0)))
(put 'get-first-name '(Dana) (lambda (record) (vector-ref record 2)))
(put 'get-last-name '(Dana) (lambda (record) (vector-ref record 1)))
(put 'get-total-points '(Dana) (lambda (record) (vector-ref record 0)))
