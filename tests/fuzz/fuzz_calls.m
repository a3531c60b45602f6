function fuzz_calls(calls, rounds, seed)
  % FUZZ_CALLS  Spoil each of the CALLS (rows as in valid_calls) in every single argument with
  %   every junk value, and in ROUNDS random ways. A call must return or raise an error of ours.
  %   Each is printed before it runs, so that the last line shows what crashed or hung.
  rand('state', seed);
  warning('off', 'all');
  junk = junk_values();
  for k = 1:size(calls, 1)
    [name, outputs, valid] = calls{k, :};
    fprintf('%s, row %d\n', name, k);
    assert(attempt(name, outputs, valid, 'as it is'), 'the valid call fails');
    for count = 0:numel(valid) + 2
      padded = [valid, {1, 1}];
      attempt(name, randi(outputs + 3) - 1, padded(1:count), sprintf('%d arguments', count));
    end
    for place = 1:numel(valid)
      for pick = 1:numel(junk)
        attempt(name, outputs, spoiled(valid, place, junk(pick)), mat2str([place; pick]));
      end
    end
    for trial = 1:rounds * ~isempty(valid)
      places = randi(numel(valid), 1, 1 + randi(2));
      picks = randi(numel(junk), size(places));
      attempt(name, randi(outputs + 1) - 1, spoiled(valid, places, junk(picks)), ...
              mat2str([places; picks]));
    end
  end
  disp('survived');
end

function values = spoiled(values, places, junk)
  for k = 1:numel(places)
    target = values{places(k)};
    if isstruct(target) && isscalar(target) && numel(fieldnames(target)) > 1 && rand() < 0.8
      fields = fieldnames(target);
      values{places(k)}.(fields{randi(numel(fields))}) = junk{k};
    else
      values(places(k)) = junk(k);
    end
  end
end

function returned = attempt(name, outputs, values, how)
  fprintf('  %s %s\n', name, how);
  fflush(stdout);
  results = cell(1, outputs); %#ok<NASGU>
  returned = true;
  try
    evalc('[results{:}] = feval(name, values{:});');
  catch problem
    returned = false;
    miscounted = strcmp(problem.identifier, 'Octave:invalid-fun-call') && ...
                 ~isempty(strfind(problem.message, 'called with too many'));
    if ~strncmp(problem.identifier, 'kepler:', 7) && ~miscounted
      fprintf('FOREIGN ERROR from %s %s: %s\n', name, how, problem.message);
    end
  end
end
