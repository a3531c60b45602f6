#include "mex/host.h"

#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef _WIN32
#include <dlfcn.h>
#include <unistd.h>
#endif

/* The number after `label` at the start of a line of a file, or 0. */
static double labelled_number(const char *path, const char *label) {
  FILE *file = fopen(path, "r");
  if (file == NULL)
    return 0;
  double number = 0;
  char line[128];
  while (number == 0 && fgets(line, sizeof line, file))
    if (strncmp(line, label, strlen(label)) == 0)
      number = strtod(line + strlen(label), NULL);
  fclose(file);
  return number;
}

double host_available_memory(void) {
  double bytes = 1024 * labelled_number("/proc/meminfo", "MemAvailable:");
#ifdef _SC_PHYS_PAGES
  if (bytes == 0)
    bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
#endif
  /* Windows refuses an allocation that it cannot back, so any sane bound will do. */
  if (!(bytes > 0))
    bytes = (double)(SIZE_MAX / 4);
  const double container = labelled_number("/sys/fs/cgroup/memory.max", "");
  return container > 0 && container < bytes ? container : bytes;
}

bool host_read_text(const mxArray *value, char *text, size_t size) {
#ifndef HAVE_OCTAVE
  if (mxIsClass(value, "string") && mxGetNumberOfElements(value) == 1) {
    mxArray *string = (mxArray *)value, *characters = NULL;
    mexCallMATLAB(1, &characters, 1, &string, "char");
    value = characters;
  }
#endif
  if (!mxIsChar(value) || mxGetNumberOfDimensions(value) > 2 || mxGetM(value) > 1)
    return false;
  const size_t length = mxGetM(value) * mxGetN(value), kept = length < size ? length : size - 1;
  const mxChar *characters = kept > 0 ? mxGetData(value) : NULL;
  for (size_t k = 0; k < kept; k++)
    text[k] = (char)(characters[k] >= ' ' && characters[k] <= '~' ? characters[k] : '?');
  text[kept] = '\0';
  return true;
}

#ifdef HAVE_OCTAVE
/* Octave copies an array made by the MEX API on return, but not one that it made itself. Filling
 * the result of `zeros` halves the memory and the page faults of a large output. */
static mxArray *interpreter_zeros(int rank, const mwSize *sizes, mxClassID type) {
  mxArray *size_row = mxCreateDoubleMatrix(1, rank, mxREAL), *zeros = NULL;
  for (int k = 0; k < rank; k++)
    mxGetPr(size_row)[k] = (double)sizes[k];
  mxArray *arguments[] = {mxCreateString("zeros"), size_row,
                          mxCreateString(type == mxSINGLE_CLASS ? "single" : "double")};
  mexCallMATLAB(1, &zeros, 3, arguments, "builtin");
  return zeros;
}
#endif

mxArray *host_create_array(int rank, const mwSize *sizes, mxClassID type, bool is_complex) {
  if (type == mxLOGICAL_CLASS)
    return mxCreateLogicalArray((mwSize)rank, sizes);
#ifdef HAVE_OCTAVE
  double count = 1;
  for (int k = 0; k < rank; k++)
    count *= (double)sizes[k];
  /* Below this size the copy costs less than a call of the interpreter. */
  if (!is_complex && count >= 30000) {
    mxArray *zeros = interpreter_zeros(rank, sizes, type);
    if (zeros && mxGetClassID(zeros) == type && (double)mxGetNumberOfElements(zeros) == count &&
        !mxIsSparse(zeros))
      return zeros;
  }
#endif
  return mxCreateUninitNumericArray((mwSize)rank, (mwSize *)sizes, type,
                                    is_complex ? mxCOMPLEX : mxREAL);
}

/* The MEX API has no word for Ctrl-C, so each interpreter's own is looked up by name. Without it,
 * Ctrl-C waits for the end of the call. A signal handler would not do: Octave takes signals in a
 * thread of its own. */
static const volatile sig_atomic_t *octave_interrupts;
static bool (*matlab_interrupted)(void);

void host_prepare_interrupts(void) {
#ifndef _WIN32
  void *program = octave_interrupts || matlab_interrupted ? NULL : dlopen(NULL, RTLD_LAZY);
  if (program == NULL)
    return;
  octave_interrupts = dlsym(program, "octave_interrupt_state");
  *(void **)&matlab_interrupted = dlsym(program, "utIsInterruptPending");
  dlclose(program);
#endif
}

bool host_interrupt_pending(void) {
  if (octave_interrupts)
    return *octave_interrupts > 0;
  return matlab_interrupted && matlab_interrupted();
}

#if defined(_OPENMP) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 9
#include <omp.h>
#include <pthread.h>

/* GCC's runtime waits for ever, in a forked child, on the threads its parent had. */
static void release_threads(void) {
  omp_pause_resource_all(omp_pause_soft);
}

static void register_release(void) {
  pthread_atfork(release_threads, NULL, NULL);
  /* `clear` unloads the fork handler along with the MEX file. */
  mexAtExit(release_threads);
}

void host_prepare_threads(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, register_release);
}
#else
void host_prepare_threads(void) {}
#endif
