;;; Run this in its own folder.

(define (names-like pattern path)
  (let ((folder (open-folder path)))
    (let next ((names '()))
      (let ((name (read-folder folder)))
        (cond ((eof-object? name) (close-folder folder) (sort names string<?))
              ((name-matches? pattern name) (next (cons name names)))
              (else (next names)))))))
(names-like "t??t.*" ".")
; expect ("test.scm")
(names-like "*.c" ".")
; expect ("folders.c")

(define folder (open-folder "."))
(close-folder folder)
(close-folder folder)
(read-folder folder)
; expect Error: closed

(guard (problem ((file-error? problem) 'missing)) (open-folder "no-such-folder"))
; expect missing
(read-folder 5)
; expect Error: folder
