# The libFuzzer targets. ONLY=tests/fuzz/reader picks one. Their short pass is among the tests, on the
# sanitized build. Long runs have a build of their own, so that tests can run beside them.

.PHONY: fuzz fuzzers fuzz-build

FUZZ_SECONDS ?= 600
# Tracing comparisons takes a third of the time, and the dictionary already has the words.
FUZZ_CFLAGS := -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_SOURCES := $(wildcard tests/fuzz/*.c)
FUZZ_NAMES := $(basename $(notdir $(call chosen,$(FUZZ_SOURCES))))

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
