function empty_function(~, ~)
  % EMPTY_FUNCTION  The cost of a call, as a baseline.
end
