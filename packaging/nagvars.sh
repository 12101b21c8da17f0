# shellcheck shell=bash
# Sets NAGLIB_LINK and NAGLIB_INCLUDE for makefiles that use them. In bash:
#
#   . nagvars.sh [int32 | int64] [static | dynamic]
#
# Other words, such as the choice of a BLAS, are accepted and have no effect.

nagshim_set_variables() {
    local root word static=false
    root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
    for word in "$@"; do
        case $word in
        int32) root=${root%/*}/nagshim ;;
        int64) root=${root%/*}/nagshim64 ;;
        static) static=true ;;
        dynamic) static=false ;;
        esac
    done
    export NAGLIB_INCLUDE="-I$root/include"
    if $static; then
        export NAGLIB_LINK="$root/lib/libnag_nag.a -lm -lpthread -ldl"
    else
        export NAGLIB_LINK="-L$root/lib -Wl,-rpath,$root/lib -lnag_nag"
    fi
}
nagshim_set_variables "$@"
unset -f nagshim_set_variables
