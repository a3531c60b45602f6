function tests = test_iterate()
  tests = localfunctions();
end

function every_method_reaches_the_roots_of_mpmath()
  cases = read_reference('solve_elliptic');
  normal = abs(cases.M) > 1e-280;
  cases = structfun(@(column) column(normal), cases, 'UniformOutput', false);
  for method = {'newton', 'halley', 'chebyshev', 'chebyshev-halley', 'secant', 'bisection', ...
                'brent', 'newton-brent'}
    on_every_path(@() check_roots(cases, method{1}));
  end
end

function check_roots(cases, method)
  [E, info] = kepler_iterate(cases.M, cases.e, method, 'History', false);
  assert(all(info.converged), '%s misses M = %g', method, cases.M(find(~info.converged, 1)));
  assert_close(E - cases.E, cases.E_lo, min(info.estimate, 2 * eps(cases.E)));
end

function estimates_bound_the_error_at_every_step()
  cases = read_reference('solve_elliptic');
  for method = {'fixedpoint', 'newton', 'chebyshev', 'secant', 'bisection'}
    [~, info] = kepler_iterate(cases.M, cases.e, method{1}, 'MaxIter', 30, ...
                               'Start', cases.M + randn(size(cases.M)));
    errors = abs(info.history.iterates - cases.E - cases.E_lo);
    taken = (0:size(errors, 2) - 1) <= info.iterations & isfinite(errors);
    assert_close(errors(taken), 0, info.history.estimates(taken) * (1 + 4 * eps));
  end
end

function fixed_point_iteration_rests_near_the_root()
  M = 20 * rand(2000, 1) - 10;
  e = 0.95 * rand(2000, 1);
  [E, ~, cosine] = kepler_solve(M, e);
  assert_close(kepler_iterate(M, e, 'fixedpoint'), E, (2 + 2 ./ (1 - abs(e .* cosine))) .* eps(E));
end

function problem_1_of_uwamusi_from_both_starts()
  for method = {'chebyshev-halley', 'newton-brent', 'newton', 'halley', 'secant', 'bisection', ...
                'brent', 'fixedpoint'}
    [E, info] = kepler_iterate(1, 0.7, method{1}, 'Start', [0.000125786; 1]);
    assert_close(E, 1.6946389120918411, 2 * eps);
    assert_identical(info.converged, [true; true]);
    assert_identical(info.history.iterates(:, 1), [0.000125786; 1]);
    assert_close(info.history.residuals(2, 1), -0.7 * sin(1), eps);
  end
end

function first_steps_are_the_textbook_formulas()
  f = @(E) E - 0.7 * sin(E) - 1;
  newton = f(1.2) / (1 - 0.7 * cos(1.2));
  L = newton * 0.7 * sin(1.2) / (1 - 0.7 * cos(1.2));
  chord = 1.2 - f(1.2) * (3 - 1.2) / (f(3) - f(1.2));
  assert_close(path_of(1, 'fixedpoint', 'Start', 1.2), [1.2, 1 + 0.7 * sin(1.2)], 4 * eps);
  assert_close(path_of(1, 'newton', 'Start', 1.2), 1.2 - [0, newton], 4 * eps);
  assert_close(path_of(1, 'halley', 'Start', 1.2), 1.2 - [0, newton / (1 - L / 2)], 4 * eps);
  assert_close(path_of(1, 'chebyshev', 'Start', 1.2), 1.2 - [0, newton * (1 + L / 2)], 4 * eps);
  assert_close(path_of(1, 'chebyshev-halley', 'Start', 1.2, 'Alpha', 1), ...
               1.2 - [0, newton * (1 + L / (2 - 2 * L))], 4 * eps);
  assert_close(path_of(2, 'secant', 'Bracket', [1.2 3]), [1.2, 3, chord], 4 * eps);
  assert_identical(path_of(3, 'bisection', 'Bracket', [0 4]), [0 2 1 1.5]);
  assert_close(path_of(1, 'newton-brent', 'Bracket', [1.2 3]), 1.2 - [0, newton], 4 * eps);
  brent = path_of(2, 'brent', 'Bracket', [1.2 3]);
  inverse_parabola = polyfit(f([1.2, 3, chord]), [1.2, 3, chord], 2);
  assert_close(brent, [1.2, chord, inverse_parabola(3)], 1e-14);
  % The points that SciPy's brentq tries.
  assert_close(path_of(7, 'brent', 'Bracket', [0 5]), ...
               [0 0.8816403176973593 2.372312347814228 1.5175057855357394 1.7182490116119804 ...
                1.6932269332314915 1.69462834024259 1.6946389121678616], 1e-14);
end

function info = info_of(varargin)
  [~, info] = kepler_iterate(varargin{:});
end

function iterates = path_of(steps, varargin)
  info = info_of(1, 0.7, varargin{:}, 'MaxIter', steps);
  iterates = info.history.iterates;
end

function each_method_shows_its_order()
  % The first step's error against the start's, which rounding cannot yet disturb.
  root = 1.6946389120918411;
  orders = {'fixedpoint', 1; 'newton', 2; 'newton-brent', 2; 'halley', 3; 'chebyshev', 3; ...
            'chebyshev-halley', 3};
  for k = 1:size(orders, 1)
    errors = abs(path_of(1, orders{k, 1}, 'Start', root + [2e-3; 1e-3]) - root);
    assert_close(log2(errors(1, 2) / errors(2, 2)), orders{k, 2}, 0.02);
  end
  assert_close(last_order(path_of(20, 'secant', 'Bracket', [3 2.5]) - root), 1.618, 0.1);
  % Brent's method mixes steps of two kinds, and promises only the secant method's order.
  brent = arrayfun(@(b) last_order(path_of(20, 'brent', 'Bracket', [0 b]) - root), 2:0.1:8);
  assert(median(brent) >= 1.618);
  halvings = abs(diff(path_of(30, 'bisection', 'Bracket', [0 4])));
  assert_identical(halvings, 2.^(1:-1:-28));
end

function order = last_order(errors)
  gains = diff(log(abs(errors(abs(errors) > 1e-14))));
  order = sqrt(gains(end) / gains(end - 2));
end

function newton_jumps_far_off_and_its_safeguarded_form_does_not()
  [~, info] = kepler_iterate(0.4, 0.995, 'newton', 'Start', 0.4, 'MaxIter', 14);
  assert(~info.converged && info.iterations == 14 && max(abs(info.history.iterates)) > 500);
  [~, info] = kepler_iterate(0.4, 0.995, 'newton-brent', 'Start', 0.4);
  assert(info.converged && info.iterations < 8 && all(abs(info.history.iterates - 0.9) < 0.51));
end

function failure_warns_once_or_shows_in_info()
  call = @() kepler_iterate(1:5, 0.9, 'bisection', 'MaxIter', 2, 'Display', 'iter');
  [identifier, count] = warning_of(call);
  assert(strcmp(identifier, 'kepler:kepler_iterate:unconverged') && count == 1);
  assert(isempty(warning_of(@() nthargout(2, call))));
  [E, info] = kepler_iterate(1, 1, 'newton', 'Start', 0);
  assert(isinf(E) && ~info.converged && info.estimate == Inf);
  [~, info] = kepler_iterate(pi, 1, 'fixedpoint', 'Start', pi + 1e-6, 'MaxIter', 1e9);
  assert(~info.converged && info.iterations < 10);
end

function a_tolerance_stops_early_and_a_tiny_one_still_stops()
  [E, info] = kepler_iterate(1, 0.7, 'bisection', 'Tol', 1e-6);
  assert_close(E, 1.6946389120918411, 1e-6);
  assert(info.converged && info.iterations < 21 && info.estimate <= 1e-6);
  assert_identical(kepler_iterate(1, 0.7, 'Tol', 1e-300), kepler_iterate(1, 0.7));
  assert_close(kepler_iterate(0, [0.5 1], 'Start', 1), 0, 2 * eps);
end

function display_prints_the_history()
  shown = evalc('[~, info] = kepler_iterate(1, 0.7, ''Start'', 1, ''Display'', ''ITER'');');
  [heading, rest] = strtok(shown, newline);
  assert(~isempty(regexp(heading, 'Step +Iterate +Residual +Error estimate', 'once')));
  printed = reshape(sscanf(rest, '%f'), 4, []);
  assert_identical(printed(1:2, :), [0:info.iterations; info.history.iterates]);
  expected = [info.history.residuals; info.history.estimates];
  assert_close(printed(3:4, :), expected, 0.01 * abs(expected));
  assert(isempty(evalc('kepler_iterate(1, 0.7);')));
end

function histories_have_a_row_for_each_element_and_a_limit()
  [E, info] = kepler_iterate([1 NaN Inf], single([0; 0.9]));
  assert(isa(E, 'single') && isa(info.history.iterates, 'single'));
  assert_identical(isnan(E), logical([0 1 1; 0 1 1]));
  assert_identical(sum(~isnan(info.history.iterates), 2), [1; info.iterations(2) + 1; 0; 0; 0; 0]);
  many = {[1e-9, zeros(1, 2e4)], 1, 'fixedpoint', 'Start', 0};
  [~, info] = kepler_iterate(many{:});
  assert(isempty(info.history.iterates) && info.iterations(1) == 10000);
  assert_error(@() info_of(many{:}, 'History', true), 'kepler:kepler_iterate:memory', ...
               '20001x10001');
  assert_error(@() kepler_iterate(many{:}, 'Display', 'iter'), 'kepler:kepler_iterate:memory');
  [E, info] = kepler_iterate(zeros(0, 3), 0.5);
  assert(isequal(size(E), [0 3]) && isempty(info.history.iterates));
end

function bad_arguments_are_refused()
  refusals = {'method', {'regula'}; 'option', {'Alpha', 1}; 'option', {'Bracket', [0 3]}; ...
              'option', {'brent', 'Start', 1, 'Bracket', [0 3]}; 'option', {'Display', 'all'}; ...
              'domain', {'brent', 'Bracket', [2 3]}; 'domain', {'Start', Inf}; ...
              'domain', {'Tol', -1}; 'domain', {'MaxIter', 1e10}; 'type', {'Start', 1i}; ...
              'size', {'brent', 'Bracket', 1:3}};
  for k = 1:size(refusals, 1)
    assert_error(@() kepler_iterate(1, 0.7, refusals{k, 2}{:}), ...
                 ['kepler:kepler_iterate:' refusals{k, 1}]);
  end
end
