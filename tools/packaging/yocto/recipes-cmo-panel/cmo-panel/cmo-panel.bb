# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "Check a board against the datasheet of its Chi Mei LVDS panel"
DEPENDS = "dtc json-c libdrm"

require cmo-panel.inc

SRC_URI += "file://Documentation/cmo-panel.1;subdir=${BP}"

inherit bash-completion pkgconfig

do_compile() {
	oe_runmake tools
}

do_install() {
	oe_runmake install DESTDIR="${D}" PREFIX="${prefix}" BINDIR="${bindir}" MANDIR="${mandir}"
}
