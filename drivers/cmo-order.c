// SPDX-License-Identifier: GPL-2.0-only
/* Find out from the device tree when the host's signals run. */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/regulator/consumer.h>
#include <linux/version.h>

#include "cmo-lvds.h"

static bool cmo_was_found(struct device_node *np)
{
	of_node_put(np);

	return np;
}

static bool cmo_is_of_kind(struct device_node *np, const struct cmo_host_kind *kind)
{
	if (!of_device_compatible_match(np, kind->compatibles) ||
	    !cmo_kind_has_kernel(kind, CMO_LINUX(LINUX_VERSION_MAJOR, LINUX_VERSION_PATCHLEVEL)))
		return false;
	if (kind->child && !cmo_was_found(of_get_child_by_name(np, kind->child)))
		return false;

	return !kind->unless || !cmo_was_found(of_find_node_by_path(kind->unless));
}

/* The row for a port's parent, which has no habits if that host is not listed */
const struct cmo_host_kind *cmo_order_kind(struct device_node *node)
{
	struct device_node *np = cmo_host_get_node(node);
	const struct cmo_host_kind *kind = cmo_host_kinds;

	while (kind->compatibles && !(np && cmo_is_of_kind(np, kind)))
		kind++;
	of_node_put(np);

	return kind;
}

bool cmo_order_has_gate(struct device_node *np)
{
	return of_device_compatible_match(np, cmo_transmitters) &&
	       (of_property_present(np, "powerdown-gpios") ||
		of_property_present(np, "powerdown-gpio"));
}

/* Without a gate, a transmitter sends whatever it is fed for as long as it has power. */
static int cmo_order_read_transmitter(struct cmo_lvds *cmo, struct device_node *np)
{
	struct device_node *source = of_graph_get_remote_node(np, 0, -1);
	bool fed_in_order = cmo_order_kind(source)->habits & CMO_GATES_RGB;
	struct cmo_board *board = &cmo->board;
	struct regulator *supply;

	of_node_put(source);
	if (fed_in_order || cmo_order_has_gate(np))
		return 0;

	supply = cmo_switch_get_other(cmo->panel.dev, np);
	if (IS_ERR(supply))
		return dev_err_probe(cmo->panel.dev, PTR_ERR(supply),
				     "cannot get the transmitter's supply\n");

	/* On the panel's own switch, it cannot send while the panel has no power. */
	if (supply && regulator_is_equal(supply, board->vcc.regulator))
		return 0;

	board->order = CMO_EARLY;
	board->transmitter_supply = supply;

	return 0;
}

int cmo_order_read(struct cmo_lvds *cmo)
{
	struct device *dev = cmo->panel.dev;
	struct device_node *host = of_graph_get_remote_node(dev->of_node, 0, -1);
	unsigned int habits = cmo_order_kind(host)->habits;
	int ret = 0;

	if (of_property_read_bool(dev->of_node, "cmo,early-signals"))
		habits |= CMO_STARTS_EARLY;

	/* Without a panel, that host does not bind, and so it sends nothing. */
	if (habits & CMO_LOSES_PANEL)
		ret = dev_err_probe(dev, -EINVAL,
				    "on this kernel, %pOF would drive the panel and never power it\n",
				    host);
	else if (habits & CMO_STARTS_EARLY)
		cmo->board.order = habits & CMO_TAKES_BRIDGE ? CMO_BRIDGED : CMO_EARLY;
	else if (habits & CMO_STOPS_LATE)
		cmo->board.order = CMO_LATE;
	else if (host && of_device_compatible_match(host, cmo_transmitters))
		ret = cmo_order_read_transmitter(cmo, host);

	of_node_put(host);

	return ret;
}
