# Compiles the C families into $(BUILD)/libcore.a. Needs no Octave, so the C tests use it too.
# The includer sets SRC (this folder), BUILD and CC. OPENMP=no builds without threads.

FAMILIES ?= $(filter-out mex,$(patsubst $(SRC)/%/,%,$(wildcard $(SRC)/*/)))
CORE_SOURCES := $(foreach family,$(FAMILIES),$(wildcard $(SRC)/$(family)/*.c))

# "yes" if the compiler builds a program with these flags and this header.
compiles = $(shell echo 'int main(void) { return 0; }' | \
  $(CC) $(CPPFLAGS) -x c - -include $(2) $(LDFLAGS) $(1) -o /dev/null 2>/dev/null && echo yes)

ifneq ($(OPENMP),no)
OPENMP_FLAG := $(if $(call compiles,-fopenmp,omp.h),-fopenmp)
endif
X86_PATHS := $(if $(filter x86_64-% amd64-%,$(shell $(CC) -dumpmachine)),avx2 avx512)
# GCC on Windows cannot align the stack for AVX.
ifneq ($(findstring mingw,$(shell $(CC) -dumpmachine)),)
X86_PATHS :=
endif

# These come after the user's CFLAGS, for the error bounds rest on them: no value-changing
# optimisation, and no fused operation but those written out. Dropping errno and traps changes no
# value, and lets loops with sqrt and ?: vectorise.
CORE_FLAGS = -std=c11 -O3 -fno-fast-math -ffp-contract=off -fno-math-errno -fno-trapping-math \
  -fPIC -fvisibility=hidden -I$(SRC) $(OPENMP_FLAG) $(if $(X86_PATHS),-DKEPLER_X86_PATHS)
FLAGS_avx2 = -DSIMD_PATH=avx2 -mavx2 -mfma
FLAGS_avx512 = -DSIMD_PATH=avx512 -mavx512f -mavx512dq -mavx512vl -mavx512bw -mfma \
  -mprefer-vector-width=512

ifneq ($(filter series,$(FAMILIES)),)
LIBS_series = -lmpc -lmpfr -lgmp
LIBS_integral = $(LIBS_series)
ifneq ($(call compiles,$(LIBS_series),mpc.h),yes)
$(error kepler needs GNU MPFR and MPC: install libmpfr-dev and libmpc-dev, then build again)
endif
endif

COMPILE = $(CC) $(CPPFLAGS) $(CFLAGS) $(CORE_FLAGS) $(WARNINGS) -MMD -MP
SIMD_SOURCES := $(filter %_simd.c,$(CORE_SOURCES))
CORE_OBJECTS := $(CORE_SOURCES:$(SRC)/%.c=$(BUILD)/%.o) \
  $(foreach path,$(X86_PATHS),$(SIMD_SOURCES:$(SRC)/%.c=$(BUILD)/%.$(path).o))

$(BUILD)/%.o: $(SRC)/%.c $(SRC)/core.mk
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/%.avx2.o: $(SRC)/%.c $(SRC)/core.mk
	@mkdir -p $(@D)
	$(COMPILE) $(FLAGS_avx2) -c $< -o $@

$(BUILD)/%.avx512.o: $(SRC)/%.c $(SRC)/core.mk
	@mkdir -p $(@D)
	$(COMPILE) $(FLAGS_avx512) -c $< -o $@

# Appended, not replaced: families may have files of the same name.
$(BUILD)/libcore.a: $(CORE_OBJECTS)
	rm -f $@
	$(AR) qcs $@ $^

-include $(CORE_OBJECTS:.o=.d)
