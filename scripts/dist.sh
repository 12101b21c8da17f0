#!/bin/sh
# Packs a staged tree, with the licences of the crates compiled into it.
#
#   dist.sh STAGE FOLDER/NAME KIND [RUST_TARGET]
#
# This makes FOLDER/NAME.KIND, which unpacks to NAME/. KIND is tar.gz or zip.
set -eu
stage=$1 tree=$2 kind=$3 target=${4-}
rm -rf "$tree"
mkdir -p "$tree"
cp -RP "$stage/." "$tree"

crates=$("${CARGO:-cargo}" tree --locked ${target:+--target "$target"} --edges normal,no-proc-macro --prefix none |
    awk '$1 != "nagshim" { print $1 "-" substr($2, 2) }' | sort -u)
for crate in $crates; do
    mkdir -p "$tree/share/doc/nagshim/licences/$crate"
    # The manifest names the licence and the authors of a crate that ships no licence file.
    find "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/"$crate" -maxdepth 1 \( -iname 'licen*' -o -name Cargo.toml \) \
        -exec cp -t "$tree/share/doc/nagshim/licences/$crate" {} +
done

# Rust's standard library is compiled in too. Its notice covers the crates that it brings.
notices=$(rustc --print sysroot)/share/doc/rust
mkdir -p "$tree/share/doc/nagshim/licences/rust"
if [ -f "$notices/COPYRIGHT-library.html" ]; then
    cp -R "$notices/COPYRIGHT-library.html" "$notices/licenses" "$tree/share/doc/nagshim/licences/rust"
elif ! cp /usr/share/doc/libstd-rust-dev/copyright "$tree/share/doc/nagshim/licences/rust"; then
    echo "The licence of Rust's standard library is not in $notices. Use a toolchain from rustup." >&2
    exit 1
fi

if [ "$kind" = zip ]; then
    # The DLL and the scanner hold parts of MinGW's C runtime and of libgcc.
    mkdir "$tree/share/doc/nagshim/licences/mingw-w64"
    for package in mingw-w64-common gcc-mingw-w64-base; do
        cp "/usr/share/doc/$package/copyright" "$tree/share/doc/nagshim/licences/mingw-w64/$package"
    done
    rm -f "$tree.zip"
    (cd "$(dirname "$tree")" && zip -qr "$(basename "$tree").zip" "$(basename "$tree")")
else
    tar -C "$(dirname "$tree")" --owner=0 --group=0 -czf "$tree.tar.gz" "$(basename "$tree")"
fi
rm -rf "$tree"
echo "$tree.$kind"
