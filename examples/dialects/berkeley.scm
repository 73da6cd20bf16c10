#lang berkeley
;;; Words, sentences and objects: a parrot, and one that talks backwards.

(define (backwards stuff)
  (accumulate (lambda (letter rest) (word rest letter)) stuff))

(define-class (parrot name)
  (instance-vars (heard '()))
  (method (hear words) (set! heard (se heard words)))
  (method (speak) (se name 'says heard)))

(define-class (mirror-parrot name)
  (parent (parrot name))
  (method (hear words) (usual 'hear (every backwards words))))

(define polly (instantiate mirror-parrot 'polly))
(ask polly 'hear '(stressed star))
(show (ask polly 'speak))
; expect (polly says desserts rats)
