#!/usr/bin/env bats
# Threads must not endanger the session.

load helpers

setup() {
  use_scratch_home "$BATS_TEST_TMPDIR"
  export OMP_NUM_THREADS=2 TIME_LIMIT=120
}

@test "a process forked after a threaded call can use threads" {
  run built_octave "
    function child = split(), child = fork(); end
    M = linspace(0, 6, 1e6);
    E = kepler_solve(M, 0.5);
    child = split();
    same = isequal(kepler_solve(M, 0.5), E);
    if child == 0, exec('test', {num2str(same), '=', '1'}); end
    [~, status] = waitpid(child);
    fprintf('parent %d, child %d', same, status);"
  [[ $output == *"parent 1, child 0"* ]]
}

@test "the library can be unloaded and loaded again between threaded calls" {
  run built_octave "
    for k = 1:20
      E = kepler_solve(linspace(0, 1, 1e6), 0.7);
      clear functions
    end
    fprintf('%.15f', E(end));"
  [[ $status -eq 0 && $output == 1.694638912091841* ]]
}

@test "an absurd OMP_NUM_THREADS does not end the session" {
  run built_octave "
    setenv('OMP_NUM_THREADS', '1000000');
    E = kepler_solve(linspace(0, 1, 1e7), 0.7);
    fprintf('%.15f', E(end));"
  [[ $status -eq 0 && $output == 1.694638912091841* ]]
}
