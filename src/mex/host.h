/* What differs between Octave and MATLAB, and between operating systems. */
#ifndef KEPLER_MEX_HOST_H
#define KEPLER_MEX_HOST_H

#include <mex.h>
#include <stdbool.h>

/* Bytes that can be had without the system killing a process. */
double host_available_memory(void);

/* Copies one row of text, cut to fit. Returns false if `value` is anything else. */
bool host_read_text(const mxArray *value, char *text, size_t size);

/* An array of doubles, singles or logicals for the caller to fill completely. */
mxArray *host_create_array(int rank, const mwSize *sizes, mxClassID type, bool is_complex);

/* True once Ctrl-C has been pressed. Safe in threads, after host_prepare_interrupts. */
void host_prepare_interrupts(void);
bool host_interrupt_pending(void);

/* Call before starting threads, so that a later fork does not inherit dead ones. */
void host_prepare_threads(void);

#endif
