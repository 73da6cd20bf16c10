;;; Vectors and bytevectors.

(list (vector) (make-vector 2 'x) (vector-length #(1 2)) (vector-ref #(a b) 1) (vector? "a"))
; expect (#() #(x x) 2 b #f)
(list (vector->list #(1 2 3) 1) (vector->list #(1 2 3) 1 1) (list->vector '(1 2)))
; expect ((2 3) () #(1 2))
(list (vector->string #(1 #\λ #\b) 1) (string->vector "aλb" 1 2))
; expect ("λb" #(#\λ))
(list (vector-copy #(1 2 3) 1 2) (vector-append #(1) #() #(2 3)) (vector-append))
; expect (#(2) #(1 2 3) #())
(let ((v (vector 1 2 3 4))) (vector-fill! v 0 1 3) (vector-set! v 0 'a) v)
; expect #(a 0 0 4)
(let ((v (vector 1 2 3 4))) (vector-copy! v 1 v 0 3) v)
; expect #(1 1 2 3)
(let ((v (vector 1 2 3 4))) (vector-copy! v 0 v 1) v)
; expect #(2 3 4 4)
(vector-ref #(1) 1)
; expect Error: vector-ref
(vector-set! (vector 1) -1 0)
; expect Error: vector-set!
(vector-copy #(1 2) 2 1)
; expect Error: vector-copy
(vector-copy! (vector 1 2) 1 #(a b))
; expect Error: do not fit
(vector->string #(1))
; expect Error: a vector of characters
(make-vector -1)
; expect Error: make-vector

(list (bytevector 0 255) (make-bytevector 2 7) (bytevector-length #u8(1)) (bytevector? #(1)))
; expect (#u8(0 255) #u8(7 7) 1 #f)
(let ((b (bytevector 1 2 3))) (bytevector-u8-set! b 0 9) (bytevector-copy! b 1 b 0 2) b)
; expect #u8(9 9 2)
(list (bytevector-copy #u8(1 2 3) 1) (bytevector-append #u8(1) #u8(2)) (bytevector-u8-ref #u8(5) 0))
; expect (#u8(2 3) #u8(1 2) 5)
(list (string->utf8 "aé€𝄞" 1) (utf8->string #u8(255 206 187 255) 1 3))
; expect (#u8(195 169 226 130 172 240 157 132 158) "λ")
(string-length (utf8->string (string->utf8 "a\x0;b")))
; expect 3
(bytevector 256)
; expect Error: bytevector
(bytevector-u8-set! (bytevector 1) 0 -1)
; expect Error: bytevector-u8-set!
(bytevector-copy! (bytevector 1) 0 #u8(1 2))
; expect Error: do not fit
;; Cut short, too long for its code, and a surrogate.
(utf8->string #u8(97 206 187) 0 2)
; expect Error: index 1
(utf8->string #u8(192 128))
; expect Error: UTF-8
(utf8->string #u8(237 160 128))
; expect Error: UTF-8
