function compare_threads(label, count, work, target, varargin)
  % COMPARE_THREADS  As compare, for WORK() on two threads against one. TARGET may be empty.
  on = @(threads) @() with_environment('OMP_NUM_THREADS', threads, work);
  compare([label ', two threads'], count, on('2'), on('1'), ['one thread' target], varargin{:});
end
