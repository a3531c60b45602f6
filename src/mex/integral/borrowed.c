/* What this gateway shares with the series gateway. */
#include "mex/series/kapteyn_integral_kernel.c" // NOLINT(bugprone-suspicious-include)
#include "mex/series/method_call.c"             // NOLINT(bugprone-suspicious-include)
