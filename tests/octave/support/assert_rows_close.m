function assert_rows_close(actual, expected, tolerance)
  % ASSERT_ROWS_CLOSE  Fail unless each row of ACTUAL is within TOLERANCE times the length of that
  %   row of EXPECTED. NaN always fails.
  assert(isequal(size(actual), size(expected)), 'size is %s, expected %s', ...
         mat2str(size(actual)), mat2str(size(expected)));
  assert_close(norms(actual - expected) ./ norms(expected), 0, tolerance);
end
