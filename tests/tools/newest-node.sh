#!/bin/sh
# Installs the newest Node as FOLDER/bin/node: conda-forge's build, or npm's copy without micromamba.
set -eu

folder=$1
rm -rf "$folder"
if command -v micromamba >/dev/null; then
  micromamba create --quiet --yes --prefix "$folder" --override-channels -c conda-forge nodejs
else
  npm install --no-audit --no-fund --prefix "$folder" node@latest
  ln -s node_modules/.bin "$folder/bin"
fi
