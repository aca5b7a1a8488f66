// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "board/board.h"
#include "board/rules.h"
#include "board/suppliers.h"
#include "panel/panels.h"

/* Where one of these is missing, an earlier rule has said so. */
enum prerequisite {
	NEEDS_VCC = 1 << 0,
	NEEDS_DEVICE = 1 << 1,
	NEEDS_KNOWN_HOST = 1 << 2,
	/* A running board shows the outcome itself. */
	NEEDS_NO_MEASUREMENT = 1 << 3,
	NEEDS_SPLASH = 1 << 4,
	NEEDS_NO_SPLASH = 1 << 5,
};

static const struct {
	void (*judge)(const struct board *board, struct result *result);
	unsigned int needs;
} rules[] = {
	{ rule_status },
	{ rule_probe },
	{ rule_fallback },
	{ rule_spelling },
	{ rule_vcc_switch },
	{ rule_vbl_switch },
	{ rule_supplies_at_boot, NEEDS_VCC | NEEDS_NO_MEASUREMENT | NEEDS_NO_SPLASH },
	{ rule_splash_supplies, NEEDS_VCC | NEEDS_SPLASH },
	{ rule_supplies_shared, NEEDS_VCC },
	{ rule_startup_delay, NEEDS_VCC },
	{ rule_first_light, NEEDS_VCC },
	{ rule_vbl_delay },
	{ rule_switch_polarity },
	{ rule_backlight },
	{ rule_dimming_straps, NEEDS_NO_MEASUREMENT },
	{ rule_suppliers },
	{ rule_pins_used_once },
	{ rule_port },
	{ rule_host },
	{ rule_controller, NEEDS_KNOWN_HOST },
	{ rule_host_order, NEEDS_KNOWN_HOST | NEEDS_NO_MEASUREMENT },
	{ rule_mapping, NEEDS_DEVICE },
	{ rule_host_links, NEEDS_DEVICE },
	{ rule_host_modes, NEEDS_KNOWN_HOST | NEEDS_NO_MEASUREMENT },
	{ rule_boot_logo, NEEDS_KNOWN_HOST },
	{ rule_splash_host, NEEDS_KNOWN_HOST | NEEDS_SPLASH },
	{ rule_splash_clocks, NEEDS_SPLASH },
};

static void apply_rules(struct result *result, const struct board *board, bool running)
{
	bool has_vcc = board->vcc.count && judge_supplier(board, "power-supply") != CMO_FAIL;
	unsigned int met = (has_vcc ? NEEDS_VCC : 0U) |
			   (board->device ? NEEDS_DEVICE : 0U) |
			   (board->host ? NEEDS_KNOWN_HOST : 0U) |
			   (board->splash ? NEEDS_SPLASH : NEEDS_NO_SPLASH) |
			   (running ? 0U : NEEDS_NO_MEASUREMENT);

	for (size_t i = 0; i < ARRAY_SIZE(rules); i++)
		if (!(rules[i].needs & ~met))
			rules[i].judge(board, result);
}

void judge_board(struct result *result, const struct board *board)
{
	apply_rules(result, board, false);

	if (board->host && board->host->remark)
		result_note(result, "%s: %s", board->host->name, board->host->remark);
	if (board->node->tree->partial)
		result_note(result,
			    "this file is only a part of a board; check the compiled tree, with its overlays applied");
}

void judge_running_board(struct result *result, const struct board *board)
{
	unsigned int first = result->num_checks, kept = first;
	struct check *check;

	apply_rules(result, board, true);
	for (unsigned int i = first; i < result->num_checks; i++)
		if (result->checks[i].verdict != CMO_PASS)
			result->checks[kept++] = result->checks[i];
	result->num_checks = kept;
	if (kept > first)
		return;

	check = result_add_check(result, CHECK_BOARD);
	check->verdict = CMO_PASS;
	append(check->value_text, NUMBER_SIZE, "tree breaks no rule");
}

static const struct dt_node *next_panel(const struct dt_tree *tree, const struct dt_node *node,
					bool enabled)
{
	do {
		node = dt_next_node(tree, node);
	} while (node && !(is_panel_node(node) && enabled == !dt_disabled(node)));

	return node;
}

/* A disabled node beside an enabled one is only a board's other option. */
const struct dt_node *next_panel_node(const struct dt_tree *tree, const struct dt_node *node)
{
	return next_panel(tree, node, node ? !dt_disabled(node) : !!next_panel(tree, NULL, true));
}
