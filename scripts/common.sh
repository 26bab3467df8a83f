# shellcheck shell=bash
# What the check scripts share. Sourcing it moves to the workspace's root.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
target=$(realpath -m "${CARGO_TARGET_DIR:-target}")
export checkout target

# Usage: take_full_flag "$@". Sets `full`, to a word or to nothing.
take_full_flag() {
  case $* in
  '' | --full) export full=$* ;;
  *) echo "usage: $0 [--full]" >&2 && exit 2 ;;
  esac
}

take_no_arguments() {
  [ $# = 0 ] || { echo "usage: $0 (it takes no arguments)" >&2 && exit 2; }
}

# Runs a command, and shows its output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || {
    tail -n 100 <<<"$output" >&2
    echo "error: this fails: $*" >&2
    return 1
  }
}

# The solutions of the workspace in the current folder, one on each line.
solutions() {
  basename -s .rs problems/src/bin/*.rs
}

# Usage: in_parallel FUNCTION <ARGUMENTS. Calls it once for each line, on every core.
in_parallel() {
  # shellcheck disable=SC2046 # Function names have no spaces.
  export -f $(compgen -A function)
  # shellcheck disable=SC2016 # The inner shell expands $0 and $1.
  xargs -r -d '\n' -P "$(nproc)" -n 1 bash -euo pipefail -c '"$0" "$1"' "$1"
}

# Usage: test_builds FOLDER [TEST...]. Runs the named tests, or all, on each solution built there.
test_builds() {
  local folder=$1 builds=("$1"/*) output passed
  shift
  builds=("${builds[@]##*/}")
  output=$(JUDGE_BIN_DIR=$folder cargo test "${builds[@]/#/--test=}" -- --exact "$@" 2>&1) || {
    tail -n 100 <<<"$output" >&2
    echo "error: the builds in $folder fail their tests" >&2
    return 1
  }
  passed=$(grep -c '^test .* ok$' <<<"$output")
  echo "${folder##*/}: ${#builds[@]} builds pass $passed tests"
}

# Prints the path of the built `cargo judge`, which then needs no lock on the build folder.
judge_tool() {
  cargo build --quiet --locked --package judge-cli --profile tool && echo "$target/tool/judge-cli"
}
