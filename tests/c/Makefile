# Builds the C families and their tests without Octave, in the way that VARIANT names.

VARIANT ?= c
SRC := ../../src
BUILD := ../../build/$(VARIANT)
TESTS := $(basename $(wildcard test_*.c))
SWEEPS := $(basename $(notdir $(wildcard ../accuracy/sweep_*.c)))

ifeq ($(VARIANT),c-clang)
CC := clang
else ifeq ($(VARIANT),c-serial)
OPENMP := no
else ifeq ($(VARIANT),c-sanitize)
CFLAGS := -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
else ifeq ($(VARIANT),c-aarch64)
CC := aarch64-linux-gnu-gcc
AR := aarch64-linux-gnu-ar
# There is no MPFR for the cross compiler.
FAMILIES := $(filter-out mex series,$(patsubst $(SRC)/%/,%,$(wildcard $(SRC)/*/)))
TESTS := $(filter-out test_series%,$(TESTS))
endif

.PHONY: all sweeps list
all: $(TESTS:%=$(BUILD)/%)
sweeps: $(SWEEPS:%=$(BUILD)/%)
list:
	@printf '%s\n' $(TESTS)

include $(SRC)/core.mk

LINK = $(COMPILE) -I. $(LDFLAGS) $< $(BUILD)/check.o $(BUILD)/libcore.a -o $@

$(BUILD)/check.o: check.c
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/test_%: test_%.c $(BUILD)/check.o $(BUILD)/libcore.a
	$(LINK) $(LIBS_series) -lm

$(BUILD)/sweep_%: ../accuracy/sweep_%.c $(BUILD)/check.o $(BUILD)/libcore.a
	$(LINK) -lmpc -lmpfr -lgmp -lm

-include $(wildcard $(BUILD)/*.d)
