// SPDX-License-Identifier: GPL-2.0-only
/*
 * Most hosts stop the bootloader's signals as they probe, without a word to the panel. So
 * this watches for that probe, and holds it up until the light has been off for T6.
 */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/of_device.h>
#include <linux/of_graph.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "cmo-lvds.h"

/* A bridge, a DSI host and a controller */
#define CMO_MAX_STAGES	3
/* How long Vcc waits for a first modeset, once the host has stopped the signals */
#define CMO_PATIENCE	(10 * HZ)

struct cmo_watch {
	struct notifier_block notifier;
	struct cmo_lvds *cmo;
	struct device *dev;
	const struct cmo_host_kind *kind;
	struct delayed_work give_up;
};

static int cmo_is_card(struct device *dev, void *unused)
{
	return dev->class && !strcmp(dev->class->name, "drm");
}

/* A part of a component host can have bound long before the whole does, or without it. */
static bool cmo_handover_has_reset(const struct cmo_host_kind *kind)
{
	struct device_node *np;
	struct device *dev;
	bool has_card;

	if (!kind->card)
		return true;

	np = of_find_compatible_node(NULL, NULL, kind->card);
	dev = cmo_host_get_device(np);
	has_card = dev && device_for_each_child(dev, NULL, cmo_is_card);
	put_device(dev);
	of_node_put(np);

	return has_card;
}

static void cmo_handover_give_up(struct work_struct *work)
{
	struct cmo_watch *watch = container_of(work, struct cmo_watch, give_up.work);

	if (cmo_handover_has_reset(watch->kind))
		cmo_power_end_handover(watch->cmo);
}

static void cmo_handover_bound(struct cmo_watch *watch)
{
	/* Nothing comes out of a gated transmitter now, and T3 holds only if Vcc goes at once. */
	if (cmo_order_has_gate(watch->dev->of_node))
		cmo_power_end_handover(watch->cmo);
	else if (watch->kind->habits & CMO_RESETS_AT_PROBE)
		queue_delayed_work(system_long_wq, &watch->give_up, CMO_PATIENCE);
}

static int cmo_handover_notify(struct notifier_block *notifier, unsigned long event, void *dev)
{
	struct cmo_watch *watch = container_of(notifier, struct cmo_watch, notifier);

	if (dev != watch->dev)
		return NOTIFY_DONE;

	if (event == BUS_NOTIFY_BIND_DRIVER)
		cmo_power_hand_over(watch->cmo, true);
	if (event == BUS_NOTIFY_BOUND_DRIVER)
		cmo_handover_bound(watch);

	return NOTIFY_OK;
}

static void cmo_handover_unwatch(void *data)
{
	struct cmo_watch *watch = data;

	bus_unregister_notifier(watch->dev->bus, &watch->notifier);
	cancel_delayed_work_sync(&watch->give_up);
	put_device(watch->dev);
}

static int cmo_handover_has_driver(struct device_driver *driver, void *dev)
{
	return of_driver_match_device(dev, driver);
}

static int cmo_handover_watch_device(struct cmo_lvds *cmo, struct device *dev)
{
	struct cmo_watch *watch = devm_kzalloc(cmo->panel.dev, sizeof(*watch), GFP_KERNEL);
	int ret;

	if (!watch)
		return -ENOMEM;

	watch->notifier.notifier_call = cmo_handover_notify;
	watch->cmo = cmo;
	watch->dev = get_device(dev);
	watch->kind = cmo_order_kind(dev->of_node);
	INIT_DELAYED_WORK(&watch->give_up, cmo_handover_give_up);
	ret = bus_register_notifier(dev->bus, &watch->notifier);
	if (ret) {
		put_device(dev);
		return ret;
	}

	/* Only a part of a component host can have bound without the panel. */
	if (watch->kind->card && dev->driver)
		cmo_handover_bound(watch);

	return devm_add_action_or_reset(cmo->panel.dev, cmo_handover_unwatch, watch);
}

static void cmo_handover_watch_host(struct cmo_lvds *cmo, struct device_node *np)
{
	struct device *dev = cmo_host_get_device(np);

	/* A host that came first may have reset its controller, and then deferred its probe. */
	if (dev && dev->bus && bus_for_each_drv(dev->bus, NULL, dev, cmo_handover_has_driver))
		cmo_power_hand_over(cmo, false);

	/* Better a short splash than a probe that nobody sees coming */
	if (!dev || !dev->bus || cmo_handover_watch_device(cmo, dev))
		cmo_power_hand_over(cmo, true);

	put_device(dev);
}

/* Bridges number their input first. A controller's first port only leads back down. */
static void cmo_handover_watch_sources(struct cmo_lvds *cmo, struct device_node *np, int stage)
{
	struct device_node *endpoint, *source;
	struct of_endpoint parsed;

	for_each_endpoint_of_node(np, endpoint) {
		of_graph_parse_endpoint(endpoint, &parsed);
		source = parsed.port ? NULL : of_graph_get_remote_port_parent(endpoint);
		if (source && source != cmo->panel.dev->of_node && of_device_is_available(source)) {
			cmo_handover_watch_host(cmo, source);
			if (stage < CMO_MAX_STAGES)
				cmo_handover_watch_sources(cmo, source, stage + 1);
		}
		of_node_put(source);
	}
}

void cmo_handover_watch(struct cmo_lvds *cmo)
{
	if (cmo_supply_history(&cmo->vcc).on_by == CMO_BY_BOOT)
		cmo_handover_watch_sources(cmo, cmo->panel.dev->of_node, 1);
}
