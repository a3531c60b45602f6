#include "mex/host.h"

#include <signal.h>

#ifndef _WIN32
#include <dlfcn.h>
#endif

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
