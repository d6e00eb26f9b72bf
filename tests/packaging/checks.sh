# shellcheck shell=bash
# What every kind of installation must pass. Sourcing this makes a folder, $scratch, that goes at exit.

scratch=$(mktemp -d)
clean_up() { rm -rf "$scratch"; }
trap clean_up EXIT

fail() {
  echo "$(basename "$0"): $*" >&2
  exit 1
}

# check_files PREFIX FILE...: with those that are the same in every layout.
check_files() {
  local prefix=$1 file
  shift
  for file in "$@" bash-completion/completions/pasqal{,d} fish/vendor_completions.d/pasqal{,d}.fish; do
    [[ -s $prefix/share/$file ]] || fail "share/$file is not installed"
  done
}

# check_main_job BIN EXAMPLES: a save under the daemon recompiles one subprogram, and the output runs.
check_main_job() (
  export PATH=$1:$PATH LC_ALL=C
  XDG_RUNTIME_DIR=$(mktemp -d -p "$scratch")
  export XDG_RUNTIME_DIR
  cd "$(mktemp -d -p "$scratch")" || exit
  cp -r "$2"/. .
  pasqal test . >/dev/null || fail "the installed examples do not pass"

  pasqald watch --detach .
  trap 'pasqal stop >/dev/null' EXIT
  pasqal build hanoi.p
  pasqal run hanoi.ens | cmp - hanoi.expected || fail "hanoi.ens prints something else"

  sed -i 's/"middle"/"centre"/' hanoi.p
  for _ in {1..600}; do
    ! grep -q centre hanoi.ens || break
    sleep 0.1
  done
  pasqal run hanoi.ens | cmp - <(sed s/middle/centre/ hanoi.expected) || fail "the save was not compiled"
  grep -qi '"recompiled":\[{"scope":"hanoi.solve.writePeg"[^}]*}\]' <(pasqal status --format json) ||
    fail "the save did not recompile just its subprogram"

  pasqal explore hanoi.p -o page.html
  grep -q centre page.html || fail "the page lacks the program"
)
