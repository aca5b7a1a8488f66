// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sysfs links a connector to its panel only behind this project's driver. For the others, a
 * connector and a panel are paired if each suits the other better than any rival does.
 */

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "dt/graph.h"
#include "live/kms/devices.h"
#include "live/kms/driver.h"
#include "live/kms/machine.h"
#include "live/others.h"
#include "model/board.h"
#include "model/panels.h"

#define MAX_PANELS	8
#define MAX_UPSTREAM	64

/* The evidence for a pair, weakest first */
enum {
	SUITS_BY_DEFAULT = 1 << 0,
	SUITS_BY_TYPE = 1 << 1,
	SUITS_BY_SIZE = 1 << 2,
	SUITS_BY_GRAPH = 1 << 3,
};

struct candidate {
	const struct dt_node *node;
	struct path device;		/* empty if the kernel made none */
	char size[NUMBER_SIZE];		/* as a connector lists it; empty if it is not known */
	const struct dt_node *upstream[MAX_UPSTREAM];
	unsigned int num_upstream;
};

struct panels {
	const struct dt_tree *tree;
	struct candidate list[MAX_PANELS];
	unsigned int count;
};

static void add_upstream(struct candidate *panel, const struct dt_node *node)
{
	for (unsigned int i = 0; i < panel->num_upstream; i++)
		if (panel->upstream[i] == node)
			return;

	if (node && !dt_disabled(node) && panel->num_upstream < MAX_UPSTREAM)
		panel->upstream[panel->num_upstream++] = node;
}

static void read_candidate(struct candidate *panel, const struct dt_node *node,
			   const struct simple_table *simple)
{
	struct board board = read_board(node, NULL, make_kernel(0, simple));
	const struct cmo_mode *mode = &board.panel.facts.timing.mode;

	*panel = (struct candidate){ .node = node };
	find_device(dt_device(node), &panel->device);
	if (board.panel.facts.num_modes)
		append(panel->size, sizeof(panel->size), "%ux%u\n", mode->hdisplay, mode->vdisplay);

	add_upstream(panel, board.host.channel);
	for (unsigned int i = 0; i < panel->num_upstream; i++) {
		add_upstream(panel, dt_device(panel->upstream[i]));
		dt_for_each_endpoint(endpoint, panel->upstream[i])
			add_upstream(panel, dt_port_owner(dt_remote(endpoint)));
	}
}

/* Read once for each tree, as following a command asks every few milliseconds. */
static const struct panels *list_panels(const struct simple_table *simple)
{
	static struct panels panels;
	const struct dt_node *node = NULL;

	if (panels.tree == running_tree())
		return &panels;

	panels.tree = running_tree();
	panels.count = 0;
	while (panels.count < MAX_PANELS && (node = next_lvds_panel(panels.tree, node, simple)))
		read_candidate(&panels.list[panels.count++], node, simple);

	return &panels;
}

static bool has_other_driver(const struct candidate *panel)
{
	struct path driver;

	return panel->device.text[0] && sysfs_resolve(panel->device.text, "driver", &driver) &&
	       strcmp(last_name(driver.text), DRIVER_NAME) != 0;
}

/* A card that is made of components has a node of its own, which lists their ports. */
static bool is_upstream(const struct candidate *panel, const struct dt_node *card)
{
	const struct dt_property *ports = dt_get(card, "ports");

	for (unsigned int i = 0; card && i < panel->num_upstream; i++) {
		if (panel->upstream[i] == card)
			return true;
		for (size_t cell = 0; cell < dt_count_cells(ports); cell++)
			if (dt_device(dt_target(card->tree, ports, cell)) == panel->upstream[i])
				return true;
	}

	return false;
}

/*
 * The cards of vc4 and sun4i have a node outside the graph. So has a boot framebuffer, whose
 * connector even has the panel's size.
 */
static bool hides_its_outputs(const struct dt_node *card)
{
	return card && !dt_next_endpoint(card, NULL) && !dt_get(card, "ports") &&
	       !dt_is_compatible(card, "simple-framebuffer");
}

/* 0 if the panel cannot be on it */
static unsigned int weigh(const struct candidate *panel, const struct output *output)
{
	const struct dt_node *card = linked_node(output->dir, "device/device/of_node");
	unsigned int weight = (output_is_lvds(output) ? SUITS_BY_TYPE : 0U) |
			      (is_upstream(panel, card) ? SUITS_BY_GRAPH : 0U);
	char modes[NUMBER_SIZE];

	if (hides_its_outputs(card) && !starts_with(output_connector(output), "DSI-"))
		weight |= SUITS_BY_DEFAULT;
	if (weight && panel->size[0] &&
	    sysfs_read_at(output->dir, "modes", modes, sizeof(modes)) > 0 &&
	    starts_with(modes, panel->size))
		weight |= SUITS_BY_SIZE;

	return weight;
}

struct pairing {
	unsigned int weight[MAX_PANELS][MAX_OUTPUTS];
};

static bool has_no_rival(const struct pairing *pairing, unsigned int panel, unsigned int output)
{
	unsigned int weight = pairing->weight[panel][output];

	for (unsigned int i = 0; i < MAX_PANELS; i++)
		if (i != panel && pairing->weight[i][output] >= weight)
			return false;
	for (unsigned int i = 0; i < MAX_OUTPUTS; i++)
		if (i != output && pairing->weight[panel][i] >= weight)
			return false;

	return true;
}

/* Returns false if no pair is left. Each that is taken may leave another without a rival. */
static bool take_pair(struct pairing *pairing, const struct panels *panels, struct output *outputs)
{
	for (unsigned int panel = 0; panel < panels->count; panel++) {
		for (unsigned int output = 0; output < MAX_OUTPUTS; output++) {
			if (!has_no_rival(pairing, panel, output))
				continue;

			outputs[output].node = panels->list[panel].node;
			memset(pairing->weight[panel], 0, sizeof(pairing->weight[panel]));
			for (unsigned int i = 0; i < MAX_PANELS; i++)
				pairing->weight[i][output] = 0;
			return true;
		}
	}

	return false;
}

void find_other_panels(struct output *outputs, unsigned int count,
		       const struct simple_table *simple)
{
	const struct panels *panels = NULL;
	struct pairing pairing = { 0 };

	for (unsigned int output = 0; output < count; output++) {
		if (outputs[output].node || !output_can_be_lvds(&outputs[output]))
			continue;

		panels = panels ? panels : list_panels(simple);
		for (unsigned int i = 0; i < panels->count; i++)
			if (has_other_driver(&panels->list[i]))
				pairing.weight[i][output] = weigh(&panels->list[i],
								  &outputs[output]);
	}

	while (panels && take_pair(&pairing, panels, outputs))
		;

	for (unsigned int output = 0; output < count; output++)
		for (unsigned int i = 0; i < MAX_PANELS; i++)
			outputs[output].contested |= pairing.weight[i][output] > 0;
}
