;;; The program's table, and generic operations on tagged data.

(get 'size 'box)
; expect #f
(put 'size 'box 1)
(put 'size '(box) 2)
(put 'size '(box . box) 3)
(put 'size '(box box box box) 4)
(put 'size '(box box box crate) 5)
(define keys '(box (box) (box . box) (box box box box) (box box box crate) (box box)))
;; The second round is answered from the cache.
(map (lambda (key) (get 'size key)) (append keys keys))
; expect (1 2 3 4 5 #f 1 2 3 4 5 #f)
(put 'size 'box 'new)
(put 'size '(box box) 'late)
(list (get 'size 'box) (get 'size '(box box)) (get-keys 'nothing) (length (get-keys 'size)))
; expect (new late () 6)
(put "op" (vector 1.5 "key") 'any)
(get (string #\o #\p) (vector 1.5 (string-copy "key")))
; expect any
(put 'length '("ab") 2)
(let* ((key (list (string-copy "ab"))) (before (get 'length key)))
  (string-set! (car key) 0 #\x)
  (list before (get 'length key)))
; expect (2 #f)
;; More keys than the cache has lines.
(for-each (lambda (n) (put 'square n (* n n))) (iota 600))
(every (lambda (n) (eqv? (get 'square n) (* n n))) (append (iota 600) (iota 600)))
; expect #t

;;; Tagged data
(define three (attach-tag 'whole 3))
(define half (attach-tag 'real 0.5))
(list (type-tag three) (contents three) (content half))
; expect (whole 3 0.5)
(type-tag 5)
; expect Error: type-tag
(contents '())
; expect Error: tagged
(put 'negate '(whole) -)
(put 'add '(real real) +)
(put 'add '(real real real) +)
(list (apply-generic 'negate three)
      (apply-generic 'add half half)
      (apply-generic 'add half half half))
; expect (-3 1.0 1.5)
(apply-generic 'add three half)
; expect Error: no method for add on (whole real)
(apply-generic 'add three)
; expect Error: (real real) (real real real)
(apply-generic 'paint three)
; expect Error: nothing has been put for paint
(apply-generic 'negate 3)
; expect Error: apply-generic
(put 'show 'whole display)
(apply-generic 'show three)
; expect Error: put it under '(whole)

;;; Coercion
(put-coercion 'whole 'real (lambda (n) (attach-tag 'real (inexact (contents n)))))
(list (procedure? (get-coercion 'whole 'real)) (get-coercion 'real 'whole) (get 'whole 'real))
; expect (#t #f #f)
(list (apply-generic 'add three half) (apply-generic 'add half three three))
; expect (3.5 6.5)
(apply-generic 'add three three)
; expect Error: (whole whole)
