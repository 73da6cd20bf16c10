#lang cs61a
;; Writes tree.svg: a tree of branches that fork, with a round leaf at each tip.
(define (leaf shade)
  (color (rgb shade 0.6 0.2))
  (right 90) (begin_fill) (circle 9) (end_fill) (left 90))

(define (branch size depth shade)
  (color "saddle brown")
  (pendown) (forward size)
  (cond ((= depth 0) (leaf shade))
        (else (left 28) (branch (* size 0.75) (- depth 1) (/ shade 2))
              (right 50) (branch (* size 0.8) (- depth 1) (/ (+ shade 1) 2))
              (left 22)))
  (penup) (backward size))

(bgcolor "ivory")
(hideturtle)
(penup) (goto -30 -440)
(branch 200 8 0.5)
(save-to-file "tree")
