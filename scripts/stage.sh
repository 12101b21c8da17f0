#!/bin/sh
# Lays out a complete installation. Every path in it is relative, so it works wherever it is put.
#
#   stage.sh BUILT STAGE SOVERSION
set -eu
built=$1 stage=$2 soversion=$3
umask 022
rm -rf "$stage"

for name in nagshim nagshim64; do
    if [ $name = nagshim ]; then include=include; else include=include/$name; fi
    mkdir -p "$stage/lib" "$stage/$include"
    install -m 644 "$built/$name/sealed.a" "$stage/lib/lib$name.a"
    install -m 755 "$built/$name/sealed.so" "$stage/lib/lib$name.so.$soversion"
    ln -s "lib$name.so.$soversion" "$stage/lib/lib$name.so"
    install -m 644 "$built/$name"/modules/*.mod include/nag_library.f90 "$stage/$include"
    {
        [ $name = nagshim ] || printf '#ifndef NAGSHIM_ILP64\n#define NAGSHIM_ILP64\n#endif\n\n'
        cat include/nagshim.h
    } >"$stage/$include/nagshim.h"
done
