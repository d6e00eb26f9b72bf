# shellcheck shell=bash
# What the parts of ./dev share. Sourcing it moves to the root of the project.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
jobs=$(getconf _NPROCESSORS_ONLN)

# configure FOLDER [CMAKE_FLAG...]
# A folder keeps the generator that it began with. PASQAL_CMAKE_FLAGS adds flags.
configure() {
  local folder=$1 flags
  shift
  read -ra flags <<<"${PASQAL_CMAKE_FLAGS:-}"
  if [[ ! -f $folder/CMakeCache.txt ]]; then
    if command -v ninja >/dev/null; then
      flags+=(-G Ninja)
    fi
    if command -v ccache >/dev/null; then
      flags+=(-DCMAKE_C_COMPILER_LAUNCHER=ccache -DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
    fi
  fi
  cmake -S . -B "$folder" --log-level=WARNING "${flags[@]}" "$@" >/dev/null
}

# compile FOLDER [TARGET...]
compile() {
  local folder=$1
  shift
  cmake --build "$folder" --parallel "$jobs" --target "${@:-all}"
}

# Every file of the project, one a line, whether or not this is a git checkout.
project_files() {
  find . \( -path './build*' -o -name .git -o -name .cache -o -name node_modules \) -prune \
    -o -type f -printf '%P\n' | sort
}

grammar_folders() {
  project_files | sed -n 's|/grammar\.js$||p'
}
