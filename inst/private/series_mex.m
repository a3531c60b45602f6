function varargout = series_mex(name, varargin) %#ok<STOUT>
  % SERIES_MEX  Reached only where the MEX file of this name was left out of the build.
  error(['kepler:' name ':unavailable'], ...
        '%s: kepler was built without GNU MPFR and MPC; install them and build again', name);
end
