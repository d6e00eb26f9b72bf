#!/usr/bin/env bash
# Packs the extension, and runs what the archive holds.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

client/vscode/pack "$scratch/pasqal.vsix"
(cd "$scratch" && cmake -E tar xf pasqal.vsix)
grep -q 'Identity .*Id="pasqal"' "$scratch/extension.vsixmanifest"
node tests/lsp/vscode_test.js "$scratch/extension"
