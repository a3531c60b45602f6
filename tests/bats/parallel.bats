#!/usr/bin/env bats
# Work beyond one process, as doc/orbits.md shows it.

load helpers

setup() {
  use_scratch_home "$BATS_TEST_TMPDIR"
  export TIME_LIMIT=120
}

@test "parcellfun workers give the serial results" {
  # The parent has used its threads before the workers start.
  OMP_NUM_THREADS=2 run built_octave "
    pkg load parallel
    randn('state', 1);
    states = arrayfun(@(k) randn(30000, 6), 1:4, 'UniformOutput', false);
    work = @(s) {getpid(), kepler_propagate(s(:, 1:3), s(:, 4:6), 5, 1), ...
                 kepler_state(kepler_elements(s(:, 1:3), s(:, 4:6), 0, 1), 5, 1), ...
                 kepler_convert(s(:, 1), abs(s(:, 2)), 'mean', 'true'), ...
                 kepler_rv(s(:, 1), 3, 0, 0.5, 1, 1), kepler_solve(s(:, 1), 0.9)};
    serial = vertcat(cellfun(work, states, 'UniformOutput', false){:});
    shared = vertcat(parcellfun(2, work, states, 'UniformOutput', false, 'VerboseLevel', 0){:});
    fprintf('elsewhere %d, equal %d', all([shared{:, 1}] ~= getpid()), ...
            isequal(shared(:, 2:end), serial(:, 2:end)));"
  echo "$output"
  [[ $status -eq 0 && $output == *"elsewhere 1, equal 1"* ]]
}

@test "the manual's recipe runs, and gives the serial results" {
  recipe=$(awk '/^```$/ { inside = 0 } inside; /^```octave$/ { inside = 1 }' "$ROOT/doc/orbits.md")
  run built_octave "${recipe/pkg load kepler/}
    fprintf('equal %d', isequal(nearest, vertcat(cellfun(work, batches, 'UniformOutput', false){:})));"
  echo "$output"
  [[ $status -eq 0 && $output == *"equal 1"* ]]
}
