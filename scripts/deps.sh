#!/bin/sh
# Installs missing system packages on Debian and Ubuntu; elsewhere, names them.
#
#   deps.sh NEED=PACKAGE...     NEED is a command, a C header, a library (-lNAME), a Debian
#                               package (package:NAME), or a Python package whose types mypy must find (mypy:NAME)
set -eu

have() {
    case $1 in
    *.h) echo "#include <$1>" | "${CC:-cc}" -E - >/dev/null 2>&1 ;;
    -l*) echo 'int main(void) { return 0; }' | "${CC:-cc}" -x c - "$1" -o /dev/null 2>/dev/null ;;
    package:*) dpkg-query -W -f '${Status}' "${1#*:}" 2>/dev/null | grep -q 'ok installed' ;;
    mypy:*) mypy --cache-dir=/dev/null --follow-imports=skip -c "import ${1#*:}" >/dev/null 2>&1 ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

missing=
for pair in "$@"; do
    have "${pair%%=*}" || missing="$missing ${pair#*=}"
done

if [ -n "$missing" ]; then
    if ! have apt-get; then
        echo "Install these with your package manager (the names are Debian's):$missing" >&2
        exit 1
    fi
    as_root=
    [ "$(id -u)" -eq 0 ] || as_root=sudo
    $as_root apt-get update || echo "Going on with the package lists that there are." >&2
    # shellcheck disable=SC2086 # a list of words
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
fi

if ! have "${CARGO:-cargo}"; then
    echo "cargo was not found. Install Rust 1.89 or later, with rustup for instance." >&2
    exit 1
fi
