# SPDX-License-Identifier: GPL-2.0-only
# Stable and vendor kernels take backports, so their version does not tell which API they
# have. This asks their headers, and defines CMO_HAS_NAME for cmo-compat.h.

cmo-probes := \
	drm/drm_atomic_state_helper.h:drm_atomic_helper_bridge_create_state \
	drm/drm_bridge.h:devm_drm_bridge_add \
	drm/drm_bridge.h:of_drm_find_and_get_bridge \
	drm/drm_modes.h:drm_mode_init \
	drm/drm_of.h:drm_of_get_panel_orientation \
	drm/drm_panel.h:devm_drm_panel_add \
	drm/drm_panel.h:get_orientation \
	linux/hrtimer.h:hrtimer_setup \
	linux/of.h:of_property_present \
	linux/pwm.h:pwm_apply_might_sleep \
	linux/regulator/consumer.h:devm_of_regulator_get_optional

ccflags-y += $(shell for probe in $(cmo-probes); do \
	IFS=:; set -- $$probe; grep -qsw $$2 $(srctree)/include/$$1 && echo -DCMO_HAS_$$2; done)
ccflags-y += $(shell grep -qs '[*]attach.*struct drm_encoder' $(srctree)/include/drm/drm_bridge.h && \
	echo -DCMO_HAS_attach_encoder)
