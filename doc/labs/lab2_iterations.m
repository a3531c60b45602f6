%% Lab 2: Racing the iterations
% No finite formula in elementary functions solves E - e sin(E) = M, so we guess and improve.
% A method has order p if each step raises the error to the power p, give or take a factor. Order 1
% gains a fixed number of digits a step; order 2 doubles the digits, and order 3 triples them.

M = 0.5;
e = 0.9;
root = kepler_solve(M, e);
kepler_iterate(M, e, 'newton', 'Start', M, 'Display', 'iter');

%% The race
% On a logarithmic scale, order 1 is a straight line, and any higher order falls off a cliff.
% The dotted line is as close as a double can get.

figure();
kepler_plot_convergence(M, e, {'fixedpoint', 'bisection', 'secant', 'newton', 'halley'});

%% Measuring the order
% If d(n + 1) = C d(n)^p, then the differences of log(d) grow by the factor p at each step. We take
% the last three errors that are clear of rounding. Theory says 1, 1.618, 2 and 3.

for method = {'fixedpoint', 'secant', 'newton', 'halley'}
  [~, info] = kepler_iterate(M, e, method{1}, 'Start', 1);
  errors = abs(info.history.iterates - root);
  falls = diff(log(errors(errors > 1e-13)));
  fprintf('%-10s  order %.1f\n', method{1}, falls(end) / falls(end - 1));
end

%% When Newton's method runs wild
% Near e = 1 the slope 1 - e cos(E) almost vanishes at small E, and a step from there flies off.
% From the start E = M, the count of steps turns erratic. A bracket around the root tames it.

anomalies = linspace(0.005, 1, 400);
[~, wild] = kepler_iterate(anomalies, 0.995, 'newton', 'Start', anomalies, 'MaxIter', 60);
[~, tame] = kepler_iterate(anomalies, 0.995, 'newton-brent');

figure();
plot(anomalies, wild.iterations, '.', anomalies, tame.iterations, 'k-');
legend('Newton from M', 'Newton in a bracket', 'Location', 'eastoutside');
ylim([0 63]);
title('e = 0.995');
xlabel('M');
ylabel('steps (stopped at 60)');

%% Exercises
% 1. By what factor does a fixed-point step, E -> M + e sin(E), shrink the error? Predict it from
%    the derivative, and then measure it.
% 2. Start Newton's method from pi in the wild case above. Does it ever fail?
% 3. Uwamusi's tables give E = 1.34730 for M = 1 and e = 0.7. Check that without solving anything.

%% Answers
% 1. By the slope of the map at the root, e cos(E).

[~, info] = kepler_iterate(M, e, 'fixedpoint', 'Start', M);
errors = info.history.iterates - root;
fprintf('Answer 1: predicted %.4f, measured %.4f\n', e * cos(root), errors(13) / errors(12));

% 2. Never. E - e sin(E) is convex on [0, pi], so from the right every step stays to the right.

[~, info] = kepler_iterate(anomalies, 0.995, 'newton', 'Start', pi);
fprintf('Answer 2: %d failures, at most %d steps\n', sum(~info.converged), max(info.iterations));

% 3. Put it into the equation. The residual is far from 0, so the tables are wrong.

fprintf('Answer 3: residual %.3f; the root is %.5f\n', 1.3473 - 0.7 * sin(1.3473) - 1, ...
        kepler_solve(1, 0.7));
