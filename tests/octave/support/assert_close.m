function assert_close(actual, expected, tolerance)
  % ASSERT_CLOSE  Fail unless abs(ACTUAL - EXPECTED) <= TOLERANCE everywhere. NaN always fails.
  %   EXPECTED is a scalar or has the size of ACTUAL; TOLERANCE broadcasts.
  assert(~isempty(actual), 'there is nothing to compare');
  assert(isscalar(expected) || isequal(size(actual), size(expected)), ...
         'size is %s, expected %s', mat2str(size(actual)), mat2str(size(expected)));
  miss = abs(double(actual) - double(expected));
  bad = find(~(miss <= tolerance | actual == expected));
  if ~isempty(bad)
    allowed = tolerance + zeros(size(actual));
    k = bad(1);
    error('%d of %d differ; element %d is %s, expected %s: off by %g, allowed %g', ...
          numel(bad), numel(actual), k, num2str(actual(k), 17), ...
          num2str(expected(min(k, end)), 17), miss(k), allowed(k));
  end
end
