#!/bin/sh
#   install.sh install TARGET STAGE     copies a staged tree
#   install.sh uninstall TARGET         removes what was copied there, and nothing else
set -eu
action=$1 target=$2
list=share/nagshim/installed-files
umask 022

if [ "$action" = install ]; then
    while read -r file; do
        mkdir -p "$target/${file%/*}"
        # Replace rather than overwrite: a running program may have the old library mapped.
        rm -f "$target/$file"
        cp -P "$3/$file" "$target/$file"
    done <"$3/$list"
elif [ -f "$target/$list" ]; then
    files=$(cat "$target/$list")
    for file in $files; do
        rm -f "$target/$file"
    done
    for folder in lib/nagshim lib/nagshim64 lib/cmake/nagshim include/nagshim64 share/nagshim share/doc/nagshim; do
        [ ! -d "$target/$folder" ] || find "$target/$folder" -depth -type d -empty -delete
    done
else
    echo "nagshim is not installed in $target" >&2
    exit 1
fi

# The loader finds libraries in these two only through its cache.
case ${target%/} in
/usr | /usr/local) [ "$(id -u)" -ne 0 ] || PATH=$PATH:/sbin ldconfig ;;
esac
