# Compiles the C families into $(BUILD)/libcore.a. Needs no Octave, so the C tests use it too.
# The includer sets SRC (this folder), BUILD and CC. OPENMP=no builds without threads.

include $(SRC)/flags.mk

FAMILIES ?= $(filter-out mex,$(patsubst $(SRC)/%/,%,$(wildcard $(SRC)/*/)))
CORE_SOURCES := $(foreach family,$(FAMILIES),$(wildcard $(SRC)/$(family)/*.c))

# "yes" if the compiler builds a program with these flags and this header.
compiles = $(shell echo 'int main(void) { return 0; }' | \
  $(CC) $(CPPFLAGS) -x c - -include $(2) $(LDFLAGS) $(1) -o /dev/null 2>/dev/null && echo yes)

ifneq ($(OPENMP),no)
OPENMP_FLAG := $(if $(call compiles,-fopenmp,omp.h),-fopenmp)
endif
SCHEDULE_FLAGS := $(if $(call compiles,$(FLAGS_schedule),stdio.h),$(FLAGS_schedule))
X86_PATHS := $(if $(filter x86_64-% amd64-%,$(shell $(CC) -dumpmachine)),avx2 avx512)
# GCC on Windows cannot align the stack for AVX.
ifneq ($(findstring mingw,$(shell $(CC) -dumpmachine)),)
X86_PATHS :=
endif

CORE_FLAGS = $(FLAGS_all) -fvisibility=hidden -I$(SRC) $(OPENMP_FLAG) \
  $(if $(X86_PATHS),-DKEPLER_X86_PATHS)

ifneq ($(filter series,$(FAMILIES)),)
ifneq ($(call compiles,$(LIBS_series),mpc.h),yes)
$(error kepler needs GNU MPFR and MPC: install libmpfr-dev and libmpc-dev, then build again)
endif
else
LIBS_series =
endif

COMPILE = $(CC) $(CPPFLAGS) $(CFLAGS) $(CORE_FLAGS) $(SCHEDULE_FLAGS) $(WARNINGS) -MMD -MP
SIMD_SOURCES := $(filter %_simd.c,$(CORE_SOURCES))
CORE_OBJECTS := $(CORE_SOURCES:$(SRC)/%.c=$(BUILD)/%.o) \
  $(foreach path,$(X86_PATHS),$(SIMD_SOURCES:$(SRC)/%.c=$(BUILD)/%.$(path).o))

$(BUILD)/%.o: $(SRC)/%.c $(SRC)/core.mk $(SRC)/flags.mk
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/%.avx2.o: $(SRC)/%.c $(SRC)/core.mk $(SRC)/flags.mk
	@mkdir -p $(@D)
	$(COMPILE) $(FLAGS_avx2) -c $< -o $@

$(BUILD)/%.avx512.o: $(SRC)/%.c $(SRC)/core.mk $(SRC)/flags.mk
	@mkdir -p $(@D)
	$(COMPILE) $(FLAGS_avx512) -c $< -o $@

# Appended, not replaced: families may have files of the same name.
$(BUILD)/libcore.a: $(CORE_OBJECTS)
	rm -f $@
	$(AR) qcs $@ $^

-include $(CORE_OBJECTS:.o=.d)
