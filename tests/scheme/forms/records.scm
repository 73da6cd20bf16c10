;;; define-record-type.

(define-record-type <point> (point y x) point? (x x-of set-x!) (y y-of) (label label-of set-label!))
(define p (point 1 2))
(set-label! p 'here)
(list (x-of p) (y-of p) (label-of p) (point? p) (point? (vector 1 2)) (vector? p))
; expect (2 1 here #t #f #f)
(x-of 5)
; expect Error: x-of
(point 1)
; expect Error: point

(define (fresh)
  (define-record-type thing (make) thing?)
  (cons (make) thing?))
(let ((a (fresh)) (b (fresh))) (list ((cdr a) (car a)) ((cdr a) (car b))))
; expect (#t #f)

(define-record-type box box #f (content unbox) spare)
(unbox (box 1 2))
; expect 1
(define-record-type (cell) #t #t (content cell-content))
(list (cell? (make-cell 1)) (cell-content (make-cell 2)))
; expect (#t 2)
(define-record-type abstract #f abstract?)
(abstract? p)
; expect #f

;; Fields that a macro names alike stay apart.
(define-syntax define-row
  (syntax-rules ()
    ((_ make () (field accessor) ...) (define-record-type row (make field ...) #f (field accessor) ...))
    ((_ make (accessor . more) done ...) (define-row make more done ... (slot accessor)))))
(define-row make-row (left right))
(let ((row (make-row 1 2))) (list (left row) (right row)))
; expect (1 2)

(define-record-type bad (make-bad z) bad? (x bad-x))
; expect Error: z is not one of the fields
(define-record-type bad (make-bad) bad? (x a) (x b))
; expect Error: stands twice
(define-record-type bad (make-bad) bad? (x a b c))
; expect Error: a field is written
(define-record-type (bad parent) (make-bad) bad?)
; expect Error: parent
