#!/bin/sh
# Compiles each Fortran program NAME.* in a folder, feeds it NAME.d and compares its output with NAME.r.
#
#   check-examples.sh FOLDER...     FC, FFLAGS and LIBS say how to compile and link
#
# The work is done in a copy of the folder's files, so programs may open them by name and nothing
# of the user's is changed. Blanks and carriage returns at the ends of lines do not count.
set -u
if [ $# -gt 1 ]; then
    for folder; do "$0" "$folder" || exit; done
    exit
fi
folder=$1
[ -d "$folder" ] || { echo "$folder is not a folder" >&2; exit 2; }
original=$(realpath "$folder") work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
find -L "$folder/." -maxdepth 1 -type f -exec cp -t "$work" -- {} + && cd "$work" || exit 2
chmod -R u+w .
# Module files left from NAG would shadow ours.
rm -f nag*.mod

# Prints what went wrong, if anything did.
check() {
    name=${1%.*} data=/dev/null
    [ -f "$name.r" ] || { echo "there is no $name.r to compare with"; return 1; }
    [ -f "$name.d" ] && data=$name.d
    # shellcheck disable=SC2086 # lists of words
    $FC $FFLAGS -I"$original" "./$1" $LIBS -o .program || return 1
    ./.program <"$data" >.output || { echo "it ended with status $?"; cat .output; return 1; }
    diff --ignore-trailing-space --label "$name.r" --label output -u "./$name.r" .output
}

passed=0 failed=0
for source in *.f90 *.F90 *.f *.F *.for *.FOR; do
    [ -f "$source" ] || continue
    if check "$source" >.log 2>&1; then
        echo "ok      $source"
        passed=$((passed + 1))
    else
        echo "FAILED  $source"
        sed 's/^/        /' .log
        failed=$((failed + 1))
    fi
done
[ $((passed + failed)) -gt 0 ] || { echo "$folder holds no .f90, .f or .for file" >&2; exit 2; }
echo "examples: $passed passed, $failed failed"
[ "$failed" -eq 0 ]
