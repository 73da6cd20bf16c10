#!/bin/bash
# Finding the files of libraries, of include and of load.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# library FILE NAME VALUE: writes a library that exports `value`.
library() {
    mkdir -p "$(dirname "$1")"
    echo "(define-library ($2) (import (scheme base)) (export value) (begin (define value $3)))" >"$1"
}

library app/my/a.sld 'my a' "'beside"
library elsewhere/my/a.sld 'my a' "'on-the-path"
echo '(import (scheme write) (my a)) (display value)' >app/main.scm
run switchboard app/main.scm
expect_output beside
run switchboard -d r7rs -I elsewhere app/main.scm
expect_output on-the-path

# A library finds its siblings, and the files that it includes.
cat >app/my/b.sld <<'END'
(define-library (my b)
  (import (scheme base) (scheme write) (prefix (my a) a:))
  (include-library-declarations "parts/exports.scm")
  (include "parts/body.scm")
  (include-ci "parts/loud.scm"))
END
mkdir app/my/parts
echo '(export both)' >app/my/parts/exports.scm
echo '(display "once ") (include "inner.scm")' >app/my/parts/body.scm
echo "(define inner 'inner)" >app/my/parts/inner.scm
echo '(DEFINE BOTH (LIST A:VALUE INNER))' >app/my/parts/loud.scm
echo '(import (my b)) (import (my b)) (display both)' >app/two.scm
run switchboard app/two.scm
expect_output 'once (beside inner)'
run switchboard -e '(let () (include "app/my/parts/inner.scm") inner)'
expect_output inner

# Errors point into the file that holds the fault.
library broken.sld broken '(car 5)'
run switchboard -e '(import (broken))'
expect_status 1
expect_error 'broken.sld:1:' car
library misnamed.sld other 1
run switchboard -e '(import (misnamed))'
expect_error 'misnamed.sld does not define the library (misnamed)'
echo '(include "self.scm")' >self.scm
run switchboard self.scm
expect_status 1
run switchboard -e '(include "absent.scm")'
expect_error absent.scm

# A library that failed is read anew.
run switchboard <<'END'
(import (broken))
(with-output-to-file "broken.sld"
  (lambda () (write '(define-library (broken) (import (scheme base)) (export +)))))
(import (broken))
'mended
END
expect_output mended
expect_lacks "<stdin>:4" "$errors"

# load looks beside the calling file, and then in the current folder.
echo '(display "beside ") (load "deeper")' >app/helper.scm
echo '(display "current ")' >helper.scm
echo '(define-syntax m (syntax-rules () ((_) "deeper"))) (display (m))' >deeper.scm
echo '(load "helper.scm")' >app/loads.scm
run switchboard app/loads.scm
expect_output 'beside deeper'
run switchboard -e '(load "absent.scm")'
expect_status 1
expect_error absent.scm

# A sandbox has the bundled libraries and no others.
run switchboard --sandbox -e '(import (scheme base) (srfi 8)) (receive (a) 1 a)'
expect_output 1
run switchboard --sandbox app/main.scm
expect_error 'there is no library (my a)'
for expression in '(load "helper.scm")' '(include "helper.scm")' '(import (.. helper))'; do
    run switchboard --sandbox -e "$expression"
    expect_status 1
    expect_lacks current "$output"
done

# The user's part of a macro's use keeps its position.
printf '(define-syntax m (syntax-rules () ((_ x) (list 1 x))))\n(m\n   oops)\n' >position.scm
run switchboard position.scm
expect_error position.scm:3:4
