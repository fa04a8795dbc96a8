#!/bin/sh
# Installs the system packages that `make test` needs and this machine lacks. With the argument
# `hosts` or `bench`, those of `make test-hosts` or `make bench` too.
set -eu

missing=''
need() { # PACKAGES COMMAND...: the Debian packages that make COMMAND succeed
  packages=$1
  shift
  "$@" >/dev/null 2>&1 || missing="$missing $packages"
}
on_path() {
  for name in "$@"; do command -v "$name" && return; done
  return 1
}
is_debian() { grep -qs '^ID=debian' /etc/os-release; }
has_simde() { echo '#include <simde/wasm/simd128.h>' | clang -E -x c -; }
has_sanitizers() {
  echo 'int LLVMFuzzerTestOneInput(void) { return 0; }' |
    clang -fsanitize=address,undefined,fuzzer -x c - -o .build/sanitizer-check
}

mkdir -p .build
need emscripten on_path emcc
need binaryen on_path wasm2js
need clang on_path clang
need gcc on_path cc
need clang-format on_path clang-format
need clang-tidy on_path clang-tidy
need libclang-rt-dev has_sanitizers
need libsimde-dev has_simde
need git on_path git
need 'chromium fonts-dejavu-core fonts-noto-color-emoji' on_path chromium chromium-browser google-chrome
need firefox-esr on_path firefox-esr firefox
# This only saves time, so other systems need not have it.
! is_debian || need chromium-headless-shell on_path chromium-headless-shell
if [ "${1:-}" = bench ]; then
  need g++ on_path g++
  need python3 on_path python3
  need ripgrep on_path rg
  # Hyperscan is for x86-64 alone, and the benchmark does without it elsewhere.
  [ "$(uname -m)" != x86_64 ] || need libhyperscan-dev test -e /usr/include/hs/hs.h
fi
if [ "${1:-}" = hosts ]; then
  need webkit2gtk-driver on_path WebKitWebDriver
  need 'xvfb xauth' on_path xvfb-run
  need qemu-user on_path qemu-aarch64
  for library in libstdc++.so.6:libstdc++6 libatomic.so.1:libatomic1; do
    need "${library#*:}-arm64-cross" test -e "/usr/aarch64-linux-gnu/lib/${library%:*}"
  done
fi
[ -n "$missing" ] || exit 0

if ! is_debian; then
  echo "Install these (Debian's names for them), put their programs on PATH and try again:$missing" >&2
  exit 1
fi
as_root=''
[ "$(id -u)" = 0 ] || as_root=sudo
echo "Installing:$missing"
$as_root apt-get update -qq
# shellcheck disable=SC2086 # one word a package
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing
