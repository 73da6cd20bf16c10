;;; Strings.

(list (string #\a #\λ) (make-string 2 #\λ) (string-length "a𝄞") (string-ref "a𝄞" 1))
; expect ("aλ" "λλ" 2 #\𝄞)
(list (substring "hello" 1 3)
      (substring "hello" 3)
      (string-copy "aλb" 1)
      (string-append "a" "" "λ"))
; expect ("el" "lo" "λb" "aλ")
(list (string->list "aλb" 1) (list->string '(#\a #\λ)))
; expect ((#\λ #\b) "aλ")
;; A string of narrow characters can take wide ones, by each route.
(let ((s (make-string 4 #\a))) (string-set! s 0 #\λ) s)
; expect "λaaa"
(let ((s (make-string 4 #\a))) (string-fill! s #\λ 1 3) s)
; expect "aλλa"
(let ((s (make-string 4 #\a))) (string-copy! s 2 "λμ") s)
; expect "aaλμ"
(let ((s (string-copy "abcd"))) (string-copy! s 1 s 0 3) s)
; expect "aabc"
(list (string=? "é" (substring "λé" 1 2)) (string<? "a" "ab" "b" "λ") (string>=? "b" "b" "c"))
; expect (#t #t #f)
(string-ref "abc" 3)
; expect Error: string-ref
(substring "abc" 2 1)
; expect Error: substring
(string-append "a" 'b)
; expect Error: string-append
(list->string '(1))
; expect Error: a list of characters
(string-copy! (make-string 1) 0 "ab")
; expect Error: do not fit
(string<? "b" "a" 1)
; expect Error: string<?

;;; Full case mapping
(map string-upcase '("straße" "ﬁn" "ᾳ" "ŉ" "ẞ"))
; expect ("STRASSE" "FIN" "ΑΙ" "ʼN" "ẞ")
(map char->integer (string->list (string-downcase "İ")))
; expect (105 775)
(map string-downcase '("ΟΔΟΣ" "ΟΔΟΣ ΣΟ" "Σ" "ΑΣΑ" "ΑΣ." "ΑΣ'Α"))
; expect ("οδος" "οδος σο" "σ" "ασα" "ας." "ασ'α")
(list (string-foldcase "ΟΔΟΣ Maß") (string-ci=? "Straße" "STRASSE") (string-ci<? "a" "B"))
; expect ("οδοσ mass" #t #t)
