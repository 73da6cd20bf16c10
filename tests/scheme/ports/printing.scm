;;; How values look, and handlers that change it.

(define (shown print value) (print value) (newline))

(shown display '("a" #\b |c d| 1.5))
; expect (a b c d 1.5)
(list "a\\\t\x7f;" #\null #\xa0 '|1| '|a b| '|#a| '|.| '1+ ''a)
; expect ("a\\\t\x7f;" #\null #\xa0 |1| |a b| |#a| |.| 1+ (quote a))
(list shown car (lambda () 1) (eof-object) (open-output-string))
; expect (#<procedure shown> #<primitive car> #<procedure> #<eof> #<output port>)
(guard (problem (#t problem)) (error "no" 'tea "today"))
; expect #<error "no" tea "today">

;;; Labels
(define shared (let ((part (list 1))) (vector part (cons 0 part))))
shared
; expect #((1) (0 1))
(shown write-shared shared)
; expect #(#0=(1) (0 . #0#))
(define ring (let ((ring (list 1 2 3))) (set-cdr! (cddr ring) (cdr ring)) ring))
(shown display ring)
; expect (1 . #0=(2 3 . #0#))
(write-simple ring)
; expect Error: circular

;;; Records
(define-record-type <node> (node label next) node? (label label) (next next set-next!))
(define loop (node "a" '()))
loop
; expect #<node label: "a" next: ()>
(set-next! loop (list loop))
loop
; expect #0=#<node label: "a" next: (#0#)>

;;; A handler in Scheme is as safe from cycles as the printer's own.
(put-handler 'print 'node
  (lambda (node port)
    (display (label node) port)
    (write-string " -> " port)
    (write (list 'then (next node)) port)))
loop
; expect #0=a -> (then (#0#))

;; A handler may wrap the core's.
(define plain-pair (get-handler 'print 'pair))
(put-handler 'print 'pair
  (lambda (pair port)
    (if (eq? (car pair) 'quote)
        (begin (write-char #\' port) (write (cadr pair) port))
        (plain-pair pair port))))
'(a 'b (c . d))
; expect (a 'b (c . d))
ring
; expect (1 . #0=(2 3 . #0#))
(put-handler 'print 'pair plain-pair)
''a
; expect (quote a)

;; An atom that its own handler prints appears in the usual way.
(put-handler 'print 'fixnum (lambda (n port) (write-char #\$ port) (write n port)))
(vector 1 2.0)
; expect #($1 2.0)
