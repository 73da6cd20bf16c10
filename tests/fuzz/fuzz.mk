# The libFuzzer targets. They need the library and the plugins built again, by clang, with coverage
# and sanitizers. ONLY=tests/fuzz/reader picks one.

.PHONY: fuzz fuzz-short fuzzers fuzz-build

FUZZ_SECONDS ?= 600
FUZZ_RUNS ?= 2000
# Tracing comparisons takes a third of the time, and the dictionary already has the words.
FUZZ_CFLAGS := -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_SOURCES := $(wildcard tests/fuzz/*.c)
FUZZ_NAMES := $(basename $(notdir $(call chosen,$(FUZZ_SOURCES))))

# Optimising the machine's one large function takes clang many minutes once it is instrumented.
ifneq ($(findstring fuzzer,$(CFLAGS)),)
$(BUILD)/objects/core/machine/execute.o: TUNING := -O0 -fno-sanitize-address-use-after-scope
endif

.SECONDARY: $(call objects_of,$(FUZZ_SOURCES))

$(BUILD)/fuzzers/%: $(BUILD)/objects/tests/fuzz/%.o $(LIBRARY)
	$(call announce,link)
	$(Q)$(LINK) -fsanitize=fuzzer $(USE_LIBRARY)

fuzzers: all $(FUZZ_NAMES:%=$(BUILD)/fuzzers/%)

fuzz-build:
	$(Q)$(MAKE) BUILD=$(FUZZ_BUILD) CC=clang \
	    CFLAGS='$(SANITIZE_CFLAGS) $(FUZZ_CFLAGS)' fuzzers

fuzz: fuzz-build ## Run each fuzzer for FUZZ_SECONDS, going on from its last run
	$(Q)for name in $(FUZZ_NAMES); do \
	    tests/fuzz/run.sh $(FUZZ_BUILD)/fuzzers/$$name $(FUZZ_BUILD)/corpus/$$name \
	        -max_total_time=$(FUZZ_SECONDS) || exit; \
	done

fuzz-short: fuzz-build ## Run each fuzzer for FUZZ_RUNS inputs, from a fixed seed
	$(Q)for name in $(FUZZ_NAMES); do \
	    rm -rf $(FUZZ_BUILD)/corpus/short; \
	    tests/fuzz/run.sh $(FUZZ_BUILD)/fuzzers/$$name $(FUZZ_BUILD)/corpus/short \
	        -seed=1 -runs=$(FUZZ_RUNS) -verbosity=0 || exit; \
	done
