// SPDX-License-Identifier: GPL-2.0-only
/*
 * The host that drives the panel. The panel API tells a driver neither which
 * mode is being committed nor who still holds a pointer to it, so this file
 * finds out both.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/sysfs.h>

#include <drm/drm_bridge.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "cmo-lvds.h"

/* Freed with its DRM device, which an open card keeps past the host's unbind */
struct cmo_host {
	struct list_head node;
	struct drm_device *drm;
	struct module *backlight_owner;
	struct drm_connector *connector;	/* valid while drm is registered */
};

/* Guards every panel's list, as a host and a panel can each outlive the other */
static DEFINE_MUTEX(cmo_hosts_lock);

/* The consumer then suspends, shuts down and unbinds before the supplier does. */
static void cmo_host_link(struct device *consumer, struct device *supplier)
{
	if (!device_link_add(consumer, supplier, DL_FLAG_AUTOPROBE_CONSUMER))
		dev_dbg(supplier, "no device link from %s\n", dev_name(consumer));
}

/* The node of the device that a port's parent belongs to, or NULL. Put it afterwards. */
struct device_node *cmo_host_get_node(struct device_node *node)
{
	struct device_node *np = of_node_get(node);

	/* A port may belong to a channel of the device, as on the i.MX6. */
	while (np && !of_property_present(np, "compatible"))
		np = of_get_next_parent(np);

	return np;
}

/* That device itself, on whatever bus. Put it afterwards. */
struct device *cmo_host_get_device(struct device_node *node)
{
	struct device_node *np = cmo_host_get_node(node);
	struct device *dev = np ? get_dev_from_fwnode(of_fwnode_handle(np)) : NULL;

	of_node_put(np);

	return dev;
}

static void cmo_host_link_node(struct cmo_lvds *cmo, struct device_node *node)
{
	struct device *dev = cmo_host_get_device(node);

	if (dev)
		cmo_host_link(dev, cmo->panel.dev);
	put_device(dev);
}

/*
 * For those who hold the panel without having called it: a host that has not
 * asked for modes yet, and a transmitter whose host has gone.
 */
void cmo_host_link_upstream(struct cmo_lvds *cmo)
{
	struct device_node *endpoint, *remote, *source;

	for_each_endpoint_of_node(cmo->panel.dev->of_node, endpoint) {
		remote = of_graph_get_remote_port_parent(endpoint);
		if (!remote)
			continue;

		/* Consumers unbind in this order, and a transmitter's host must go first. */
		if (of_device_compatible_match(remote, cmo_transmitters)) {
			source = of_graph_get_remote_node(remote, 0, -1);
			cmo_host_link_node(cmo, source);
			of_node_put(source);
		}
		cmo_host_link_node(cmo, remote);
		of_node_put(remote);
	}
}

static void cmo_host_unbind_and_put(struct device *dev)
{
	if (dev)
		device_release_driver(dev);
	put_device(dev);
}

/*
 * Unbind whatever holds the panel without having called it, which is what would have
 * pinned this module. The device links do that only for the panel's neighbour, and
 * only if it bound after the panel did, as a part of a component host need not.
 */
int cmo_host_unbind(struct device *dev, void *unused)
{
	struct drm_bridge *bridge = of_drm_find_and_get_bridge(dev->of_node);
	struct device *holder = bridge && bridge->dev ? get_device(bridge->dev->dev) : NULL;
	struct device_node *endpoint, *remote;

	drm_bridge_put(bridge);

	/* The card goes before any of its bridges. */
	cmo_host_unbind_and_put(holder);

	for_each_endpoint_of_node(dev->of_node, endpoint) {
		remote = of_graph_get_remote_port_parent(endpoint);
		cmo_host_unbind_and_put(cmo_host_get_device(remote));
		of_node_put(remote);
	}

	return 0;
}

static void cmo_host_release(struct drm_device *drm, void *data)
{
	struct cmo_host *host = data;

	mutex_lock(&cmo_hosts_lock);
	list_del(&host->node);
	mutex_unlock(&cmo_hosts_lock);

	module_put(host->backlight_owner);
	module_put(THIS_MODULE);
}

/*
 * If a supplier of the panel goes, the bridge before the panel is unbound with it. The
 * card has to go first, as only it can still tell that bridge to stop its signals.
 */
static void cmo_host_link_to_bridge(struct cmo_lvds *cmo, struct device *card)
{
	struct device_node *np = of_graph_get_remote_node(cmo->panel.dev->of_node, 0, -1);
	struct drm_bridge *bridge = np ? of_drm_find_and_get_bridge(np) : NULL;
	struct device *dev = bridge ? cmo_host_get_device(np) : NULL;

	if (dev && dev != card)
		cmo_host_link(card, dev);

	put_device(dev);
	drm_bridge_put(bridge);
	of_node_put(np);
}

/*
 * Removing that module would unbind the panel under an open card, and free its bridge. The
 * other suppliers' modules are pinned by their own subsystems.
 */
static struct module *cmo_host_pin_backlight(struct cmo_lvds *cmo)
{
	struct device *dev = cmo->board.backlight ? cmo->board.backlight->dev.parent : NULL;
	struct device_driver *driver = dev ? READ_ONCE(dev->driver) : NULL;

	return driver && try_module_get(driver->owner) ? driver->owner : NULL;
}

static struct cmo_host *cmo_host_hold(struct cmo_lvds *cmo, struct drm_device *drm)
{
	struct cmo_host *host;

	list_for_each_entry(host, &cmo->hosts, node)
		if (host->drm == drm)
			return host;

	host = drmm_kzalloc(drm, sizeof(*host), GFP_KERNEL);
	if (!host || !try_module_get(THIS_MODULE))
		return NULL;

	if (drmm_add_action(drm, cmo_host_release, host)) {
		module_put(THIS_MODULE);
		return NULL;
	}

	host->drm = drm;
	host->backlight_owner = cmo_host_pin_backlight(cmo);
	list_add(&host->node, &cmo->hosts);
	cmo_host_link(drm->dev, cmo->panel.dev);
	cmo_host_link_to_bridge(cmo, drm->dev);

	return host;
}

/* Userspace finds a connector's panel by this link, which goes with the connector. */
static void cmo_host_add_symlink(struct cmo_lvds *cmo, struct drm_connector *connector)
{
	int ret = 0;

	/* Unregistering holds the mutex while it waits for a probe through sysfs. */
	if (!mutex_trylock(&connector->mutex))
		return;

	if (connector->kdev)
		ret = sysfs_create_link_nowarn(&connector->kdev->kobj, &cmo->panel.dev->kobj,
					       "panel");
	mutex_unlock(&connector->mutex);

	if (ret && ret != -EEXIST)
		dev_warn(cmo->panel.dev, "cannot link from the connector: %pe\n", ERR_PTR(ret));
}

/* What fails here is tried again at the host's next call. */
void cmo_host_remember(struct cmo_lvds *cmo, struct drm_connector *connector)
{
	struct cmo_host *host;

	mutex_lock(&cmo_hosts_lock);
	host = cmo_host_hold(cmo, connector->dev);
	if (host)
		host->connector = connector;
	mutex_unlock(&cmo_hosts_lock);

	cmo_host_add_symlink(cmo, connector);
}

void cmo_host_forget_all(struct cmo_lvds *cmo)
{
	mutex_lock(&cmo_hosts_lock);
	while (!list_empty(&cmo->hosts))
		list_del_init(cmo->hosts.next);
	mutex_unlock(&cmo_hosts_lock);
}

/* A client may commit a mode without ever asking for the list. */
static void cmo_host_find_by_bridge(struct cmo_lvds *cmo)
{
	struct drm_bridge *bridge = of_drm_find_and_get_bridge(cmo->panel.dev->of_node);
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	if (bridge && bridge->dev && bridge->dev->registered) {
		drm_connector_list_iter_begin(bridge->dev, &iter);
		drm_for_each_connector_iter(connector, &iter) {
			/* Another connector's state could be freed under this loop. */
			if (connector->encoder == bridge->encoder)
				cmo_host_remember(cmo, connector);
		}
		drm_connector_list_iter_end(&iter);
	}

	drm_bridge_put(bridge);
}

/*
 * Copy the adjusted mode, and return the index of its CRTC or -ENOENT.
 *
 * Only for a caller inside a commit. That commit has swapped its state in, and
 * the next commit on that connector or CRTC waits for it before swapping again.
 */
static int cmo_host_committed_mode(struct cmo_lvds *cmo, struct drm_display_mode *mode)
{
	const struct drm_connector_state *state = NULL;
	struct cmo_host *host;
	int crtc = -ENOENT;

	cmo_host_find_by_bridge(cmo);

	mutex_lock(&cmo_hosts_lock);
	host = list_first_entry_or_null(&cmo->hosts, struct cmo_host, node);
	if (host && host->drm->registered)
		state = host->connector->state;

	if (state && state->crtc && state->crtc->state->active) {
		drm_mode_init(mode, &state->crtc->state->adjusted_mode);
		crtc = drm_crtc_index(state->crtc);
	}
	mutex_unlock(&cmo_hosts_lock);

	return crtc;
}

/* Power the panel up for the mode that is being committed. */
int cmo_host_prepare(struct cmo_lvds *cmo, bool signals_run)
{
	struct drm_display_mode committed;
	struct cmo_mode mode;
	int crtc, ret;

	crtc = cmo_host_committed_mode(cmo, &committed);
	if (crtc >= 0)
		cmo_mode_from_drm(&committed, &mode);
	else
		cmo_preferred_mode(cmo, &mode);

	ret = cmo_power_prepare(cmo, cmo_is_50hz(cmo->spec, &mode), signals_run);
	if (ret == -EALREADY)
		return 0;

	if (crtc >= 0)
		cmo_log_unfit_mode(cmo, &mode);
	if (!ret && crtc >= 0)
		cmo_record_mode(&cmo->record, &committed, crtc);

	return ret;
}

void cmo_host_unprepare(struct cmo_lvds *cmo)
{
	struct drm_display_mode next;
	bool more_to_come = cmo->board.order != CMO_IN_ORDER &&
			    cmo_host_committed_mode(cmo, &next) >= 0;

	cmo_record_mode(&cmo->record, NULL, 0);
	cmo_power_unprepare(cmo, more_to_come);
}
