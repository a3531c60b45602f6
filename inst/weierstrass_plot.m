function varargout = weierstrass_plot(varargin)
  % WEIERSTRASS_PLOT  Draw a Weierstrass function over the complex plane.
  %
  %   weierstrass_plot(g2, g3) colours each z by the phase of
  %   weierstrass_p(z, g2, g3), and outlines the period cell, with dots on its
  %   half-periods. Each band of shading is a doubling of the modulus, so bands
  %   crowd around poles and zeros. The invariants may be complex; the defaults
  %   are g2 = 4 and g3 = 1. If the discriminant is zero there is no cell, and
  %   the one period, if any, is drawn as a line.
  %
  %   weierstrass_plot(g2, g3, name) chooses the function: 'p' (default), its
  %   derivative 'dp', 'zeta', 'sigma' or 'schwarzian'.
  %
  %   weierstrass_plot(..., name, value) sets options:
  %
  %     'Window'   [left right bottom top]. By default, the cell and a margin.
  %     'Pixels'   Along the longer side, from 2 to 2000. Default 500.
  %
  %   weierstrass_plot(ax, ...) draws in the axes ax. h = weierstrass_plot(...)
  %   is a column of handles: the image, whose UserData holds the function's
  %   values, then the cell and the half-periods.
  %
  %   Example:
  %     weierstrass_plot(60, 140, 'dp', 'Pixels', 300);
  %
  %   See also weierstrass_p, weierstrass_lattice.

  names = {'p', 'dp', 'zeta', 'sigma', 'schwarzian'};
  [ax, in] = plot_arguments('weierstrass_plot', nargout, varargin, ...
                            {'g2', 4, 'complex', [1 1], [0 1e30]
                             'g3', 1, 'complex', [1 1], [0 1e30]
                             'name', 'p', 'choice', [1 1], names}, ...
                            {'Window', [], 'window', [4 4], [-1e30 1e30]
                             'Pixels', 500, 'whole', [1 1], [2 2000]});
  [corners, halves] = period_cell(weierstrass_lattice(in.g2, in.g3));
  window = in.Window;
  if isempty(window)
    window = window_around(corners);
  end
  [x, y] = pixel_grid(window, in.Pixels);
  if strcmp(in.name, 'dp')
    [~, values] = weierstrass_p(x + 1i * y, in.g2, in.g3);
  else
    values = feval(['weierstrass_' in.name], x + 1i * y, in.g2, in.g3);
  end

  canvas = open_canvas(ax);
  % The range must be that of the colours themselves, for gnuplot scales them by it.
  scale = struct('map', canvas.style.wheel, 'range', [0 1], 'meaning', 'phase', 'ticks', 0:0.25:1);
  scale.labels = {'-\pi', '-\pi/2', '0', '\pi/2', '\pi'};
  h = draw_image(canvas, x, y, domain_colours(values, scale.map), scale);
  set(h, 'UserData', values);
  h = [h; draw_line(canvas, 'cell', real(corners), imag(corners), 'Color', 'k', 'LineWidth', 2)
       draw_points(canvas, 'half-periods', halves, 'k', 'MarkerSize', 7)];
  set(canvas.axes, 'DataAspectRatio', [1 1 1]);
  symbols = {'p(z)', 'dp/dz', '\zeta(z)', '\sigma(z)', 'Schwarzian of p'};
  heading = sprintf('%s,  g_2 = %s,  g_3 = %s', symbols{strcmp(in.name, names)}, ...
                    number_text(in.g2), number_text(in.g3));
  finish_canvas(canvas, heading, 'Re z', 'Im z', window);
  varargout = repmat({h}, 1, nargout);
end

function [corners, halves] = period_cell(lattice)
  [first, second] = deal(lattice.omega1, lattice.omega3);
  if isfinite(second)
    corners = 2 * [0, first, first + second, second, 0];
    halves = [first, first + second, second];
  elseif isfinite(first)
    [corners, halves] = deal([0, 2 * first], first);
  else
    [corners, halves] = deal(0, NaN);
  end
end

function window = window_around(corners)
  low = [min(real(corners)), min(imag(corners))];
  high = [max(real(corners)), max(imag(corners))];
  reach = 0.85 * max(high - low) + isscalar(corners);
  middle = (low + high) / 2;
  window = middle([1 1 2 2]) + reach * [-1 1 -1 1];
end

function colours = domain_colours(values, wheel)
  phase = angle(values);
  phase(isnan(phase)) = 0;
  band = mod(log2(abs(values)), 1);
  band(isnan(band)) = 1;
  index = 1 + round((size(wheel, 1) - 1) * (phase + pi) / (2 * pi));
  colours = reshape(wheel(index, :), [size(values), 3]) .* (0.8 + 0.2 * band);
end

%!demo
%! weierstrass_plot();

%!error id=kepler:weierstrass_plot:domain weierstrass_plot(Inf, 1)
%!error id=kepler:weierstrass_plot:method weierstrass_plot(4, 1, 'theta')
