#!/bin/sh
# Turns rustc's raw static library into libraries that behave as guests in someone else's program.
#
#   seal.sh RAW.a X04BAF.o OUT_STEM SONAME      makes OUT_STEM.a and OUT_STEM.so
#
# The raw archive exports Rust's runtime and its own libm, which would replace the host's and
# collide with any other Rust library. Sealed, it is one object whose only global symbols are the
# routines of the headers. They are weak, so that a program's own copy of one wins.
set -eu
export LC_ALL=C
raw=$1 x04baf=$2 stem=$3 soname=$4
root=$(dirname "$0")/..
# The C compiler knows its own tools. LD, AR and the like often name something else, for other builds.
: "${CC:=cc}"
tool() { $CC -print-prog-name="$1"; }
ld=$(tool ld) ar=$(tool ar) nm=$(tool nm) objdump=$(tool objdump) objcopy=$(tool objcopy)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cp "$root/packaging/exports.txt" "$work/exports"

# See src/abi/messages/fortran/bridge.c.
"$nm" -u "$x04baf" | awk '$2 != "_GLOBAL_OFFSET_TABLE_" { print $2 }' >"$work/runtime"
"$objcopy" --redefine-sym x04baf_=nagshim_fortran_x04baf --weaken-symbols="$work/runtime" \
    "$x04baf" "$work/x04baf.o"
$CC -c -O2 -fPIC -fno-builtin -Wall -Wextra -Werror -o "$work/bridge.o" \
    -DRUNTIME_SYMBOLS="$(sed 's/.*/SYMBOL(&)/' "$work/runtime" | tr '\n' ' ')" \
    "$root/src/abi/messages/fortran/bridge.c"

sed 's/^/-u /' "$work/exports" >"$work/roots"
"$ld" -r --gc-sections @"$work/roots" "$work/bridge.o" "$work/x04baf.o" "$raw" -o "$work/nagshim.o"
# Section groups must go: the linker would merge ours with another Rust library's, and unwinding
# would then crash.
"$objcopy" --keep-global-symbols="$work/exports" --weaken-symbols="$work/exports" \
    -R .llvmbc -R .llvmcmd -R .group --strip-debug "$work/nagshim.o"
# Discarded code leaves its undefined symbols behind, even weak ones, as strong references.
"$objdump" -r "$work/nagshim.o" | awk '{ sub(/[-+]0x.*/, "", $3); print $3 }' | sort -u >"$work/needed"
"$nm" -u "$work/nagshim.o" | awk '{ print $2 }' | sort | comm -23 - "$work/needed" >"$work/unneeded"
"$objcopy" --strip-symbols="$work/unneeded" "$work/nagshim.o"

rm -f "$stem.a"
"$ar" rcsD "$stem.a" "$work/nagshim.o"
printf '{ global: %s local: *; };\n' "$(sed 's/$/;/' "$work/exports")" >"$work/versions"
# shellcheck disable=SC2086 # LDFLAGS is a list of words
$CC -shared ${LDFLAGS:-} -Wl,-soname,"$soname" -Wl,--version-script="$work/versions" -Wl,--gc-sections \
    -Wl,-z,defs -Wl,-z,relro -Wl,-z,now -o "$stem.so" "$work/nagshim.o" -lm -lpthread -ldl
