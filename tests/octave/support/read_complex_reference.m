function columns = read_complex_reference(name)
  % READ_COMPLEX_REFERENCE  As read_reference, with each x_re and x_im joined as x.
  parts = read_reference(name);
  for field = regexp(strjoin(fieldnames(parts)'), '\w+(?=_re\>)', 'match')
    columns.(field{1}) = complex(parts.([field{1} '_re']), parts.([field{1} '_im']));
  end
end
