#!/bin/bash
# The pictures of --diagram and draw.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# The words in each node of out.dot, a line a node.
nodes() {
    gvpr 'N { printf("%s %s\n", name, gsub(label, "\n", "")) }' out.dot |
        sed 's/<[^<>]*>/ /g; s/&#160;/ /g; s/  */ /g; s/ $//'
}

# Its arrows, as `tail>head`, sorted. One to a frame is written from its head, to put that above.
arrows() {
    gvpr 'E { if (arrowtail == "normal") printf("%s>%s\n", head.name, tail.name);
              else printf("%s>%s\n", tail.name, head.name); }' out.dot | LC_ALL=C sort | xargs
}

# shows [OPTION...] -- PROGRAM PART...: each part is in the words of the program's diagram.
shows() {
    local options=() part words
    while [[ $1 != -- ]]; do options+=("$1") && shift; done
    run switchboard "${options[@]}" --diagram out.dot -e "$2"
    words=$(nodes)
    for part in "${@:3}"; do expect_contains "$part" "$words"; done
}

# Two accounts have the frames and arrows of SICP's figure 3.10, and share one code.
run switchboard --diagram out.dot "$ROOT/examples/seeing/accounts.scm"
expect_output 50
expect_equal 'g g: global make-withdraw: W1: W2:
f1 f1: make-withdraw [parent=g] balance: 50 returned a procedure
f2 f2: make-withdraw [parent=g] balance: 100 returned a procedure' "$(nodes | grep '^[gf]')"
expect_equal "f1>g f2>g g>procedure1 g>procedure2 g>procedure3 procedure1>code0 procedure1>g \
procedure2>code1 procedure2>f1 procedure3>code1 procedure3>f2" "$(arrows)"
expect_contains 'code1 parameters: amount body: (if (&#62;= balance amount) (begin' "$(nodes)"
run switchboard --diagram out.svg "$ROOT/examples/seeing/accounts.scm"
expect_no_error
expect_equal 6 "$(grep -c '<circle' out.svg)"
expect_contains '>f2: make&#45;withdraw [parent=g]<' "$(<out.svg)"

# Sharing and cycles.
run switchboard -e '(define x (list 1 2)) (draw (cons x x) "out.dot")'
expect_equal 'pair0>pair1 pair0>pair1 pair1>pair2' "$(arrows)"
run switchboard -e '(draw (cons (list 1) (list 1)) "out.dot")'
expect_equal 'pair0>pair1 pair0>pair2' "$(arrows)"
run switchboard -e '(define x (list 1 2)) (set-cdr! (cdr x) x) (set-car! x x)
                    (draw x "out.dot") (draw x "ring.svg")'
expect_equal 'pair0>pair0 pair0>pair1 pair1>pair0' "$(arrows)"
expect_equal 3 "$(grep -c 'class="edge"' ring.svg)"
run switchboard -d cs61a -e "(draw '(1)) (draw '(2))"
expect_error 'The drawing is in drawing-2.svg.'
expect_contains '>1<' "$(<drawing-1.svg)"
run switchboard -e '(draw 42 "atom.svg")'
expect_contains '>42<' "$(<atom.svg)"
run switchboard -e '(define (adder n) (lambda (x) (+ x n))) (draw (adder 1) "out.dot")'
expect_contains 'only in a run with --diagram' "$(<out.dot)"
shows -- "(define-record-type point (make x y) point? (x x-of) (y y-of))
          (define p (make 1 (vector 'a 2)))" \
    'point x: 1 y:' ' a 2'

# At an error, the frames of pending calls are there, even after more events than are reported.
shows -- '(define (f n) (if (= n 0) (car n) (+ 1 (f (- n 1))))) (f 2)' \
    'f1: f [parent=g] n: 2' 'f2: f [parent=g] n: 1' 'f3: f [parent=g] n: 0'
expect_status 1
expect_contains 'Error at line 1: car: expected a pair' "$(<out.dot)"
shows -- '(define (id x) x) (define (loop i) (if (= i 5000) (car (id i)) (loop (+ i 1))))
          (define (top a) (+ a (loop 0))) (top 7)' \
    'f1: top [parent=g] a: 7' 'f5002: loop [parent=g] i: 5000'
expect_equal 2 "$(nodes | grep -c '^f')"
shows -- '(define (deep i) (if (= i 5000) (car i) (+ 1 (deep (+ i 1))))) (deep 0)' 'i: 0' 'i: 5000'
expect_contains 'pending calls are left out' "$(<out.dot)"
shows -- '(define (f n) (car n)) (guard (problem (#t 0)) (f 1)) (if)' 'g: global'
expect_lacks f1 "$(nodes)"
shows -- '(define kept (let loop ((i 0)) (if (= i 5000) (lambda () i) (loop (+ i 1))))) (exit 4)' 'i: 5000'
expect_status 4

# The error comes whole, with its hint.
shows -- "(define (f list) (list 1)) (f '($(seq -s ' ' 100 150)))"
for part in '149' 'hint: Here list is a parameter'; do
    expect_contains "$part" "$(sed -n '/^label=/p' out.dot)"
done
expect_lacks 'pending calls' "$(<out.dot)"

# A frame names what made it, even when map made the call or the run was long.
shows -- '(define (adder n) (let ((m n)) (lambda (x) (+ x m)))) (define adders (map adder (list 1 2)))
          (let loop ((i 0)) (if (< i 5000) (loop (+ i 1))))' \
    'f1: adder [parent=g] n: 1 returned a procedure' 'f2: let [parent=f1] m: 1' 'f3: adder [parent=g] n: 2'

# Finished frames can be kept, as exercise 3.9 asks. They stand in the order of their calls.
shows --keep-frames -- '(define (fact n) (if (= n 1) 1 (* n (fact (- n 1))))) (fact 3)
    (define (iter n p) (if (= n 0) p (iter (- n 1) (* n p)))) (iter 1 5)' \
    'f1: fact [parent=g] n: 3 returned 6' 'f3: fact [parent=g] n: 1 returned 1' \
    'f4: iter [parent=g] n: 1 p: 5 returned 5' 'f5: iter [parent=g] n: 0 p: 5 returned 5'
expect_equal 'f1 f2 f3 f4 f5' "$(dot -Tplain out.dot | grep '^node f' | sort -k4,4gr | cut -d' ' -f2 | xargs)"
shows --keep-frames -- '(define (f k) (k 0) 1) (call/cc (lambda (out) (+ 1 (f out))))
                        (do ((i 0 (+ i 1))) ((= i 50)))'
expect_equal 'f2 f2: f [parent=g] k: #&#60;continuation&#62;' "$(nodes | grep '^f2 ')"
expect_contains 'Only the first of the finished frames' "$(<out.dot)"

# The frames that a form makes for itself are hidden, unless the program has a name in them.
shows --keep-frames -- '(guard (e (#t e)) (define x 1) (raise x)) (do ((i 0 (+ i 1))) ((= i 1)))
                        (define (later n) (delay n)) (force (later 1)) (parameterize () 1) ((lambda () 2))' \
    '[parent=g] x: 1' 'f2: let [parent=g] e: 1' 'f4: do [parent=g] i: 1' 'f6: λ [parent=g] returned 2'
expect_equal 6 "$(nodes | grep -c '^f')"

# Steps are in the program's own words, in any syntax.
echo 'let x = 5 in -(x, 2)' >own.let
run switchboard -d "$ROOT/examples/languages/letrec.dialect" --diagram own.html own.let
expect_contains '"words":"-(x, 2) gives 3.","frame":1,"place":{"source":0,"start":13,"end":20}' "$(<own.html)"
run switchboard --diagram own.html -e '(guard (e (#t e)) (raise 1))'
expect_lacks call/cc "$(<own.html)"

# A stream shows the cells that were forced, and its promise keeps its frame. Drawing forces nothing.
shows -d sicp -- '(define (from n) (display n) (cons-stream n (from (+ n 1))))
                  (define s (from 1)) (define second (stream-ref s 1))' \
    'promise (from (+ n 1)) frame: f2' 'f2: from [parent=g] n: 2'
expect_output 12
expect_equal 2 "$(nodes | grep -c '^pair')"

# The program's table is there, with its gaps.
shows -- "(put 'area '(disc) car) (put 'sides '(square) 4)" 'put and get (disc) (square) area car sides 4'

# Code that only repeats the source is folded, once it would crowd out the rest.
run switchboard --diagram out.svg "$ROOT/examples/seeing/weights.scm"
expect_contains 'weigh: (weigh item), body at line 7' "$(<out.svg)"
check "the picture fits a screen" test "$(sed -n 's/.* width="\([0-9]*\)pt".*/\1/p' out.svg)" -lt 1300

# Other dialects.
shows -d cs61a -- '(define f (mu () (car y))) (define (g y) (+ 1 (f))) (g 3)' 'f: (mu' 'f2: f [parent=f1]'
shows -d micro -- '(define (f x) (+ 1 (g 2))) (define (g y) z) (f 1)' 'f2: g [parent=f1] y: 2'
shows -d star -- '(define* add* ((lambda* (n*) (lambda* (x*) (plus* n* x*))) 3))' 'n*: 3'
shows -d lazy -- '(define (pair a b) (lambda () a)) (define p (pair (+ 1 2) (car 0))) (p)' \
    'a: 3 b:' 'thunk (car 0) frame: g' 'parameters: a b'
shows -d lazy -- '(define (keep f) (f) (lambda () f)) (define kept (keep (lambda () 77)))' 'body: 77'
shows -d scheme1 -- '((lambda (x) x) 1)' 'g: global'
for dialect in sicp cs61a berkeley; do
    run switchboard -d "$dialect" -e "(draw '(1 2) \"$dialect.dot\")"
    check "$dialect has draw" test -s "$dialect.dot"
done

# A type can say what to draw for it, and a faulty handler does not lose the picture.
shows -- "(define-record-type box (wrap inside) box? (inside unwrap)) (put-handler 'draw 'box unwrap)
          (define b (wrap (cons 'left 'right)))" 'left right'
shows -- "(define-record-type box (wrap) box?) (put-handler 'print 'box car) (put-handler 'draw 'box car)
          (define b (wrap))" 'b: #&#60;box&#62;'
shows -- '(define-syntax thunk (syntax-rules () ((_ e) (lambda () (list e))))) (define t (thunk 5))' \
    'thunk: macro' 'body: (list 5)'

# What is huge is cut, with a note.
run switchboard --diagram out.svg -e '(define long (iota 100000)) (define wide (make-vector 1000 long))
    (define tree (do ((n 0 (+ n 1)) (t 0 (list t (list t)))) ((= n 60) t))) (define last 7)'
expect_no_error
for part in 'Too much to draw' '980 more' 'last: 7'; do expect_contains "$part" "$(<out.svg)"; done

# A program's text stays text.
run switchboard --diagram out.svg -e '(define |<i>| (list "</script><b>" "&amp;" (quote |]|)
    (string->symbol "\x1;\xFFFF;") #\\ (string #\\ #\N) (quote ||) "}\"]" (lambda () "<u>")))'
expect_no_error
texts=$(python3 -c 'import xml.etree.ElementTree as tree
for text in tree.parse("out.svg").iterfind(".//{*}text"): print(text.text)')
for part in '<i>:' '"</script><b>"' '"&amp;"' '"\\N"' '"}\"]"' 'body: "<u>"'; do
    expect_contains "$part" "$texts"
done

# Graphviz is needed only for SVG, and is started with no shell.
for format in dot html; do
    run env PATH=/nowhere "$SWITCHBOARD" --diagram "alone.$format" -e 1
    expect_status 0
done
run env PATH=/nowhere "$SWITCHBOARD" --diagram alone.svg -e '(display "ran")'
expect_status 2
expect_output
expect_error 'Install Graphviz' '.dot or .html'
mkdir broken && printf '#!/bin/sh\necho out of order >&2; exit 1\n' >broken/dot && chmod +x broken/dot
run env PATH="$SCRATCH/broken" "$SWITCHBOARD" -e '(draw 1 "alone.svg")'
expect_error 'out of order'
check "a failed drawing leaves no file" test ! -e alone.svg
run switchboard -e '(draw 1 "a b; c.svg")'
check "a file's name is only a name" test -s 'a b; c.svg'

run switchboard --diagram out.png -e 1
expect_status 2
expect_error '.svg, .dot or .html'
run switchboard --diagram no/folder.dot -e 1
expect_error 'cannot open no/folder.dot'
ln -s /dev/full full.dot
run switchboard --diagram full.dot -e 1
expect_status 1

# A diagram that cannot be written whole leaves the old one.
echo old >old.html
run bash -c 'ulimit -f 2; switchboard --diagram old.html -e 1'
expect_error 'cannot write old.html'
expect_equal old "$(<old.html)"

# Drawing has a time limit too, and does not spend it on the digits of a huge number.
run switchboard --max-time 0.5 --diagram old.html -e "(define-record-type slow (make) slow?)
    (define kept (make)) (put-handler 'print 'slow (lambda (value port) (let loop () (loop))))"
expect_status 3
expect_error 'the time limit of 0.5 s was reached before the diagram was written'
expect_equal old "$(<old.html)"
shows -- '(define huge (- (expt 7 50000)))' 'huge: about -7.980e42254'
shows -- '(define tiny (/ 3 (expt 7 50000)))' 'tiny: about 3.759e-42255'
shows -- '(define many (make-list 100 (expt 7 50000)))' '(... about 7.980e42254'

# A run that has used up its time is still drawn.
run switchboard --max-time 0.5 --diagram late.dot -e '(define early 1) (let loop () (loop))'
expect_status 3
expect_contains early "$(<late.dot)"

# A sandbox lets the command draw, but not the program.
for format in svg html; do
    run switchboard --sandbox --diagram "boxed.$format" -e '(define x 1) (draw x "own.dot")'
    expect_error sandbox
    expect_contains 'sandbox does not let' "$(<"boxed.$format")"
done
check "the program wrote nothing" test ! -e own.dot

# A reader that has seen enough ends the run quietly, and the diagram is still drawn.
endless='(define kept 1) (let loop () (display "line") (newline) (loop))'
for format in dot svg html; do
    run bash -c "set -o pipefail; switchboard --diagram cut.$format -e '$endless' | head -1"
    expect_output line
    expect_no_error
    expect_status 141
    expect_contains kept "$(<"cut.$format")"
done
