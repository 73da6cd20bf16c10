#!/bin/bash
# Forms that come from a pipe, and the commands that start with a comma.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

run switchboard <<'END'
(define x 2)
(+ x
   1) "text" ; a comment
(display "no line end") (values 1 2)
END
expect_status 0
expect_output 3 '"text"' 'no line end' 1 2
expect_no_error

run switchboard <<<$'1\n(car 0)\n)\n2\n(list 3'
expect_status 1
expect_output 1 2
expect_error '<stdin>:2:1: error: ' '<stdin>:3:1: error: ' '<stdin>:5:1: error: '

run switchboard <<<$'(list 1 . 2 (display "inside"))\n3'
expect_output 3

run switchboard <<<$'1\n(exit 5)\n2'
expect_status 5
expect_output 1

run switchboard <<<$'(list (read) (read)) first\nsecond\n(read-line)\nthird\n4'
expect_output '(first second)' '"third"' 4

printf 'extends scheme\nrename if provided\n' >mine.dialect
run switchboard <<<$'#lang mine.dialect\n(provided #t 1 2)'
expect_output 1

echo '(define kept 1) (car 0)' >faulty.scm
run switchboard -i faulty.scm <<<kept
expect_status 1
expect_output 1

run switchboard <.
expect_status 1

# Each answer arrives before the next form is sent.
coproc dialogue { switchboard; }
for number in 1 2; do
    echo "(* $number 10)" >&"${dialogue[1]}"
    read -r -t 60 answer <&"${dialogue[0]}"
    expect_equal "${number}0" "$answer"
done
echo '(exit)' >&"${dialogue[1]}"
wait

# --- Commands ------------------------------------------------------------------------------------

run switchboard <<<,help
for command in help env table expand trace time disassemble load reload dialect quit; do
    expect_output_has ",$command "
    expect_contains "\`,$command" "$(<"$ROOT/docs/prompt.md")"
done

run switchboard <<'END'
,help if
,help car
(define (area side) "The area of a square." (* side side))
,help area
(define size 3)
,help size
END
expect_output_has '(if test consequent [alternative])' 'from the plugin if' '(car ' '(area side)' \
    'The area of a square.' 'whose value is 3'

run switchboard <<<$'(define b 2) (define a (list 1))\n,env'
expect_output 'a                 (1)' 'b                 2'
run switchboard <<<',env tor-fil'
expect_output_has vector-fill!
run switchboard <<<',table if'
expect_output 'eval  if  if'

run switchboard <<'END'
(define-syntax twice (syntax-rules () ((_ x) (both x x))))
(define-syntax both (syntax-rules () ((_ x y) (list x y))))
,expand (twice
          1)
END
expect_output '(both 1 1)' '(list 1 1)'

run switchboard <<<',time (+ 1 2)'
expect_output_has $'3\n; ' 's elapsed'
run switchboard <<<$'(define (f x) (car x))\n,disassemble f'
expect_status 0
expect_output_has car

echo '(define loaded 1)' >'my file.scm'
run switchboard <<<$',load my file.scm\n,load "my file.scm"\nloaded'
expect_output 1

run switchboard <<<$'(define x 1)\n,dialect absent\nx\n,dialect ./mine.dialect\n(provided #f 1 2)\nx'
expect_output 1 2
expect_error absent 'unbound variable'

run switchboard <<<$',quit\n1'
expect_status 0
expect_output

for mistake in ,absent ,t ,time ',time 1 2' ',help nothing-here' ',help 5' ',disassemble 5' \
    ',load absent.scm' ',table absent' ',reload absent' ',trace absent'; do
    run switchboard <<<"$mistake"$'\n1'
    expect_status 1
    expect_output 1
    expect_error 'error: '
done
