/* One kernel source, several instruction sets.
 *
 * A file named *_simd.c is compiled once for each path, with SIMD_PATH set to baseline, avx2 or
 * avx512. It defines SIMD_NAME(f); a header declares every copy with SIMD_DECLARE, and a caller
 * picks one with SIMD_SELECT. */
#ifndef KEPLER_NUMERIC_SIMD_H
#define KEPLER_NUMERIC_SIMD_H

#include <stdbool.h>

/* The most elements a vector kernel takes at once: its scratch arrays then stay in L1. */
enum { BLOCK_SIZE = 256 };

typedef enum { SIMD_BASELINE, SIMD_AVX2, SIMD_AVX512, SIMD_PATH_COUNT } simd_path;

/* In the order of simd_path, then NULL. */
extern const char *const simd_path_names[SIMD_PATH_COUNT + 1];

bool simd_supported(simd_path path);
simd_path simd_best(void);

#ifndef SIMD_PATH
#define SIMD_PATH baseline
#endif
#define SIMD_PASTE(name, path) name##_##path
#define SIMD_EXPAND(name, path) SIMD_PASTE(name, path)
#define SIMD_NAME(name) SIMD_EXPAND(name, SIMD_PATH)

/* The build defines KEPLER_X86_PATHS where it compiles the AVX copies. */
#ifdef KEPLER_X86_PATHS
#define SIMD_DECLARE(result, name, ...)                                                            \
  result name##_baseline(__VA_ARGS__);                                                             \
  result name##_avx2(__VA_ARGS__);                                                                 \
  result name##_avx512(__VA_ARGS__)
#define SIMD_SELECT(path, name)                                                                    \
  ((path) == SIMD_AVX512 ? name##_avx512 : (path) == SIMD_AVX2 ? name##_avx2 : name##_baseline)
#else
#define SIMD_DECLARE(result, name, ...) result name##_baseline(__VA_ARGS__)
#define SIMD_SELECT(path, name) ((void)(path), name##_baseline)
#endif

/* VECTOR_LOOP promises that the next loop's iterations are independent. Whatever the loop calls
 * must be LANE_INLINE and free of branches other than ?:, and its inner loops UNROLLED_LOOP. */
#if defined(__clang__)
#define VECTOR_LOOP _Pragma("clang loop vectorize(assume_safety)")
#define UNROLLED_LOOP _Pragma("clang loop unroll(full)")
#elif defined(__GNUC__)
#define VECTOR_LOOP _Pragma("GCC ivdep")
#define UNROLLED_LOOP _Pragma("GCC unroll 32")
#else
#define VECTOR_LOOP
#define UNROLLED_LOOP
#endif

#ifdef __GNUC__
#define LANE_INLINE static inline __attribute__((always_inline))
#else
#define LANE_INLINE static inline
#endif

#endif
