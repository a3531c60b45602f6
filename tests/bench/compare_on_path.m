function compare_on_path(path, label, varargin)
  % COMPARE_ON_PATH  As compare, on the vector path named.
  with_environment('KEPLER_SIMD', path, @() compare([label ', ' path], varargin{:}));
end
