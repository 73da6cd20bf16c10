;;; Ports on strings and bytevectors.

(define in (open-input-string "aλ\nb\r\nc\rd"))
(list (peek-char in) (read-char in) (char-ready? in) (read-line in) (read-line in) (read-line in))
; expect (#\a #\a #t "λ" "b" "c")
(list (read-string 0 in) (read-string 5 in) (eof-object? (read-string 1 in)))
; expect ("" "d" #t)
(map eof-object? (list (read-char in) (peek-char in) (read-line in) (read in) (eof-object) #f))
; expect (#t #t #t #t #t #f)
(string-length (read-line (open-input-string (make-string 10000 #\λ))))
; expect 10000
(read-string 1000000000000 (open-input-string "short"))
; expect "short"

;; A datum leaves what follows it on the port.
(let ((in (open-input-string "abc(d) e"))) (list (read in) (read in) (read-line in)))
; expect (abc (d) " e")

(define out (open-output-string))
(write-char #\λ out)
(write-string "abcd" out 1 3)
(newline out)
(get-output-string out)
; expect "λbc\n"
(write-string "abc" out 2 9)
; expect Error: write-string

(define bytes (open-input-bytevector (bytevector 1 200 3 4 5)))
(list (read-u8 bytes) (peek-u8 bytes) (u8-ready? bytes) (read-bytevector 2 bytes))
; expect (1 200 #t #u8(200 3))
(let* ((into (make-bytevector 4 0)) (count (read-bytevector! into bytes 1))) (list count into))
; expect (2 #u8(0 4 5 0))
(list (read-bytevector 0 bytes) (eof-object? (read-bytevector 1 bytes)))
; expect (#u8() #t)
(bytevector-length (read-bytevector 1000000000000 (open-input-bytevector (make-bytevector 8192))))
; expect 8192
(let ((out (open-output-bytevector)))
  (write-u8 255 out)
  (write-bytevector (bytevector 1 2 3) out 1)
  (get-output-bytevector out))
; expect #u8(255 2 3)

;;; Each procedure wants its own kind of port.
(map (lambda (is?) (is? bytes)) (list port? input-port? output-port? binary-port? textual-port?))
; expect (#t #t #f #t #f)
(read-char bytes)
; expect Error: a textual input port
(write-u8 1 out)
; expect Error: a binary output port
(write-u8 1)
; expect Error: the current port
(get-output-string (current-output-port))
; expect Error: open-output-string
(close-input-port out)
; expect Error: an input port
(parameterize ((current-output-port in)) 1)
; expect Error: an output port

;;; Closing
(define unread (open-input-string "left"))
(call-with-port unread read-char)
; expect #\l
(list (input-port-open? unread) (output-port-open? out))
; expect (#f #t)
(read-char unread)
; expect Error: the port is closed
(begin (close-port out) (close-port out) (get-output-string out))
; expect "λbc\n"
(write-char #\a out)
; expect Error: the port is closed

;;; Capturing output
(call-with-output-string (lambda (port) (write 'a port)))
; expect "a"
(with-output-to-string (lambda () (display 1) (display (with-output-to-string newline))))
; expect "1\n"
(begin (call/cc (lambda (out) (with-output-to-string (lambda () (out 0))))) (display "back\n"))
; expect back

;;; Errors of the reader
(define (read-fails? text)
  (guard (error (#t (read-error? error))) (read (open-input-string text)) #f))
(map read-fails? '("(a" ")" "#\\nope" "fine"))
; expect (#t #t #t #f)
