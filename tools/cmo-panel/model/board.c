// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "dt/users.h"
#include "model/panels.h"
#include "model/parts.h"

#define MAX_FRAMEBUFFERS 16

static void read_place(struct board *board)
{
	const struct dt_node *node = board->panel.node, *disabled = dt_disabled(node);
	const struct panel_driver *driver = board->panel.driver;

	if (disabled) {
		obstruct(&board->place, CMO_FAIL, AT(disabled, "status"), ENABLE_CURE,
			 "%s is disabled", DT_PATH(disabled));
		return;
	}

	/* A driver that is not known may be on any bus. */
	if (!driver->in_host)
		examine_place(node, driver->name ? PLACE_BUS : PLACE_DEVICE, &board->place);
}

static void read_supplies(struct board *board)
{
	const struct dt_node *node = board->panel.node;
	struct supply *vcc = &board->vcc;

	*vcc = read_supply(node, "power-supply", board->host.node, dt_follow(node, "backlight"));
	vcc->probes = supplier_probes(node, "power-supply");
	board->vbl = read_supply(node, "inverter-supply", NULL, NULL);
	board->vbl.probes = supplier_probes(node, "inverter-supply");
	board->inverter_pwm_fails = supplier_probes(node, "pwms") == CMO_FAIL;
	pwm_period(node, &board->panel.wiring.pwm_period_ns);

	board->hides_power = board->panel.driver->in_host &&
			     !(board->host.quirks & HOST_TAKES_TIMING);
	board->vcc_is_constant = !vcc->switches && !board->panel.has_enable_pin &&
				 !board->hides_power && (vcc->count || !vcc->named.node);
}

static bool boots_with(const struct dt_tree *tree, const char *argument)
{
	const char *arguments = dt_string(dt_find(tree, "/chosen"), "bootargs");

	return arguments && strstr(arguments, argument);
}

static bool keeps_clocks(const struct dt_tree *tree)
{
	const struct dt_use *framebuffer = dt_compatibles(tree, "simple-framebuffer");

	for (int i = 0; framebuffer && i < MAX_FRAMEBUFFERS; i++, framebuffer = framebuffer->next)
		if (dt_get(framebuffer->user, "clocks"))
			return true;

	return boots_with(tree, "clk_ignore_unused") && boots_with(tree, "pd_ignore_unused");
}

struct board read_board(const struct dt_node *node, const struct cmo_spec *spec,
			struct kernel kernel)
{
	struct board board = { .kernel = kernel, .panel = read_panel(node, spec, &kernel) };

	board.is_on_parallel = rank_panel(node, kernel.simple) == RANK_PARALLEL;
	read_place(&board);
	read_host(&board);
	read_supplies(&board);
	read_order(&board);
	follow_link(&board);
	read_stages(&board);
	read_links(&board);
	read_clocking(&board);
	if (board.host.row && board.host.row->read)
		board.host.row->read(&board);

	read_light(&board);
	read_strays(&board);
	read_suppliers(&board);
	read_needs(&board.suppliers);
	read_pads(&board);
	read_card(&board);
	read_wiring(&board);
	sum_intervals(&board);
	board.keeps_clocks = keeps_clocks(node->tree);

	return board;
}

struct board board_without_node(const struct cmo_spec *spec, struct kernel kernel,
				const struct host *row)
{
	struct board board = { .kernel = kernel, .panel = panel_without_node(spec) };

	board.host.row = row;
	board.host.quirks = row ? row->quirks : 0;
	board.host.links.count = spec ? spec->links : 1;

	return board;
}
