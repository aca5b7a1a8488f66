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

$(O)/cmo-panel-on-fake-card: tests/helpers/fake-card.c $(TOOL_OBJECTS)
	$(CC) $(TOOL_CFLAGS) $(CFLAGS) -o $@ $^ $(TOOL_LIBS)

unit-tests: $(O)/cmo-panel-on-fake-card

$(O)/fuzz/%: tests/fuzz/%.c $(wildcard tests/fuzz/*.h) $(O)/libtool.a
	@mkdir -p $(@D)
	$(CC) $(TOOL_CFLAGS) $(CFLAGS) -fsanitize=fuzzer -o $@ $< $(O)/libtool.a $(TOOL_LIBS)

# The driver's own files, on tests/sequence/kernel.h in place of the kernel's headers
SEQUENCE_SOURCES := $(addprefix drivers/cmo-,backlight.c inverter.c output.c power.c record.c \
	supply.c) $(wildcard drivers/core/*.c tests/sequence/*.c) \
	$(addprefix qemu/model/,datasheets.c edges.c judge.c)
KERNEL_HEADERS := $(addprefix $(O)/sequence/,drm/drm_connector.h drm/drm_modes.h drm/drm_panel.h \
	$(addprefix linux/,atomic.h backlight.h bitops.h delay.h device.h gpio/consumer.h hrtimer.h \
	sysfs.h list.h minmax.h mutex.h notifier.h of.h pwm.h regulator/consumer.h sched.h spinlock.h \
	timekeeping.h wait.h workqueue.h))
# The kernel's code is not written for these warnings.
SEQUENCE_CFLAGS = -I$(O)/sequence -Iqemu -include tests/sequence/kernel.h $(TOOL_CFLAGS) \
	-Wno-conversion -Wno-shadow -Wno-sign-compare -Wno-unused-parameter -Wno-format

$(KERNEL_HEADERS):
	@mkdir -p $(@D)
	@touch $@

# Millions of orders would be slow under the sanitizers. The lab's debug kernel has KASAN.
$(O)/unit/test-orders: $(SEQUENCE_SOURCES) $(KERNEL_HEADERS) $(O)/obj/flags \
		       $(wildcard drivers/*.h drivers/core/*.h tests/sequence/*.h qemu/model/*.h)
	@mkdir -p $(@D)
	$(CC) $(SEQUENCE_CFLAGS) $(CFLAGS) -O2 -fno-sanitize=all -o $@ $(filter %.c,$^) -lcmocka -lm

$(O)/unpack-dtb $(O)/mutate-dtb: $(O)/%: tests/helpers/%.c $(O)/obj/flags
	$(CC) $(TOOL_CFLAGS) $(CFLAGS) -o $@ $< -lfdt

.PHONY: print-sequence-flags
print-sequence-flags: $(KERNEL_HEADERS)
	@echo $(SEQUENCE_CFLAGS)

.PHONY: unit-tests fuzzers sanitized fuzz-build
unit-tests: $(UNIT_TESTS) $(O)/unit/test-orders $(O)/unpack-dtb $(O)/mutate-dtb
fuzzers: $(FUZZERS)

# The tool and the unit tests, under ASan and UBSan
sanitized:
	@$(MAKE) -s O=$(O)/sanitized CFLAGS='$(SANITIZE)' tools unit-tests

fuzz-build:
	@$(MAKE) -s O=$(O)/libfuzzer CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' fuzzers
