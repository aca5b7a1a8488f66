// SPDX-License-Identifier: GPL-2.0-only
/* Rules for whether the host probes, and for when its signals run */

#include "dt/graph.h"
#include "model/path.h"
#include "report/window.h"
#include "rules/delays.h"
#include "rules/rules.h"

/* Without a version the row is the older kernels', which must not vouch for the newer ones. */
static bool may_lose_panel(const struct board *board)
{
	return !board->kernel && board->host->before &&
	       device_habits(board->device, board->host->before) & CMO_LOSES_PANEL;
}

/* The kernel reads the status of a device and of its channels, but not of a port. */
static const struct dt_node *disabled_host(const struct board *board)
{
	unsigned int quirks = board->host ? board->host->quirks : 0;
	const struct dt_node *disabled = dt_disabled(board->channel);

	if (quirks & HOST_IGNORES_SECOND || board_links(board) == 1)
		return disabled;

	dt_for_each_endpoint(endpoint, board->node)
		if (!disabled)
			disabled = dt_disabled(dt_port_owner(dt_remote(endpoint)));

	return disabled;
}

/* A node with no clocks is a sketch of a host, whose registers are nowhere. */
static bool lacks_syscon(const struct board *board)
{
	return board->device && board->host->quirks & HOST_IN_SYSCON &&
	       dt_get(board->device, "clocks") &&
	       !board->node->tree->partial && !dt_is_compatible(board->device->parent, "syscon");
}

void rule_host(const struct board *board, struct result *result)
{
	const char *compatible = dt_string(board->device, "compatible");
	const struct dt_node *disabled = disabled_host(board);

	if (disabled) {
		check_cure(result_add_finding(result, CHECK_HOST, CMO_FAIL,
					      "the host, %s, is disabled", DT_PATH(disabled)),
			   "set its status to \"okay\"");
		return;
	}
	if (!board->device && result_has_failed(result, CHECK_PORT))
		return;
	if (board->host &&
	    !judge_bus(board, result, CHECK_HOST, board->device, board->host->quirks & HOST_ON_I2C))
		return;

	if (!board->device && (board->remote || board->node->tree->partial))
		check_cure(add_lack(board, result, CHECK_HOST,
				    "the panel's port leads to no node with a compatible"),
			   "link it to a port of the LVDS host");
	else if (board->device && !board->host)
		check_cure(result_add_finding(result, CHECK_HOST, CMO_WARN,
					      "%s is a \"%s\", which is not in the table of hosts, so the order of its signals is not known",
					      DT_PATH(board->device), compatible ? compatible : ""),
			   "%s", order_cure(board));
	else if (board->host && lacks_syscon(board))
		check_cure(result_add_finding(result, CHECK_HOST, CMO_FAIL,
					      "%s takes its registers from its parent, which is no syscon",
					      DT_PATH(board->device)),
			   "put it inside the block that the SoC's own tree has it in");
	else if (board->habits & CMO_LOSES_PANEL)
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

static struct check *add_bad_order(const struct board *board, struct result *result)
{
	const char *path = DT_PATH(board->device);
	const struct host *host = board->host;

	if (host->order == ORDER_BY_GATE && board->order == ORDER_EARLY)
		return add_lack(board, result, CHECK_HOST_ORDER,
				"%s has no powerdown-gpios and no switched supply of its own, so it drives the panel before Vcc is on",
				path);
	if (board->order == ORDER_EARLY)
		return result_add_finding(result, CHECK_HOST_ORDER, CMO_FAIL,
					  "%s starts its signals before Vcc is on, and stops them after it is off%s",
					  path, host->before && !board->kernel ?
					  ", unless --kernel names one that is new enough" : "");
	if (board->order == ORDER_LATE && !board->is_other)
		return result_add_finding(result, CHECK_HOST_ORDER, CMO_UNKNOWN,
					  "%s stops its signals late, and it is not known whether the driver keeps Vcc on for long enough",
					  path);
	if (board->order == ORDER_LATE)
		return result_add_finding(result, CHECK_HOST_ORDER, CMO_FAIL,
					  "%s stops its signals only after Vcc is off", path);
	if (board->order == ORDER_SLOW)
		return result_add_finding(result, CHECK_HOST_ORDER,
					  judge_overrun_us(board->spec, CMO_T2,
							   host->t2_least_ms * 1000LL),
					  "%s takes over %u ms to start its signals, which breaks T2",
					  path, host->t2_least_ms);

	return result_add_finding(result, CHECK_HOST_ORDER, CMO_UNKNOWN,
				  "it is not known when %s starts and stops its signals", path);
}

static void judge_bad_order(const struct board *board, struct result *result)
{
	struct check *check = add_bad_order(board, result);
	bool is_forbidden = board->spec && (cmo_interval_given(&board->spec->interval[CMO_T2]) ||
					    cmo_interval_given(&board->spec->interval[CMO_T3]));

	/* Most datasheets forbid it, but only their T2 and T3 say so. */
	if (!is_forbidden && check->verdict == CMO_FAIL)
		check->verdict = CMO_WARN;
	check_cure(check, "%s", order_cure(board));
}

void rule_host_order(const struct board *board, struct result *result)
{
	if (judge_t2_overrun(board, result))
		return;
	/* No signal can come before a Vcc that is never off. */
	if (vcc_is_constant(board) && !limits_idle_vcc(board))
		return;

	if (board->order != ORDER_GOOD)
		judge_bad_order(board, result);
	else if (board->bridged)
		result_add_finding(result, CHECK_HOST_ORDER, CMO_PASS,
				   "the driver's bridge has Vcc on before %s starts its signals",
				   DT_PATH(board->device));
	else if (!board->is_other && dt_get(board->node, "cmo,early-signals"))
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
	if (!(board->host->quirks & HOST_BOOT_LOGO) || board->kernel >= LINUX(6, 1) ||
	    (board->is_other && board->other.driver != OTHER_LVDS))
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
