;;; Data-directed dispatch through put and get.
(define (operate operation shape) ((get operation (list (car shape))) (cdr shape)))
(for-each (lambda (tag sides)
            (put 'corners (list tag) (lambda (side) sides))
            (put 'perimeter (list tag) (lambda (side) (* sides side))))
          '(triangle square pentagon hexagon heptagon octagon)
          '(3 4 5 6 7 8))
(define shapes '((triangle . 1) (square . 2) (hexagon . 3) (octagon . 4)))
(define (total shapes)
  (if (null? shapes)
      0
      (+ (operate 'perimeter (car shapes)) (operate 'corners (car shapes)) (total (cdr shapes)))))
(define (benchmark) (do ((i 0 (+ i 1)) (sum 0 (+ sum (total shapes)))) ((= i 500000) sum)))
(define expected 41000000)
