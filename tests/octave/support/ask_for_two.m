function ask_for_two(name, varargin)
  % ASK_FOR_TWO  Call a function for two outputs, which an anonymous function cannot do.
  [~, ~] = feval(name, varargin{:});
end
