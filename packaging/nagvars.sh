# shellcheck shell=bash
# Sets the NAGLIB_ variables for makefiles that use them. In bash:
#
#   . nagvars.sh [int32 | int64] [static | dynamic]
#
# Other words, such as the choice of a BLAS, are accepted and have no effect.

# Other shells tell a sourced file neither its own path nor its arguments.
if [ -z "${BASH_VERSION-}" ]; then
    echo "nagvars.sh needs bash. In a makefile, put SHELL = /bin/bash." >&2
    return 1
fi

nagshim_set_variables() {
    local root word static=false subfolder="@SUBFOLDER@"
    root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
    root=${root%"$subfolder"}
    for word in "$@"; do
        case $word in
        int32) root=${root%/*}/nagshim ;;
        int64) root=${root%/*}/nagshim64 ;;
        static) static=true ;;
        dynamic) static=false ;;
        esac
    done
    export NAGLIB_INCLUDE="-I$root$subfolder/include"
    if $static; then
        export NAGLIB_LINK="$root/lib/libnag_nag.a -lm -lpthread -ldl"
    else
        export NAGLIB_LINK="-L$root/lib -Wl,-rpath,$root/lib -lnag_nag"
    fi
    export NAGLIB_F77=@FC@ NAGLIB_CC=cc NAGLIB_CXX=c++
    for word in F C CXX; do
        export "NAGLIB_${word}INCLUDE=$NAGLIB_INCLUDE" "NAGLIB_${word}LINK=$NAGLIB_LINK" "NAGLIB_${word}FLAGS="
    done
    [ "${root##*/}" = nagshim ] || export NAGLIB_FFLAGS=-fdefault-integer-8
}
nagshim_set_variables "$@"
unset -f nagshim_set_variables

if [ "${1-}" = --print-for-csh ]; then
    for name in "${!NAGLIB_@}"; do
        echo "setenv $name '${!name}';"
    done
fi
