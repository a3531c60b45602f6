function mark_decades(canvas)
  % MARK_DECADES  Tick a logarithmic y axis at a few round powers of ten.
  ax = canvas.axes;
  span = log10(get(ax, 'YLim'));
  steps = [1 2 4 5 10 20 50 100];
  step = steps(find(diff(span) ./ steps <= 8, 1));
  powers = step * (ceil(span(1) / step - 1e-9):floor(span(2) / step + 1e-9));
  gnuplot = drawn_by_gnuplot(ax);
  if gnuplot && all(powers < -15)
    % It needs one tick of its own, to leave room for the labels.
    powers = step * (ceil(span(1) / step - 1e-9):ceil(-15 / step));
    set(ax, 'YLim', 10.^[span(1), max(span(2), powers(end))]);
  end
  labels = arrayfun(@(power) sprintf('10^{%d}', power), powers, 'UniformOutput', false);

  % That toolkit rounds ticks to 15 decimals, so the smaller ones are drawn here.
  lost = gnuplot & powers < -15;
  set(ax, 'YTick', 10.^powers(~lost), 'YTickLabel', labels(~lost));
  delete(findobj(get(ax, 'Children'), 'flat', 'Tag', 'decade'));
  x = get(ax, 'XLim');
  others = get(ax, 'Children');
  for k = find(lost)
    level = 10^powers(k);
    draw_line(canvas, 'decade', x, [level level], 'Color', canvas.style.grid, 'LineWidth', 0.5);
    text('Parent', ax, 'Position', [x(1), level, 0], 'String', [labels{k} '  '], ...
         'HorizontalAlignment', 'right', 'FontSize', get(ax, 'FontSize'), 'Clipping', 'off', ...
         'Color', get(ax, 'YColor'), 'Tag', 'decade');
  end
  if any(lost)
    set(ax, 'Children', [others; setdiff(get(ax, 'Children'), others)]);
  end
end

function found = drawn_by_gnuplot(ax)
  owner = ancestor(ax, 'figure');
  found = exist('OCTAVE_VERSION', 'builtin') > 0 && ...
          strcmp(get(owner, '__graphics_toolkit__'), 'gnuplot');
end
