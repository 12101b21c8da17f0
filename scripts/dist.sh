#!/bin/sh
# Packs a staged tree, with the licences of the crates compiled into it.
#
#   dist.sh STAGE FOLDER/NAME       makes FOLDER/NAME.tar.gz, which unpacks to NAME/
set -eu
stage=$1 tree=$2
rm -rf "$tree"
mkdir -p "$tree"
cp -RP "$stage/." "$tree"

crates=$("${CARGO:-cargo}" tree --locked --edges normal,no-proc-macro --prefix none |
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

tar -C "$(dirname "$tree")" --owner=0 --group=0 -czf "$tree.tar.gz" "$(basename "$tree")"
rm -rf "$tree"
echo "$tree.tar.gz"
