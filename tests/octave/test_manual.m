function tests = test_manual()
  % Runs what the manual shows, so that it cannot rot.
  tests = localfunctions();
end

function every_function_has_help_whose_example_runs()
  for name = public_functions()
    text = get_help_text(name{1});
    assert(strncmp(strtrim(text), upper(name{1}), numel(name{1})), '%s has no help', name{1});
    example = regexp(text, '\n *Examples?:\n(.*?)\n\s*(See also|$)', 'tokens', 'once');
    assert(~isempty(example), 'the help of %s has no example', name{1});
    run_example(example{1}, name{1});
  end
end

function the_matlab_blocks_of_every_page_run()
  pages = [glob(project_file('README.md')); glob(project_file('doc', '*.md'))];
  for page = pages'
    blocks = regexp(fileread(page{1}), '```matlab\n(.*?)```', 'tokens');
    blocks = [{}, blocks{:}];
    run_example(strrep(strjoin(blocks, newline), 'pkg load kepler', ''), page{1});
  end
end

function links_between_pages_lead_somewhere()
  for page = [glob(project_file('README.md')); glob(project_file('doc', '*.md'))]'
    for link = regexp(fileread(page{1}), '\]\((?!https?:)([^)#]+)', 'tokens')
      assert(exist(fullfile(fileparts(page{1}), link{1}{1}), 'file') > 0, ...
             '%s links to %s', page{1}, link{1}{1});
    end
  end
end

function both_indexes_list_every_function()
  for index = {project_file('INDEX'), project_file('inst', 'Contents.m')}
    listed = regexp(fileread(index{1}), '\w+', 'match');
    missing = setdiff(public_functions(), listed);
    assert(isempty(missing), '%s lacks %s', index{1}, strjoin(missing, ', '));
  end
end

function run_example(code, source)
  try
    identifier = warning_of(@() evaluate_alone(code));
  catch problem
    error('the example in %s failed: %s', source, problem.message);
  end
  assert(~strncmp(identifier, 'kepler:', 7), 'the example in %s warns %s', source, identifier);
  close('all');
end

function evaluate_alone(example_code)
  eval(example_code);
end
