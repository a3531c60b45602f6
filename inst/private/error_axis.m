function limits = error_axis(canvas, errors)
  % ERROR_AXIS  Make the y axis logarithmic, and give limits in whole decades that hold ERRORS.
  decades = log10(errors(errors > 0 & errors < Inf));
  if isempty(decades)
    decades = -16;
  end
  limits = 10.^[max(floor(min(decades) - 0.1), -307), min(ceil(max(decades) + 0.1), 307)];
  set(canvas.axes, 'YScale', 'log', 'YMinorTick', 'off', 'YMinorGrid', 'off', 'XGrid', 'on', ...
      'YGrid', 'on', 'XMinorGrid', 'off');
end
