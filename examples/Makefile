# `make` builds each example beside its source, and `make test` checks them all.

# The build tree of this checkout, or else the installation that is on PATH.
SWITCHBOARD ?= $(or $(wildcard ../build/bin/switchboard),$(shell command -v switchboard),\
    $(error switchboard is neither built nor on PATH: run make in the folder above))
SWITCHBOARD_PREFIX := $(shell realpath "$$(dirname "$$(realpath "$(SWITCHBOARD)")")/..")

CFLAGS ?= -O2 -g -Wall -Wextra
COMPILE = $(CC) $(CPPFLAGS) $(CFLAGS) -I"$(SWITCHBOARD_PREFIX)/include" $(LDFLAGS) -o $@ $<
RUN = "$(SWITCHBOARD_PREFIX)/bin/switchboard"

# NAME/NAME.c is a plugin, and NAME/test.scm its test.
SINGLE := while sign-case with interval folders
PLUGINS := $(foreach name,$(SINGLE),$(name)/$(name).so) \
    $(patsubst %.c,%.so,$(wildcard keepers/staff/*.c))

all: $(PLUGINS) embedding/host

%.so: %.c
	$(COMPILE) -fPIC -fvisibility=hidden -fno-plt -shared

embedding/host: embedding/host.c
	$(COMPILE) -L"$(SWITCHBOARD_PREFIX)/lib" -Wl,-rpath,"$(SWITCHBOARD_PREFIX)/lib" -lswitchboard

test: $(SINGLE:%=test-%) test-rewrite-rules test-keepers test-embedding

$(SINGLE:%=test-%): test-%: all
	cd $* && $(RUN) -p ./$*.so --check test.scm

test-rewrite-rules:
	cd rewrite-rules && $(RUN) -d small.dialect -l rules.scm --check test.scm

test-keepers: all
	cd keepers && $(RUN) $$(printf " -p %s" staff/*.scm staff/*.so) -l office.scm --check test.scm

test-embedding: embedding/host
	embedding/host | diff embedding/expected.txt -

clean:
	rm -f $(PLUGINS) embedding/host

.PHONY: all test clean $(SINGLE:%=test-%) test-rewrite-rules test-keepers test-embedding
