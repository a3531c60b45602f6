# What the BATS files share. They run with a scratch HOME, so the user's packages are safe.

ROOT=$(cd "$BATS_TEST_DIRNAME/../.." && pwd)

use_scratch_home() {
  export HOME="$1/a home"
  unset XDG_CONFIG_HOME XDG_DATA_HOME
  mkdir -p "$HOME"
  cd "$HOME" || return
}

plain_octave() {
  timeout -s KILL "${TIME_LIMIT:-600}" \
    octave-cli --quiet --norc --no-history --no-window-system "$@"
}

# Runs code with the checkout's build on the path.
built_octave() {
  plain_octave --path "$ROOT/inst" --eval "$1"
}
