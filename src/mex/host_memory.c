#include "mex/host.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef _WIN32
#include <sys/mman.h>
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

#ifdef HAVE_OCTAVE
/* Page faults cost more than most kernels, and Octave touches an array before we can advise on it.
 * So we leave it a hole of the right size in the heap, already marked for huge pages. Returns NULL
 * or a fence that keeps a large hole from going back to the system; free it once the array exists.
 * If the allocator acts otherwise, only the gain is lost. */
static void *leave_huge_hole(double bytes) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  /* glibc keeps blocks under 32 MB in its heap, once it has freed a mapped one as large. The heap
   * returns memory late, so the very largest arrays stay out of it. */
  enum { PIECE = 30 << 20, MOST_PIECES = 10, HUGE_PAGE = 2 << 20 };
  if (bytes < 3 * HUGE_PAGE || bytes >= (double)PIECE * MOST_PIECES)
    return NULL;
  void *volatile pieces[MOST_PIECES];
  const int count = (int)(bytes / PIECE) + 1;
  const size_t size = (size_t)bytes / (size_t)count + 4096, page = (size_t)sysconf(_SC_PAGESIZE);
  pieces[0] = malloc(size);
  free(pieces[0]);
  for (int k = 0; k < count; k++) {
    char *piece = pieces[k] = malloc(size);
    if (piece)
      madvise(piece - (uintptr_t)piece % page, size, MADV_HUGEPAGE);
  }
  void *fence = count > 1 ? malloc(size) : NULL;
  for (int k = 0; k < count; k++)
    free(pieces[k]);
  return fence;
#else
  (void)bytes;
  return NULL;
#endif
}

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
    void *volatile fence = leave_huge_hole(count * (type == mxSINGLE_CLASS ? 4 : 8));
    mxArray *zeros = interpreter_zeros(rank, sizes, type);
    free(fence);
    if (zeros && mxGetClassID(zeros) == type && (double)mxGetNumberOfElements(zeros) == count &&
        !mxIsSparse(zeros))
      return zeros;
  }
#endif
  return mxCreateUninitNumericArray((mwSize)rank, (mwSize *)sizes, type,
                                    is_complex ? mxCOMPLEX : mxREAL);
}
