// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the parts of the path need from the SoC: a power domain, clocks and the like, as the
 * kernel's fw_devlink follows them, and an address of their own on their bus.
 */

#include <string.h>

#include "dt/graph.h"
#include "dt/references.h"
#include "model/parts.h"

#define MAX_NEEDS	128
#define MAX_ENTRIES	64
#define MAX_SIBLINGS	256
#define MAX_I2C_ADDRESS	0x7f
#define HDMI		"*-hdmi"

struct needs {
	const struct dt_node *nodes[MAX_NEEDS];
	unsigned int count;
	struct obstacles *found;
};

/* A driver may do without one of its clocks, resets and so on, so those only warn. */
static const struct {
	const char *property, *cells;
	enum cmo_verdict if_disabled;
	const char *users;	/* whose drivers wait for it, if not all do */
} bindings[] = {
	{ "power-domains", "#power-domain-cells", CMO_FAIL },
	{ "renesas,vsps", NULL, CMO_FAIL },
	{ "ddc-i2c-bus", "", CMO_FAIL, HDMI },
	{ "clocks", "#clock-cells", CMO_WARN },
	{ "resets", "#reset-cells", CMO_WARN },
	{ "interconnects", "#interconnect-cells", CMO_WARN },
	{ "mboxes", "#mbox-cells", CMO_WARN },
	{ "access-controllers", "#access-controller-cells", CMO_WARN },
	{ "interrupts-extended", "#interrupt-cells", CMO_WARN },
	{ "interrupt-parent", "", CMO_WARN },
	{ "io-channels", "#io-channel-cells", CMO_WARN },
	{ "io-backends", "#io-backend-cells", CMO_WARN },
	{ "hwlocks", "#hwlock-cells", CMO_WARN },
	{ "nvmem-cells", "#nvmem-cell-cells", CMO_WARN },
	{ "msi-parent", "#msi-cells", CMO_WARN },
	{ "pses", "#pse-cells", CMO_WARN },
	{ "extcon", "", CMO_WARN },
	{ "wakeup-parent", "", CMO_WARN },
	{ "power-supplies", "", CMO_WARN },
	{ "mmc-pwrseq", "", CMO_WARN },
};

static void add_need(struct needs *needs, const struct dt_node *node)
{
	for (unsigned int i = 0; i < needs->count; i++)
		if (needs->nodes[i] == node)
			return;

	if (node && needs->count == MAX_NEEDS)
		obstruct(needs->found, CMO_UNKNOWN, AT_NODE(needs->nodes[0]),
			 "check its suppliers in the kernel's log, and waive this",
			 "the panel depends on more nodes than the tool follows");
	else if (node)
		needs->nodes[needs->count++] = node;
}

static void follow_binding(struct needs *needs, const struct dt_node *user, size_t binding)
{
	const char *name = bindings[binding].property, *cells = bindings[binding].cells;
	const struct dt_property *list = dt_get(user, name);
	size_t size = dt_count_cells(list);
	/* A clock controller lists every parent that it could use. */
	bool is_choice = !strcmp(name, "clocks") && dt_get(user, "#clock-cells");

	if (!size || (bindings[binding].users && !dt_is_compatible(user, bindings[binding].users)))
		return;

	for (size_t at = 0, entry = 0; at < size && entry < MAX_ENTRIES; at++, entry++) {
		const struct dt_node *target = dt_target(user->tree, list, at);
		const struct dt_node *disabled = dt_disabled(target);
		/* Each of Renesas's compositors has one cell. */
		u32 count = cells ? 0 : 1;

		if (cells)
			dt_u32(target, cells, &count);
		at += min_t(size_t, count, size);

		if (disabled && is_choice)
			continue;
		if (disabled)
			obstruct_disabled(needs->found, bindings[binding].if_disabled, disabled,
					  "the %s of %s needs %s, which is disabled", name,
					  DT_PATH(user), DT_PATH(disabled));
		else
			add_need(needs, dt_device(target));
	}
}

static void examine_address(const struct dt_node *device, struct obstacles *found)
{
	unsigned int count = 0;
	u32 address, other;

	if (!dt_is_named(device->parent, "i2c") || !dt_u32(device, "reg", &address))
		return;

	/* The upper bits mark an address of ten bits. */
	if (address > MAX_I2C_ADDRESS && address <= 0xffff)
		obstruct(found, CMO_FAIL, AT(device, "reg"), "give its address of seven bits",
			 "%s has the I2C address %#x, which has more than seven bits",
			 DT_PATH(device), address);

	dt_for_each_child(sibling, device->parent) {
		if (++count > MAX_SIBLINGS)
			break;
		if (sibling != device && !dt_disabled(sibling) && dt_get(sibling, "compatible") &&
		    dt_u32(sibling, "reg", &other) && other == address)
			obstruct(found, CMO_FAIL, AT(sibling, "reg"),
				 "correct one of the addresses, or disable the node that is not in use",
				 "%s has the address of %s, so only the first becomes a device",
				 DT_PATH(sibling), DT_PATH(device));
	}
}

/* Some transmitters name themselves, as they have a bus of their own. */
static void examine_ddc(const struct dt_node *hdmi, struct obstacles *found)
{
	const struct dt_node *bus = dt_follow(hdmi, "ddc-i2c-bus");

	if (bus && bus != hdmi && !strstr(bus->name, "i2c") &&
	    !dt_is_compatible(bus, "*i2c* *ddc*"))
		obstruct(found, CMO_FAIL, AT(hdmi, "ddc-i2c-bus"), "name the connector's I2C bus",
			 "%s waits for %s, which is no I2C bus", DT_PATH(hdmi), DT_PATH(bus));
}

void read_needs(struct suppliers *all)
{
	struct needs needs = { .found = &all->obstacles };

	for (unsigned int i = 0; i < all->num_parts; i++)
		add_need(&needs, all->parts[i].node);

	for (unsigned int i = 0; i < needs.count; i++) {
		const struct dt_node *node = needs.nodes[i];

		/* Another rule has that. */
		if (dt_disabled(node))
			continue;

		examine_address(node, needs.found);
		if (dt_is_compatible(node, HDMI))
			examine_ddc(node, needs.found);
		add_need(&needs, dt_device(node->parent));
		for (size_t binding = 0; binding < ARRAY_SIZE(bindings); binding++)
			follow_binding(&needs, node, binding);
	}
}
