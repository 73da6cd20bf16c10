;;; map, for-each and their kin on vectors and strings.

(list (map - '()) (map - '(1 2)) (map + '(1 2 3) '(10 20)) (map list '(1) '(2) '(3 4)))
; expect (() (-1 -2) (11 22) ((1 2 3)))
(define (calls-of walk . sequences)
  (let ((calls '()))
    (apply walk (lambda arguments (set! calls (cons arguments calls)) #\x) sequences)
    (reverse calls)))
(list (calls-of map '(1 2)) (calls-of map '(1 2) '(a b)) (calls-of map '(1 2) '(a b) '(x y)))
; expect (((1) (2)) ((1 a) (2 b)) ((1 a x) (2 b y)))
(list (calls-of for-each '(1 2))
      (calls-of for-each '(1 2) '(a))
      (calls-of for-each '(1) '(a) '(x y)))
; expect (((1) (2)) ((1 a)) ((1 a x)))
(list (calls-of vector-for-each #(1 2)) (calls-of vector-map #(1 2) #(a b c) #(x y)))
; expect (((1) (2)) ((1 a x) (2 b y)))
(list (calls-of string-for-each "ab" "c") (calls-of string-map "ab"))
; expect (((#\a #\c)) ((#\a) (#\b)))
(list (vector-map * #(1 2 3) #(4 5)) (vector-map - #()) (string-map char-upcase "aλ"))
; expect (#(4 10) #() "AΛ")

;;; Returning into a map again leaves its earlier results alone.
(define (both-results map-over sequence replacement)
  (let ((again #f) (results '()))
    (let ((result (map-over (lambda (x) (call/cc (lambda (k) (set! again k) x))) sequence)))
      (set! results (cons result results))
      (if (null? (cdr results)) (again replacement) (reverse results)))))
(both-results map '(1 2) 'new)
; expect ((1 2) (1 new))
(both-results vector-map #(1 2) 'new)
; expect (#(1 2) #(1 new))
(both-results string-map "ab" #\z)
; expect ("ab" "az")
(both-results filter '(1 2) #f)
; expect ((1 2) (1))
(both-results append-map '((1) (2)) '(8 9))
; expect ((1 2) (1 8 9))

(map '(1 2) car)
; expect Error: map: expected a procedure
(map car 5)
; expect Error: map: expected a list
(for-each + '(1) '(1 . 2))
; expect Error: for-each
(vector-map + '(1))
; expect Error: vector-map
(string-for-each display "a" 'b)
; expect Error: string-for-each
(string-map char->integer "a")
; expect Error: string-map
