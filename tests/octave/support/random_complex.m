function z = random_complex(varargin)
  % RANDOM_COMPLEX  Normal real and imaginary parts, in the size that randn would give.
  z = complex(randn(varargin{:}), randn(varargin{:}));
end
