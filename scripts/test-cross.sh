#!/bin/sh
# Unpacks what `make dist` made for another system, and runs tests/cross against it.
#
#   test-cross.sh CROSS ARCHIVE
set -eu
cross=$1 archive=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

case $archive in
*.zip)
    unzip -q "$archive" -d "$work"
    prefix=$(echo "$work"/nagshim-*)
    mkdir "$work/dlls"
    "$cross-gcc" -shared -Wall -Wextra -Werror tests/cross/bcryptprimitives.c -o "$work/dlls/bcryptprimitives.dll"
    for dll in libgfortran-5 libquadmath-0 libgcc_s_seh-1 libgomp-1 libwinpthread-1; do
        cp "$("$cross-gfortran" -print-file-name=$dll.dll)" "$work/dlls"
    done
    # Debian's `wine` is a script that complains of a missing 32-bit half.
    runner=/usr/lib/wine/wine64 server=/usr/lib/wine/wineserver skipped=
    export WINEPREFIX="$work/wine" WINEPATH="$prefix/bin;$work/dlls" WINEDLLOVERRIDES=mscoree,mshtml=
    # Wine is quiet, except to say why a program could not start.
    export WINEDEBUG=-all,err+virtual,err+module
    # A server that stays saves a second on every start.
    mkdir "$WINEPREFIX"
    trap '$server -k || true; $server -w; rm -rf "$work"' EXIT
    $server -p
    $runner wineboot -i >"$work/boot.log" 2>&1 || { cat "$work/boot.log" >&2; exit 1; }
    ;;
*)
    tar -xf "$archive" -C "$work"
    prefix=$(echo "$work"/nagshim-*)
    runner="qemu-aarch64 -L /usr/$cross -E LD_LIBRARY_PATH=$prefix/lib" skipped=--skip=windows::
    ;;
esac

NAGSHIM_CROSS=$cross NAGSHIM_PREFIX=$prefix NAGSHIM_RUNNER=$runner \
    "${CARGO:-cargo}" test --locked --features cross-tests --test cross -- ${skipped:+"$skipped"}
