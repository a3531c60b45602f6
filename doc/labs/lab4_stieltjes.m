%% Lab 4: The Stieltjes integral and the Dottie number
% Why could the divergent series of Lab 3 be summed? Borghi showed that its terms are the moments
% of a positive density rho on [0, 1]:
%
%   integral of t^(n - 1) rho(t) dt = 2 J_n(n e) exp(-lambda n) / n.
%
% Such a series is a Stieltjes series: a blend of geometric series, each with a known sum.

figure();
kapteyn_plot_density([0.1 0.9 1]);

e = 0.9;
for n = 1:3
  moment = integral(@(t) t.^(n - 1) .* kapteyn_density(t, e), 0, 1, 'AbsTol', 1e-12, ...
                    'RelTol', 1e-12);
  fprintf('Moment %d: %.8f, and by Bessel %.8f\n', n - 1, moment, ...
          2 * kapteyn_besselj(n, e, 'scaled') / n);
end

%% Kepler's equation as one integral
% Watson wrote J_n(n e) as the mean of exp(-n F(theta)) over [0, pi]. Summing under the integral
% sign turns Bessel's series into a logarithm, and nothing is left to iterate:
%
%   E = M - (2 / pi) integral of imag(log(1 - exp(i M - F(theta)))) d theta.

M = 1;
integrand = @(theta) imag(log(1 - exp(1i * M - kapteyn_watson(theta, e))));
by_hand = M - 2 / pi * integral(integrand, 0, pi, 'AbsTol', 1e-12, 'RelTol', 1e-12);
fprintf('By hand %.10f, by kepler_integral %.10f, by kepler_solve %.10f\n', by_hand, ...
        kepler_integral(M, e), kepler_solve(M, e));

figure();
kepler_plot_convergence(M, e, {'stieltjes', 'measure', 'arctan', 'contour'}, 'Steps', 60);

%% The Dottie number
% Press a calculator's cosine key again and again, and it settles on the root D of cos(D) = D.
% With E = D + pi/2 that is Kepler's equation for M = pi/2 and e = 1. So the key runs the
% fixed-point iteration, and every integral for E is one for D.

figure();
kepler_plot_cobweb(pi / 2, 1, pi / 2, 20, 'Range', [1.4 2.8]);

for method = {'arctan', 'log', 'exp', 'arccot'}
  [D, info] = kepler_dottie(method{1}, 'Digits', 40);
  fprintf('%-7s %s\n', method{1}, info.text{1});
end

%% Exercises
% 1. Starting from 0, how many presses of the key bring the display within 1e-10 of D? Predict it
%    from the slope of the cosine, and then count.
% 2. A straight cut takes a quarter of a unit disc. How far is it from the centre, in terms of D?
% 3. Find the moment of order 0 for e = 1, without integrating.

%% Answers
% 1. Each press shrinks the error by about sin(D).

x = 0;
presses = 0;
while abs(x - D) > 1e-10
  x = cos(x);
  presses = presses + 1;
end
fprintf('Answer 1: predicted %.0f, counted %d\n', log(1e-10 / D) / log(sin(D)), presses);

% 2. A segment of angle A has the area (A - sin(A)) / 2. So A - sin(A) = pi/2, A = D + pi/2, and
% the cut is cos(A / 2) from the centre.

depth = cos(D / 2 + pi / 4);
fprintf('Answer 2: at %.6f the segment is %.6f of the disc\n', depth, ...
        (acos(depth) - depth * sqrt(1 - depth^2)) / pi);

% 3. lambda is 0 there, so it is 2 J_1(1).

fprintf('Answer 3: %.8f\n', 2 * besselj(1, 1));
