% KEPLER  Kepler's equation and the mathematics around it.
%
% Solving
%   kepler_solve            - Kepler's equation for an ellipse or a hyperbola.
%   kepler_barker           - Barker's equation for a parabola.
%   kepler_info             - Version, vector path and threads.
%
% Orbits
%   kepler_convert          - Convert among mean, eccentric and true anomaly.
%   kepler_state            - Position and velocity from orbital elements.
%   kepler_elements         - Orbital elements from position and velocity.
%   kepler_propagate        - Advance a position and velocity in time.
%   kepler_rv               - A star's radial velocity.
%
% Series and integrals
%   kepler_series           - Kepler's equation by a series or its transform.
%   kepler_integral         - Kepler's equation by an integral.
%   kepler_dottie           - The root of cos D = D by an integral.
%   kapteyn_sum             - The Kapteyn series and its continuation.
%   kapteyn_besselj         - The Bessel function J_n(n e).
%   kapteyn_watson          - The exponent in Watson's integral.
%   kapteyn_density         - The Stieltjes density of the Kapteyn series.
%   kapteyn_polylog         - The polylogarithm.
%   series_sum              - Sum a slow or divergent series from its terms.
%   series_pade             - The Pade approximant of a power series.
%
% Weierstrass functions
%   weierstrass_p           - The elliptic function p and its derivatives.
%   weierstrass_zeta        - The zeta function.
%   weierstrass_sigma       - The sigma function.
%   weierstrass_schwarzian  - The Schwarzian derivative of p.
%   weierstrass_pinv        - The inverse of p.
%   weierstrass_lattice     - Half-periods and constants from the invariants.
%   weierstrass_invariants  - Invariants from the half-periods.
%   weierstrass_duplicate   - The duplication formula.
%   weierstrass_add         - The addition formula.
%   weierstrass_laurent     - Laurent coefficients of p.
%   weierstrass_quartic     - Motion whose squared speed is a quartic.
%   kepler_radial_thrust    - An orbit under constant radial acceleration.
%
% Iterations and dynamics
%   kepler_iterate          - Watch a classic iteration solve Kepler's equation.
%   kepler_map              - Iterate z -> M + e sin z.
%   kepler_escape           - The step at which an orbit of the map escapes.
%   kepler_lyapunov         - The Lyapunov exponent of the map.
%   kepler_schwarzian       - The Schwarzian derivative of the map.
%   kepler_bifurcation      - Where a cycle is born or doubles.
%
% Pictures and labs
%   kepler_plot_orbit       - The geometry of the three anomalies.
%   kepler_plot_convergence - Error by step or order, methods side by side.
%   kepler_plot_error       - Error against M, by digits or order.
%   kepler_plot_cobweb      - A cobweb diagram of the map.
%   kepler_plot_bifurcation - The bifurcation diagram.
%   kepler_plot_map         - The k-th iterate over M and e.
%   kepler_plot_fractal     - Parameter and Julia sets.
%   kapteyn_plot_density    - The Stieltjes density.
%   weierstrass_plot        - Domain colouring, with the period cell.
%   kepler_lab              - List or run the teaching labs.
