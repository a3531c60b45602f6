function calls = gateway_calls(folder)
  % GATEWAY_CALLS  Direct calls of each MEX file in FOLDER, which is put on the path: one for each
  %   operation it has, with the operation's name among the arguments to be spoiled.
  addpath(folder);
  public = valid_calls();
  [~, firsts] = unique(public(:, 1), 'first');
  calls = cell(0, 3);
  for file = dir(fullfile(folder, '*.mex'))'
    [~, gateway] = fileparts(file.name);
    before = size(calls, 1);
    for k = firsts'
      [name, outputs, values] = public{k, :};
      if ~isempty(strfind(fileread(regexprep(which(name), 'mex$', 'm')), gateway))
        calls(end + 1, :) = {gateway, outputs, [{name}, values]}; %#ok<AGROW>
      end
    end
    assert(size(calls, 1) > before, 'no function calls %s', gateway);
  end
end
