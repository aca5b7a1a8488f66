# SPDX-License-Identifier: GPL-2.0-only
# 'make help' lists the targets. The kernel reads Kbuild, not this file.

CMO_VERSION := $(shell cat VERSION)
O ?= build
PANEL ?= V320B1-L04
KERNEL ?= 6.12
# Not from the environment, where some shells keep the machine's name
HOST := $(if $(filter 5.10,$(KERNEL)),lab,imx8mp)
FUZZ_SECONDS ?= 120
SUITES ?= bookworm trixie
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
PREFIX ?= /usr/local

# Yocto builds a module by naming KERNEL_SRC and no target, and its O is the kernel's.
.DEFAULT_GOAL := $(if $(filter command,$(origin KERNEL_SRC)),modules,tools)
O_IS_THE_KERNELS := $(wildcard $(O)/.config)
.DELETE_ON_ERROR:
MAKEFLAGS += --no-print-directory

export BUILD := $(abspath $(patsubst ~/%,$(HOME)/%,$(O)))
BUILD_MARK := .made-by-cmo-panel
SCRIPTS := qemu/scripts
# A second make, which starts once the packages that it needs are there
BUILD_NOW = $(MAKE) -s -j$(shell nproc)
TOOL_SUITES := tool release cross $(if $(SAMPLES),samples:$(abspath $(SAMPLES)))

include tools/cmo-panel/build.mk
include tools/packaging/install.mk
include tests/build.mk
include qemu/build.mk

.PHONY: help modules modules_install static-arm64 static-armhf debs patches
.PHONY: guest demo boot shell check test test-all test-kernel test-roots coverage
.PHONY: lint bench fuzz build-folder clean FORCE

help:
	@echo 'tools            $(O)/cmo-panel (CC, CFLAGS, LDFLAGS, O)'
	@echo 'static-arm64     the tool as one file for a board; also static-armhf'
	@echo 'install          the tool, its man page and completion (PREFIX, DESTDIR); uninstall'
	@echo 'modules          panel-cmo-lvds.ko (KDIR or KERNEL_SRC, ARCH, CROSS_COMPILE); modules_install'
	@echo 'modprobe_install only the order of loading, which modules_install adds (INSTALL_MOD_PATH)'
	@echo 'debs             Debian packages of the tool and of the module for DKMS (DEB_ARCH)'
	@echo 'patches          a patch series for Linux 7.3 (KERNEL_SOURCE)'
	@echo 'demo             the whole path under QEMU (PANEL, as a model or a file; KERNEL, HOST)'
	@echo 'boot             your own i.MX6 tree under QEMU, on the real drivers of Linux 6.12 (DTB)'
	@echo 'check            the unit and command-line tests, without QEMU (SEED)'
	@echo 'shell            a prompt in the lab (PANEL, KERNEL, HOST, DTS)'
	@echo 'test             the tool, and the lab on stock kernels (SEED, SAMPLES)'
	@echo 'test-all         that, the kernels built from source, packages and overlays'
	@echo 'test-kernel      all of the lab on one kernel (KERNEL, SEED)'
	@echo 'test-roots       demo, check and test in clean Debian roots, as root (SUITES)'
	@echo 'coverage         the lines of the tool and the core that check runs'
	@echo 'lint             static checks'
	@echo 'bench            times beside their floors and peers'
	@echo 'fuzz             each parser under libFuzzer (FUZZ_SECONDS)'
	@echo 'clean            remove the module, and O if the build made that folder; not the cache'

# This project's O= would move the kernel's object tree.
modules modules_install: MAKEOVERRIDES := $(filter-out O=%,$(MAKEOVERRIDES))
modules modules_install:
	$(MAKE) -C $(KDIR) $(if $(O_IS_THE_KERNELS),O=$(BUILD)) M=$(CURDIR) $@

static-arm64 static-armhf: static-%:
	@$(SCRIPTS)/deps.sh $*
	@tools/packaging/cross.sh $* O=$(BUILD)/$* STATIC=$(BUILD)/$@ $(BUILD)/$@/cmo-panel
	@echo 'Copy $(O)/$@/cmo-panel to the board.'

guest:
	@$(SCRIPTS)/deps.sh arm64 demo $(if $(filter 7.% debug,$(KERNEL)),kernel)
	@$(BUILD_NOW) tools lab-panel
	@$(O)/cmo-panel show '$(PANEL)' >/dev/null
	@$(SCRIPTS)/initramfs.sh $(KERNEL)

demo: guest
	@$(SCRIPTS)/demo.sh '$(PANEL)' $(KERNEL) '$(HOST)'

boot:
	@$(SCRIPTS)/deps.sh armhf imx6
	@qemu/imx6/boot.sh '$(DTB)' $(O)/boot

shell: guest
	@$(SCRIPTS)/shell.sh '$(PANEL)' $(KERNEL) '$(HOST)' '$(DTS)'

check:
	@$(SCRIPTS)/deps.sh check
	@$(BUILD_NOW) sanitized
	@tests/run.sh tool

test:
	@$(SCRIPTS)/deps.sh arm64 demo armhf test
	@$(BUILD_NOW) tools sanitized lab-panel
	@tests/run.sh lab:6.12 lab:6.1 $(TOOL_SUITES)

test-all:
	@$(SCRIPTS)/deps.sh arm64 demo armhf imx6 test kernel lint debs
	@$(BUILD_NOW) tools sanitized lab-panel
	@tests/run.sh lab+:debug ship lab+:7.3 lab+:6.12 lab+:6.1 lab+:5.10 $(TOOL_SUITES)

test-kernel:
	@$(SCRIPTS)/deps.sh arm64 demo test kernel
	@$(BUILD_NOW) tools sanitized lab-panel
	@tests/run.sh whole:$(KERNEL)

test-roots:
	@$(SCRIPTS)/deps.sh roots
	@tests/roots.sh $(SUITES)

coverage:
	@$(SCRIPTS)/deps.sh check coverage
	@[ ! -d $(O)/coverage ] || find $(O)/coverage -name '*.gcda' -delete
	@$(MAKE) check O=$(O)/coverage SANITIZE='-O0 --coverage'
	@gcovr $(O)/coverage --filter drivers/ --filter tools/ --print-summary \
		--html-details $(O)/coverage/index.html
	@echo 'Open $(O)/coverage/index.html for each file.'

lint:
	@$(SCRIPTS)/deps.sh arm64 demo armhf test kernel lint
	@tests/lint.sh

bench:
	@$(SCRIPTS)/deps.sh arm64 demo kernel bench
	@$(BUILD_NOW) tools lab-panel
	@$(SCRIPTS)/initramfs.sh 6.12
	@for bench in tests/bench/*.sh; do CMO_PANEL=$(BUILD)/cmo-panel $$bench && echo || exit; done

fuzz:
	@$(SCRIPTS)/deps.sh arm64 demo fuzz
	@$(BUILD_NOW) fuzz-build
	@tests/fuzz/run.sh $(FUZZ_SECONDS)

debs:
	@$(SCRIPTS)/deps.sh debs $(DEB_ARCH)
	@debian/build-debs.sh $(O)/debs $(DEB_ARCH)

patches:
	@$(SCRIPTS)/deps.sh kernel
	@tools/packaging/series/write.sh $(O)/patches $(KERNEL_SOURCE)

# The mark lets 'clean' remove the folder, so one that was there already gets none.
build-folder:
	@[ -e "$$BUILD" ] || { mkdir -p "$$BUILD" && touch "$$BUILD/$(BUILD_MARK)"; }

# Whatever can be the first to write there
$(O)/obj/flags $(KERNEL_HEADERS) install sanitized fuzz-build static-arm64 static-armhf \
boot test-roots coverage lint debs patches: | build-folder

clean:
	rm -f Module.symvers modules.order $(addprefix panel-cmo-lvds.,ko o mod mod.c mod.o) \
	      .*.cmd .*.o drivers/*.o drivers/.*.cmd drivers/core/*.o drivers/core/.*.cmd
	@if [ -f "$$BUILD/$(BUILD_MARK)" ] && [ -z "$(O_IS_THE_KERNELS)" ]; then \
		rm -rf "$$BUILD"; \
	elif [ -e "$$BUILD" ]; then \
		echo "Leaving $$BUILD, as the build did not make that folder." >&2; \
	fi

FORCE:
