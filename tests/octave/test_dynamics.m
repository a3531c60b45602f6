function tests = test_dynamics()
  tests = localfunctions();
end

function single_steps_match_mpmath_on_every_path()
  on_every_path(@() check_steps(read_reference('dynamics_steps')));
end

function check_steps(cases)
  column = @(name) complex(cases.([name '_re']), cases.([name '_im']));
  step = @(map) kepler_map(column('M'), column('e'), column('z'), 1, 'Map', map);
  finite = isfinite(cases.kepler_size);
  images = [step('kepler'), column('kepler')];
  assert_close(images(finite, 1), images(finite, 2), 4 * eps * cases.kepler_size(finite));
  assert_close(step('newton'), column('newton'), 4 * eps * cases.newton_size);
  assert_close(kepler_schwarzian(column('z')), column('S'), 8 * eps * (1 + abs(column('S'))));
end

function orbit = orbit_of(varargin)
  [~, orbit] = kepler_map(varargin{:});
end

function orbits_hold_every_step_after_the_transient()
  e = [0.5, 2; 2.2i, 3];
  [z, orbit] = kepler_map(2, e, 0.1, 3);
  assert_identical(orbit(:, [1 4]), [0.1 + zeros(4, 1), z(:)]);
  assert_identical(orbit(:, 2:4), kepler_map(2, e(:), orbit(:, 1:3), 1));
  assert_identical(orbit_of(2, e, 0.1, 3, 'Transient', 2), orbit(:, 3:4));
  assert_identical(orbit_of(single(2), e, 0.1, 3), single(orbit));
  assert_identical(kepler_map(1, 2, 3i, 0), 3i);
  assert_identical(orbit_of([], 1, 1, 5), zeros(0, 6));
end

function the_symmetries_of_lanchares_hold()
  draw = @() complex(2 * randn(3000, 1), 0.5 * randn(3000, 1));
  on_every_path(@() check_symmetries(draw(), draw(), draw()));
end

function check_symmetries(M, e, z)
  for map = {'kepler', 'newton'}
    escape = @(varargin) kepler_escape(varargin{:}, 'Map', map{1});
    iterate = @(varargin) kepler_map(varargin{:}, 2, 'Map', map{1});
    assert_identical(iterate(conj(M), conj(e), conj(z)), conj(iterate(M, e, z)));
    assert_identical(escape(conj(M), conj(e), conj(z)), escape(M, e, z));
    assert_identical(iterate(0, e, -z), -iterate(0, e, z));
    assert_identical(escape(0, e, -z), escape(0, e, z));
  end
  assert_identical(kepler_escape(0, -e, z), kepler_escape(0, e, z));
  % 2 pi is rounded, so these two hold to rounding, which the edge of a set can magnify.
  step = kepler_map(M, e, z, 1);
  allowed = 64 * eps * (1 + abs(e) .* cosh(imag(z)));
  assert_close(kepler_map(M, e, z + 2 * pi, 1), step, allowed);
  assert_close(2 * pi - kepler_map(2 * pi - M, e, 2 * pi - z, 1), step, allowed);
  k = kepler_escape(M, e, z, 'MaxIter', 8);
  assert(mean(k == kepler_escape(M, e, z + 2 * pi, 'MaxIter', 8)) > 0.999);
  assert(mean(k == kepler_escape(2 * pi - M, e, 2 * pi - z, 'MaxIter', 8)) > 0.999);
end

function escape_times_are_those_of_the_orbits()
  e = complex(2 * randn(4000, 1), randn(4000, 1) .* (rand(4000, 1) > 0.1));
  z0 = complex(randn(4000, 1), randn(4000, 1) .* (rand(4000, 1) > 0.5));
  for map = {'kepler', 'newton', 'circle'}
    [~, orbit] = kepler_map(1, e, z0, 100, 'Map', map{1});
    for radius = [0.7, 50, Inf]
      [leaves, column] = max(~(abs(imag(orbit)) <= radius & isfinite(orbit)), [], 2);
      expected = column - 1;
      expected(~leaves) = Inf;
      column(~leaves) = 101;
      options = {'Map', map{1}, 'Radius', radius};
      assert_identical(kepler_escape(1, e, z0, options{:}), expected);
      [k, z] = kepler_escape(1, e, z0, options{:});
      assert_identical(k, expected);
      assert_identical(z, orbit(sub2ind(size(orbit), (1:4000)', column)));
    end
  end
end

function escape_agrees_with_plain_octave()
  e = linspace(-4, 4, 60) + 1i * linspace(-3, 3, 40)';
  z = pi / 2;
  expected = Inf(size(e));
  for step = 1:12
    z = 0.5 + e .* sin(z);
    expected(isinf(expected) & abs(imag(z)) > 50) = step;
  end
  assert_identical(kepler_escape(0.5, e, pi / 2, 'MaxIter', 12), expected);
end

function escape_ignores_the_real_part_and_counts_overflow()
  assert_identical(kepler_escape([1e300 1e308 Inf NaN], [5 1e308 1 1], pi / 2), [Inf 1 1 NaN]);
  assert_identical(kepler_escape(0, 0.5, [1e18 + 0.1i, Inf, complex(0, NaN)]), [Inf 0 NaN]);
  assert_identical(kepler_escape(100i, [0 1e-60 1], 0), [Inf Inf 1]);
  assert_identical(kepler_escape(1, 1, 0, 'Map', 'newton'), 1);
  assert_identical(kepler_escape(1, 3, 0, 'MaxIter', 1e12), Inf);
end

function the_circle_map_is_the_kepler_map_modulo_a_turn()
  M = [20 * randn(500, 1); -1e-20; 1e22];
  z = kepler_map(M, 0.5i, 0, 1, 'Map', 'circle');
  assert(all(z >= 0 & z < 2 * pi));
  assert_close(exp(1i * z), exp(1i * M), 4 * eps);
  e = [0.3, 0.6 + 0.1i];
  assert_close(kepler_map(-7, e, 1, 80, 'Map', 'circle'), kepler_map(-7, e, 1, 80) + 4 * pi, 1e-14);
end

function newtons_map_finds_real_and_complex_roots()
  z = kepler_map(1, 0.7, [1, 7 + 3i], 30, 'Map', 'newton');
  assert_close(z - 0.7 * sin(z), 1, 1e-14);
  assert(imag(z(1)) == 0 && imag(z(2)) > 1);
  assert_close(kepler_map(0, 1, [0 1], 200, 'Map', 'newton'), 0, 1e-35);
  assert_close(kepler_map(3, [0 1], 2000i, 1, 'Map', 'newton'), [3 1999i], 1e-12);
end

function lyapunov_exponents_are_mean_logarithms_of_slopes()
  e = [linspace(0.1, 6, 50), 1e-200, 1e200, 0.5 + 0.3i]';
  [~, orbit] = kepler_map(2, e, 0.3, 509, 'Transient', 10);
  expected = mean(log(abs(e .* cos(orbit))), 2);
  on_path = kepler_lyapunov(2, e, 'Start', 0.3, 'Transient', 10, 'Steps', 500);
  assert_close(on_path, expected, 1e-13 * (1 + abs(expected)));
  [~, x] = kepler_map(1, 4, 0.3, 2, 'Map', 'newton');
  slopes = (x - 4 * sin(x) - 1) .* 4 .* sin(x) ./ (1 - 4 * cos(x)).^2;
  assert_close(kepler_lyapunov(1, 4, 'Map', 'newton', 'Start', 0.3, 'Transient', 0, 'Steps', 3), ...
               mean(log(abs(slopes))), 1e-13);
end

function lyapunov_exponents_take_their_known_values()
  assert_close(kepler_lyapunov(0, [0.5 0.9]), log([0.5 0.9]), 1e-14);
  assert_close(kepler_lyapunov(2, 1.1665383941660775), 0, 1e-3);
  assert_close(kepler_lyapunov(0, 1, 'Map', 'newton', 'Start', 1), log(2 / 3), 1e-14);
  assert_identical(kepler_lyapunov(1, [0 3i NaN Inf]), [-Inf Inf NaN NaN]);
  assert_identical(kepler_lyapunov(7 * rand(1, 50), 0.5, 'Map', 'newton'), -Inf(1, 50));
end

function results_do_not_depend_on_neighbours_or_threads()
  e = 5 * rand(700, 1);
  for map = {'kepler', 'newton', 'circle'}
    run = @(e) [kepler_map(1, e, 0.5, 300, 'Map', map{1}), ...
                kepler_lyapunov(1, e, 'Steps', 50, 'Map', map{1})];
    alone = with_environment('OMP_NUM_THREADS', '1', @() run(e));
    among = with_environment('OMP_NUM_THREADS', '3', @() run([1i; e]));
    assert_identical(among(2:end, :), alone);
    assert_identical(run(e(123)), alone(123, :));
  end
end

function absurd_requests_are_refused_at_once()
  assert_error(@() orbit_of(1, 1:1000, 0, 1e6), 'kepler:kepler_map:memory');
  assert_error(@() orbit_of(1, [], 0, 1e12), 'kepler:kepler_map:memory');
  assert_error(@() kepler_map(1, 1, 0, 1e13), 'kepler:kepler_map:domain');
  assert_error(@() kepler_map(1, 1, 0, 5, 'Transient', 6), 'kepler:kepler_map:domain');
  assert_error(@() kepler_map(1, 1, 0, [1 2]), 'kepler:kepler_map:size');
  assert_error(@() kepler_escape(1, 1, 0, 'Radius', 0), 'kepler:kepler_escape:domain');
  assert_error(@() kepler_lyapunov(1, 1:2, 'Start', 1:3), 'kepler:kepler_lyapunov:size');
end
