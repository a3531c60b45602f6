function limits = error_axis(canvas, errors)
  % ERROR_AXIS  Make the y axis logarithmic, and give limits in whole decades that hold ERRORS.
  decades = log10(errors(errors > 0 & errors < Inf));
  if isempty(decades)
    decades = -16;
  end
  decades = min(max(decades, -298), 298);
  limits = 10.^[floor(min(decades) - 0.1), ceil(max(decades) + 0.1)];
  % The limits come first, as Octave cannot choose its own near the ends of the doubles.
  set(canvas.axes, 'YLim', limits, 'YScale', 'log', 'YMinorTick', 'off', 'YMinorGrid', 'off', ...
      'XGrid', 'on', 'YGrid', 'on', 'XMinorGrid', 'off');
end
