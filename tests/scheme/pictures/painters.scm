#lang sicp
;; A painter that shows where it has been asked to draw, in quarters of the picture.
(define (probe frame)
  (define (quarters v) (map (lambda (n) (exact (round (* 4 n)))) (list (xcor-vect v) (ycor-vect v))))
  (display (map quarters (list (origin-frame frame) (edge1-frame frame) (edge2-frame frame))))
  (newline))
(define (try painter) (painter->svg painter) (if #f #f))

(try probe)
; expect ((0 0) (4 0) (0 4))
(try (beside probe probe))
; expect ((0 0) (2 0) (0 4))
; expect ((2 0) (2 0) (0 4))
(try (below probe wave))
; expect ((0 0) (4 0) (0 2))
(try (flip-vert probe))
; expect ((0 4) (4 0) (0 -4))
(try (flip-horiz probe))
; expect ((4 0) (-4 0) (0 4))
(try (rotate90 probe))
; expect ((4 0) (0 4) (-4 0))
(try (transform-painter probe (make-vect 1/2 1/2) (make-vect 1 1/2) (make-vect 1/2 1)))
; expect ((2 2) (2 0) (0 2))

(define (same? a b) (string=? (painter->svg a) (painter->svg b)))
(list (same? (rotate180 wave) (flip-vert (flip-horiz wave)))
      (same? (rotate270 (rotate90 wave)) wave)
      (same? (flip-horiz wave) wave))
; expect (#t #t #f)

;; Each quarter of a square limit of depth 2 has 19 copies.
(define copies 0)
(try (square-limit (lambda (frame) (set! copies (+ copies 1))) 2))
copies
; expect 76

;; A line comes out the same from draw-line, from segments and from points.
(define rising (segments->painter (list (make-segment zero-vector (make-vect 1 .5)))))
(list (same? rising (lambda (frame) (draw-line (make-vect 0 0) (make-vect 1 .5))))
      (same? rising (vects->painter (vector (vect 0 0) (vect 1 .5)))))
; expect (#t #t)
(vector-add (vector-scale 2 (make-vect 1 2)) (vector-sub zero-vector (make-vect 1 1)))
; expect (1 . 3)
(list (vect? zero-vector) (frame? zero-vector) (segment? (segment zero-vector zero-vector)))
; expect (#t #f #t)

(beside wave 5)
; expect Error: expected a painter
(wave 5)
; expect Error: expected a frame
(draw-line (make-vect 0 +nan.0) zero-vector)
; expect Error: finite numbers
(number->painter 300)
; expect Error: 0 to 255
(color->painter "red\"/><script>")
; expect Error: a colour
(square-limit wave -1)
; expect Error: depth

;; With the program's own representations, the ready-made painters draw the same picture.
(define (scene) (painter->svg (beside (rotate90 wave) (below rogers probe))))
(define before (scene))
; expect ((2 2) (2 0) (0 2))
(define (make-vect x y) (vector y x))
(define (xcor-vect v) (vector-ref v 1))
(define (ycor-vect v) (vector-ref v 0))
(define (make-frame origin edge1 edge2) (cons edge2 (cons edge1 origin)))
(define origin-frame cddr)
(define edge1-frame cadr)
(define edge2-frame car)
(string=? before (scene))
; expect ((2 2) (2 0) (0 2))
; expect #t
