(define found-beside (file-namestring (current-load-pathname)))
