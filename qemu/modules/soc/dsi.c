// SPDX-License-Identifier: GPL-2.0-only
/* A DSI host that takes no time. A real one adds its own start and stop to T2 and T3. */

#include <linux/of_graph.h>
#include <linux/version.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_bridge.h>
#include <drm/drm_mipi_dsi.h>

#include "../lab-compat.h"
#include "soc.h"

struct lab_dsi {
	struct drm_bridge bridge;
	struct mipi_dsi_host host;
	struct drm_bridge *next;
};

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
static int lab_dsi_attach_next(struct drm_bridge *bridge, enum drm_bridge_attach_flags flags)
#else
static int lab_dsi_attach_next(struct drm_bridge *bridge, struct drm_encoder *encoder,
			       enum drm_bridge_attach_flags flags)
#endif
{
	struct lab_dsi *dsi = container_of(bridge, struct lab_dsi, bridge);

	return drm_bridge_attach(bridge->encoder, dsi->next, bridge, flags);
}

static const struct drm_bridge_funcs lab_dsi_bridge_funcs = {
	.attach = lab_dsi_attach_next,
	.atomic_get_input_bus_fmts = drm_atomic_helper_bridge_propagate_bus_fmt,
	.atomic_duplicate_state = drm_atomic_helper_bridge_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_bridge_destroy_state,
#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 3, 0)
	.atomic_reset = drm_atomic_helper_bridge_reset,
#else
	.atomic_create_state = drm_atomic_helper_bridge_create_state,
#endif
};

/* As real hosts do, it offers its bridge only while it has a device to send to. */
static int lab_dsi_attach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	struct lab_dsi *dsi = container_of(host, struct lab_dsi, host);
	struct device_node *remote = of_graph_get_remote_node(host->dev->of_node, 1, -1);

	dsi->next = of_drm_find_and_get_bridge(remote);
	of_node_put(remote);
	if (!dsi->next)
		return -ENODEV;

	drm_bridge_add(&dsi->bridge);

	return 0;
}

static int lab_dsi_detach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	struct lab_dsi *dsi = container_of(host, struct lab_dsi, host);

	drm_bridge_remove(&dsi->bridge);
	drm_bridge_put(dsi->next);

	return 0;
}

static const struct mipi_dsi_host_ops lab_dsi_host_ops = {
	.attach = lab_dsi_attach,
	.detach = lab_dsi_detach,
};

int lab_dsi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lab_dsi *dsi;

	dsi = devm_drm_bridge_alloc(dev, struct lab_dsi, bridge, &lab_dsi_bridge_funcs);
	if (IS_ERR(dsi))
		return PTR_ERR(dsi);

	dsi->bridge.of_node = dev->of_node;
	dsi->host.dev = dev;
	dsi->host.ops = &lab_dsi_host_ops;

	return mipi_dsi_host_register(&dsi->host);
}
