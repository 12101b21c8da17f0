#!/bin/sh
# Runs cargo for another system, with the machine's Rust if that has the target, and otherwise with Debian's.
#
#   cross-cargo.sh TARGET --install            gets the target by rustup, or else unpacks Debian's Rust under build/
#   cross-cargo.sh TARGET lint [FLAG...]       runs clippy, with warnings as errors
#   cross-cargo.sh TARGET COMMAND ARGUMENT...  runs a command of cargo
set -eu
target=$1 command=$2
shift 2
debian=$PWD/build/rust

has_target() { [ -d "$(rustc --print target-libdir --target "$target")" ]; }

use_debian() {
    export RUSTC="$debian/usr/bin/rustc" RUSTDOC="$debian/usr/bin/rustdoc" RUSTC_BOOTSTRAP=1
    LD_LIBRARY_PATH=$debian/usr/lib/$(gcc -print-multiarch)
    export LD_LIBRARY_PATH PATH="$debian/usr/bin:$PATH"
    # cargo prefers the subcommands in its home to those on the PATH, unless that home is on the PATH too.
    PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
}

# Installing these packages would put a second cargo on the PATH. They have the standard library only as source.
unpack_debian() {
    runtime=$(apt-cache depends libstd-rust-web-dev | awk '/Depends: libstd-rust-web-/ { print $2; exit }')
    # shellcheck disable=SC2046 # a list of words
    "$(dirname "$0")/deps.sh" $(apt-cache depends "$runtime" cargo-web | awk '/ Depends: lib/ { print "package:" $2 "=" $2 }')
    rm -rf "$debian.new"
    mkdir -p "$debian.new"
    (
        cd "$debian.new"
        apt-get download rustc-web cargo-web rust-web-clippy rust-web-src libstd-rust-web-dev "$runtime"
        for package in *.deb; do dpkg-deb -x "$package" . && rm "$package"; done
    )
    mv "$debian.new" "$debian"
}

# A program for Windows is linked with these two objects, which cargo does not build.
build_startup_objects() {
    folder=$("$RUSTC" --print target-libdir --target "$target")
    mkdir -p "$folder"
    for object in rsbegin rsend; do
        "$RUSTC" --target "$target" --emit=obj -o "$folder/$object.o" "$debian"/usr/src/rustc-*/library/rtstartup/$object.rs
    done
}

[ "$command" != lint ] || { command=clippy && set -- --locked -- -D warnings "$@"; }

if [ "$command" = --install ]; then
    if has_target || { command -v rustup >/dev/null && rustup target add "$target"; }; then exit; fi
    echo "rustup cannot supply $target, so Debian's Rust will be used for it." >&2
    [ -d "$debian" ] || unpack_debian
    use_debian
    case $target in *-windows-gnu) build_startup_objects ;; esac
elif has_target; then
    exec "${CARGO:-cargo}" "$command" --target "$target" "$@"
elif [ -d "$debian" ]; then
    use_debian
    exec "$debian/usr/bin/cargo" "$command" -Zbuild-std --target "$target" "$@"
else
    echo "Rust has no standard library for $target. Put deps before your other targets for make." >&2
    exit 1
fi
