// SPDX-License-Identifier: GPL-2.0-only
/* The controller's other outputs. Its driver makes no card until each of them has probed. */

#include "dt/graph.h"
#include "dt/users.h"
#include "model/parts.h"

#define MAX_ENDPOINTS	64
#define MAX_BRIDGES	4
#define PARALLEL_DISPLAY "fsl,imx-parallel-display"
/* The ports before it are for cameras. */
#define IPU_FIRST_DISPLAY_PORT	2

struct card {
	const struct board *board;
	struct suppliers others;
	unsigned int endpoints;
};

/* Not every driver waits for a connector. */
static bool is_waited_for(const struct dt_node *device)
{
	if (is_display_controller(device))
		return dt_is_compatible(device, PARALLEL_DISPLAY);

	return device && !dt_is_compatible(device, "*-connector");
}

/* A device's first link that leads on to an enabled one, and not back; or NULL */
static const struct dt_node *next_input(struct card *card, const struct dt_node *input)
{
	dt_for_each_endpoint(output, dt_port_owner(input)) {
		const struct dt_node *remote = dt_remote(output);

		if (++card->endpoints > MAX_ENDPOINTS)
			break;
		if (output->parent != input->parent && !dt_disabled(dt_port_owner(remote)) &&
		    is_waited_for(dt_device(remote)))
			return remote;
	}

	return NULL;
}

/* Its driver waits for whatever its port 1 leads to, even if that can never be a panel. */
static void examine_parallel(const struct dt_node *display, struct obstacles *found)
{
	const struct dt_node *output = dt_endpoint(display, 1, 0), *remote = dt_remote(output);
	const struct dt_node *sink = dt_port_owner(remote);

	if (remote && !dt_disabled(sink) &&
	    (is_display_controller(sink) || !dt_get(sink, "compatible")))
		obstruct(found, CMO_FAIL, AT(output, "remote-endpoint"),
			 "link its port 1 to its panel, or disable that display",
			 "port 1 of %s leads to no panel or bridge", DT_PATH(display));
}

static void add_output(struct card *card, const struct dt_node *input)
{
	if (dt_disabled(dt_port_owner(input)) || !is_waited_for(dt_device(input)))
		return;

	if (dt_is_compatible(dt_device(input), PARALLEL_DISPLAY))
		examine_parallel(dt_device(input), &card->others.obstacles);
	for (int i = 0; input && i < MAX_BRIDGES; i++, input = next_input(card, input))
		if (!has_part(&card->board->suppliers, dt_device(input)))
			add_part(&card->others, dt_device(input), NULL);
}

static void add_outputs_of(struct card *card, const struct dt_node *controller)
{
	u32 first_port = dt_is_compatible(controller, "fsl,imx*-ipu") ? IPU_FIRST_DISPLAY_PORT : 0;

	if (!is_display_controller(controller) || dt_disabled(controller))
		return;

	dt_for_each_endpoint(output, controller) {
		if (++card->endpoints > MAX_ENDPOINTS)
			break;
		if (dt_port_id(output->parent) >= first_port)
			add_output(card, dt_remote(output));
	}
}

static bool is_listed(const struct obstacles *obstacles, const struct obstacle *wanted)
{
	for (unsigned int i = 0; i < obstacles->count; i++)
		if (obstacles->list[i].where.node == wanted->where.node)
			return true;

	return false;
}

void read_card(struct board *board)
{
	struct card card = { board };
	struct obstacles *found = &card.others.obstacles;
	const struct dt_node *last;

	if (!board->num_stages)
		return;

	last = board->stages[board->num_stages - 1].node;
	add_outputs_of(&card, last);
	/* The two IPUs of an i.MX6 are one card. */
	if (dt_is_compatible(last, "fsl,imx6q-ipu"))
		for (const struct dt_use *ipu = dt_compatibles(last->tree, "fsl,imx6q-ipu");
		     ipu && card.endpoints < MAX_ENDPOINTS; ipu = ipu->next)
			if (ipu->user != last)
				add_outputs_of(&card, ipu->user);

	follow_parts(&card.others);
	read_needs(&card.others);
	for (unsigned int i = 0; i < card.others.num_parts; i++)
		if (!has_part(&board->suppliers, card.others.parts[i].node))
			examine_claims(card.others.parts[i].node, found);

	/* What only may go wrong with another display is that one's business. */
	for (unsigned int i = 0; i < found->count; i++) {
		const struct obstacle *fault = &found->list[i];

		if (fault->verdict == CMO_FAIL && !is_listed(&board->pads, fault))
			*obstruct(&board->suppliers.obstacles, CMO_FAIL, fault->where, fault->cure,
				  "another output stops the same card: %s",
				  fault->text) = fault->remedy;
	}
}
