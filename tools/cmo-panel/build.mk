# SPDX-License-Identifier: GPL-2.0-only
# The cmo-panel tool. Included by the top Makefile.

PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

WARNINGS := -Wall -Wextra -Wshadow -Wformat=2 -Wconversion -Wundef -Wvla -Wwrite-strings \
	    -Wstrict-prototypes -Wmissing-prototypes -Wno-missing-field-initializers
# The libraries' headers are not ours to warn about.
LIB_CFLAGS = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags libdrm json-c))
TOOL_CFLAGS = -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='"$(CMO_VERSION)"' \
	      -Itools/cmo-panel -Itools/cmo-panel/include -Idrivers $(LIB_CFLAGS) $(WARNINGS)
# Debian 12's libfdt has no pkg-config file.
TOOL_LIBS = $(shell $(PKG_CONFIG) --libs libdrm json-c) -lfdt -pthread

TOOL_SOURCES := $(sort $(wildcard drivers/core/*.c tools/cmo-panel/*/*.c tools/cmo-panel/*/*/*.c))
TOOL_OBJECTS := $(TOOL_SOURCES:%.c=$(O)/obj/%.o)

.PHONY: tools
tools: $(O)/cmo-panel

$(O)/cmo-panel: $(TOOL_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(TOOL_LIBS) $(LDLIBS)

# From the same objects as the dynamic tool
ifdef STATIC
$(STATIC)/cmo-panel: $(TOOL_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -static -s -o $@ $^ $(TOOL_LIBS) $(LDLIBS)
endif

$(O)/obj/%.o: %.c $(O)/obj/flags
	@mkdir -p $(@D)
	$(CC) $(TOOL_CFLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

# Changes when the compiler or its flags do, so that a cross build after a native one is whole.
$(O)/obj/flags: export BUILD_FLAGS = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(CMO_VERSION)
$(O)/obj/flags: FORCE
	@$(PKG_CONFIG) --exists libdrm json-c || { \
		echo "Install gcc, pkg-config, libdrm-dev, libjson-c-dev and libfdt-dev first." >&2; \
		exit 1; }
	@mkdir -p $(@D)
	@echo "$$BUILD_FLAGS" | cmp -s - $@ || echo "$$BUILD_FLAGS" >$@

-include $(TOOL_OBJECTS:.o=.d)

.PHONY: print-flags
print-flags:
	@echo $(TOOL_CFLAGS)
