%% Lab 5: Chaos in the Kepler map
% The oldest way to solve Kepler's equation is to repeat x -> F(x) = M + e sin(x). For e < 1 the
% slope of F is under 1 in size, and every start leads to the root. Lanchares and Perez Barron
% asked what happens for larger e, where the equation no longer describes an orbit.
%
% Once the slope at the root passes -1, the root repels, and the cobweb winds out to a 2-cycle.

M = 2;
fprintf('The root loses its hold at e = %.10f\n', kepler_bifurcation(M, 'doubling', 1));
figure();
kepler_plot_cobweb(M, 1.4, 2.6, 40);

%% The road to chaos
% The 2-cycle doubles in its turn, and so on ever faster. The Lyapunov exponent is the mean rate at
% which neighbouring orbits part: it touches 0 at each doubling, and is positive in chaos.

e = linspace(1, 2.6, 600);
figure();
subplot(2, 1, 1);
kepler_plot_bifurcation(M, e, 'Start', pi / 2);
subplot(2, 1, 2);
plot(e, kepler_lyapunov(M, e, 'Steps', 2000), e([1 end]), [0 0], 'k:');
axis([e([1 end]), -1, 1]);
xlabel('e');
ylabel('Lyapunov exponent');

%% Period three
% The clear window in the chaos opens when the graph of F(F(F(x))) touches the diagonal, in three
% places at once. Each touch then splits into a stable and an unstable point.

birth = kepler_bifurcation(M, 'tangent', 3);
fprintf('Period three is born at e = %.10f\n', birth);
figure();
kepler_plot_cobweb(M, [2.2, birth, 2.4], [], 0, 'Iterate', 3);

%% Complex eccentricity
% Off the real axis the sine is unbounded, and orbits can escape. The e for which the turning point
% pi/2 stays bounded form a cousin of Mandelbrot's set. Its central disc is abs(e) < 1, and the
% discs to the right of it are the cascade of doublings.

figure();
kepler_plot_fractal('parameter', 0, pi / 2, 'Pixels', 400);

%% Exercises
% 1. For M = 0, find where the periods 1, 2, 4, ..., 32 double. What do the ratios of the gaps
%    between them tend to?
% 2. At M = 2 and e = 2.1, two starts differ by 1e-12. After how many steps do they differ by 0.1?
%    Predict it from the Lyapunov exponent, and then count.
% 3. For which M does the root lose its hold soonest?

%% Answers
% 1. To Feigenbaum's constant, 4.6692, as for the logistic map.

gaps = diff(kepler_bifurcation(0, 'doubling', 2.^(0:5)));
fprintf('Answer 1:%s\n', sprintf(' %.3f', gaps(1:end - 1) ./ gaps(2:end)));

% 2. The gap grows as exp(L n), on average; one pair of orbits is only near that.

[~, orbits] = kepler_map(M, 2.1, [1; 1 + 1e-12], 500);
fprintf('Answer 2: predicted %.0f, counted %d\n', log(0.1 / 1e-12) / kepler_lyapunov(M, 2.1), ...
        find(abs(diff(orbits)) > 0.1, 1) - 1);

% 3. The slope e cos(x) cannot reach -1 before e = 1, and does so then only at x = pi, which is
% the root for M = pi.

anomalies = linspace(0, 2 * pi, 21);
[least, k] = min(kepler_bifurcation(anomalies, 'doubling', 1));
fprintf('Answer 3: M = %.4f, at e = %.4f\n', anomalies(k), least);
