#!/bin/bash
# Installing: by make, from the Debian package and from the source archive.
# shellcheck source=tests/scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# make cannot take a path with a space in it, as the checkout's may have.
make_here() {
    make -s -C "$ROOT" BUILD="$(realpath --relative-to="$ROOT" "$BUILD")" "$@"
}

files_under() {
    find "$1" ! -type d -printf '%P\n' | sort
}

# A program runs, and a new form is made, built and used, with nothing but the tree given.
expect_working() {
    local command=$1/bin/switchboard
    run "$command" -e "(import (srfi 1)) (fold * 1 (iota 21 1))"
    expect_output 51090942171709440000
    rm -rf otherwise
    check "a form is scaffolded" "$command" --new-plugin form otherwise
    expect_contains "$(realpath "$1")" "$(<otherwise/Makefile)"
    check "it builds and passes" make -C otherwise test
    run "$command" -p otherwise/otherwise.so -e "(otherwise #f 'used)"
    expect_output used
}

compile_one() {
    (cd "$ROOT" && MAKEFLAGS='' make "$@" BUILD="$SCRATCH/small" "$SCRATCH/small/objects/forms/if.o")
    rm -rf small
}
expect_contains compile "$(compile_one)"
expect_equal "" "$(compile_one -s)"

check "make install" make_here install DESTDIR="$SCRATCH/stage" PREFIX=/opt/sb
installed=$(files_under stage/opt/sb)
expect_working stage/opt/sb
mv stage/opt/sb "moved here"
PATH="$SCRATCH/moved here/bin:$PATH" check "an old scaffold finds the moved tree" make -B -C otherwise test
expect_working "moved here"
expect_equal "" "$(grep -rlIF -e "$BUILD" -e /opt/sb "moved here")"
ln -s "moved here/bin/switchboard" linked
run ./linked -e "(+ 1 2)"
expect_output 3
mv "moved here" moved

export PKG_CONFIG_PATH=$SCRATCH/moved/lib/pkgconfig
version=$(pkg-config --modversion switchboard)
expect_contains "$version" "$(switchboard --version)"
read -ra flags < <(pkg-config --cflags --libs switchboard)
embedding=moved/share/doc/switchboard/examples/embedding
check "a host builds with pkg-config" gcc -o host "$embedding/host.c" "${flags[@]}"
run ./host
expect_output "$(<"$embedding/expected.txt")"

# The manual names every option that --help does, and every environment variable.
run groff -man -ww -Tascii -P-cbou -rHY=0 moved/share/man/man1/switchboard.1
expect_no_error
mapfile -t options < <(switchboard --help | grep -oE -- '--[a-z][a-z-]+' | sort -u)
expect_output_has "$version" --dialect "${options[@]}"
mapfile -t variables < <(grep -rhoP 'getenv\("\KSWITCHBOARD_\w+' "$ROOT"/{core,plugins})
expect_contains SWITCHBOARD_PATH "${variables[*]}"
expect_output_has "${variables[@]}"

touch moved/lib/switchboard/plugins/mine.scm
check "make uninstall" make_here uninstall PREFIX="$SCRATCH/moved"
expect_equal moved/lib/switchboard/plugins/mine.scm "$(find moved ! -type d)"

check "make deb" make_here deb
package=$BUILD/switchboard_${version}_$(dpkg --print-architecture).deb
run dpkg-deb --field "$package" Depends
expect_output_has libgc libgmp libutf8proc libedit
dpkg-deb --extract "$package" unpacked
# What lintian would refuse. It takes longer to run than all the rest of this script.
check "the package has a changelog" gzip --test unpacked/usr/share/doc/switchboard/changelog.gz
expect_equal "" "$(find unpacked -type f -name '*.so*' -perm /111)"
expect_lacks root@ "$(dpkg-deb --field "$package" Maintainer)"
expect_working unpacked/usr

check "make dist" make_here dist
tar -xzf "$BUILD/switchboard-$version.tar.gz"
source=switchboard-$version
for part in core forms plugins include dialects tests tools .ci; do
    check "the archive holds all of $part" diff -r -x '*~' -x __pycache__ {"$ROOT","$source"}/$part
done

# The sources are the same, so the objects are borrowed: compiling them all again takes most of a
# minute. One is left to be compiled, and everything is linked.
mkdir "$source/build"
cp -R "$BUILD/objects" "$source/build"
touch -r "$source/Makefile" "$source/build/objects/flags"
rm "$source"/build/objects/forms/if.[od]
make_there() {
    make -C "$source" BUILD=build "$@"
}
check "the archive builds and installs" make_there install PREFIX="$SCRATCH/from-source"
expect_equal "$installed" "$(files_under from-source)"
expect_working from-source

# With a second tree built, the Makefile's own promises can be tried.
check "a second make has nothing to do" make_there --question
cp "$ROOT/examples/while/while.c" "$source/forms/"
check "a new form builds with no edit" make_there
run "$source/build/bin/switchboard" -p while -e "(while #f) 'loaded"
expect_output loaded
rm "$source/forms/while.c"
check "make after a form is deleted" make_there
run "$source/build/bin/switchboard" -p while -e "'loaded"
expect_error while
expect_output ""
run make_there --dry-run --what-if=include/switchboard/nodes.h
expect_output_has forms/if.c
