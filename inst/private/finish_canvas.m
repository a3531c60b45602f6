function finish_canvas(canvas, heading, x_label, y_label, limits)
  % FINISH_CANVAS  Give a picture its labels, its limits [left right bottom top] and its legend.
  %   Added to an earlier picture, it keeps that one's labels and only widens its limits.
  ax = canvas.axes;
  if canvas.adding
    limits([1 3]) = min(limits([1 3]), canvas.limits([1 3]));
    limits([2 4]) = max(limits([2 4]), canvas.limits([2 4]));
  end
  set(ax, 'XLim', limits(1:2), 'YLim', limits(3:4), 'Box', 'on', 'Layer', 'top');
  % The gnuplot toolkit prints a translucent grid as black, and a top layer's over the curves.
  if strcmp(get(ax, 'YGrid'), 'on')
    set(ax, 'GridColor', canvas.style.grid, 'GridAlpha', 1, 'Layer', 'bottom');
  end

  named = flipud(findobj(get(ax, 'Children'), 'flat', 'Type', 'line', '-not', 'DisplayName', ''));
  write_title(get(ax, 'Title'), heading, named);
  write_label(get(ax, 'XLabel'), x_label);
  write_label(get(ax, 'YLabel'), y_label);
  if strcmp(get(ax, 'YScale'), 'log')
    mark_decades(canvas);
  end
  if numel(named) > 1
    place_legend(ax, named);
  end

  % Drawing moves the current figure and axes, which are the user's.
  if ~isempty(canvas.current)
    set(canvas.current.owner, 'CurrentAxes', canvas.current.axes);
    set(0, 'CurrentFigure', canvas.current.figure);
  end
end

function write_label(label, words)
  if isempty(get(label, 'String'))
    set(label, 'String', words);
  end
end

function write_title(label, heading, named)
  % A lone curve is named in the title, until a second one brings a legend.
  earlier = get(label, 'UserData');
  if isfield(earlier, 'shown') && isequal(get(label, 'String'), earlier.shown)
    heading = earlier.heading;
  elseif ~isempty(get(label, 'String'))
    return
  end
  shown = heading;
  if isscalar(named)
    shown = [heading ',  ' get(named, 'DisplayName')];
  end
  set(label, 'String', shown, 'FontWeight', 'normal', ...
      'UserData', struct('heading', heading, 'shown', shown));
end

function place_legend(ax, named)
  % Outside the axes it can hide nothing. But there gnuplot would shrink axes of a fixed shape to
  % a stamp, so those get an empty strip for it inside.
  location = 'eastoutside';
  if strcmp(get(ax, 'DataAspectRatioMode'), 'manual')
    location = 'northeast';
    x = get(ax, 'XLim');
    edge = max(cellfun(@(data) max(data(:)), get(named, 'XData')));
    set(ax, 'XLim', [x(1), max(x(2), edge + 0.55 * max(edge - x(1), diff(get(ax, 'YLim'))))]);
  end
  key = legend(ax, named, get(named, 'DisplayName'), 'Location', location);
  set(key, 'Box', 'off');
end
