#!/bin/sh
# Lists the symbols that the libraries export: every function that the headers declare.
sed -n 's/^[a-z][a-z_ ]* \*\?\([a-z0-9_]*\)(.*/\1/p' "$(dirname "$0")"/../include/*.h
