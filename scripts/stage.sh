#!/bin/sh
# Lays out a complete installation. Every path in it is relative, so it works wherever it is put.
#
#   stage.sh BUILT STAGE VERSION SOVERSION SCANNER COMPILER [RUST_TARGET]      run from the top of the source tree
#
# The layout is for Windows if SCANNER is an .exe file. It then has no symbolic links.
set -eu
built=$1 stage=$2 version=$3 soversion=$4 scanner=$5 compiler=$6 target=${7-}
umask 022

fill_in() {
    sed -e "s|@NAME@|$name|g; s|@INCLUDE@|$include|g; s|@INTEGER@|$integer|g" \
        -e "s|@CONVERSION@|$conversion|g; s|@FC@|$compiler|g" \
        -e "s|@VERSION@|$version|g; s|@SOVERSION@|$soversion|g" "packaging/$1"
}

own_headers() {
    mkdir -p "$stage/$include"
    install -m 644 "$built/$name"/modules/*.mod include/nag_library.f90 "$stage/$include"
    {
        [ "$name" = nagshim ] || printf '#ifndef NAGSHIM_ILP64\n#define NAGSHIM_ILP64\n#endif\n\n'
        cat include/nagshim.h
    } >"$stage/$include/nagshim.h"
}

# The prototypes of nagshim.h, with NAG's type names and with each scalar marked.
nag_prototypes() {
    sed -n '/^\/\*\*$/,/);$/p' include/nagshim.h | sed '/^ \*/b; /^\/\*/b
        s/nagshim_int/Integer/g; s/size_t/Charlen/g; s/\*\([a-z0-9_]*\)/NAG_SCALAR(\1)/g; s/;$/;\n/'
}

# lib/NAME is laid out like the root of a NAG installation.
nag_headers() {
    mkdir -p "$root/include" "$root/nag_interface_blocks"
    nag_prototypes >"$built/prototypes.h"
    fill_in nag.h | sed "/@PROTOTYPES@/{ r $built/prototypes.h
        d; }" >"$root/include/nag.h"
    for mark in 21 22 23 24 25 26; do
        echo '#include "nag.h"' >"$root/include/nagmk$mark.h"
    done
    install -m 644 "$built/$name"/modules/*.mod "$root/include"
    install -m 644 "$built/$name"/modules/*.mod "$root/nag_interface_blocks"
}

# The C Library's nag.h takes names such as Boolean and MAX, which users of the other nag.h may have for
# themselves. So it has a root of its own, lib/NAME/c.
c_headers() {
    mkdir -p "$root/c/include"
    install -m 644 include/nag_c_library.h "$root/c/include/nag.h"
    install -m 644 "$root/include/nag.h" "$root/c/include/nagmk26.h"
    install -m 644 "$built/$name"/modules/*.mod "$root/c/include"
    for mark in 21 22 23 24 25; do
        echo '#include "nagmk26.h"' >"$root/c/include/nagmk$mark.h"
    done
    # Programs also include the headers of chapters from which they take nothing.
    for header in _types _stdlib _string _errlist _names _stddef _math a00 d01 d02 e01 e02 e04 g01 g05 s x01 x02 x04; do
        echo '#include "nag.h"' >"$root/c/include/nag$header.h"
    done
}

linux_libraries() {
    mkdir -p "$stage/lib/pkgconfig" "$stage/lib/cmake/nagshim" "$root/lib"
    install -m 644 "$built/$name/sealed.a" "$stage/lib/lib$name.a"
    install -m 755 "$built/$name/sealed.so" "$stage/lib/lib$name.so.$soversion"
    ln -s "lib$name.so.$soversion" "$stage/lib/lib$name.so"
    fill_in nagshim.pc >"$stage/lib/pkgconfig/$name.pc"
    for file in nagshimConfig.cmake nagshimConfigVersion.cmake; do
        fill_in $file >"$stage/lib/cmake/nagshim/$file"
    done
    for library in nag nag_nag nag_mkl nag_acml nag_vl nagc nagc_nag nagc_mkl nagc_acml nagc_vl nagc_spl; do
        ln -s "../../lib$name.a" "$root/lib/lib$library.a"
        ln -s "lib$name.so.$soversion" "$root/lib/lib$library.so"
    done
    # The name that a linked program asks for when it starts.
    ln -s "../../lib$name.so.$soversion" "$root/lib"
    ln -s ../lib ../nag_interface_blocks "$root/c"
    both_widths "" ../..
    both_widths /c ../../..
}

# Recent installations hold both integer widths, and a script that picks one.
#   both_widths SUBFOLDER_OF_ROOT PATH_FROM_ITS_LP64_TO_LIB
both_widths() {
    mkdir -p "$root$1/scripts" "$root$1/lp64" "$root$1/ilp64"
    for folder in lib include nag_interface_blocks; do
        ln -s "$2/nagshim$1/$folder" "$root$1/lp64"
        ln -s "$2/nagshim64$1/$folder" "$root$1/ilp64"
    done
    fill_in nagvars.sh | sed "s|@SUBFOLDER@|$1|" >"$root$1/scripts/nagvars.sh"
    install -m 644 packaging/nagvars.csh "$root$1/scripts"
}

windows_libraries() {
    install -m 755 "$built/$name/$name.dll" "$stage/bin"
    install -m 644 "$built/$name/sealed.a" "$stage/lib/lib$name.a"
    install -m 644 "$built/$name/lib$name.dll.a" "$built/$name/$name.lib" "$built/$name/$name.def" "$stage/lib"
}

one_width() {
    root=$stage/lib/$name
    own_headers
    nag_headers
    c_headers
    "${system}_libraries"
}

case $scanner in
*.exe) system=windows wide_conversion=lld ;;
*) system=linux wide_conversion=ld ;;
esac

rm -rf "$stage"
mkdir -p "$stage/bin" "$stage/share/nagshim/reader"
name=nagshim64 include=include/nagshim64 integer=int64_t conversion=$wide_conversion
one_width
name=nagshim include=include integer=int conversion=d
one_width

install -m 755 "$scanner" "$stage/bin"
install -m 644 src/abi/messages/fortran/x04baf.f90 examples/e01aefe.* "$stage/share/nagshim"
install -m 644 examples/reader/* "$stage/share/nagshim/reader"
find README.md LICENSE docs examples -type f | while read -r file; do
    install -D -m 644 "$file" "$stage/share/doc/nagshim/$file"
done
scripts/licences.sh copy "$stage/share/doc/nagshim/licences" "$target"

# The list that `make uninstall` reads. It names itself.
: >"$stage/share/nagshim/installed-files"
(cd "$stage" && find . ! -type d) | sort >"$stage/share/nagshim/installed-files"
