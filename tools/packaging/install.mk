# SPDX-License-Identifier: GPL-2.0-only
# Installing the tool, and the module's order of loading. Included by the top Makefile.

BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions

.PHONY: install uninstall
# What a cross build left must not be rebuilt because CC was not given again.
install:
	@$(MAKE) -s -o $(O)/obj/flags tools
	install -D -m 755 $(O)/cmo-panel "$(DESTDIR)$(BINDIR)/cmo-panel"
	install -D -m 644 Documentation/cmo-panel.1 "$(DESTDIR)$(MANDIR)/man1/cmo-panel.1"
	install -D -m 644 tools/cmo-panel/completion.bash "$(DESTDIR)$(COMPLETIONDIR)/cmo-panel"

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/cmo-panel" "$(DESTDIR)$(MANDIR)/man1/cmo-panel.1" \
	      "$(DESTDIR)$(COMPLETIONDIR)/cmo-panel"

# Yocto names the modules' folder in MODLIB, and gives no INSTALL_MOD_PATH.
MODULES_LIBDIR = $(if $(MODLIB),$(patsubst %/modules/,%,$(dir $(MODLIB:/=))),$(INSTALL_MOD_PATH)/lib)
MODPROBEDIR ?= $(MODULES_LIBDIR)/modprobe.d

.PHONY: modprobe_install
modules_install: modprobe_install
modprobe_install:
	install -D -m 644 -t $(MODPROBEDIR) tools/packaging/zz-panel-cmo-lvds.conf
