function varargout = with_environment(name, value, action)
  % WITH_ENVIRONMENT  Call ACTION() with an environment variable set, and then restore it.
  before = getenv(name);
  if isempty(before)
    restore = onCleanup(@() unsetenv(name));
  else
    restore = onCleanup(@() setenv(name, before));
  end
  setenv(name, value);
  [varargout{1:nargout}] = action();
end
