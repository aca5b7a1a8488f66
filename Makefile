# SPDX-License-Identifier: GPL-2.0-only
# The kernel reads Kbuild, not this file.

CMO_VERSION := 0.1.0
O ?= build

.DEFAULT_GOAL := tools
.DELETE_ON_ERROR:
MAKEFLAGS += --no-print-directory

include tools/build.mk
include tests/build.mk
include qemu/build.mk

.PHONY: FORCE
FORCE:
