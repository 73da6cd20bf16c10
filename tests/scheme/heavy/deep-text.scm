;;; Data a million deep, or a million long, is written and read back.

(define (nest wrap) (do ((i 0 (+ i 1)) (x '() (wrap x))) ((= i 1000000) x)))
(define (text-of value) (call-with-output-string (lambda (port) (write value port))))
(define (survives? value) (equal? value (read (open-input-string (text-of value)))))

(map (lambda (wrap) (survives? (nest wrap))) (list list vector (lambda (x) (cons 0 x))))
; expect (#t #t #t)
(pair? (read (open-input-string (string-append (make-string 1000000 #\') "x"))))
; expect #t
(read (open-input-string (make-string 1000000 #\()))
; expect Error: 1000000

(define long-ring (make-list 1000000 0))
(set-cdr! (last-pair long-ring) long-ring)
(survives? long-ring)
; expect #t

(define-record-type link (make-link next) link? (next link-next))
(put-handler 'print 'link (lambda (link port) (write-char #\> port) (write (link-next link) port)))
(string-length (text-of (nest make-link)))
; expect 1000002
