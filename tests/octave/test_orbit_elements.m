function tests = test_orbit_elements()
  % kepler_state and kepler_elements.
  tests = localfunctions();
end

function orbit = orbit_with(varargin)
  orbit = struct('q', 1, 'e', 0.5, 'i', 0.4, 'node', 2, 'argp', 5, 'tp', 0);
  for k = 1:2:numel(varargin)
    orbit.(varargin{k}) = varargin{k + 1};
  end
end

function assert_state(orbit, t, mu, r, v, tolerance)
  [found_r, found_v] = kepler_state(orbit, t, mu);
  assert_rows_close([found_r; found_v], [r; v], tolerance);
end

function states_match_mpmath()
  c = read_reference('orbit_states');
  orbit = rmfield(c, {'t', 'mu', 'x', 'y', 'z', 'vx', 'vy', 'vz'});
  on_every_path(@() assert_state(orbit, c.t, c.mu, [c.x, c.y, c.z], [c.vx, c.vy, c.vz], 1.5e-15));
end

function comets_that_broke_other_libraries()
  c = read_reference('cases/comets');
  orbit = orbit_with('q', c.q, 'e', c.e, 'i', 0, 'node', 0, 'argp', 0);
  assert_rows_close(kepler_state(orbit, c.time_since_periapsis, c.mu), ...
                    [c.x_in_plane, c.y_in_plane, 0 * c.q], 1.5e-15);
end

function real_bodies_match_jpl_horizons_in_both_directions()
  % From JPL Horizons: Atira, Damocles and 'Oumuamua, in au, days and degrees.
  mu = 2.9591220828411951e-4;
  jpl.epoch = [57696; 48587; 58080];
  jpl.tp = [57714.047088367864; 48228.49264721805; 58005.50732137496];
  jpl.a = [0.7410891805022722; 11.87023913529164; -1.272345007428081];
  jpl.q = [0.502354596342904; 1.578641615831195; 0.2559115812959117];
  jpl.e = [0.3221401559223497; 0.8670084403659819; 1.201133796102373];
  jpl.i = deg2rad([25.61905381032924; 61.88963566871038; 122.7417062847286]);
  jpl.node = deg2rad([103.9096602309078; 314.1041259807831; 24.5969095552324]);
  jpl.argp = deg2rad([252.9325589798731; 191.2443807339965; 241.8105360304898]);
  jpl.M = deg2rad([332.1191821257271; 8.639984010464087; 51.15761979385627]);
  r = [0.2888849036826195, -0.4697682431794915, -0.08031397745354059
       0.2943355124060589, -2.726454716300823, -3.156523424274803
       1.889136186533479, 0.6815829716216527, 0.259065170725899];
  v = [0.01591096461699323, 0.01788446535131942, -0.009467655023221206
       0.00601788538690325, -0.008469059366359156, -0.002944431559004341
       0.0210650228586455, 0.003903782164346327, 0.008115468208135282];
  for without = {{}, {'a'}, {'q', 'tp'}, {'a', 'tp'}}
    assert_state(rmfield(jpl, without{1}), jpl.epoch, mu, r, v, 1e-14);
  end
  found = kepler_elements(r, v, jpl.epoch, mu);
  jpl.M(1) = jpl.M(1) - 2 * pi;
  for name = fieldnames(jpl)'
    assert_close(found.(name{1}), jpl.(name{1}), 1e-14 * max(abs(jpl.(name{1})), 1));
  end
end

function positions_are_smooth_through_the_parabola()
  gap = 2.^-(30:52)';
  for t = [1e-3, 1, -300]
    r = @(e) kepler_state(orbit_with('e', e), t, 1);
    assert_rows_close((r(1 - gap) + r(1 + gap)) / 2, r(1 + 0 * gap), 2e-15);
  end
end

function a_parabola_is_right_as_far_as_it_goes()
  r = kepler_state(orbit_with('e', 1), [1e150, 1e170], 2);
  assert_close(norm(r(1, :)) / kepler_barker(1e150)^2, 1, 2e-15);
  assert_identical(r(2, :), NaN(1, 3));
  found = kepler_elements([2, 0, 0], [-1, 1e-45, 0], 0, 1);
  assert_state(found, 0, 1, [2, 0, 0], [-1, 1e-45, 0], 2e-15);
end

function a_parabola_has_barkers_mean_anomaly()
  orbit = rmfield(orbit_with('e', 1, 'i', 0, 'node', 0, 'argp', 0, 'M', 12, 'epoch', 7), 'tp');
  assert_rows_close(kepler_state(orbit, 7, 5), [-8, 6, 0], 1e-15);
  found = kepler_elements([0, 2, 0], [-1, 1, 0], 0, 2);
  assert_close([found.e, found.q, found.a, found.M, found.tp], [1, 1, Inf, 4 / 3, -4 / 3], 4 * eps);
end

function any_sufficient_elements_give_back_the_state()
  near_one = 1 + [-1; 1] * 10.^-(2:2:16);
  [e, i, t] = ndgrid([0, 1e-15, 1e-8, 0.5, 1, 3, near_one(:)'], [0, 1e-9, 2, pi - 1e-9, pi], ...
                     [0, 1e-9, -2, pi]);
  [r, v] = kepler_state(orbit_with('e', e(:), 'i', i(:)), t(:), 1);
  found = kepler_elements(r, v, t(:), 1);
  for without = {{}, {'a'}, {'a', 'tp'}, {'a', 'M', 'epoch'}}
    assert_state(rmfield(found, without{1}), t(:), 1, r, v, 4e-15);
  end
  assert_close([found.e, found.i, found.q], [e(:), i(:), 1 + 0 * e(:)], 4e-15);
  assert(all(found.node >= 0 & found.node < 2 * pi & found.argp >= 0 & found.argp < 2 * pi));
end

function thin_orbits_keep_their_size_though_e_rounds_to_one()
  v = [[0.5; -0.5; 3], 1e-12 * ones(3, 1), zeros(3, 1)];
  found = kepler_elements([1, 0, 0], v, 0, 1);
  assert_close([found.e, found.a], [1, 4 / 7; 1, 4 / 7; 1, -1 / 7], eps);
  [r, later_v] = kepler_propagate([1, 0, 0], v, 0.5, 1);
  assert_state(found, 0.5, 1, r, later_v, 1e-14);
end

function circular_and_equatorial_orbits_follow_the_conventions()
  found = kepler_elements([0, 1, 0], [-1, 0, 0; 1, 0, 0; 0, 0, 1; -1.2, 0, 0; 1.2, 0, 0], 0, 1);
  assert_close([found.i, found.node, found.argp, found.M] / pi, ...
               [0 0 0 0.5; 1 0 0 -0.5; 0.5 0.5 0 0; 0 0 0.5 0; 1 0 1.5 0], eps);
  [r, v] = kepler_state(orbit_with('e', 0, 'i', pi), 0.3, 1);
  found = kepler_elements(r, v, 0.3, 1);
  assert_identical([found.e, found.node, found.argp], [0, 0, 0]);
end

function times_and_orbits_take_the_documented_shapes()
  t = 10 * randn(1, 600);
  e = [0.1; 1; 2];
  [r, v] = kepler_state(orbit_with('e', e), t, 1);
  for n = 1:3
    [one_r, one_v] = kepler_state(orbit_with('e', e(n)), t, 1);
    assert_identical([one_r, one_v], [squeeze(r(n, :, :))', squeeze(v(n, :, :))']);
    assert_identical(kepler_state(orbit_with('e', e(n)), t', 1), one_r);
  end
  assert_identical(kepler_state(orbit_with('e', e), t(2), 1), r(:, :, 2));
  assert_identical(kepler_state(orbit_with('e', e), t(1:3)', 1), ...
                   [r(1, :, 1); r(2, :, 2); r(3, :, 3)]);
  assert_identical(kepler_state(orbit_with('name', 'Halley'), [], 1), zeros(0, 3));
  assert_identical(kepler_state(kepler_elements([], [], 0, 1), 0, 1), zeros(0, 3));
  assert_rows_close(kepler_state(kepler_elements(single(one_r), one_v, t, 1), t', 1), one_r, 1e-6);
end

function nan_in_any_element_spoils_only_its_row()
  full = kepler_elements([1, 0, 0], [0.1, 1, 0.1; 0.1, 1.4, 0.1; 0, 2, 0], 0, 1);
  for name = fieldnames(full)'
    for row = 1:3
      orbit = full;
      orbit.(name{1})(row) = NaN;
      [r, v] = kepler_state(orbit, 1, 1);
      assert_identical(isnan([r, v]), repmat((1:3)' == row, 1, 6));
    end
  end
  found = struct2cell(rmfield(kepler_elements([1, 0, NaN; 1, 0, 0], [0, 1, 0], 0, 1), 'epoch'));
  assert_identical(isnan([found{:}]), repmat([true; false], 1, 8));
end

function bad_fields_are_named()
  refused = @(orbit, reason, text) assert_error(@() kepler_state(orbit, 0, 1), ...
                                                ['kepler:kepler_state:' reason], text);
  for name = fieldnames(orbit_with())'
    refused(rmfield(orbit_with(), name{1}), 'field', ['lacks the field ''' name{1}]);
  end
  refused(orbit_with('argP', 1), 'field', 'unknown field ''argP''');
  refused(orbit_with('M', 1), 'field', 'lacks the field ''epoch''');
  refused(orbit_with('a', [2; 2.001]), 'field', 'orbit.a(2) is 2.001');
  refused(orbit_with('M', 1, 'epoch', 0), 'field', 'orbit.tp must agree with orbit.M');
  for pair = [2, 1; 2, 1.5; -2, 0.5; 0, 0.5; Inf, 0.5; Inf, 1]'
    refused(rmfield(orbit_with('a', pair(1), 'e', pair(2)), 'q'), 'field', 'orbit.a must be');
  end
  refused(orbit_with('e', -0.1), 'domain', 'orbit.e(1) is -0.1');
  refused(orbit_with('q', 0), 'domain', 'orbit.q(1) is 0');
  refused(orbit_with('i', 'x'), 'type', 'orbit.i must be numeric');
  refused(orbit_with('e', [0, 1]), 'size', 'orbit.e must be a scalar or a column');
  refused(orbit_with('e', [0; 1], 'q', [1; 2; 3]), 'size', 'orbit.e (2x1) and orbit.q (3x1)');
  refused([orbit_with(), orbit_with()], 'size', 'one struct');
  refused(1:6, 'type', 'must be a struct');
end

function states_without_elements_are_refused()
  id = 'kepler:kepler_elements:domain';
  assert_error(@() kepler_elements([1 0 0; 0 0 0], [0 1 0], 0, 1), id, 'centre');
  assert_error(@() kepler_elements([1 2 3], [0 1 0; 2 4 6], 0, 1), id, 'radial');
  assert_error(@() kepler_elements([1 0 0], [0 1 0], 0, 0), id, 'mu(1) is 0');
  assert_error(@() kepler_state(orbit_with(), 0, -1), 'kepler:kepler_state:domain', 'mu(1) is -1');
end
