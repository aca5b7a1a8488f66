// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the way from a display controller to the panel, and for when its signals run */

#include "board/rules.h"
#include "dt/graph.h"

/* A controller, a DSI host and a bridge */
#define MAX_STAGES 3

void rule_port(const struct board *board, struct result *result)
{
	static const char cure[] = "link the panel's port and the LVDS host's to each other";

	if (!dt_next_endpoint(board->node, NULL)) {
		check_cure(add_lack(board, result, CHECK_PORT,
				    "the panel has no port with a remote-endpoint"), cure);
		return;
	}

	dt_for_each_endpoint(endpoint, board->node) {
		const struct dt_node *remote = dt_remote(endpoint);

		if (!remote) {
			check_cure(add_lack(board, result, CHECK_PORT,
					    "the remote-endpoint of %s names no node",
					    DT_PATH(endpoint)), cure);
			return;
		}
		if (dt_remote(remote) != endpoint) {
			check_cure(add_lack(board, result, CHECK_PORT,
					    "the remote-endpoint of %s does not lead back to %s",
					    DT_PATH(remote), DT_PATH(endpoint)), cure);
			return;
		}
	}

	result_add_finding(result, CHECK_PORT, CMO_PASS, "the panel and %s name each other",
			   DT_PATH(board->channel ? board->channel : board->remote));
}

/* Without a version the row is the older kernels', which must not vouch for the newer ones. */
static bool may_lose_panel(const struct board *board)
{
	const struct host *newer = NULL;

	if (!board->kernel && board->host->before)
		newer = find_host(board->channel, board->host->before);

	return newer && newer->quirks & HOST_LOSES_PANEL;
}

void rule_host(const struct board *board, struct result *result)
{
	const char *compatible = dt_string(board->device, "compatible");

	dt_for_each_endpoint(endpoint, board->node) {
		const struct dt_node *disabled = dt_disabled(dt_remote(endpoint));

		if (disabled) {
			check_cure(result_add_finding(result, CHECK_HOST, CMO_FAIL,
						      "the host, %s, is disabled",
						      DT_PATH(disabled)),
				   "set its status to \"okay\"");
			return;
		}
	}

	if (!board->device && (board->remote || board->node->tree->partial))
		check_cure(add_lack(board, result, CHECK_HOST,
				    "the panel's port leads to no node with a compatible"),
			   "link it to a port of the LVDS host");
	else if (board->device && !board->host)
		check_cure(result_add_finding(result, CHECK_HOST, CMO_WARN,
					      "%s is a \"%s\", which is not in the table of hosts, so the order of its signals is not known",
					      DT_PATH(board->device), compatible ? compatible : ""),
			   "%s", order_cure(board));
	else if (board->host && board->host->quirks & HOST_LOSES_PANEL)
		check_cure(result_add_finding(result, CHECK_HOST, CMO_FAIL,
					      "on this kernel the driver of %s loses its panel at bind",
					      DT_PATH(board->device)),
			   "use Linux 7.2 or earlier");
	else if (board->host && may_lose_panel(board))
		check_cure(result_add_finding(result, CHECK_HOST, CMO_WARN,
					      "from Linux %u.%u the driver of %s loses its panel at bind",
					      LINUX_MAJOR(board->host->before),
					      LINUX_MINOR(board->host->before),
					      DT_PATH(board->device)),
			   "name the board's kernel with --kernel");
	else if (board->host)
		result_add_finding(result, CHECK_HOST, CMO_PASS, "%s is in the table of hosts: %s",
				   DT_PATH(board->device), board->host->name);
}

/*
 * The far end of one of the ports before this endpoint's, an enabled one if there is
 * a choice. Bridges number their inputs first.
 */
static const struct dt_node *find_source(const struct board *board, const struct dt_node *output)
{
	const struct dt_node *source = NULL;

	dt_for_each_endpoint(input, dt_port_owner(output)) {
		const struct dt_node *remote = dt_remote(input);

		if (!remote || dt_port_id(input->parent) >= dt_port_id(output->parent) ||
		    dt_port_owner(remote) == board->node || dt_disabled(input))
			continue;
		if (!source || (dt_disabled(source) && !dt_disabled(remote)))
			source = remote;
	}

	return source;
}

static bool is_dsi_host(const struct dt_node *device)
{
	return dt_is_named(device, "dsi") || dt_is_compatible(device, "*-dsi *-dsim");
}

void rule_controller(const struct board *board, struct result *result)
{
	const struct dt_node *output = board->remote, *disabled = disabled_companion(board->device);
	bool has_input = board->host->quirks & HOST_HAS_INPUT;

	if (dt_disabled(board->remote))
		return;

	for (int stage = 1; has_input && !disabled && stage < MAX_STAGES; stage++) {
		const struct dt_node *source = find_source(board, output);

		/* Some DSI hosts are a controller themselves. */
		if (!source && stage > 1)
			break;
		if (!source) {
			check_cure(add_lack(board, result, CHECK_CONTROLLER,
					    "no enabled port of %s has a remote-endpoint at a display controller",
					    DT_PATH(board->channel)),
				   "link its input port and the display controller's to each other");
			return;
		}

		output = source;
		disabled = dt_disabled(source);
		if (!disabled)
			disabled = disabled_companion(dt_device(source));
		has_input = is_dsi_host(dt_device(source));
	}

	if (disabled)
		check_cure(result_add_finding(result, CHECK_CONTROLLER, CMO_FAIL,
					      "the display controller needs %s, which is disabled",
					      DT_PATH(disabled)),
			   "set its status to \"okay\"");
	else if (!dt_device(output))
		check_cure(add_lack(board, result, CHECK_CONTROLLER,
				    "the input of %s leads to no node with a compatible",
				    DT_PATH(board->channel)),
			   "link it to a port of the display controller");
	else
		result_add_finding(result, CHECK_CONTROLLER, CMO_PASS, "%s is enabled",
				   DT_PATH(dt_device(output)));
}

static struct check *judge_bad_order(const struct board *board, struct result *result)
{
	const char *path = DT_PATH(board->device);
	const struct host *host = board->host;

	if (host->order == ORDER_BY_GATE)
		return add_lack(board, result, CHECK_HOST_ORDER,
				"%s has no powerdown-gpios, so it drives the panel before Vcc is on",
				path);
	if (board->order == ORDER_EARLY)
		return result_add_finding(result, CHECK_HOST_ORDER, CMO_FAIL,
					  "%s starts its signals before Vcc is on, and stops them after it is off%s",
					  path, host->before && !board->kernel ?
					  ", unless --kernel names one that is new enough" : "");
	if (board->order == ORDER_LATE)
		return result_add_finding(result, CHECK_HOST_ORDER, CMO_FAIL,
					  "%s stops its signals only after Vcc is off", path);
	if (board->order == ORDER_SLOW)
		return result_add_finding(result, CHECK_HOST_ORDER,
					  board->spec->interval[CMO_T2].max_assumed ? CMO_WARN :
										      CMO_FAIL,
					  "%s takes over %u ms to start its signals, which breaks T2",
					  path, host->t2_ms);

	return result_add_finding(result, CHECK_HOST_ORDER, CMO_UNKNOWN,
				  "it is not known when %s starts and stops its signals", path);
}

void rule_host_order(const struct board *board, struct result *result)
{
	if (board->order != ORDER_GOOD)
		check_cure(judge_bad_order(board, result), "%s", order_cure(board));
	else if (dt_get(board->node, "cmo,early-signals"))
		check_cure(result_add_finding(result, CHECK_HOST_ORDER, CMO_WARN,
					      "%s is in order, so cmo,early-signals keeps Vcc on without signals",
					      DT_PATH(board->device)),
			   "remove cmo,early-signals");
	else
		result_add_finding(result, CHECK_HOST_ORDER, CMO_PASS,
				   "%s runs its signals only while Vcc is on",
				   DT_PATH(board->device));
}

void rule_boot_logo(const struct board *board, struct result *result)
{
	if (!(board->host->quirks & HOST_BOOT_LOGO))
		return;

	dt_for_each_child(route, dt_find(board->node->tree, "/display-subsystem/route")) {
		if (dt_disabled(route) ||
		    dt_device(dt_remote(dt_follow(route, "connect"))) != board->device)
			continue;

		check_cure(result_add_finding(result, CHECK_BOOT_LOGO, CMO_FAIL,
					      "%s is enabled, and its code writes into any panel as if it were a panel-simple, which can crash the kernel",
					      DT_PATH(route)),
			   "set its status to \"disabled\"");
		return;
	}
}
