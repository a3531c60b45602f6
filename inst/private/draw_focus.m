function h = draw_focus(canvas)
  % DRAW_FOCUS  The attracting body, at the origin.
  h = draw_points(canvas, 'focus', 0, canvas.style.colours(5, :), 'MarkerSize', 8);
end
