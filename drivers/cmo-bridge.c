// SPDX-License-Identifier: GPL-2.0-only
/*
 * A host that starts its signals with its CRTC prepares the panel too late. But it calls a
 * bridge's mode_set() after the old CRTC has stopped and before the new one starts. Such a
 * host is therefore shown a bridge, which powers the panel from there.
 */

#include <linux/device.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_bridge.h>

#include "cmo-lvds.h"

struct cmo_bridge {
	struct drm_bridge bridge;
	struct drm_bridge *panel_bridge;
	struct cmo_lvds *cmo;
};

static struct cmo_bridge *to_cmo_bridge(struct drm_bridge *bridge)
{
	return container_of(bridge, struct cmo_bridge, bridge);
}

static int cmo_bridge_attach(struct drm_bridge *bridge, struct drm_encoder *encoder,
			     enum drm_bridge_attach_flags flags)
{
	/* Pairs with the store in cmo_bridge_add(), which a host's probe can overtake. */
	struct drm_bridge *next = smp_load_acquire(&to_cmo_bridge(bridge)->panel_bridge);

	if (!next)
		return -EPROBE_DEFER;

	return drm_bridge_attach(bridge->encoder, next, bridge, flags);
}

/* DPMS alone would skip mode_set(). It is a modeset already, so the commit needs nothing more. */
static int cmo_bridge_atomic_check(struct drm_bridge *bridge, struct drm_bridge_state *state,
				   struct drm_crtc_state *crtc_state,
				   struct drm_connector_state *conn_state)
{
	if (drm_atomic_crtc_needs_modeset(crtc_state))
		crtc_state->mode_changed = true;

	return 0;
}

static void cmo_bridge_mode_set(struct drm_bridge *bridge, const struct drm_display_mode *mode,
				const struct drm_display_mode *adjusted_mode)
{
	struct cmo_lvds *cmo = to_cmo_bridge(bridge)->cmo;

	cmo_power_signals_stopped(cmo);
	if (bridge->encoder->crtc->state->active)
		cmo_host_prepare(cmo, false);
}

static const struct drm_bridge_funcs cmo_bridge_funcs = {
	.attach = cmo_bridge_attach,
	.mode_set = cmo_bridge_mode_set,
	.atomic_check = cmo_bridge_atomic_check,
	.atomic_create_state = drm_atomic_helper_bridge_create_state,
	.atomic_duplicate_state = drm_atomic_helper_bridge_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_bridge_destroy_state,
	.atomic_get_input_bus_fmts = drm_atomic_helper_bridge_propagate_bus_fmt,
};

/* In place of drm_panel_add(), as a host that can find the panel does not look for a bridge */
int cmo_bridge_add(struct cmo_lvds *cmo)
{
	struct device *dev = cmo->panel.dev;
	struct drm_bridge *panel_bridge;
	struct cmo_bridge *own;
	int ret;

	own = devm_drm_bridge_alloc(dev, struct cmo_bridge, bridge, &cmo_bridge_funcs);
	if (IS_ERR(own))
		return PTR_ERR(own);

	own->cmo = cmo;
	own->bridge.of_node = dev->of_node;

	/* Both bridges have the panel's node, and a host finds the first. */
	ret = devm_drm_bridge_add(dev, &own->bridge);
	if (ret)
		return ret;

	panel_bridge = devm_drm_panel_bridge_add(dev, &cmo->panel);
	if (IS_ERR(panel_bridge))
		return PTR_ERR(panel_bridge);

	/* Pairs with the load in cmo_bridge_attach(). */
	smp_store_release(&own->panel_bridge, panel_bridge);

	return 0;
}
