function run_benchmarks(only)
  % RUN_BENCHMARKS  Run every bench_*.m here whose name matches the regular expression ONLY.
  %   Each starts on one thread and the best vector path.
  here = fileparts(mfilename('fullpath'));
  addpath(fullfile(here, '..', 'octave', 'support'));
  about = kepler_info();
  fprintf('kepler %s, Octave %s, %s, %d cores\n', about.version, version(), about.simd, nproc());
  files = dir(fullfile(here, 'bench_*.m'));
  for k = 1:numel(files)
    [~, file] = fileparts(files(k).name);
    if isempty(only) || ~isempty(regexp(file, only, 'once'))
      fprintf('\n%-52s %10s %9s  %s\n', upper(file(7:end)), 'per item', 'ratio', 'to (target)');
      rand('state', 1);
      randn('state', 1);
      with_environment('OMP_NUM_THREADS', '1', str2func(file));
    end
  end
end
