#!/bin/sh
# Packs a staged tree.
#
#   dist.sh STAGE FOLDER/NAME KIND
#
# This makes FOLDER/NAME.KIND, which unpacks to NAME/. KIND is tar.gz or zip.
set -eu
stage=$1 tree=$2 kind=$3
rm -rf "$tree"
mkdir -p "$tree"
cp -RP "$stage/." "$tree"

[ -n "$(ls "$tree/share/doc/nagshim/licences/rust")" ] ||
    { echo "The licence of Rust's standard library is missing. Use a toolchain from rustup." >&2; exit 1; }

if [ "$kind" = zip ]; then
    rm -f "$tree.zip"
    (cd "$(dirname "$tree")" && zip -qr "$(basename "$tree").zip" "$(basename "$tree")")
else
    tar -C "$(dirname "$tree")" --owner=0 --group=0 -czf "$tree.tar.gz" "$(basename "$tree")"
fi
rm -rf "$tree"
echo "$tree.$kind"
