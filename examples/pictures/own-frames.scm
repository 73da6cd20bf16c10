#lang sicp
;; Writes own-frames.svg. The vectors, the frames and the triangle's painter are the program's own,
;; and rest on draw-line alone. The ready-made painters and combiners work with them.
(define (make-vect x y) (list 'vect x y))
(define xcor-vect cadr)
(define ycor-vect caddr)

(define (make-frame origin edge1 edge2) (cons (cons edge1 edge2) origin))
(define origin-frame cdr)
(define edge1-frame caar)
(define edge2-frame cdar)

(define (triangle frame)
  (define (corner x y) ((frame-coord-map frame) (make-vect x y)))
  (draw-line (corner 0 0) (corner 1 0))
  (draw-line (corner 1 0) (corner .5 1))
  (draw-line (corner .5 1) (corner 0 0)))

(define (gasket depth)
  (if (= depth 0)
      triangle
      (let ((small (gasket (- depth 1))))
        (below (beside small small)
               (transform-painter small (make-vect .25 0) (make-vect .75 0) (make-vect .25 1))))))

(paint (below (beside (gasket 4) rogers) (beside wave (corner-split einstein 2))) "own-frames.svg")
