function h = draw_anomalies(ax, M, e)
  % DRAW_ANOMALIES  A conic with its focus at the origin, and the body at mean anomaly M.
  %   Points of the plane are complex numbers here.
  canvas = open_canvas(ax);
  if e < 1
    [h, extent, values] = draw_ellipse(canvas, M, e);
    unit = 'a';
  else
    [h, extent, values] = draw_open_orbit(canvas, M, e);
    unit = 'q';
  end
  set(canvas.axes, 'DataAspectRatio', [1 1 1]);
  finish_canvas(canvas, sprintf('e = %.10g:   M = %.5g,  %s', e, M, values), ...
                ['x / ' unit], ['y / ' unit], extent);
end

function [h, extent, values] = draw_ellipse(canvas, M, e)
  minor = sqrt((1 - e) * (1 + e));
  place = @(E) cos(E) - e + 1i * minor * sin(E);
  % Even steps in E leave corners at the ends of a thin ellipse; even steps in the direction of
  % its normal fill them in.
  turn = linspace(0, 2 * pi, 241);
  normal = turn(1:end - 1) + pi / 240;
  samples = sort([turn, mod(atan2(minor * sin(normal), cos(normal)), 2 * pi)]);

  % The title has the anomalies with their revolutions; the arcs show the last one.
  anomalies = [M, kepler_solve(M, e), kepler_convert(M, e, 'mean', 'true')];
  angles = anomalies - 2 * pi * fix(M / (2 * pi));
  values = sprintf('E = %.5g,  \\nu = %.5g', anomalies(2:3));
  E = angles(2);
  P = place(E);
  Q = exp(1i * E) - e;
  swept = draw_swept(canvas, place(sign(E) * [samples(samples < abs(E)), abs(E)]));
  orbit = draw_path(canvas, 'orbit', place(samples), 'Color', 'k', 'LineWidth', canvas.style.width);
  h = [orbit; swept
       draw_path(canvas, 'circle', exp(1i * turn) - e, 'LineStyle', '--')
       draw_path(canvas, 'axis', [-1, 1] - e)
       draw_path(canvas, 'ordinate', [Q, real(Q)], 'LineStyle', ':')
       draw_angle(canvas, 3, -e, exp(1i * angles(1)) - e, angles(1), [0.14 0.22], 0)
       draw_angle(canvas, 1, -e, Q, E, [0.32 0.4], angles(1))
       draw_angle(canvas, 2, 0, P, angles(3), [0.1 0.17], 0)];
  below = -0.09i * sign(imag(P) + eps);
  h = [h; draw_bodies(canvas, P, below, 0.09 * exp(1i * (angle(P) - sign(E))))
       draw_points(canvas, 'construction', [-e, Q], canvas.style.grey, 'MarkerSize', 3)
       draw_label(canvas, Q + 0.09 * exp(1i * E), 'Q', 'k')];
  if e > 0.08
    h = [h; draw_label(canvas, below - e, 'C', 'k')];
  end
  extent = [-e, -e, 0, 0] + 1.2 * [-1 1 -1 1];
end

function [h, extent, values] = draw_open_orbit(canvas, M, e)
  % With q = 1, the distance is 1 + D^2. D is Barker's anomaly on the parabola, and a multiple
  % of sinh(H / 2) on a hyperbola, so one formula serves both and nothing cancels near e = 1.
  opening = (e - 1) / (2 * e);
  place = @(D) 1 - D.^2 / e + 1i * D .* sqrt((2 + 2 / e) * (1 + opening * D.^2));
  if e == 1
    D = kepler_barker(M);
  else
    D = sinh(kepler_solve(M, e) / 2) / sqrt(opening);
  end
  P = place(D);
  values = sprintf('\\nu = %.5g', angle(P));
  up_to = @(last) sinh(linspace(0, asinh(last), 300));
  half = up_to(max(1.8, 1.15 * abs(D)));
  path = place([-fliplr(half(2:end)), half]);
  reach = 1.1 * max(imag(path(end)), 0.6 * (1 - real(path(end))));
  extent = [(1 + real(path(end))) / 2 + [-0.9 1.1] * reach, [-1 1] * reach];

  swept = draw_swept(canvas, place(up_to(D)));
  orbit = draw_path(canvas, 'orbit', path, 'Color', 'k', 'LineWidth', canvas.style.width);
  h = [orbit; swept; draw_path(canvas, 'axis', extent(1:2))];
  if e > 1
    centre = e / (e - 1);
    slope = sqrt((e - 1) * (e + 1));
    x = [max(extent(1), centre - reach / slope), min(extent(2), centre)];
    upper = x + 1i * slope * (centre - x);
    if x(1) < x(2) && imag(upper(2)) < reach
      h = [h; draw_path(canvas, 'asymptotes', [upper, NaN, conj(upper)], 'LineStyle', '--')];
    end
  end
  outwards = sign(sign(P) + e);
  h = [h; draw_angle(canvas, 2, 0, P, angle(P), [0.07 0.14] * reach, 0.49 * angle(P))
       draw_bodies(canvas, P, -0.08i * reach * sign(D + eps), 0.08 * reach * outwards)];
end

function h = draw_path(canvas, tag, z, varargin)
  h = draw_line(canvas, tag, real(z), imag(z), varargin{:});
end

function h = draw_swept(canvas, z)
  z = [0; z(:)];
  h = patch('Parent', canvas.axes, 'XData', real(z), 'YData', imag(z), 'Tag', 'swept', ...
            'FaceColor', canvas.style.pale, 'EdgeColor', 'none');
end

function h = draw_angle(canvas, k, vertex, tip, angle, radii, crossing)
  % A ray, with an arc and a letter at the two RADII. The letter avoids the angle CROSSING.
  names = {'eccentric', 'E'; 'true', '\nu'; 'mean', 'M'};
  colour = canvas.style.colours(k, :);
  middle = angle / 2;
  if abs(crossing) < abs(angle)
    middle = (crossing + angle * (abs(crossing) < abs(angle) / 2)) / 2;
  end
  arc = vertex + radii(1) * exp(1i * linspace(0, angle, 60));
  h = [draw_path(canvas, names{k, 1}, [vertex, tip], 'Color', colour, 'LineWidth', 1.5)
       draw_path(canvas, 'arc', arc, 'Color', colour, 'LineWidth', 1.25)
       draw_label(canvas, vertex + radii(2) * exp(1i * middle), names{k, 2}, colour)];
end

function h = draw_bodies(canvas, P, focus_offset, body_offset)
  h = [draw_focus(canvas)
       draw_points(canvas, 'body', P, 'k')
       draw_label(canvas, focus_offset, 'S', 'k')
       draw_label(canvas, P + body_offset, 'P', 'k')];
end

function h = draw_label(canvas, z, letter, colour)
  h = text('Parent', canvas.axes, 'Position', [real(z), imag(z), 0], 'String', letter, ...
           'Color', colour, 'HorizontalAlignment', 'center', 'Tag', 'label');
end
