#!/usr/bin/env bash
# usage: installed_test.sh BUILD_FOLDER main_job|manual|bash|zsh|fish
# Installs to a prefix of its own, and tries one part of what is there.
set -euo pipefail
export LC_ALL=C
here=$(realpath "$(dirname "${BASH_SOURCE[0]}")")
# shellcheck source=tests/packaging/checks.sh
source "$here/checks.sh"

readonly SKIPPED=77
part=$2
prefix="$scratch/a prefix"
cmake --install "$1" --prefix "$prefix" >/dev/null
pasqal=$prefix/bin/pasqal

commands() { "$pasqal" --help | sed '1,/^Subcommands:/d' | awk '/^  [a-z]/ { print $1 }'; }
flags_of() { "$pasqal" "$1" --help | grep -oE '^  (-.,)?--[a-z-]+' | grep -oE -- '--.*'; }

check_manual() {
  local command flag page text
  for page in pasqald pasqal; do
    text=$(MANWIDTH=200 man --warnings=all -M "$prefix/share/man" "$page" 2>"$scratch/warnings")
    [[ ! -s $scratch/warnings ]] || fail "$page.1: $(cat "$scratch/warnings")"
    grep -q -- --poll <<<"$text" || fail "$page.1 lacks the flags of watch"
  done
  for command in $(commands); do
    grep -q "^ *$command \[OPTIONS\]" <<<"$text" || fail "pasqal.1 lacks $command"
    for flag in $(flags_of "$command"); do
      grep -qE -- "^ *(-., )?$flag( |$)" <<<"$text" || fail "pasqal.1 lacks $flag"
    done
  done
  grep -q 'Write the outputs below this folder' <<<"$text" || fail "a wrapped description is lost"
}

# Each pair is what is typed, and what Tab should make of it.
completions=(
  'pasqal explo' 'pasqal explore'
  'pasqald wat' 'pasqald watch'
  'pasqal build --out-d' 'pasqal build --out-dir'
  'pasqal run --out-d' 'pasqal run --out-d'
  'pasqal check --format js' 'pasqal check --format json'
  'pasqal check --format=js' 'pasqal check --format=json'
  'pasqal check --language pas' 'pasqal check --language pasqal'
  'pasqal show qu' 'pasqal show quads'
  'pasqal show --lang es quads han' 'pasqal show --lang es quads hanoi.p'
  'pasqal check hanoi.p han' 'pasqal check hanoi.p hanoi.p'
  'pasqald watch cl' 'pasqald watch class'
  'pasqal explain argument-cou' 'pasqal explain argument-count'
)

check_completion() {
  local index typed=() lines
  cd "$(mktemp -d -p "$scratch")"
  mkdir class
  touch hanoi.p clock.p
  for ((index = 0; index < ${#completions[@]}; index += 2)); do
    typed+=("${completions[index]}")
  done
  mapfile -t lines < <(HOME=$scratch zsh -f "$here/press_tab.zsh" "$part" "$prefix/share" "${typed[@]}")
  for index in "${!typed[@]}"; do
    [[ ${lines[index]:-} =~ ^"${completions[2 * index + 1]}"[\ /=]?$ ]] ||
      fail "in $part, '${typed[index]}' becomes '${lines[index]:-}'"
  done
}

case $part in
  main_job)
    check_files "$prefix" man/man1/pasqal{,d}.1 zsh/site-functions/_pasqal
    check_main_job "$prefix/bin" "$prefix/share/doc/pasqal/examples"
    ;;
  manual)
    command -v man >/dev/null || exit $SKIPPED
    check_manual
    ;;
  *)
    { command -v zsh && command -v "$part"; } >/dev/null || exit $SKIPPED
    check_completion
    ;;
esac
