function report_ratio(label, ratio, seconds_per_item, meaning)
  % REPORT_RATIO  Print one line of `make bench`. MEANING names the baseline and any target.
  units = {'ns', 'us', 'ms', 's'};
  step = min(max(floor(log10(seconds_per_item) / 3) + 3, 0), 3);
  fprintf('%-52s %7.3g %-2s %9s  %s\n', label, seconds_per_item * 1000^(3 - step), ...
          units{step + 1}, num2str(str2double(sprintf('%.3g', ratio))), meaning);
  fflush(stdout);
end
