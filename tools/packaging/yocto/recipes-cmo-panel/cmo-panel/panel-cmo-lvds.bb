# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "DRM driver for Chi Mei LVDS TV panels"

require cmo-panel.inc

SRC_URI += "file://Kbuild;subdir=${BP}"

inherit module

# modules_install adds the order of loading, which BusyBox's modprobe would ignore.
FILES:${PN} += "${nonarch_base_libdir}/modprobe.d"
RDEPENDS:${PN} += "kmod"

RPROVIDES:${PN} += "kernel-module-panel-cmo-lvds"
