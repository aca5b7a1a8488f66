# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "DRM driver for Chi Mei LVDS TV panels"

require cmo-panel.inc

SRC_URI += "file://Kbuild;subdir=${BP}"

inherit module

RPROVIDES:${PN} += "kernel-module-panel-cmo-lvds"
