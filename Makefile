# Builds switchboard into $(BUILD), laid out as an installation is: bin/, include/ and lib/.
# Sources are found by where they lie, so a new form, plugin or dialect needs no edit here.

BUILD ?= build
CFLAGS ?= -O2 -g

VERSION := $(shell sed -n 's/.*define SB_VERSION "\(.*\)"/\1/p' include/switchboard/base.h)
ABI := $(shell sed -n 's/.*define SB_ABI_VERSION //p' include/switchboard/base.h)

# The first word holds the one-letter options, but only until long ones are added below.
SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.PHONY: all clean help FORCE

all: ## Build the command, the library, the plugins and the dialects

# `make V=1` shows whole commands, and `make -s` nothing.
Q := $(if $(V),,@)
announce = @$(if $(V)$(SILENT),,echo '  $(1) $@';) mkdir -p $(@D)
files_in = $(sort $(shell find $(1) -type f -name '$(2)' ! -name '.*' ! -name '*~' 2>/dev/null))
objects_of = $(patsubst %.c,$(BUILD)/objects/%.o,$(1))
# A folder changes when a file leaves it, so what depends on these is linked again then.
folders_of = $(sort $(dir $(1)))
# ONLY='tests/scheme/lists forms/if.c' picks the files to test or lint by how their paths start.
chosen = $(filter $(if $(ONLY),$(addsuffix %,$(ONLY)),%),$(1))

# --- Compiling -----------------------------------------------------------------------------------

WARNINGS := -Wall -Wextra $(if $(WERROR),-Werror)
LANGUAGE := -std=gnu11 -D_GNU_SOURCE -Iinclude
CODE := -fPIC -fvisibility=hidden -fno-plt -fno-semantic-interposition
LINK = $(CC) $(CFLAGS) -Wl,-O1,--as-needed $(LDFLAGS) -o $@ $(filter %.o,$^)
USE_LIBRARY = -L$(BUILD)/lib -lswitchboard -Wl,-rpath,'$$ORIGIN/../lib'

$(BUILD)/objects/%.o: %.c $(BUILD)/objects/flags
	$(call announce,compile)
	$(Q)$(CC) $(LANGUAGE) $(PRIVATE) $(CPPFLAGS) $(WARNINGS) $(CODE) $(CFLAGS) $(TUNING) \
	    -MMD -MP -c $< -o $@

# These passes of gcc merge the machine's many indirect jumps into a few that predict badly.
ifeq ($(findstring clang,$(shell $(CC) --version)),)
$(BUILD)/objects/core/machine/execute.o: TUNING := -fno-gcse -fno-crossjumping \
    -fno-tree-vectorize -fcf-protection=none
endif

# Once the machine's one large function is instrumented, optimising it takes a compiler minutes.
ifneq ($(findstring -fsanitize=,$(CFLAGS)),)
$(BUILD)/objects/core/machine/execute.o: TUNING := -O0 -fno-sanitize-address-use-after-scope
endif

# Another compiler or other flags make every object out of date.
FLAGS := $(strip $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS))
ifneq ($(FLAGS),$(file <$(BUILD)/objects/flags))
$(BUILD)/objects/flags: FORCE
endif
$(BUILD)/objects/flags:
	@mkdir -p $(@D) && printf '%s\n' '$(subst ','\'',$(FLAGS))' >$@

# --- The library and the command -----------------------------------------------------------------

SB_HOME := $(BUILD)/lib/switchboard
SONAME := libswitchboard.so.$(ABI)
LIBRARY := $(BUILD)/lib/libswitchboard.so
COMMAND := $(BUILD)/bin/switchboard
EDITOR_MODULE := $(SB_HOME)/editor.so

CORE_SOURCES := $(call files_in,core,*.c)
EDITOR_SOURCES := $(filter core/command/editor/%,$(CORE_SOURCES))
COMMAND_SOURCES := $(filter-out $(EDITOR_SOURCES),$(filter core/command/%,$(CORE_SOURCES)))
# Machine code is generated for x86-64. Other processors have the bytecode machine alone.
X86_SOURCES := $(filter core/native/x86_64/%,$(CORE_SOURCES))
PORTABLE_SOURCES := $(filter-out core/command/% $(X86_SOURCES),$(CORE_SOURCES))
LIBRARY_SOURCES := $(if $(filter x86_64-%,$(shell $(CC) -dumpmachine)),\
    $(filter-out core/native/none.c,$(PORTABLE_SOURCES)) $(X86_SOURCES),$(PORTABLE_SOURCES))

# Only the library sees the core's own headers.
$(call objects_of,$(LIBRARY_SOURCES)): PRIVATE := -Icore

$(BUILD)/lib/$(SONAME): $(call objects_of,$(LIBRARY_SOURCES)) $(call folders_of,$(LIBRARY_SOURCES))
	$(call announce,link)
	$(Q)$(LINK) -shared -Wl,-soname,$(SONAME),-Bsymbolic-functions -lgc -ldl -lm

$(LIBRARY): $(BUILD)/lib/$(SONAME)
	$(Q)ln -sf $(SONAME) $@

$(COMMAND): $(call objects_of,$(COMMAND_SOURCES)) $(call folders_of,$(COMMAND_SOURCES)) $(LIBRARY)
	$(call announce,link)
	$(Q)$(LINK) $(USE_LIBRARY) -ldl -lm

# Only the interactive prompt opens this, so no other run pays for loading libedit.
$(EDITOR_MODULE): $(call objects_of,$(EDITOR_SOURCES)) $(call folders_of,$(EDITOR_SOURCES))
	$(call announce,link)
	$(Q)$(LINK) -shared -ledit

# --- Forms, plugins and data ---------------------------------------------------------------------

# $(call plugin,OUTPUT,SOURCES,FOLDER). Its `sb_` symbols stay undefined until it is loaded.
define plugin
PROVIDERS += $(1)
$(1): $(call objects_of,$(2)) $(3)
	$$(call announce,link)
	$$(Q)$$(LINK) -shared -lgmp -lutf8proc -lm
endef

# $(call copy,LIST,OUTPUT,SOURCE)
define copy
$(1) += $(2)
$(2): $(3)
	$$(Q)mkdir -p $$(@D) && cp $$< $$@
endef

# $(call copy_tree,LIST,OUTPUT FOLDER,SOURCE FOLDER)
copy_tree = $(foreach file,$(call files_in,$(3),*),\
    $(eval $(call copy,$(1),$(file:$(3)/%=$(2)/%),$(file))))

FORM_SOURCES := $(wildcard forms/*.c)
PLUGIN_FILES := $(wildcard plugins/*/*.c)
PLUGIN_PARTS := $(wildcard plugins/*/*/*.c)
PLUGIN_STEMS := $(sort $(basename $(PLUGIN_FILES)) $(patsubst %/,%,$(dir $(PLUGIN_PARTS))))

$(foreach source,$(FORM_SOURCES),$(eval $(call plugin,$(SB_HOME)/$(source:.c=.so),$(source))))
$(foreach stem,$(PLUGIN_STEMS),$(eval $(call plugin,$(SB_HOME)/plugins/$(notdir $(stem)).so,\
    $(wildcard $(stem).c $(stem)/*.c),$(wildcard $(stem)/))))
$(foreach file,$(wildcard forms/*.scm),$(eval $(call copy,PROVIDERS,$(SB_HOME)/$(file),$(file))))
$(foreach file,$(wildcard plugins/*/*.scm),\
    $(eval $(call copy,PROVIDERS,$(SB_HOME)/plugins/$(notdir $(file)),$(file))))
$(foreach file,$(wildcard dialects/*.*),$(eval $(call copy,PROVIDERS,$(SB_HOME)/$(file),$(file))))
$(call copy_tree,DATA,$(SB_HOME)/libraries,dialects/libraries)
$(call copy_tree,DATA,$(SB_HOME)/page,plugins/seeing/diagram/page)
$(call copy_tree,DATA,$(SB_HOME)/course,examples/course)
$(call copy_tree,DATA,$(SB_HOME)/course/tagged-records,examples/tagged-records)
$(call copy_tree,DATA,$(SB_HOME)/templates,core/command/templates)
$(call copy_tree,DATA,$(BUILD)/include,include)

PLUGIN_NAMES := $(notdir $(sort $(PLUGIN_STEMS) \
    $(basename $(FORM_SOURCES) $(wildcard forms/*.scm plugins/*/*.scm))))
CLASHES := $(sort $(foreach name,$(PLUGIN_NAMES),\
    $(if $(word 2,$(filter $(name),$(PLUGIN_NAMES))),$(name))))
$(if $(CLASHES),$(error Two plugins in forms/ and plugins/ have the same name: $(CLASHES)))

# --- The catalogue -------------------------------------------------------------------------------

CATALOGUE := $(SB_HOME)/catalogue
CATALOGUE_WRITER := $(BUILD)/tools/write-catalogue
OUTPUTS := $(PROVIDERS) $(DATA) $(if $(EDITOR_SOURCES),$(EDITOR_MODULE))
# What a deleted source left behind would still be found and loaded.
STALE := $(filter-out $(OUTPUTS) $(CATALOGUE),\
    $(call files_in,$(SB_HOME) $(BUILD)/include/switchboard,*))

$(CATALOGUE_WRITER): $(call objects_of,tools/write-catalogue.c) $(LIBRARY)
	$(call announce,link)
	$(Q)$(LINK) $(USE_LIBRARY)

$(CATALOGUE): $(CATALOGUE_WRITER) $(PROVIDERS) $(filter %.sld,$(DATA)) $(if $(STALE),FORCE) | $(DATA)
	$(call announce,write)
	$(Q)rm -f $@ $(STALE)
	$(Q)SWITCHBOARD_PATH= XDG_DATA_HOME=/nonexistent \
	    $(CATALOGUE_WRITER) >$(BUILD)/objects/catalogue
	$(Q)mv $(BUILD)/objects/catalogue $@

all: $(COMMAND) $(OUTPUTS) $(CATALOGUE)

clean: ## Remove all that was built
	rm -rf $(BUILD)

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' $(filter-out %.d,$(MAKEFILE_LIST)) | \
	    awk -F'|' '{ printf "  make %-14s %s\n", $$1, $$2 }'
	@echo 'Variables: BUILD, CC, CFLAGS, LDFLAGS, PREFIX, DESTDIR, V=1, WERROR=1'

include $(sort $(wildcard tests/*.mk tests/*/*.mk tools/*/*.mk playground/*.mk))
-include $(call files_in,$(BUILD)/objects,*.d)
