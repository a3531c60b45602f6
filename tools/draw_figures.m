% Redraws the gallery in doc/figures/. $ONLY, a regular expression, narrows it to some pictures.
% Run it as: octave-cli --path inst tools/draw_figures.m

% A row for each picture: its name, and a call for each of its panels.
gallery = {'overview', {@() kepler_plot_orbit()
                        @() kepler_plot_bifurcation(0.5, [1.7 2.62], 'Start', pi / 2)
                        @() kepler_plot_fractal('Window', [-2.9 2.9 -2.9 2.9])
                        @() weierstrass_plot(0, 1)}
           'orbit', {@() kepler_plot_orbit()}
           'hyperbola', {@() kepler_plot_orbit(0.8, 1.4)}
           'thrust', {@() kepler_plot_orbit([1 0 0], [0 1 0], 100, 1, 0.12)}
           'convergence', {@() kepler_plot_convergence()}
           'error-digits', {@() kepler_plot_error(pi * (1:39) / 40, 1, 'stieltjes')}
           'error-order', {@() kepler_plot_error()}
           'density', {@() kapteyn_plot_density([], 'theta')}
           'cobweb', {@() kepler_plot_cobweb()}
           'period-three', {@() kepler_plot_cobweb(2, [2.2 2.31922 2.4], [], 0, 'Iterate', 3)}
           'bifurcation', {@() kepler_plot_bifurcation()}
           'cascades', {@() kepler_plot_bifurcation([0 0.25 0.5], [1.7 2.45], 'Start', pi / 2)}
           'map', {@() kepler_plot_map()}
           'parameter-set', {@() kepler_plot_fractal()}
           'julia-set', {@() kepler_plot_fractal('julia')}
           'newton', {@() kepler_plot_fractal('julia', 1, 0.9, 'Map', 'newton')}
           'weierstrass', {@() weierstrass_plot()}};

folder = fullfile(fileparts(fileparts(mfilename('fullpath'))), 'doc', 'figures');
warning('off', 'Octave:gnuplot-graphics');
only = getenv('ONLY');
for row = 1:size(gallery, 1)
  [name, panels] = gallery{row, :};
  if ~isempty(only) && isempty(regexp(name, only, 'once'))
    continue
  end

  if isscalar(panels)
    pixels = [640 480];
    sheet = figure('Visible', 'off', 'Position', [0 0 pixels]);
    panels{1}();
  else
    pixels = [1280 320];
    sheet = figure('Visible', 'off', 'Position', [0 0 pixels]);
    for k = 1:numel(panels)
      ax = axes('Parent', sheet);
      panels{k}();
      colorbar('off');
      frame = [320 * k - 310, 10, 300, 300];
      set(ax, 'XTick', [], 'YTick', [], 'Position', frame ./ [pixels pixels]);
      set([get(ax, 'XLabel'), get(ax, 'YLabel'), get(ax, 'Title')], 'String', '');
      set(findobj(ax, 'Tag', 'label'), 'FontSize', 5);
    end
  end
  file = fullfile(folder, [name '.png']);
  print(sheet, file, '-dpng', sprintf('-S%d,%d', pixels));
  close(sheet);

  % A palette makes the file a third of the size. Each new entry is the colour that is worst served.
  picture = imread(file);
  [colours, ~, place] = unique(double(reshape(picture, [], 3)), 'rows');
  weight = sqrt(accumarray(place, 1));
  distance = 1e6 * ones(size(weight));
  nearest = zeros(size(weight));
  palette = zeros(min(128, numel(weight)), 3);
  for entry = 1:size(palette, 1)
    [~, worst] = max(weight .* distance);
    palette(entry, :) = colours(worst, :);
    apart = sum((colours - palette(entry, :)).^2, 2);
    nearest(apart < distance) = entry - 1;
    distance = min(distance, apart);
  end
  imwrite(uint8(reshape(nearest(place), size(picture(:, :, 1)))), palette / 255, file);
  fprintf('%s\n', file);
end
