;;; Making and calling closures: Church numerals, and counters with state.
(define (successor n) (lambda (f) (lambda (x) (f ((n f) x)))))
(define (church k) (if (= k 0) (lambda (f) (lambda (x) x)) (successor (church (- k 1)))))
(define (times a b) (lambda (f) (a (b f))))
(define (make-counter) (let ((count 0)) (lambda (ignored) (set! count (+ count 1)) count)))
(define (benchmark)
  (let ((n (church 200)))
    (((times n (times n n)) (make-counter)) 0)))
(define expected 8000000)
