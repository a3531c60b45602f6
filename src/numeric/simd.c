#include "numeric/simd.h"

#include <stddef.h>

const char *const simd_path_names[SIMD_PATH_COUNT + 1] = {"baseline", "avx2", "avx512", NULL};

bool simd_supported(simd_path path) {
#ifdef KEPLER_X86_PATHS
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  if (path == SIMD_AVX2)
    return avx2;
  if (path == SIMD_AVX512)
    return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
           __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw");
#endif
  return path == SIMD_BASELINE;
}

simd_path simd_best(void) {
  if (simd_supported(SIMD_AVX512))
    return SIMD_AVX512;
  return simd_supported(SIMD_AVX2) ? SIMD_AVX2 : SIMD_BASELINE;
}
