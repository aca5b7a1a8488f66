# SPDX-License-Identifier: GPL-2.0-only

ifneq ($(KBUILD_EXTMOD),)
CONFIG_DRM_PANEL_CMO_LVDS := m
endif

# Older kernels give $(src) relative to their tree.
cmo-top := $(if $(wildcard $(src)/Kbuild),$(src),$(srctree)/$(src))

# The sources are written for the newest kernel, and do not know of this header.
include $(cmo-top)/drivers/cmo-compat.mk
ccflags-y += -include $(cmo-top)/drivers/cmo-compat.h
CFLAGS_drivers/cmo-drv.o += -DCMO_VERSION='"$(shell cat $(cmo-top)/VERSION)"'

panel-cmo-lvds-y := \
	drivers/cmo-backlight.o \
	drivers/cmo-board.o \
	drivers/cmo-bridge.o \
	drivers/cmo-datasheet.o \
	drivers/cmo-drv.o \
	drivers/cmo-handover.o \
	drivers/cmo-host.o \
	drivers/cmo-inverter.o \
	drivers/cmo-modes.o \
	drivers/cmo-order.o \
	drivers/cmo-output.o \
	drivers/cmo-power.o \
	drivers/cmo-record.o \
	drivers/cmo-supply.o \
	drivers/cmo-switch.o \
	drivers/cmo-sysfs.o \
	drivers/core/cmo-description.o \
	drivers/core/cmo-fit.o \
	drivers/core/cmo-hosts.o \
	drivers/core/cmo-keys.o \
	drivers/core/cmo-mapping.o \
	drivers/core/cmo-offers.o \
	drivers/core/cmo-rules.o \
	drivers/core/cmo-sequence.o \
	drivers/core/cmo-table.o \
	drivers/core/cmo-timing.o

obj-$(CONFIG_DRM_PANEL_CMO_LVDS) += panel-cmo-lvds.o
