function h = draw_trajectory(ax, in)
  % DRAW_TRAJECTORY  The path from IN.r0, IN.v0 under radial thrust, seen from above.
  state = @(t) on_behalf_of(in.caller, @kepler_radial_thrust, in.r0, in.v0, t(:), in.mu, in.alpha);
  span = [min([0, in.t]), max([0, in.t])];
  [~, ~, info] = state(span);
  turns = max(abs(diff(info.angle)) / (2 * pi), diff(span) / info.period);
  limit_work(in.caller, turns, 200, 'revolutions');
  path = sample_path(state, linspace(span(1), span(2), 100 + 8 * ceil(turns))');
  marks = state(in.t);

  canvas = open_canvas(ax);
  name = ['\alpha = ' number_text(in.alpha)];
  if in.alpha == 0
    name = 'no thrust';
  end
  curve = draw_curve(canvas, 1, 'solid', path(:, 1), path(:, 2), name);
  set(curve, 'Tag', 'orbit', 'LineWidth', 1.5);
  h = [curve
       draw_focus(canvas)
       draw_points(canvas, 'start', in.r0(1) + 1i * in.r0(2), 'k', 'MarkerFaceColor', 'w')
       draw_points(canvas, 'body', marks(:, 1) + 1i * marks(:, 2), get(curve, 'Color'))];

  x = padded_range([0; path(:, 1)], 0.06);
  y = padded_range([0; path(:, 2)], 0.06);
  % A thin orbit still gets a box tall and wide enough for its ticks.
  sides = max([diff(x), diff(y)], 0.5 * max(diff(x), diff(y)));
  set(canvas.axes, 'DataAspectRatio', [1 1 1]);
  finish_canvas(canvas, 'Path in the x-y plane', 'x', 'y', ...
                [mean(x) + [-0.5 0.5] * sides(1), mean(y) + [-0.5 0.5] * sides(2)]);
end

function r = sample_path(state, t)
  % Halves each step over which the polar anomaly or the heading moves by more than two degrees.
  % Even steps in time would cut across a close passage.
  most = 2 * pi / 180;
  for pass = 1:40
    [r, v, info] = state(t);
    heading = v ./ sqrt(sum(v.^2, 2));
    coarse = find(abs(diff(info.angle)) > most | sum(diff(heading).^2, 2) > most^2);
    finer = unique([t; (t(coarse) + t(coarse + 1)) / 2]);
    if numel(finer) <= numel(t) || numel(finer) > 2e5
      break
    end
    t = finer;
  end
end
