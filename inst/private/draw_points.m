function h = draw_points(canvas, tag, z, colour, varargin)
  % DRAW_POINTS  Filled discs at the complex points Z.
  h = draw_line(canvas, tag, real(z), imag(z), 'LineStyle', 'none', 'Marker', 'o', ...
                'MarkerSize', 5, 'Color', colour, 'MarkerFaceColor', colour, varargin{:});
end
