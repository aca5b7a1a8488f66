################################################################################
#
# cmo-panel
#
################################################################################

# SPDX-License-Identifier: GPL-2.0-only

# This package builds the checkout that it is in.
CMO_PANEL_SITE = $(BR2_EXTERNAL_CMO_PANEL_PATH)/../../..
CMO_PANEL_SITE_METHOD = local
CMO_PANEL_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build
CMO_PANEL_LICENSE = GPL-2.0-only
CMO_PANEL_LICENSE_FILES = COPYING
CMO_PANEL_DEPENDENCIES = host-pkgconf dtc json-c libdrm

ifeq ($(BR2_PACKAGE_LIBICONV),y)
CMO_PANEL_DEPENDENCIES += libiconv
CMO_PANEL_LIBS = -liconv
endif

# O is given because Buildroot has a variable of that name too.
define CMO_PANEL_BUILD_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) $(TARGET_CONFIGURE_OPTS) -C $(@D) O=build \
		LDLIBS=$(CMO_PANEL_LIBS) tools
endef

define CMO_PANEL_INSTALL_TARGET_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) $(TARGET_CONFIGURE_OPTS) -C $(@D) O=build \
		LDLIBS=$(CMO_PANEL_LIBS) DESTDIR=$(TARGET_DIR) PREFIX=/usr install
endef

ifeq ($(BR2_PACKAGE_CMO_PANEL_DRIVER),y)
# DRM_PANEL and VIDEOMODE_HELPERS cannot be chosen, but DRM_PANEL_LVDS selects the second.
define CMO_PANEL_LINUX_CONFIG_FIXUPS
	$(call KCONFIG_ENABLE_OPT,CONFIG_GPIOLIB)
	$(call KCONFIG_ENABLE_OPT,CONFIG_REGULATOR)
	$(call KCONFIG_ENABLE_OPT,CONFIG_BACKLIGHT_CLASS_DEVICE)
	$(call KCONFIG_ENABLE_OPT,CONFIG_DRM_PANEL_LVDS)
endef

# Buildroot installs the module with the kernel's Makefile, not with ours.
define CMO_PANEL_INSTALL_LOAD_ORDER
	$(TARGET_MAKE_ENV) $(MAKE) -C $(@D) O=build \
		MODPROBEDIR=$(TARGET_DIR)/lib/modprobe.d modprobe_install
endef
CMO_PANEL_POST_INSTALL_TARGET_HOOKS += CMO_PANEL_INSTALL_LOAD_ORDER

$(eval $(kernel-module))
endif

$(eval $(generic-package))
