# SPDX-License-Identifier: GPL-2.0-only
# Unit tests and fuzzers. Included by the top Makefile.

SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
UNIT_TESTS := $(patsubst tests/unit/%.c,$(O)/unit/%,$(wildcard tests/unit/test-*.c))
FUZZERS := $(patsubst tests/fuzz/%.c,$(O)/fuzz/%,$(wildcard tests/fuzz/fuzz-*.c))

# Each test links with all of the tool but its main().
$(O)/libtool.a: $(filter-out %/main.o,$(TOOL_OBJECTS))
	rm -f $@
	$(AR) rcs $@ $^

$(O)/unit/%: tests/unit/%.c $(wildcard tests/unit/*.h) $(O)/libtool.a
	@mkdir -p $(@D)
	$(CC) $(TOOL_CFLAGS) $(CFLAGS) -o $@ $< $(O)/libtool.a $(TOOL_LIBS) -lcmocka

$(O)/fuzz/%: tests/fuzz/%.c $(wildcard tests/fuzz/*.h) $(O)/libtool.a
	@mkdir -p $(@D)
	$(CC) $(TOOL_CFLAGS) $(CFLAGS) -fsanitize=fuzzer -o $@ $< $(O)/libtool.a $(TOOL_LIBS)

$(O)/unpack-dtb: tests/helpers/unpack-dtb.c $(O)/obj/flags
	$(CC) $(TOOL_CFLAGS) $(CFLAGS) -o $@ $< -lfdt

.PHONY: unit-tests fuzzers sanitized fuzz-build
unit-tests: $(UNIT_TESTS) $(O)/unpack-dtb
fuzzers: $(FUZZERS)

# The tool and the unit tests, under ASan and UBSan
sanitized:
	@$(MAKE) -s O=$(O)/sanitized CFLAGS='$(SANITIZE)' tools unit-tests

fuzz-build:
	@$(MAKE) -s O=$(O)/libfuzzer CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' fuzzers
