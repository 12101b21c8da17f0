#!/bin/sh
# Turns rustc's raw static library for Windows into the libraries that we ship.
#
#   seal-windows.sh RAW.a X04BAF.s FOLDER NAME
#
# It makes, in FOLDER: NAME.dll; NAME.def and the plain import library NAME.lib; and, for MinGW,
# the import library libNAME.dll.a and the static library sealed.a.
#
# Windows has no dependable weak definitions. So the real routines get a prefix, and each public
# name is a jump in an archive member of its own. The linker passes over that member if the program
# has its own copy. The prefix also keeps Rust's runtime and libm apart from the program's.
set -eu
export LC_ALL=C
raw=$(realpath "$1") x04baf=$(realpath "$2") folder=$(realpath "$3") name=$4
root=$(realpath "$(dirname "$0")/..")
tools=$($CC -dumpmachine)
prefix=nagshim__
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Each line has a public name, and the routine that it stands for. The second name of a Fortran routine is Intel's.
awk '{ print $1, $1 } /[^_]_$/ { print toupper(substr($1, 1, length($1) - 1)), $1 }' "$root/packaging/exports.txt" >names

cp "$raw" core.a
"$tools-ar" t core.a | grep 'rcgu\.o$' >members
"$tools-ar" x core.a @members
# The bitcode goes first, or nm might read that in place of the symbols.
xargs -n 1 -P 2 "$tools-objcopy" --strip-debug -R .llvmbc -R .llvmcmd <members
"$tools-nm" --quiet --extern-only --defined-only @members |
    awk -v prefix=$prefix '$3 ~ /^[A-Za-z_][A-Za-z0-9_$.]*$/ { print $3, prefix $3 }' | sort -u >renames
xargs -n 1 -P 2 "$tools-objcopy" --redefine-syms=renames <members
"$tools-ar" rsD core.a @members

{
    echo "LIBRARY $name.dll"
    echo EXPORTS
    cut -d ' ' -f 1 names
    echo nagshim_attach
} >"$folder/$name.def"
"$tools-dlltool" -d "$folder/$name.def" -l "$folder/$name.lib"

echo nagshim_attach nagshim_attach | cat names - >exports
awk -v prefix=$prefix 'BEGIN { print "EXPORTS" } { print $1, "=", prefix $2 }' exports >dll.def
awk -v prefix=$prefix '{ print "-u", prefix $2 }' exports >roots
$CC -shared -static -s -Wl,--gc-sections,@roots dll.def core.a -lws2_32 -luserenv -lntdll -ldbghelp -o "$folder/$name.dll"
awk -v prefix=$prefix 'BEGIN { print "EXPORTS" } $1 == $2 { print prefix $1, "==", $1 }' exports >imports.def
"$tools-dlltool" -d imports.def -D "$name.dll" -l imports.a

# What goes into the program itself. See src/abi/messages/fortran/bridge.c.
mkdir program
grep -o '_gfortran_[a-z_]*' "$x04baf" | sort -u >runtime
compile() { $CC -c -O2 -fno-builtin -Wall -Wextra -Werror "$@"; }
compile -S -DRUNTIME_SYMBOLS="$(sed 's/.*/SYMBOL(&)/' runtime | tr '\n' ' ')" "$root/src/abi/messages/fortran/bridge.c"
sed 's/x04baf_/nagshim_fortran_x04baf/g' "$x04baf" >x04baf.s
# objcopy cannot weaken a COFF symbol, and GCC 12 forgets to, if only its address is taken.
for part in bridge x04baf; do
    sed 's/^/.weak /' runtime | cat - $part.s | "$tools-as" -o program/nagshim_$part.o
done
compile "$root/src/abi/system/windows_attach.c" -o program/nagshim_attach.o
while read -r public routine; do
    printf '.globl nagshim_program, %s\n%s: jmp %s\n' "$public" "$public" "$prefix$routine" |
        "$tools-as" -o "program/$public.o"
done <names

for library in core.a imports.a; do
    "$tools-ar" qsD $library program/*.o
done
mv imports.a "$folder/lib$name.dll.a"
mv core.a "$folder/sealed.a"
