#!/bin/sh
# Usage: stage.sh NAME COMMAND...
# Runs one stage of the checks, and prints one line with its time. The command's output is shown only if
# it fails, or if SHOW_OUTPUT is set.
name=$1
shift
start=$(date +%s)
if output=$("$@" 2>&1); then outcome=passed; else outcome=FAILED; fi
if [ $outcome = FAILED ] || [ -n "${SHOW_OUTPUT:-}" ]; then
  [ -z "$output" ] || printf '%s\n' "$output"
fi
count=$(printf '%s\n' "$output" | sed -n 's/^.*ℹ tests \([0-9]*\).*/ (\1 tests)/p')
printf '%s %3s s  %s%s\n' $outcome $(($(date +%s) - start)) "$name" "$count"
[ $outcome = passed ]
