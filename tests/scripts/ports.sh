#!/bin/bash
# Ports against the real system: the standard streams, dropped files, and writes that fail.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

program() {
    printf '%s\n' "$@" >program.scm
}

program '(write (list (read) (read-line) (read-char) (read-line) (eof-object? (read-char))))'
run switchboard program.scm <<<$'(a\nb) rest\nλx'
expect_output '((a b) " rest" #\λ "x" #t)'

# The two streams keep their order when they go to one place.
program '(display 1) (display 2 (current-error-port)) (display 3)'
expect_equal 123 "$(switchboard program.scm 2>&1)"

# A question is out before its answer is waited for, even on a pipe.
program '(display "name?\n") (display (read-line))'
coproc ASKING { switchboard program.scm; }
exec {from}<&"${ASKING[0]}" {to}>&"${ASKING[1]}"
read -r -t 60 question <&"$from"
echo Ada >&"$to"
expect_equal 'name? Ada' "$question $(cat <&"$from")"

# The standard ports stay open.
program '(close-port (current-output-port)) (display "still")'
run switchboard program.scm
expect_output still

# A file that is never closed still gets its output, even after an error.
program '(define port (open-output-file "kept.txt")) (display "kept" port) (car 0)'
run switchboard program.scm
expect_equal kept "$(<kept.txt)"

# Dropped ports give their descriptors back, and lose nothing.
program '(do ((i 0 (+ i 1))) ((= i 300))' \
    '  (open-input-file "program.scm")' \
    '  (display "x" (open-output-file (string-append "dropped" (number->string i)))))'
run bash -c 'ulimit -n 64 && switchboard program.scm'
expect_status 0
expect_equal 300 "$(cat dropped* | wc -c)"

# A full disk is an error, however the port ends.
for ending in '(close-port port)' '(flush-output-port port)' '' \
    '(set! port #f) (do ((i 0 (+ i 1))) ((= i 1000)) (make-vector 10000))'; do
    program '(define port (open-output-file "/dev/full")) (display "x" port)' "$ending"
    run switchboard program.scm
    expect_status 1
    expect_error 'cannot write to /dev/full: No space left on device'
done
program '(display "x")'
run bash -c 'switchboard program.scm >/dev/full'
expect_status 1
expect_error 'cannot write to standard output'

for case in '(exit):0' '(exit #t):0' '(exit #f):1' '(exit 7):7' '(exit 256):1' '(exit "no"):1'; do
    run switchboard -e "${case%:*}"
    expect_status "${case#*:}"
done
run switchboard -e '(dynamic-wind list exit (lambda () (display "after")))'
expect_output after
run switchboard -e '(dynamic-wind (lambda () (display "in")) emergency-exit (lambda () (car 0)))'
expect_status 0
expect_output in

for use in '(open-input-file "kept.txt")' '(with-output-to-file "kept.txt" list)' \
    '(file-exists? "kept.txt")' '(delete-file "kept.txt")' '(get-environment-variable "HOME")' \
    '(get-environment-variables)'; do
    run switchboard --sandbox -e "$use"
    expect_status 1
    expect_error sandbox
done
expect_equal kept "$(<kept.txt)"
