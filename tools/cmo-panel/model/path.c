// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rules for the way from a display controller to the panel. A driver follows a link in one
 * direction, so a fault in that one fails, and a fault in the other only warns.
 */

#include "dt/graph.h"
#include "model/path.h"
#include "rules/rules.h"

/* A controller, a DSI host and a bridge */
#define MAX_STAGES 3
#define BUSES \
	"simple-mfd *-bus *-blk-ctrl *-csr ti,sysc* *-host1x *-[hx]lcdc *-mdss *-display-subsystem"

static const char link_cure[] = "link the panel's port and the LVDS host's to each other";

static bool is_i2c(const struct dt_node *node)
{
	return dt_is_named(node, "i2c") || dt_is_compatible(node, "*i2c*");
}

/* The nearest node above a device that is not known to make devices of its children, or NULL */
static const struct dt_node *not_a_bus(const struct dt_node *device, bool on_i2c)
{
	if (on_i2c && is_i2c(device->parent))
		return NULL;

	for (const struct dt_node *node = device->parent; node && node->parent; node = node->parent)
		if (!dt_is_compatible(node, BUSES) && !is_dsi_host(node))
			return node;

	return NULL;
}

bool judge_bus(const struct board *board, struct result *result, enum check_id id,
	       const struct dt_node *device, bool on_i2c)
{
	const struct dt_node *above = not_a_bus(device, on_i2c);
	bool certain = !dt_get(above, "compatible");

	if (!above || board->node->tree->partial)
		return true;

	check_cure(result_add_finding(result, id, certain ? CMO_FAIL : CMO_UNKNOWN,
				      "%s is inside %s, which %s devices of its children",
				      DT_PATH(device), DT_PATH(above),
				      certain ? "has no compatible, so nothing makes" :
						"is not known to make"),
		   "put it where its binding does, or on a simple-bus");

	return false;
}

/* Whether the host's driver looks at this endpoint for the panel's only link, or for one of two */
static bool is_output(const struct board *board, const struct dt_node *endpoint)
{
	const struct host *host = board->host;
	u32 ports = host->ports, port = dt_port_id(endpoint->parent);
	u32 id = host->quirks & HOST_ANY_ENDPOINT ? dt_port_id(endpoint) : 0;

	if (board_links(board) == 1 && !(host->quirks & HOST_LINK_PER_PORT))
		ports = PORT(__builtin_ctz(ports));

	return port < 32 && ports & PORT(port) &&
	       dt_endpoint(dt_port_owner(endpoint), port, id) == endpoint;
}

static bool judge_output(const struct board *board, struct result *result,
			 const struct dt_node *endpoint)
{
	const struct host *host = board->host;

	/* A second link that the host lacks or ignores is for the rule of links. */
	if (!host || !host->ports || dt_is_hidden(dt_get(endpoint->parent, "reg")) ||
	    (endpoint != board->remote &&
	     (host->links < 2 || host->two_links || host->quirks & HOST_WANTS_OUTPUT)))
		return true;

	if (!is_output(board, endpoint))
		check_cure(add_lack(board, result, CHECK_PORT,
				    "the driver of the %s does not look for a panel at %s",
				    host->name, DT_PATH(endpoint)),
			   "make that the one endpoint of its port %d, or of the next for a second link",
			   __builtin_ctz(host->ports));
	else if (host->quirks & HOST_LINK_PER_PORT && board_links(board) == 1 &&
		 dt_port_id(endpoint->parent) == 2 && board->kernel < LINUX(6, 12))
		check_cure(result_add_finding(result, CHECK_PORT,
					      board->kernel && board->kernel <= LINUX(6, 1) ?
					      CMO_FAIL : CMO_WARN,
					      "%s is the second link, which Linux 6.12 can use alone but 6.1 cannot",
					      DT_PATH(endpoint)),
			   "use port 1, or name a newer kernel with --kernel");
	else
		return true;

	return false;
}

/* Drivers follow such a link, but fw_devlink sees only its other half, and waits in a circle. */
static bool judge_status(struct result *result, enum check_id id, const struct dt_node *output)
{
	if (!dt_disabled(output) || dt_disabled(dt_port_owner(output)))
		return true;

	check_cure(result_add_finding(result, id, CMO_WARN,
				      "%s is disabled, so the two ends of its link may each wait for the other to probe",
				      DT_PATH(dt_disabled(output))), "remove its status");

	return false;
}

static bool judge_link(const struct board *board, struct result *result,
		       const struct dt_node *endpoint)
{
	const struct dt_node *remote = dt_remote(endpoint), *back = dt_remote(remote);

	if (!remote)
		check_cure(add_lack(board, result, CHECK_PORT,
				    "the remote-endpoint of %s names no node", DT_PATH(endpoint)),
			   link_cure);
	else if (back != endpoint)
		check_cure(add_lack(board, result, CHECK_PORT,
				    "the remote-endpoint of %s does not lead back to %s",
				    DT_PATH(remote), DT_PATH(endpoint)), link_cure);
	else if (dt_is_named(dt_port_owner(remote), "endpoint") ||
		 dt_is_named(dt_port_owner(remote), "port"))
		check_cure(add_lack(board, result, CHECK_PORT,
				    "%s is inside another port, where no driver looks",
				    DT_PATH(remote->parent)),
			   "move it beside the host's other ports");
	else
		return judge_output(board, result, remote) &&
		       judge_status(result, CHECK_PORT, remote);

	return false;
}

/* An output of the host that names the panel, which does not name it in turn; or NULL */
static const struct dt_node *find_one_way(const struct board *board, const struct dt_node *first)
{
	if (board_links(board) == 1 || !first)
		return dt_remote(first) != board->remote ? board->remote : NULL;

	for (u32 port = 0; port < 2 && !board->node->tree->partial; port++) {
		const struct dt_node *own = dt_endpoint(board->node, port, 0);

		if (dt_named_by(own) && dt_named_by(own) != dt_remote(own))
			return dt_named_by(own);
	}

	return NULL;
}

void rule_port(const struct board *board, struct result *result)
{
	const struct dt_node *first = dt_next_endpoint(board->node, NULL);
	const struct dt_node *one_way = find_one_way(board, first);

	if (board->channel && !board->remote) {
		result_add_finding(result, CHECK_PORT, CMO_PASS, "%s names the panel",
				   DT_PATH(board->channel));
		return;
	}
	if (one_way) {
		if (judge_output(board, result, one_way))
			check_cure(result_add_finding(result, CHECK_PORT, CMO_WARN,
						      "%s names the panel, but no port of the panel leads back to it",
						      DT_PATH(one_way)), link_cure);
		return;
	}
	if (!first) {
		check_cure(add_lack(board, result, CHECK_PORT,
				    "the panel has no port with a remote-endpoint"), link_cure);
		return;
	}

	dt_for_each_endpoint(endpoint, board->node)
		if (!judge_link(board, result, endpoint))
			return;

	result_add_finding(result, CHECK_PORT, CMO_PASS, "the panel and %s name each other",
			   DT_PATH(board->channel ? board->channel : board->remote));
}

/* Bridges number their inputs first. Of several, one whose controller is enabled counts. */
const struct dt_node *find_input(const struct board *board, const struct dt_node *output)
{
	const struct dt_node *found = NULL;

	dt_for_each_endpoint(input, dt_port_owner(output)) {
		const struct dt_node *source = dt_port_owner(dt_remote(input));

		if (!source || source == board->node ||
		    dt_port_id(input->parent) >= dt_port_id(output->parent))
			continue;
		/* Only Rockchip's own kernel reads the status of an endpoint. */
		if (board->host->quirks & HOST_BOOT_LOGO && dt_disabled(input))
			continue;
		if (!found ||
		    (dt_disabled(dt_port_owner(dt_remote(found))) && !dt_disabled(source)))
			found = input;
	}

	return found;
}

/* One step towards the display controller */
struct stage {
	const struct dt_node *owner;	/* the node that the picture enters */
	const struct dt_node *input;	/* its endpoint, or NULL if it names no source */
	const struct dt_node *source;	/* the endpoint that feeds it, or NULL */
	bool reads_input;		/* its driver follows the link upstream */
	bool is_found;			/* the source's driver follows it downstream */
};

static struct stage read_stage(const struct board *board, const struct dt_node *output)
{
	bool is_host = output == board->remote;
	unsigned int quirks = board->host->quirks;
	struct stage stage = {
		.owner = dt_port_owner(output),
		.input = find_input(board, output),
		.reads_input = is_host && !(quirks & HOST_IGNORES_INPUT),
		.is_found = !is_host || quirks & (HOST_IGNORES_INPUT | HOST_FROM_DSI),
	};
	const struct dt_node *from = dt_linked_from(stage.owner, dt_port_owner(dt_remote(output)));

	stage.source = dt_remote(stage.input);
	if (!stage.reads_input && dt_remote(from) && !board->node->tree->partial &&
	    dt_port_owner(dt_remote(stage.source)) != stage.owner)
		stage.source = from;
	/* Some DSI hosts number their output first. */
	if (!is_host && !stage.input && stage.source)
		stage.input = dt_remote(stage.source);

	return stage;
}

static void fail_disabled(struct result *result, const struct dt_node *disabled)
{
	check_cure(result_add_finding(result, CHECK_CONTROLLER, CMO_FAIL,
				      "the display controller needs %s, which is disabled",
				      DT_PATH(disabled)),
		   "set its status to \"okay\"");
}

static bool judge_stage(const struct board *board, struct result *result, const struct stage *stage)
{
	static const char cure[] = "link its input port and the display controller's to each other";
	const struct dt_node *back = dt_remote(stage->source), *port = stage->source->parent;
	const struct dt_node *device = dt_device(stage->source);
	const struct dt_node *disabled = dt_disabled(dt_port_owner(stage->source));
	bool one_port = dt_is_compatible(device, "fsl,imx8m?-lcdif brcm,bcm2835-dpi lab,host");

	if (!disabled)
		disabled = disabled_companion(device);

	if (disabled)
		fail_disabled(result, disabled);
	else if (!device || !dt_is_named(port, "port") ||
		 (one_port && dt_port_owner(stage->source) != device))
		check_cure(add_lack(board, result, CHECK_CONTROLLER,
				    "the input of %s leads to no port of a node with a compatible",
				    DT_PATH(stage->owner)), cure);
	else if (stage->is_found && dt_port_owner(back) != stage->owner)
		check_cure(add_lack(board, result, CHECK_CONTROLLER, "%s does not lead to %s",
				    DT_PATH(stage->source), DT_PATH(stage->owner)), cure);
	else if (one_port && dt_endpoint(device, 0, dt_port_id(stage->source)) != stage->source)
		check_cure(add_lack(board, result, CHECK_CONTROLLER,
				    "the driver of %s does not look for its output at %s",
				    DT_PATH(device), DT_PATH(stage->source)),
			   "make that the one endpoint of its port 0");
	else if (one_port && dt_port_id(stage->source))
		check_cure(result_add_finding(result, CHECK_CONTROLLER, CMO_WARN,
					      "%s is not endpoint 0, where most drivers look",
					      DT_PATH(stage->source)), "remove its reg");
	else if (!stage->input || back != stage->input || dt_remote(stage->input) != stage->source)
		check_cure(result_add_finding(result, CHECK_CONTROLLER, CMO_WARN,
					      "%s and the input of %s do not name each other",
					      DT_PATH(stage->source), DT_PATH(stage->owner)), cure);
	else if (!is_display_controller(device) && !is_dsi_host(device))
		check_cure(result_add_finding(result, CHECK_CONTROLLER, CMO_UNKNOWN,
					      "%s is not a display controller that this tool knows",
					      DT_PATH(device)),
			   "check its compatible; if the kernel has a driver for it, waive this");
	else
		return judge_status(result, CHECK_CONTROLLER, stage->source) &&
		       judge_bus(board, result, CHECK_CONTROLLER, device, false);

	return false;
}

static bool judge_dsi_input(const struct board *board, struct result *result,
			    const struct stage *stage)
{
	const struct dt_property *lanes = dt_get(stage->input, "data-lanes");

	if (is_display_controller(dt_device(stage->source)))
		check_cure(result_add_finding(result, CHECK_CONTROLLER, CMO_FAIL,
					      "%s takes DSI, but its input leads to %s",
					      DT_PATH(stage->owner),
					      DT_PATH(dt_device(stage->source))),
			   "link it to the DSI host");
	else if (!dt_is_hidden(lanes) && (!dt_count_cells(lanes) || dt_count_cells(lanes) > 4))
		check_cure(add_lack(board, result, CHECK_CONTROLLER,
				    "%s needs data-lanes, with one to four lanes",
				    DT_PATH(stage->input)),
			   "list the lanes that are wired, as in <1 2 3 4>");
	else
		return true;

	return false;
}

void rule_controller(const struct board *board, struct result *result)
{
	const struct dt_node *output = board->remote, *device = board->device;
	const struct dt_node *disabled = disabled_companion(device);
	bool has_input = output && board->host->quirks & HOST_HAS_INPUT;

	/* Which ports are inputs follows from the output's number. */
	if (dt_disabled(board->channel) || result_has_failed(result, CHECK_PORT))
		return;
	if (disabled) {
		fail_disabled(result, disabled);
		return;
	}

	for (int i = 1; has_input && i < MAX_STAGES; i++) {
		struct stage stage = read_stage(board, output);

		/* Some DSI hosts are a controller themselves. */
		if (!stage.source && i > 1)
			break;
		if (!stage.source) {
			check_cure(add_lack(board, result, CHECK_CONTROLLER,
					    "no enabled port of %s has a remote-endpoint at a display controller",
					    DT_PATH(board->channel)),
				   "link its input port and the display controller's to each other");
			return;
		}
		if (!judge_stage(board, result, &stage) ||
		    (i == 1 && board->host->quirks & HOST_FROM_DSI &&
		     !judge_dsi_input(board, result, &stage)))
			return;

		output = stage.source;
		device = dt_device(output);
		has_input = is_dsi_host(device);
	}

	result_add_finding(result, CHECK_CONTROLLER, CMO_PASS, "%s is enabled", DT_PATH(device));
}
