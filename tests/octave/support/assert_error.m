function assert_error(action, identifier, fragment)
  % ASSERT_ERROR  Fail unless ACTION() raises IDENTIFIER, with FRAGMENT in its message if given.
  try
    action();
  catch problem
    assert(strcmp(problem.identifier, identifier), 'raised "%s" (%s), expected %s', ...
           problem.identifier, problem.message, identifier);
    assert(nargin < 3 || ~isempty(strfind(problem.message, fragment)), ...
           'unexpected message: %s', problem.message);
    return
  end
  error('%s did not raise %s', func2str(action), identifier);
end
