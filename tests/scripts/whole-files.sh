#!/bin/bash
# A language's own reader, its pass over a whole file, and a dialect for each file.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# --- A pass

cat >backwards.scm <<'END'
;;; requires: handlers
(put-handler 'pass 'file (lambda (forms environment) (reverse forms)))
(put-handler 'pass 'entry (lambda (forms environment) (list `(list 'entry ,@forms))))
END
printf '%s\n' 'extends scheme' 'use ./backwards.scm' >backwards.dialect
printf '%s\n' '#lang ./backwards.dialect' '(display x)' '(define x 1)' >program.scm
run switchboard program.scm
expect_output 1
run switchboard -e '(load "program.scm") (+ x 1)'
expect_output 1 2
run switchboard -d ./backwards.dialect -e '(+ 1 2)'
expect_output '(entry 3)'
printf '%s\n' '#lang ./backwards.dialect' '  missing' '(display "first")' >program.scm
run switchboard program.scm
expect_output first
expect_error 'program.scm:2:3: error: unbound variable: missing'
printf '%s\n' '#lang ./backwards.dialect' '(display "never")' '(display' >program.scm
run switchboard program.scm
expect_output
expect_error 'program.scm:3:1'
run switchboard -e "(put-handler 'pass 'any (lambda (forms environment) 5)) 1"
expect_error 'A pass must give the list of forms'

# --- A reader: each line is a call, with no parentheses round it

cat >lines.scm <<'END'
;;; requires: handlers readers
(define (%word port)
  (let ((start (port-place port)))
    (when (eqv? (peek-char port) #\?) (read-char port) (read-fault port start "a stray ?"))
    (when (eqv? (peek-char port) #\!) (error "no shouting"))
    (located port start (read port))))
(define (%line port)
  (let ((start (port-place port)))
    (let next ((words '()))
      (let ((char (peek-char port)))
        (cond ((eqv? char #\space) (read-char port) (next words))
              ((eqv? char #\\)
               (read-line port)
               (when (eof-object? (peek-char port)) (read-unfinished port start "a line goes on"))
               (next words))
              ((not (or (eof-object? char) (eqv? char #\newline))) (next (cons (%word port) words)))
              ((pair? words) (located port start (reverse words)))
              ((eof-object? (read-char port)) char)
              (else (%line port)))))))
(put-handler 'read 'form %line)
END
echo '(define (twice x) (* 2 x))' >prelude.scm
printf '%s\n' 'extends scheme' 'use ./lines.scm' 'prelude prelude.scm' >lines.dialect
printf '%s\n' '#lang ./lines.dialect' 'define x 21' '' "display \\" ' (twice x)' '+ x  y' >program.txt
run switchboard program.txt
expect_output 42
expect_error 'program.txt:6:6: error: unbound variable: y'
run switchboard -d ./lines.dialect <<<$'+ 1 ? 2\n+ 1 ! 2\n+ 3 4\n+ 5 \\'
expect_output 7
expect_error '<stdin>:1:5: error: a stray ?' '<stdin>:2:5: error: no shouting' 'a line goes on'
run switchboard <<'END'
(put-handler 'read 'form
  (lambda (port) (let ((line (read-line port))) (if (equal? line "bad") (error "refused") line))))
bad
good
END
expect_output '"good"'
expect_error refused
run switchboard -e "(put-handler 'read 'form (lambda (port) 1)) 2"
expect_error 'gave 1 without reading any text'
run switchboard -e "(put-handler 'read \"0x\" (lambda (port) (list 'hex (read port))))" -e "'(0x12 0)"
expect_output '((hex 12) 0)'

# --- A dialect for each file

cat >library.scm <<'END'
#lang lazy
(define (try a b) a)
(define (safe) (try (later) (/ 1 0)))
(define (count!) (set! counter (+ counter 1)))
(load "more.scm")
END
echo '(define (more) (try 3 (/ 1 0)))' >more.scm
cat >program.scm <<'END'
(import (scheme base))
(define counter 0)
(load "library.scm")
(define (later) 7)
(count!)
(write (list (safe) (more) counter (guard (e (#t 'strict)) (try 1 (/ 1 0)))))
END
run switchboard program.scm
expect_output '(7 3 1 strict)'

# The book's names reach the file that asks for them, and MIT's way to print reaches nobody.
printf '%s\n' '#lang sicp' '(define ones (cons-stream 1 ones))' '(define (inc x) (square x))' >book.scm
run switchboard -e '(define (square x) (list x)) (load "book.scm") (list (car ones) (inc 2) .5)'
expect_output '(1 (2) 0.5)'
run switchboard -e '(load "book.scm") (cons-stream 1 2)'
expect_error 'unbound variable: cons-stream'

# A file's entries change its own language. A new keyword is shared, as a definition is.
cat >dollars.scm <<'END'
#lang lazy
(put-handler 'read #\$ (lambda (port) (* 100 (read port))))
(wrap-handler 'eval 'define
  (build-form #f "Says so." (lambda (expression environment) (display "new ") (hand-on expression))))
(put-handler 'eval 'answer (lambda (expression environment) 42))
(define (price) (list $2 (procedure? (get-handler 'read #\$)) (procedure? (get-handler 'eval 'answer))))
END
run switchboard -e '(load "dollars.scm")' -e "(define plain '\$2) (list (price) plain (answer))"
expect_output "new " "((200 #t #t) \$2 42)"

printf '%s\n' '#lang sicp' '(define Total 3)' >capital.scm
run switchboard -d mit -e '(load "capital.scm") Total'
expect_output 3

printf '%s\n' '#lang unheard-of' '(define x 1)' >odd.scm
run switchboard -e '(load "odd.scm") x'
expect_output 1
expect_error 'odd.scm:1:1: warning: there is no dialect unheard-of'

cat >careful.sld <<'END'
#lang lazy
(define-library (careful)
  (import (scheme base))
  (export first-only)
  (begin (define (try a b) a) (define (first-only x) (try x (/ 1 0)))))
END
run switchboard -e '(import (careful)) (first-only 4)'
expect_output 4

printf '%s\n' 'extends scheme' 'programs-use ./backwards.dialect' >two-faced.dialect
printf '%s\n' '#lang ./two-faced.dialect' '(display 1)' '(display 2)' >program.scm
run switchboard program.scm
expect_output 21
run switchboard -d ./two-faced.dialect program.scm
expect_output 12
