#!/bin/bash
# What the dialects of real courses do with files and on standard error.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# The traceback leaves out what was in tail position.
cat >nested.scm <<'END'
(define (f x)
  (if (null? x) 0 (+ 1 (g x))))
(define (g x) (let ((y (- (car x) missing))) y))
(print (* 2 (f '(3))))
END
run switchboard -d cs61a nested.scm
expect_status 1
expect_error "Traceback (most recent call last):
  0	(print (* 2 (f (quote (3)))))
  1	(* 2 (f (quote (3))))
  2	(+ 1 (g x))
  3	(let ((y (- (car x) missing))) y)
  4	(- (car x) missing)
  5	missing
Error: unknown identifier: missing
  at nested.scm:3:35"

run switchboard -d cs61a <<<'(define (down n) (if (= n 0) (/ 1 n) (+ 1 (down (- n 1))))) (down 500)'
expect_output down
expect_error "[earlier expressions left out]" "59	(/ 1 n)" "Error: division by zero"

# A lone name is evaluated in no list.
for program in 'missing' '(define (f) missing) (f)'; do
    run switchboard -d cs61a -e "$program"
    expect_error "(most recent call last):
  0	missing
Error"
done

run switchboard -d cs61a -e "(butfirst 'word)"
expect_error "hint:" berkeley

echo '(define loaded (+ base 1))' >part.scm
run switchboard -d cs61a -e "(define (f base) (load 'part) loaded) (f 1)"
expect_output 2

# A student's own obj.scm is loaded in place of the built-in one, and is not needed.
echo '(load "obj.scm") (define-class (a) (method (m) 1)) (show (ask (instantiate a) (quote m)))' >work.scm
run switchboard -d berkeley work.scm
expect_output 1
run switchboard -d berkeley --sandbox work.scm
expect_output 1
cat >obj.scm <<'END'
(define-macro (define-class . body) (eval `(define ,(caar body) 'own)) ''defined)
(define (instantiate class) class)
(define (ask object message) (list object message))
(provide "obj")
END
run switchboard -d berkeley work.scm
expect_output "(own m)"
echo '(load "absent.scm")' >obj.scm
run switchboard -d berkeley work.scm
expect_error absent.scm

# An unfinished problem in a loaded file does not keep the later ones from being defined.
printf '(define (unfinished))\n(car nil)\n(define finished 5)\n' >partial.scm
run switchboard -d cs61a -e "(load 'partial) finished"
expect_output 5
expect_error partial.scm:1 partial.scm:2
echo "(exit) (print 'after)" >leaving.scm
run switchboard -d cs61a -e "(load 'leaving) 'after"
expect_output

# load-all takes the .scm files of a folder in the order of their names.
mkdir homework
echo "(define seen (cons 'b seen))" >homework/b.scm
echo "(define seen '(a))" >homework/a.scm
echo "not Scheme" >homework/notes.txt
run switchboard -d cs61a -e '(load-all "homework") seen'
expect_output "(b a)"

# A sandbox closes each of the ways to files and folders.
for use in '(cd "homework")' '(pwd)' '(directory-file-names ".")' '(#%require "homework/a.scm")'; do
    run switchboard -d sicp --sandbox -e "$use"
    expect_error sandbox
done
