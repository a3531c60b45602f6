function rule = map_option()
  % MAP_OPTION  The row of plot_arguments for the option 'Map'.
  rule = {'Map', 'kepler', 'choice', [1 1], {'kepler', 'circle', 'newton'}};
end
