#!/bin/sh
# The licences of what is compiled into the libraries and the scanner. Run it from the top of the source tree.
#
#   licences.sh check                      fails unless each crate, on every system, may be shipped under ours
#   licences.sh copy FOLDER [RUST_TARGET]  puts their notices there
set -eu

# Each asks only that its notice goes with the binaries.
ALLOWED='0BSD|Apache-2\.0|BSD-2-Clause|BSD-3-Clause|BSL-1\.0|ISC|MIT|Unicode-3\.0|Unlicense|Zlib'

# "NAME-VERSION LICENCE" for each crate that is not ours.
crates() {
    tree=$("${CARGO:-cargo}" tree --locked --package nagshim --edges normal,no-proc-macro --prefix none \
        --no-dedupe --format '{p}|{l}' "$@")
    echo "$tree" | grep -v '^nagshim' | sed 's/ v/-/; s/|/ /' | sort -u
}

# An SPDX expression becomes one in the shell's arithmetic, in which an allowed licence is 1 and any other is 0.
is_allowed() {
    formula=$(echo "${1:-none}" | sed -E "s/ WITH [^ )]+//g; s/[()]/ & /g; s,/, OR ,g" | tr -s ' ' '\n' |
        sed -E "s/^OR$/||/; s/^AND$/\&\&/; s/^($ALLOWED)$/1/; t; s/^[A-Za-z0-9].*/0/")
    # shellcheck disable=SC2004 # it is a formula, not a number
    [ $(($formula)) -eq 1 ]
}

check() {
    if ! is_allowed '(MIT OR GPL-3.0) AND Zlib' || is_allowed 'MIT AND GPL-3.0' || is_allowed ''; then
        echo "This script misreads licences." >&2
        exit 1
    fi
    list=$(crates --target all)
    echo "$list" | while read -r crate licence; do
        is_allowed "$licence" || { echo "$crate is under '$licence', which is not allowed." >&2; exit 1; }
    done
    echo "licences: $(echo "$list" | wc -l) crates, all allowed"
}

copy() {
    folder=$1 list=$(crates ${2:+--target "$2"})
    for crate in $(echo "$list" | cut -d ' ' -f 1); do
        mkdir -p "$folder/$crate"
        # The manifest names the licence and the authors of a crate that ships no licence file.
        find "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/"$crate" -maxdepth 1 -type f \
            \( -iname 'licen*' -o -iname 'copying*' -o -iname 'notice*' -o -name Cargo.toml \) \
            -exec install -m 644 -t "$folder/$crate" {} +
    done

    # Rust's standard library is compiled in too. Its notice covers the crates that it brings.
    notices=$(rustc --print sysroot)/share/doc/rust
    mkdir -p "$folder/rust"
    if [ -f "$notices/COPYRIGHT-library.html" ]; then
        cp -R "$notices/COPYRIGHT-library.html" "$notices/licenses" "$folder/rust"
    elif ! cp /usr/share/doc/libstd-rust*-dev/copyright "$folder/rust" 2>/dev/null; then
        echo "The notice of Rust's standard library is not in $notices, so this build must not be passed on." >&2
    fi

    case ${2-} in *-windows-*)
        # The DLL and the scanner hold parts of MinGW's C runtime and of libgcc.
        mkdir "$folder/mingw-w64"
        for package in mingw-w64-common gcc-mingw-w64-base; do
            cp "/usr/share/doc/$package/copyright" "$folder/mingw-w64/$package"
        done
        ;;
    esac
}

"$@"
