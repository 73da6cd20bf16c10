;;; Reading and writing numbers.

'(#xff #b-101 #o17 #d10 #e1.5 #i1/4 #x#e10 #E#X10 6/4 -0/5 #e1e20 #e-1.25e-2 1s2 #i-0 #x1.8 #i1/0)
; expect (255 -5 15 10 3/2 0.25 16 16 3/2 0 100000000000000000000 -1/80 100.0 -0.0 1.5 +inf.0)
'(4611686018427387904 -4611686018427387905 +INF.0 -inf.0 +nan.0 #d1e999999999999999999999 #e0e99999999999)
; expect (4611686018427387904 -4611686018427387905 +inf.0 -inf.0 +nan.0 +inf.0 0)
'(1+2i -i +I 1/2-3/4i 1e2+1e-2i +1e+2i 3+0i #x10+ai #e1.5+2.5i #i+i 2@0 +inf.0-inf.0i)
; expect (1+2i -i +i 1/2-3/4i 100.0+0.01i +100.0i 3 16+10i 3/2+5/2i 0.0+1.0i 2 +inf.0-inf.0i)

(define (numbers-among . texts) (filter string->number texts))
(numbers-among "" "+" "-" "." "..." "1+" "1/" "/2" "1/0" "1/2/3" "1/-2" "1.5/2" "1e" "1e+" "e1" "1.2.3" "--1")
; expect ()
(numbers-among "#" "#x" "#b2" "#e#e1" "#x#x1" "#e+inf.0" "inf.0" "+inf.00" " 1" "1 " "1\x0;" "#q1" "١")
; expect ()
(numbers-among "i" "2i" "1+2" "1+2j" "1++i" "1+2i+3i" "+ii" "@" "1@" "@1" "1@2@3" "1@#x2" "#e1e999@#" "1+#x2i")
; expect ()
(list (string->number "ff" 16) (string->number "#d10" 16) (string->number "1e2" 16) (string->number "z" 36) (string->number "9" 8))
; expect (255 10 482 35 #f)

(list (number->string -255 16) (number->string -4611686018427387904 32) (number->string (expt 2 64) 16) (number->string -5/8 2))
; expect ("-ff" "-4000000000000" "10000000000000000" "-101/1000")
(list (number->string 0.0625 2) (number->string -255.5 16) (number->string 4.0 2) (number->string (/ 3.0) 3) (number->string +inf.0 2))
; expect ("0.0001" "-ff.8" "100.0" "0.1" "+inf.0")
(list (number->string 2+3i 2) (number->string +2i 36))
; expect ("10+11i" "0+2i")
(map number->string '(0.1 1e21 -1.5e300 5e-324 1.5e-7))
; expect ("0.1" "1.0e+21" "-1.5e+300" "5.0e-324" "1.5e-7")
(number->string 1 37)
; expect Error: number->string
(number->string 'a)
; expect Error: a number
