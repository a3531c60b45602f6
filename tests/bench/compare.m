function compare(label, count, work, baseline, meaning, varargin)
  % COMPARE  Time WORK() on COUNT items against BASELINE() and print the line.
  %   A further argument is the number of rounds.
  [ratio, seconds] = time_ratio(work, baseline, varargin{:});
  report_ratio(label, ratio, seconds / count, meaning);
end
