function build_mex()
  % BUILD_MEX  Build kepler with `mex`, in MATLAB or Octave, where there is no `make`.
  %
  %   Go to this folder, call build_mex, and add the folder inst to the path.
  %   The compiler must be GCC, Clang or MinGW. Without GNU MPFR and MPC the
  %   series and integrals are left out, and without OpenMP the threads.

  here = fileparts(mfilename('fullpath'));
  before = cd(here);
  scratch = tempname();
  mkdir(scratch);
  restore = onCleanup(@() leave(before, scratch));

  build = plan_build(scratch);
  gateways = folders_in('mex');
  families = setdiff(folders_in('.'), {'mex', 'series'});
  if ~compiles(build, 'the compiler', 'stdio.h', {})
    error('kepler:build_mex:compiler', 'build_mex: mex cannot compile C11 with GCC''s options');
  end
  threaded = build;
  threaded.threads = {'-fopenmp'};
  if compiles(threaded, 'OpenMP', 'omp.h', {})
    build = threaded;
  end
  scheduled = build;
  scheduled.FLAGS_all = [build.FLAGS_all, build.FLAGS_schedule];
  if compiles(scheduled, 'instruction scheduling', 'stdio.h', {})
    build = scheduled;
  end
  has_mpfr = compiles(build, 'MPFR and MPC', 'mpc.h', build.LIBS_series);

  shared = compile_folder(build, 'mex');
  for family = families
    shared = [shared, compile_folder(build, family{1})]; %#ok<AGROW>
  end
  for gateway = setdiff(gateways, {'series'})
    link_gateway(build, gateway{1}, shared, {});
  end
  if has_mpfr
    link_gateway(build, 'series', [shared, compile_folder(build, 'series')], build.LIBS_series);
  end
  inst = fullfile(fileparts(here), 'inst');
  for name = build.DIRECT
    replace_file(fullfile(scratch, ['solve_mex.' mexext()]), inst, name{1});
  end
  report(inst, has_mpfr, ~isempty(build.threads));
end

function build = plan_build(scratch)
  text = regexprep(fileread('flags.mk'), '\\\s+', '');
  for setting = regexp(text, '^(\w+) = ([^\r\n]*)', 'tokens', 'lineanchors')
    build.(setting{1}{1}) = strsplit(setting{1}{2}, ' ');
  end
  release = regexp(fileread(fullfile('..', 'DESCRIPTION')), 'Version: *(\S+)', 'tokens', 'once');
  build.FLAGS_mex{end + 1} = ['-DKEPLER_VERSION=' release{1}];
  build.scratch = scratch;
  build.threads = {};
  build.paths = {};
  % GCC on Windows cannot align the stack for AVX.
  if ~ispc() && ~isempty(regexp(computer(), '^(x86_64|amd64|GLNXA64|MACI64)', 'once'))
    build.paths = {'avx2', 'avx512'};
    build.FLAGS_all{end + 1} = '-DKEPLER_X86_PATHS';
  end
end

function names = folders_in(parent)
  entries = dir(parent);
  names = {entries([entries.isdir] & ~strncmp({entries.name}, '.', 1)).name};
end

function works = compiles(build, feature, header, libraries)
  fprintf('Trying %s\n', feature);
  source = fullfile(build.scratch, 'probe.c');
  file = fopen(source, 'w');
  fprintf(file, '#include <%s>\n#include <mex.h>\n%s\n', header, ...
          'void mexFunction(int a, mxArray *b[], int c, const mxArray *d[]) {}');
  fclose(file);
  try
    link(build, 'probe', {compile(build, source, {})}, libraries);
    works = true;
  catch
    works = false;
  end
end

function objects = compile_folder(build, folder)
  fprintf('Compiling %s\n', folder);
  flags = {'-fvisibility=hidden'};
  if strncmp(folder, 'mex', 3)
    flags = [flags, build.FLAGS_mex];
  end
  objects = {};
  for file = dir(fullfile(folder, '*.c'))'
    source = fullfile(folder, file.name);
    objects{end + 1} = compile(build, source, flags); %#ok<AGROW>
    if ~isempty(regexp(source, '_simd\.c$', 'once'))
      for path = build.paths
        objects{end + 1} = compile(build, source, [flags, build.(['FLAGS_' path{1}])]); %#ok<AGROW>
      end
    end
  end
end

function object = compile(build, source, flags)
  flags = [build.FLAGS_all, build.threads, flags, {'-I.'}];
  % A folder of its own, as MATLAB names an object after its source.
  folder = tempname(build.scratch);
  mkdir(folder);
  if in_octave()
    object = fullfile(folder, 'object.o');
    mex('-c', flags{:}, '-o', object, source);
  else
    mex('-silent', '-c', ['COPTIMFLAGS=' strjoin(flags, ' ')], '-outdir', folder, source);
    made = dir(fullfile(folder, '*.o*'));
    object = fullfile(folder, made.name);
  end
end

function library = link(build, name, objects, libraries)
  library = fullfile(build.scratch, [name '.' mexext()]);
  if in_octave()
    mex('-o', library, objects{:}, libraries{:}, build.threads{:});
  else
    mex('-silent', '-R2017b', strjoin([{'LDFLAGS=$LDFLAGS'}, build.threads], ' '), ...
        '-outdir', build.scratch, '-output', name, objects{:}, libraries{:});
  end
end

function link_gateway(build, family, objects, libraries)
  name = [family '_mex'];
  objects = [compile_folder(build, fullfile('mex', family)), objects];
  replace_file(link(build, name, objects, libraries), fullfile('..', 'inst', 'private'), name);
end

function replace_file(library, folder, name)
  % Removed first, as overwriting a loaded library would crash the session.
  target = fullfile(folder, [name '.' mexext()]);
  clear(name);
  if ~isempty(dir(target))
    delete(target);
  end
  copyfile(library, target);
end

function report(inst, has_mpfr, has_threads)
  if ~has_mpfr
    fprintf(['GNU MPFR or MPC is missing, so these are left out: kepler_series, ' ...
             'kepler_integral, kepler_dottie, kapteyn_*, series_*, and their plots and labs.\n']);
  end
  if ~has_threads
    fprintf('OpenMP is missing, so everything runs on one thread.\n');
  end
  fprintf('Built. To use it: addpath(''%s'')\n', inst);
end

function leave(folder, scratch)
  cd(folder);
  if in_octave()
    confirm_recursive_rmdir(false, 'local');
  end
  rmdir(scratch, 's');
end

function answer = in_octave()
  answer = exist('OCTAVE_VERSION', 'builtin') > 0;
end
