# Builds the MEX files into ../inst. This is what `pkg install` runs.

MKOCTFILE ?= mkoctfile
SRC := .
BUILD ?= ../build/octave
INST := ../inst
ifeq ($(origin CC),default)
CC := $(shell $(MKOCTFILE) -p CC)
else
# Another compiler has another OpenMP runtime, which only it can link.
LINKER = $(if $(OPENMP_FLAG),CXXLD="$(CC)")
endif

GATEWAYS := $(patsubst mex/%/,%,$(wildcard mex/*/))

.DEFAULT_GOAL := all
include core.mk

.PHONY: all objects
all: $(GATEWAYS:%=$(INST)/private/%_mex.mex) $(DIRECT:%=$(INST)/%.mex)

VERSION := $(shell sed -n 's/^Version: *//p' ../DESCRIPTION)
OCTAVE_INCLUDES := $(patsubst -I%,-isystem %,$(shell $(MKOCTFILE) -p INCFLAGS))
MEX_FLAGS = $(OCTAVE_INCLUDES) $(FLAGS_mex) -DKEPLER_VERSION=$(VERSION)
objects_in = $(patsubst %.c,$(BUILD)/%.o,$(wildcard $(1)/*.c))
MEX_OBJECTS := $(foreach folder,mex $(GATEWAYS:%=mex/%),$(call objects_in,$(folder)))

objects: $(CORE_OBJECTS) $(MEX_OBJECTS)

$(MEX_OBJECTS): CORE_FLAGS += $(MEX_FLAGS)
$(MEX_OBJECTS): ../DESCRIPTION

.SECONDEXPANSION:
$(INST)/private/%_mex.mex: $$(call objects_in,mex/$$*) $(call objects_in,mex) $(BUILD)/libcore.a
	@mkdir -p $(@D)
	$(LINKER) $(MKOCTFILE) --mex -o $@ $^ $(LIBS_$*) $(OPENMP_FLAG)

# Removed first, as overwriting a loaded library would crash an open session.
$(DIRECT:%=$(INST)/%.mex): $(INST)/private/solve_mex.mex
	rm -f $@
	cp $< $@

.PHONY: print-flags
print-flags:
	@echo $(CORE_FLAGS) $(MEX_FLAGS)

-include $(MEX_OBJECTS:.o=.d)
