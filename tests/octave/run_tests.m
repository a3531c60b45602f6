function run_tests(only)
  % RUN_TESTS  Run every test_*.m here whose name matches the regular expression ONLY.
  %   Each file returns its local functions; those that take no argument and return nothing
  %   are its tests.
  here = fileparts(mfilename('fullpath'));
  addpath(fullfile(here, 'support'));
  set(0, 'DefaultFigureVisible', 'off');
  warning('off', 'Octave:gnuplot-graphics');
  files = dir(fullfile(here, 'test_*.m'));
  failed = false;
  for k = 1:numel(files)
    [~, file] = fileparts(files(k).name);
    if isempty(only) || ~isempty(regexp(file, only, 'once'))
      tests = feval(file);
      for j = 1:numel(tests)
        if nargin(tests{j}) == 0 && nargout(tests{j}) == 0
          failed = ~passes(file, tests{j}) || failed;
        end
      end
    end
  end
  exit(failed);
end

function passed = passes(file, test)
  name = [file(6:end) ': ' strrep(func2str(test), '_', ' ')];
  rand('state', 1);
  randn('state', 1);
  try
    test();
    passed = true;
    fprintf('ok %s\n', name);
  catch problem
    passed = false;
    fprintf('not ok %s\n# %s\n', name, strrep(problem.message, newline, [newline '# ']));
    for frame = problem.stack(1:min(end, 4))'
      fprintf('#   in %s, line %d\n', frame.name, frame.line);
    end
  end
  close('all');
  fflush(stdout);
end
