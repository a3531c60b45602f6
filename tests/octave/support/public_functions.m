function names = public_functions()
  % PUBLIC_FUNCTIONS  The names of the functions in inst/, as a row of cells.
  files = dir(project_file('inst', '*.m'));
  names = setdiff(regexprep({files.name}, '\.m$', ''), {'Contents'});
end
