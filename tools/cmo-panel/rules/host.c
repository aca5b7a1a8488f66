// SPDX-License-Identifier: GPL-2.0-only
/* Rules for whether the host probes, and for when its signals run */

#include "report/window.h"
#include "rules/host.h"
#include "rules/rules.h"

enum { CURE_CAPTURE, CURE_FASTER, CURE_BRIDGE, CURE_GATE, CURE_TRANSMITTER };

static const char * const order_cures[] = {
	[CURE_CAPTURE] =
		"probe Vcc and the LVDS clock, and judge the capture with 'cmo-panel sequence'; then waive this",
	[CURE_FASTER] =
		"use another bridge, or a parallel output with a gated transmitter",
	[CURE_BRIDGE] =
		"move the panel to panel-cmo-lvds, which keeps the order behind this host; 'cmo-panel describe' prints the change",
	[CURE_GATE] =
		"name the transmitter's power-down pin in powerdown-gpios, or give it a switched power-supply of its own",
	[CURE_TRANSMITTER] =
		"take a parallel output through a gated transmitter, an lvds-encoder with powerdown-gpios; or waive this if the datasheet allows signals without Vcc",
};

const char *order_cure(const struct board *board)
{
	const struct lvds_host *host = &board->host;
	bool own = is_own(&board->panel);

	if (host->order == ORDER_UNKNOWN || (host->order == ORDER_LATE && own))
		return order_cures[CURE_CAPTURE];
	if (host->order == ORDER_SLOW)
		return order_cures[CURE_FASTER];
	if (!own && host->habits & CMO_TAKES_BRIDGE)
		return order_cures[CURE_BRIDGE];
	if (host->row && host->row->order == ORDER_BY_GATE)
		return order_cures[CURE_GATE];

	return order_cures[CURE_TRANSMITTER];
}

static void check_host(struct rule_run *run)
{
	const struct lvds_host *host = &run->board->host;
	struct where where = AT(host->node, "compatible");

	if (add_obstacles(run, &host->probe, 1))
		return;

	if (!host->node) {
		if (host->output && worst_obstacle(&host->link) != CMO_FAIL)
			cure(fail(run, AT_NODE(host->output),
				  "the panel's port leads to no node with a compatible"),
			     "link it to a port of the LVDS host");
	} else if (!host->row) {
		cure(warn(run, where,
			  "%s is a \"%s\", which is not in the table of hosts, so the order of its signals is not known",
			  DT_PATH(host->node), host->compatible ? host->compatible : ""),
		     "%s", order_cure(run->board));
	} else if (host->habits & CMO_LOSES_PANEL) {
		cure(fail(run, where, "on this kernel the driver of %s loses its panel at bind",
			  DT_PATH(host->node)), "use Linux 7.2 or earlier");
	} else if (host->loses_panel_later) {
		cure(warn(run, where, "from Linux %u.%u the driver of %s loses its panel at bind",
			  LINUX_MAJOR(host->row->before), LINUX_MINOR(host->row->before),
			  DT_PATH(host->node)), "name the board's kernel with --kernel");
	} else {
		pass(run, where, "%s is in the table of hosts: %s", DT_PATH(host->node),
		     host->row->name);
	}
}

const struct rule host_rule = { CHECK_HOST, check_host };

static struct check *add_bad_order(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct host *row = board->host.row;
	enum host_order order = board->host.order;
	const char *path = DT_PATH(board->host.node);
	struct where where = AT_HOST(board, NULL);

	if (order == ORDER_EARLY && row->order == ORDER_BY_GATE)
		return fail(run, AT_HOST(board, "powerdown-gpios"),
			    "%s has no powerdown-gpios and no switched supply of its own, so it drives the panel before Vcc is on",
			    path);
	if (order == ORDER_EARLY)
		return fail(run, where,
			    "%s starts its signals before Vcc is on, and stops them after it is off%s",
			    path, row->before && !board->kernel.version ?
			    ", unless --kernel names one that is new enough" : "");
	if (order == ORDER_LATE && is_own(&board->panel))
		return unknown(run, where,
			       "%s stops its signals late, and it is not known whether the driver keeps Vcc on for long enough",
			       path);
	if (order == ORDER_LATE)
		return fail(run, where, "%s stops its signals only after Vcc is off", path);
	if (order == ORDER_SLOW)
		return add_finding(run,
				   judge_overrun_us(board->panel.spec, CMO_T2,
						    row->t2_least_ms * 1000LL), where,
				   "%s takes over %u ms to start its signals, which breaks T2",
				   path, row->t2_least_ms);

	return unknown(run, where, "it is not known when %s starts and stops its signals", path);
}

static void check_host_order(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct cmo_spec *spec = board->panel.spec;
	const char *path = DT_PATH(board->host.node);
	struct check *check;

	/* No signal can come before a Vcc that is never off. */
	if (board->vcc_is_constant && !cmo_needs_vcc_switch(spec))
		return;

	if (board->host.order != ORDER_GOOD) {
		check = add_bad_order(run);
		cure(check, "%s", order_cure(board));
		/* Most datasheets forbid it, but only their T2 and T3 say so. */
		if (check->verdict == CMO_FAIL && !cmo_interval_given(&spec->interval[CMO_T2]) &&
		    !cmo_interval_given(&spec->interval[CMO_T3]))
			check->verdict = CMO_WARN;
	} else if (board->host.bridged) {
		pass(run, AT_HOST(board, NULL),
		     "the driver's bridge has Vcc on before %s starts its signals", path);
	} else if (board->panel.has_early_signals) {
		cure(warn(run, AT_PANEL(board, "cmo,early-signals"),
			  "%s is in order, so cmo,early-signals keeps Vcc on without signals",
			  path),
		     "remove cmo,early-signals");
		mend(run, REMEDY(REMOVE(board->panel.node, "cmo,early-signals")));
	} else {
		pass(run, AT_HOST(board, NULL), "%s runs its signals only while Vcc is on", path);
	}
}

const struct rule host_order_rule = {
	CHECK_HOST_ORDER, check_host_order, WITH_KNOWN_HOST | UNLESS_MEASURED, &t2_overrun_rule
};

static void check_boot_logo(struct rule_run *run)
{
	const struct dt_node *route = run->board->host.boot_logo;

	if (!route)
		return;

	cure(fail(run, AT(route, "status"),
		  "%s is enabled, and its code writes into any panel as if it were a panel-simple, which can crash the kernel",
		  DT_PATH(route)), "set its status to \"disabled\"");
	mend(run, REMEDY(DISABLE(route)));
}

const struct rule boot_logo_rule = { CHECK_BOOT_LOGO, check_boot_logo };
