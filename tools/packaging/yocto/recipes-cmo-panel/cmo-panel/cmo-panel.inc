# SPDX-License-Identifier: GPL-2.0-only

LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://COPYING;md5=b234ee4d69f5fce4486a80fdaf4a4263"

# With the dependency, a new version makes BitBake read the recipe again.
def cmo_panel_version(d):
    path = d.expand("${CMO_PANEL_CHECKOUT}/VERSION")
    bb.parse.mark_dependency(d, path)
    with open(path) as version:
        return version.read().strip()

PV := "${@cmo_panel_version(d)}"

FILESEXTRAPATHS:prepend := "${CMO_PANEL_CHECKOUT}:"

# The Makefile and what it includes. ${BP} is where every release looks for the source.
SRC_URI = "\
    file://COPYING;subdir=${BP} \
    file://Makefile;subdir=${BP} \
    file://VERSION;subdir=${BP} \
    file://drivers;subdir=${BP} \
    file://qemu/build.mk;subdir=${BP} \
    file://tests/build.mk;subdir=${BP} \
    file://tools;subdir=${BP} \
"
