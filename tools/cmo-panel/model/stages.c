// SPDX-License-Identifier: GPL-2.0-only
/* Follow the picture back from the host to the display controller. */

#include "dt/graph.h"
#include "model/parts.h"

#define FEED_CURE	"link its input port and the display controller's to each other"

/* One step towards the display controller */
struct step {
	const struct dt_node *owner;	/* the node that the picture enters */
	const struct dt_node *input;	/* its endpoint, or NULL if it names no source */
	const struct dt_node *source;	/* the endpoint that feeds it, or NULL */
	bool is_found;			/* the source's driver follows the link downstream */
};

/* Bridges number their inputs first. Of several, one whose controller is enabled counts. */
static const struct dt_node *find_input(const struct board *board, const struct dt_node *owner,
					const struct dt_node *output)
{
	u32 output_port = output ? dt_port_id(output->parent) : first_output(board->host.row);
	const struct dt_node *found = NULL;

	dt_for_each_endpoint(input, owner) {
		const struct dt_node *source = dt_port_owner(dt_remote(input));

		if (!source || source == board->panel.node ||
		    dt_port_id(input->parent) >= output_port)
			continue;
		if (board->host.quirks & HOST_READS_ENDPOINT_STATUS && dt_disabled(input))
			continue;
		if (!found ||
		    (dt_disabled(dt_port_owner(dt_remote(found))) && !dt_disabled(source)))
			found = input;
	}

	return found;
}

static struct step find_step(const struct board *board, const struct dt_node *output)
{
	bool is_host = output == board->host.output;
	unsigned int quirks = board->host.quirks;
	bool reads_input = is_host && !(quirks & HOST_IGNORES_INPUT);
	const struct dt_node *owner = is_host ? board->host.channel : dt_port_owner(output);
	struct step step = {
		.owner = owner,
		.input = find_input(board, owner, output),
		.is_found = !is_host || quirks & (HOST_IGNORES_INPUT | HOST_FROM_DSI),
	};
	const struct dt_node *from = dt_linked_from(step.owner, dt_port_owner(dt_remote(output)));

	step.source = dt_remote(step.input);
	if (!reads_input && dt_remote(from) && dt_port_owner(dt_remote(step.source)) != step.owner)
		step.source = from;
	/* Some DSI hosts number their output first. */
	if (!is_host && !step.input && step.source)
		step.input = dt_remote(step.source);

	return step;
}

static void add_disabled(struct obstacles *found, const struct dt_node *disabled)
{
	obstruct_disabled(found, CMO_FAIL, disabled,
			  "the display controller needs %s, which is disabled", DT_PATH(disabled));
}

static void examine_step(const struct step *step, struct obstacles *found)
{
	const struct dt_node *source = step->source, *back = dt_remote(source);
	const struct dt_node *device = dt_device(source);
	const struct dt_node *disabled = dt_disabled(dt_port_owner(source));
	bool one_port = dt_is_compatible(device, "fsl,imx8m?-lcdif brcm,bcm2835-dpi");
	bool is_port = dt_is_named(source->parent, "port") &&
		       (!one_port || dt_port_owner(source) == device);
	bool is_mutual = step->input && back == step->input && dt_remote(step->input) == source;

	if (!disabled)
		disabled = disabled_companion(device);

	if (disabled)
		add_disabled(found, disabled);
	else if (!device || !is_port)
		obstruct(found, CMO_FAIL, AT_NODE(step->input ? step->input : step->owner),
			 FEED_CURE, "the input of %s leads to no port of a node with a compatible",
			 DT_PATH(step->owner));
	else if (step->is_found && dt_port_owner(back) != step->owner)
		*obstruct(found, CMO_FAIL, AT(source, "remote-endpoint"), FEED_CURE,
			  "%s does not lead to %s", DT_PATH(source),
			  DT_PATH(step->owner)) = link_back(source, step->input);
	else if (one_port && dt_endpoint(device, 0, dt_port_id(source)) != source)
		obstruct(found, CMO_FAIL, AT_NODE(source),
			 "make that the one endpoint of its port 0",
			 "the driver of %s does not look for its output at %s", DT_PATH(device),
			 DT_PATH(source));
	else if (one_port && dt_port_id(source))
		obstruct(found, CMO_WARN, AT(source, "reg"), "remove its reg",
			 "%s is not endpoint 0, where most drivers look", DT_PATH(source));
	else if (!is_mutual)
		obstruct(found, CMO_WARN, AT(source, "remote-endpoint"), FEED_CURE,
			 "%s and the input of %s do not name each other", DT_PATH(source),
			 DT_PATH(step->owner));
	else if (!is_display_controller(device) && !is_dsi_host(device))
		obstruct(found, CMO_UNKNOWN, AT(device, "compatible"),
			 "check its compatible; if the kernel has a driver for it, waive this",
			 "%s is not a display controller that this tool knows", DT_PATH(device));
	else if (is_whole_link(source, found))
		examine_bus(device, false, found);
}

static void examine_dsi_input(const struct step *step, unsigned int quirks, struct obstacles *found)
{
	bool has_lanes = dt_dsi_lanes(step->input) ||
			 (quirks & HOST_LANES_AT_DSI && dt_dsi_lanes(step->source));

	if (quirks & HOST_FROM_DSI && is_display_controller(dt_device(step->source)))
		obstruct(found, CMO_FAIL, AT(step->input, "remote-endpoint"),
			 "link it to the DSI host", "%s takes DSI, but its input leads to %s",
			 DT_PATH(step->owner), DT_PATH(dt_device(step->source)));
	else if (quirks & (HOST_FROM_DSI | HOST_LANES_AT_DSI) && !has_lanes)
		obstruct(found, CMO_FAIL, AT(step->input, "data-lanes"),
			 "list the lanes that are wired, as in <1 2 3 4>",
			 "%s needs data-lanes, with one to four lanes", DT_PATH(step->input));
}

/* Returns whether there may be another stage behind the one that it adds. */
static bool add_stage(struct board *board)
{
	struct stage *last = &board->stages[board->num_stages - 1];
	struct step step = find_step(board, last->output);
	struct obstacles *found = &board->host.feed;
	bool is_host = last == board->stages, was_sound = !found->count;

	last->input = step.input;
	/* Some DSI hosts are a controller themselves. */
	if (!step.source && is_host && was_sound)
		obstruct(found, board->hides_power ? CMO_UNKNOWN : CMO_FAIL, AT_NODE(step.owner),
			 FEED_CURE,
			 "no enabled port of %s has a remote-endpoint at a display controller",
			 DT_PATH(step.owner));
	if (!step.source)
		return false;

	if (was_sound)
		examine_step(&step, found);
	if (is_host && !found->count)
		examine_dsi_input(&step, board->host.quirks, found);

	last[1] = (struct stage){ dt_device(step.source), .output = step.source };
	board->num_stages++;

	return is_dsi_host(last[1].node);
}

void read_stages(struct board *board)
{
	struct lvds_host *host = &board->host;
	const struct dt_node *disabled = disabled_companion(host->node);
	bool has_input = (host->output || board->panel.driver->in_host) &&
			 host->quirks & HOST_HAS_INPUT;

	if (!host->node)
		return;

	board->stages[board->num_stages++] = (struct stage){ host->node, .output = host->output };
	if (disabled)
		add_disabled(&host->feed, disabled);
	while (has_input && board->num_stages < MAX_STAGES)
		has_input = add_stage(board);
}
