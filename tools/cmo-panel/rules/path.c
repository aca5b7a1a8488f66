// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the way from a display controller to the panel */

#include "rules/rules.h"

static void check_port(struct rule_run *run)
{
	const struct lvds_host *host = &run->board->host;

	if (add_obstacles(run, &host->link, 1))
		return;

	if (host->output)
		pass(run, AT_NODE(host->output), "the panel and %s name each other",
		     DT_PATH(host->channel ? host->channel : host->output));
	else
		pass(run, AT_NODE(host->channel), "%s %s", DT_PATH(host->channel),
		     run->board->panel.driver->in_host ? "has the panel's timing" :
							 "names the panel");
}

const struct rule port_rule = { CHECK_PORT, check_port };

static void check_controller(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct dt_node *controller = board->stages[board->num_stages - 1].node;

	/* Which ports are inputs follows from the output's number. */
	if (board->host.is_disabled || worst_obstacle(&board->host.link) == CMO_FAIL)
		return;

	if (!add_obstacles(run, &board->host.feed, 1))
		pass(run, AT_NODE(controller), "%s is enabled", DT_PATH(controller));
}

const struct rule controller_rule = { CHECK_CONTROLLER, check_controller, WITH_KNOWN_HOST };
