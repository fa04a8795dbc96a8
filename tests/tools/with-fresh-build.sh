#!/bin/sh
# Usage: with-fresh-build.sh EMSCRIPTEN_VERSION COMMAND...
# Runs COMMAND with js/generated equal to what `make` has just built into .build/js/generated.
set -eu

pinned=$1
shift
installed=$(emcc -dumpversion)

if [ "$installed" = "$pinned" ]; then
  if ! diff -rq .build/js/generated js/generated; then
    echo 'js/generated differs from what the sources build. Run `make` and commit the result.' >&2
    exit 1
  fi
else
  echo "Not comparing js/generated: Emscripten $pinned built it, and $installed gives other bytes."
  echo 'Testing the fresh build in its place.'
  rm -rf .build/committed
  cp -R js/generated .build/committed
  trap 'rm -r js/generated && cp -R .build/committed js/generated' EXIT
  trap 'exit 130' INT TERM
  rm -r js/generated && cp -R .build/js/generated js/
fi
"$@"
