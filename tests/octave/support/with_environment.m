function varargout = with_environment(name, value, action)
  % WITH_ENVIRONMENT  Call ACTION() with an environment variable set, and then restore it.
  before = getenv(name);
  restore = onCleanup(@() setenv(name, before));
  setenv(name, value);
  [varargout{1:nargout}] = action();
end
