#lang sicp
(#%require "circle.rkt")
