;;; Every procedure on lists ends on a circular one, whatever its shape.

;; The numbers from 0, with a lead-in before the cycle.
(define (lasso lead cycle)
  (let ((list (iota (+ lead cycle))))
    (set-cdr! (last-pair list) (list-tail list lead))
    list))
(define (on-each-shape holds?)
  (every (lambda (lead) (every (lambda (cycle) (holds? lead cycle)) '(1 2 3 4 5 9)))
         '(0 1 2 3 8)))
(define (refused? thunk) (guard (e (#t #t)) (thunk) #f))
(on-each-shape (lambda (lead cycle) (not (list? (lasso lead cycle)))))
; expect #t
;; A search sees every element before it gives up.
(on-each-shape
 (lambda (lead cycle)
   (let ((ring (lasso lead cycle)) (final (+ lead cycle -1)))
     (and (memq final ring)
          (member final ring =)
          (find (lambda (n) (= n final)) ring)
          (any (lambda (n) (= n final)) ring)
          (refused? (lambda () (memq 'none ring)))
          (refused? (lambda () (member -1 ring =)))
          (refused? (lambda () (find negative? ring)))
          (refused? (lambda () (every number? ring)))))))
; expect #t
(on-each-shape
 (lambda (lead cycle)
   (every (lambda (index)
            (= (list-ref (lasso lead cycle) index) (+ lead (modulo (- index lead) cycle))))
          '(8 9 33 1000000000000000001))))
; expect #t
(define ring (lasso 1 2))
(map + ring '(10 20 30 40))
; expect (10 21 32 41)
(length ring)
; expect Error: circular
(reverse ring)
; expect Error: reverse
(append ring '())
; expect Error: append
(list-copy ring)
; expect Error: list-copy
(list->vector ring)
; expect Error: list->vector
(list->string ring)
; expect Error: list->string
(map - ring)
; expect Error: map
(for-each + ring ring)
; expect Error: for-each
(filter odd? ring)
; expect Error: filter
(fold-right + 0 ring)
; expect Error: fold-right
(sort ring <)
; expect Error: sort
(last-pair ring)
; expect Error: last-pair
(let ((pairs (list '(a . 1)))) (set-cdr! pairs pairs) (assoc "b" pairs))
; expect Error: assoc
