function columns = read_reference(name)
  % READ_REFERENCE  The columns of tests/reference/NAME.csv, as a struct. Text comes as cells.
  text = strtrim(fileread(project_file('tests', 'reference', [name '.csv'])));
  rows = regexp(regexp(text, '\r?\n', 'split'), ',', 'split');
  cells = vertcat(rows{:});
  for k = 1:size(cells, 2)
    column = cells(2:end, k);
    numbers = str2double(column);
    if all(~isnan(numbers) | strcmpi(column, 'nan'))
      column = numbers;
    end
    columns.(cells{1, k}) = column;
  end
end
