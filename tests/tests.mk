# The test targets. tests/run.sh runs the tests; this file builds what they need.

.PHONY: test test-plain test-stress test-sanitize test-fuzz test-programs sanitized-programs

UNIT_TESTS := $(wildcard tests/unit/*_test.c)
SCHEME_TESTS := $(call files_in,tests/scheme,*.scm)
SCRIPT_TESTS := $(filter-out tests/scripts/lib.sh,$(wildcard tests/scripts/*.sh))
DOC_TESTS := $(shell grep -lE '^```(scheme|console)$$' /dev/null \
    $(wildcard README.md docs/*.md examples/README.md examples/*/README.md))

# A folder called `support` holds files that cases load, and no cases.
SCHEME_CASES := $(foreach file,$(SCHEME_TESTS),$(if $(findstring /support/,$(file)),,$(file)))

# A plain run has them all. The light ones run again under the sanitizers, and again with collections
# forced. The slower kinds start first, so that no processor idles at the end.
SLOW_PLAIN := $(call chosen,$(SCRIPT_TESTS) $(UNIT_TESTS) $(filter tests/scheme/heavy/%,$(SCHEME_CASES)))
SLOW_LIGHT := $(call chosen,tests/scripts/extension-examples.sh $(UNIT_TESTS))
QUICK_LIGHT := $(call chosen,$(filter-out tests/scheme/heavy/%,$(SCHEME_CASES)))
QUICK_PLAIN := $(QUICK_LIGHT) $(call chosen,$(DOC_TESTS))
FUZZ_TESTS := $(call chosen,$(wildcard tests/fuzz/*.c))

SANITIZE_CFLAGS := -O1 -g1 -fno-omit-frame-pointer -fsanitize=address,undefined \
    -fno-sanitize-recover=all
SANITIZE_OPTIONS := detect_leaks=0:detect_stack_use_after_return=0:allocator_may_return_null=1
# The collector finds no roots on ASan's substitute stack, nor ASan any pointers in collected memory.
export ASAN_OPTIONS ?= $(SANITIZE_OPTIONS)

$(BUILD)/tests/%_test: $(BUILD)/objects/tests/unit/%_test.o $(LIBRARY)
	$(call announce,link)
	$(Q)$(LINK) $(USE_LIBRARY) -lcmocka -lm

.SECONDARY: $(call objects_of,$(UNIT_TESTS))

# Plugins that tests load, as $(BUILD)/tests/plugins/NAME.so.
TEST_PLUGINS := $(patsubst %.c,$(BUILD)/%.so,$(wildcard tests/plugins/*.c))
.SECONDARY: $(call objects_of,$(wildcard tests/plugins/*.c))

$(BUILD)/tests/plugins/%.so: $(BUILD)/objects/tests/plugins/%.o
	$(call announce,link)
	$(Q)$(LINK) -shared

test-programs: all $(TEST_PLUGINS) \
    $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(call chosen,$(UNIT_TESTS)))

# One build by clang gives that compiler's warnings, the sanitizers and the fuzzers' coverage.
sanitized-programs:
	$(Q)$(MAKE) BUILD=$(BUILD)/sanitize CC=clang test-programs fuzzers \
	    CFLAGS='$(SANITIZE_CFLAGS) -fsanitize-coverage=inline-8bit-counters,pc-table'

RUN_TESTS = $(Q)BUILD=$(BUILD) CC='$(CC)' SANITIZE_CFLAGS='$(SANITIZE_CFLAGS)' tests/run.sh
EVERY_RUN = --fuzz $(FUZZ_TESTS) --sanitize $(SLOW_LIGHT) --stress $(SLOW_LIGHT) \
    --plain $(SLOW_PLAIN) --sanitize $(QUICK_LIGHT) --stress $(QUICK_LIGHT) --plain $(QUICK_PLAIN)

test: test-programs $(if $(ONLY),,sanitized-programs) ## Run all tests; ONLY=PATH runs just those, plainly
	$(RUN_TESTS) $(if $(ONLY),--plain $(SLOW_PLAIN) $(QUICK_PLAIN),$(EVERY_RUN))

test-plain: test-programs ## Run each test once, on the ordinary build
	$(RUN_TESTS) --plain $(SLOW_PLAIN) $(QUICK_PLAIN)

test-stress: test-programs ## Run the suites with a collection forced very often
	$(RUN_TESTS) --stress $(SLOW_LIGHT) $(QUICK_LIGHT)

test-sanitize: sanitized-programs ## Run the suites under ASan and UBSan
	$(RUN_TESTS) --sanitize $(SLOW_LIGHT) $(QUICK_LIGHT)

test-fuzz: sanitized-programs ## Run each fuzzer briefly, from a fixed seed
	$(RUN_TESTS) --fuzz $(FUZZ_TESTS)
