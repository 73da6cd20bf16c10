;;; Characters and symbols.

(list (char->integer #\λ) (integer->char 97) (char? #\a) (char? "a"))
; expect (955 #\a #t #f)
(integer->char #xD800)
; expect Error: surrogate
(integer->char #x110000)
; expect Error: integer->char
(define (orders a b c)
  (map (lambda (in-order?) (in-order? a b c)) (list char<? char<=? char=? char>=? char>?)))
(list (orders #\a #\b #\c) (orders #\a #\a #\a) (orders #\b #\b #\a))
; expect ((#t #t #f #f #f) (#f #t #t #t #f) (#f #f #f #t #f))
(char<? #\b #\a 'c)
; expect Error: char<?
(list (char-ci=? #\σ #\Σ #\ς) (char-ci<? #\a #\B #\c) (char-ci>? #\a #\A))
; expect (#t #t #f)
(map char-upcase '(#\a #\ß #\ÿ #\1))
; expect (#\A #\ß #\Ÿ #\1)
(map char-foldcase '(#\A #\ẞ #\İ #\ς))
; expect (#\a #\ß #\İ #\σ)
;; A Devanagari vowel sign and a Roman numeral are alphabetic, though they are not letters.
(map char-alphabetic? '(#\a #\中 #\x93E #\x2160 #\1 #\x301))
; expect (#t #t #t #t #f #f)
(list (map char-upper-case? '(#\A #\Ⓐ #\ǅ)) (map char-lower-case? '(#\a #\ª #\ǅ)))
; expect ((#t #t #f) (#t #t #f))
(map char-whitespace? '(#\tab #\x85 #\xA0 #\x2029 #\x200B #\x1C))
; expect (#t #t #t #t #f #f)
(map digit-value '(#\7 #\x664 #\x1D7D9 #\² #\a))
; expect (7 4 1 #f #f)
(map char-numeric? '(#\7 #\x664 #\½))
; expect (#t #t #f)

;;; Symbols
(list (symbol->string 'λx) (string->symbol "a b") (symbol=? 'a 'a 'a) (symbol=? 'a 'a 'b))
; expect ("λx" |a b| #t #f)
(string-length (symbol->string (string->symbol "a\x0;b")))
; expect 3
(begin (string-set! (symbol->string 'name) 0 #\g) (symbol->string 'name))
; expect "name"
(symbol=? 'a 'b "c")
; expect Error: symbol=?
(list (symbol-append 'a '- 'λ) (symbol<? 'a 'ab 'b) (symbol<? 'b 'a))
; expect (a-λ #t #f)
(let ((fresh (gensym 'loop)))
  (list (symbol? fresh) (eq? fresh (string->symbol (symbol->string fresh)))))
; expect (#t #f)
