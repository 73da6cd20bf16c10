#!/bin/bash
# Runs one fuzzer, starting from seeds that it cuts out of the project's own files.
#
#     tests/fuzz/run.sh FUZZER CORPUS [LIBFUZZER-OPTION...]
#
# CORPUS is a folder that keeps the inputs found. One that fails is saved beside FUZZER.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
fuzzer=$(realpath "$1")
mkdir -p "$2"
corpus=$(realpath "$2")
shift 2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
mkdir seeds

if [[ $(basename "$fuzzer") == dialect ]]; then
    cp "$root"/dialects/*.dialect seeds
else
    # Each paragraph of each case is a seed, without its comments and under its file's #lang line.
    # shellcheck disable=SC2016 # The dollars are awk's.
    find "$root/tests/scheme" -name '*.scm' ! -path '*/heavy/*' -print0 | sort -z | xargs -0 awk '
        FNR == 1 { language = /^#lang/ ? $0 "\n" : "" }
        FNR == 1 || /^$/ || size > 400 && /^\(/ { close(seed); seed = "seeds/" ++count; size = 0 }
        /^(;|#lang|$)/ { next }
        { print (size ? "" : language) $0 >seed; size += length($0) }'
    # The examples in the docs are whole programs, and many of them put handlers or define macros.
    # shellcheck disable=SC2016
    awk '/^```scheme$/ { close(seed); seed = "seeds/page-" ++count; next }
         /^```/ { close(seed); seed = "" }
         seed && !/^(;|$)/ { print >seed }' "$root"/docs/*.md
fi
cat seeds/* | LC_ALL=C grep -aoE '[a-z#][-a-z0-9!?*<=>:]{1,30}' | sort | uniq -d |
    sed 's/.*/"&"/' >words

# The fuzzer `native` is slower than `eval`, so it also starts from what that has found.
folders=("$corpus" seeds)
if [[ $(basename "$fuzzer") == native && -d $corpus/../eval ]]; then folders+=("$corpus/../eval"); fi

# With this many features to count, the entropic schedule takes a quarter of the time, unless few
# count as rare. Programs need it, since a grown corpus has many slow ones, which it picks less often.
case $(basename "$fuzzer") in
eval | native) schedule=(-entropic_scale_per_exec_time=1 -entropic_feature_frequency_threshold=2) ;;
*) schedule=(-entropic=0) ;;
esac

# No other process adds to the corpus, so it need not be read again each second.
"$fuzzer" -dict=words "${schedule[@]}" -reload=0 -max_len=2048 -timeout=60 -detect_leaks=0 \
    -print_final_stats=1 -artifact_prefix="$fuzzer-" "$@" "${folders[@]}"
