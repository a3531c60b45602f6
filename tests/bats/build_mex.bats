#!/usr/bin/env bats
# The builds of a machine that lacks something: `make`, or MPFR.

load helpers

setup() {
  use_scratch_home "$BATS_TEST_TMPDIR"
  mkdir kepler
  cp -R "$ROOT/DESCRIPTION" "$ROOT/inst" "$ROOT/src" kepler
  find kepler -name '*.mex' -delete
  export TIME_LIMIT=1500
}

hide_mpfr() {
  mkdir "$BATS_TEST_TMPDIR/include"
  echo '#error hidden by the test' >"$BATS_TEST_TMPDIR/include/mpc.h"
  export CPATH=$BATS_TEST_TMPDIR/include
}

copy_octave() {
  plain_octave --path kepler/inst --eval "$1"
}

@test "build_mex builds every family, with the results of make's build" {
  plain_octave --eval "cd kepler/src; build_mex"
  code="disp(kepler_info()); fprintf('%.17g\n', kepler_solve(1:40, 0.7), kepler_series(1, 0.7), ...
    kepler_integral(1, 0.7), kepler_convert(1:40, 0.7, 'mean', 'true'), ...
    weierstrass_p(1:40, 2, 3), kepler_map(2, 2.5, 1:40, 100))"
  results=$(copy_octave "$code")
  [[ $results == "$(built_octave "$code")" ]]
  [[ $results == *1.69463891209184* ]]
}

@test "without MPFR, build_mex builds the rest and says what is left out" {
  hide_mpfr
  run plain_octave --eval "cd kepler/src; build_mex"
  [[ $status -eq 0 && $output == *"left out: kepler_series"* ]]
  run copy_octave "fprintf('%.15f\n', kepler_convert(1, 0.7, 'mean', 'eccentric'));
    kepler_series(1, 0.7)"
  [[ $output == 1.694638912091841*"kepler_series: kepler was built without GNU MPFR"* ]]
}

@test "without MPFR, make stops with one line that names it" {
  hide_mpfr
  run make -s -C kepler/src
  [[ $status -ne 0 && ${#lines[@]} -eq 1 && $output == *"libmpfr-dev and libmpc-dev"* ]]
}
