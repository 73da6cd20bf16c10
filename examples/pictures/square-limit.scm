#lang sicp
;; Writes square-limit.svg: a waving figure, ever smaller toward the edges.
(paint (square-limit wave 4) "square-limit.svg" 600)
