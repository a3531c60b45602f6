function path = project_file(varargin)
  % PROJECT_FILE  The full path of a file, given from the project's root.
  support = fileparts(mfilename('fullpath'));
  path = fullfile(fileparts(fileparts(fileparts(support))), varargin{:});
end
