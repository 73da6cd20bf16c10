(define records
  (list (make-tagged-record 'Igor '((ada king) 90))
        (make-tagged-record 'Chung '((alan turing) 80))
        (make-tagged-record 'Tyler '((john mccarthy) (quiz . 30) (exam . 40)))
        (make-tagged-record 'Carolen '((hopper . grace) 60))
        (make-tagged-record 'Alex '(gs 50))))

(map get-name records)
; expect ((ada king) (alan turing) (john mccarthy) (hopper . grace) gs)
(map get-grade records)
; expect (90 80 ((quiz . 30) (exam . 40)) 60 50)

(define (summary record)
  (list (type-tag record) (get-first-name record) (get-last-name record) (get-total-points record)))
(for-each (lambda (record) (write (summary record)) (newline)) (convert-to 'Brian records))
; expect (Brian ada king 90)
; expect (Brian alan turing 80)
; expect (Brian john mccarthy 70)
; expect (Brian grace hopper 60)
; expect (Brian g s 50)

(get-last-name (make-tagged-record 'Alex '(g 50)))
; expect Error: two initials
(get-name (make-tagged-record 'Nobody '()))
; expect Error: Nobody
