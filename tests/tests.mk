# The test targets. tests/run.sh runs the tests; this file builds what they need.

.PHONY: test test-plain test-stress test-sanitize test-programs

UNIT_TESTS := $(wildcard tests/unit/*_test.c)
SCHEME_TESTS := $(call files_in,tests/scheme,*.scm)
SCRIPT_TESTS := $(filter-out tests/scripts/lib.sh,$(wildcard tests/scripts/*.sh))
DOC_TESTS := $(shell grep -lE '^```(scheme|console)$$' /dev/null \
    $(wildcard README.md docs/*.md examples/README.md examples/*/README.md))

# A folder called `support` holds files that cases load, and no cases.
SCHEME_CASES := $(foreach file,$(SCHEME_TESTS),$(if $(findstring /support/,$(file)),,$(file)))
PLAIN_TESTS := $(call chosen,$(SCRIPT_TESTS) $(UNIT_TESTS) $(SCHEME_CASES) $(DOC_TESTS))
# These run again under the sanitizers, and again with collections forced.
LIGHT_TESTS := $(call chosen,tests/scripts/extension-examples.sh $(UNIT_TESTS) \
    $(filter-out tests/scheme/heavy/%,$(SCHEME_CASES)))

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

.PHONY: sanitized-programs
sanitized-programs:
	$(Q)$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE_CFLAGS)' test-programs

RUN_TESTS = $(Q)BUILD=$(BUILD) CC='$(CC)' SANITIZE_CFLAGS='$(SANITIZE_CFLAGS)' tests/run.sh

test: test-programs $(if $(ONLY),,sanitized-programs) ## Run all tests; ONLY=PATH runs just those, plainly
	$(RUN_TESTS) --plain $(PLAIN_TESTS) \
	    $(if $(ONLY),,--stress $(LIGHT_TESTS) --sanitize $(LIGHT_TESTS))

test-plain: test-programs ## Run each test once, on the ordinary build
	$(RUN_TESTS) --plain $(PLAIN_TESTS)

test-stress: test-programs ## Run the suites with a collection forced very often
	$(RUN_TESTS) --stress $(LIGHT_TESTS)

test-sanitize: sanitized-programs ## Run the suites under ASan and UBSan
	$(RUN_TESTS) --sanitize $(LIGHT_TESTS)
