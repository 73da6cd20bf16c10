;;; Files, and what a program can learn of its process.

(call-with-output-file "notes.txt" (lambda (port) (write '(a "λ") port) 'written))
; expect written
(list (file-exists? "notes.txt") (call-with-input-file "notes.txt" read))
; expect (#t (a "λ"))
(call-with-values
    (lambda () (with-output-to-file "notes.txt" (lambda () (display "new") (values 1 2))))
  list)
; expect (1 2)
(call-with-output-file "notes.txt" 'not-a-procedure)
; expect Error: call-with-output-file
(with-input-from-file "notes.txt" read-line)
; expect "new"

;; Characters that straddle the ends of the buffers.
(define long (make-string 20001 #\€))
(call-with-output-file "notes.txt" (lambda (port) (write-char #\a port) (write-string long port)))
(call-with-input-file "notes.txt" (lambda (port) (read-char port) (string=? long (read-line port))))
; expect #t

;; Data is read as it is: a byte that is not UTF-8 is replaced, and a curly quote is a letter.
(call-with-port (open-binary-output-file "notes.txt")
  (lambda (port) (write-bytevector (bytevector 226 128 152 97 32 233) port)))
(call-with-input-file "notes.txt"
  (lambda (port) (list (symbol? (read port)) (map char->integer (string->list (read-line port))))))
; expect (#t (32 65533))
(call-with-port (open-binary-input-file "notes.txt") read-u8)
; expect 226

(with-output-to-file "notes.txt" (lambda () (display "\n\n(a . )")))
(call-with-input-file "notes.txt" read)
; expect Error: in notes.txt, line 3

(delete-file "notes.txt")
(file-exists? "notes.txt")
; expect #f
(define (file-fails? procedure name) (guard (error (#t (file-error? error))) (procedure name) #f))
(list (file-fails? delete-file "notes.txt")
      (file-fails? open-input-file "notes.txt")
      (file-fails? open-input-file ".")
      (file-fails? open-output-file "no/such/folder"))
; expect (#t #t #t #t)

(equal? (get-environment-variable "PATH") (cdr (assoc "PATH" (get-environment-variables))))
; expect #t
(get-environment-variable "no such variable")
; expect #f
(let* ((before (current-jiffy)) (after (current-jiffy)))
  (list (<= before after) (exact-integer? (jiffies-per-second)) (> (current-second) 1e9)))
; expect (#t #t #t)
