# SPDX-License-Identifier: GPL-2.0-only
# The lab's programs. Included by the top Makefile.

.PHONY: lab-panel lab-guest
lab-panel: $(O)/lab-panel
lab-guest: $(patsubst qemu/guest/%.c,$(O)/lab-%,$(wildcard qemu/guest/*.c))

LAB_CFLAGS = -std=gnu11 -D_GNU_SOURCE $(LIB_CFLAGS) $(WARNINGS)

$(O)/lab-panel: $(wildcard qemu/model/*.[ch]) $(O)/obj/flags
	$(CC) $(LAB_CFLAGS) $(CFLAGS) -o $@ $(filter %.c,$^) -lm

$(O)/lab-%: qemu/guest/%.c $(O)/obj/flags
	$(CC) $(LAB_CFLAGS) $(CFLAGS) -o $@ $< -Wl,--as-needed $(shell $(PKG_CONFIG) --libs libdrm)
