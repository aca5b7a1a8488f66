// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "model/panels.h"
#include "model/suppliers.h"
#include "rules/all.h"
#include "rules/rules.h"

/* Where one of these is missing, an earlier rule has said so. */
enum prerequisite {
	NEEDS_VCC = 1 << 0,
	NEEDS_DEVICE = 1 << 1,
	NEEDS_KNOWN_HOST = 1 << 2,
	/* This driver shows the outcome itself on a running board. */
	NEEDS_NO_MEASUREMENT = 1 << 3,
	NEEDS_SPLASH = 1 << 4,
	NEEDS_NO_SPLASH = 1 << 5,
	NEEDS_OURS = 1 << 6,
	NEEDS_OTHER = 1 << 7,
	NEEDS_DATASHEET = 1 << 8,
	NEEDS_IDLE_LIMIT = 1 << 9,
};

static const struct {
	void (*judge)(const struct board *board, struct result *result);
	unsigned int needs;
} rules[] = {
	{ rule_status },
	{ rule_datasheet },
	{ rule_other_mapping, NEEDS_OTHER },
	{ rule_other_timing, NEEDS_OTHER },
	{ rule_other_reset, NEEDS_OTHER },
	{ rule_probe, NEEDS_DATASHEET },
	{ rule_two_drivers },
	{ rule_spelling },
	{ rule_vcc_switch },
	{ rule_vbl_switch, NEEDS_OURS },
	{ rule_supplies_at_boot,
	  NEEDS_VCC | NEEDS_IDLE_LIMIT | NEEDS_NO_MEASUREMENT | NEEDS_NO_SPLASH },
	{ rule_splash_supplies, NEEDS_VCC | NEEDS_SPLASH },
	{ rule_supplies_shared, NEEDS_VCC | NEEDS_DATASHEET },
	{ rule_startup_delay, NEEDS_VCC | NEEDS_OURS },
	{ rule_first_light, NEEDS_VCC | NEEDS_OURS },
	{ rule_vbl_delay, NEEDS_OURS },
	{ rule_other_sequence, NEEDS_OTHER | NEEDS_DATASHEET },
	{ rule_switch_polarity },
	{ rule_backlight },
	{ rule_dimming_straps, NEEDS_OURS | NEEDS_NO_MEASUREMENT },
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
			   (board->is_other ? NEEDS_OTHER : NEEDS_OURS) |
			   (board->spec ? NEEDS_DATASHEET : 0U) |
			   (limits_idle_vcc(board) ? NEEDS_IDLE_LIMIT : 0U) |
			   (running && !board->is_other ? 0U : NEEDS_NO_MEASUREMENT);

	for (size_t i = 0; i < ARRAY_SIZE(rules); i++)
		if (!(rules[i].needs & ~met))
			rules[i].judge(board, result);
}

void judge_board(struct result *result, const struct board *board)
{
	apply_rules(result, board, false);

	if (board->is_other && other_driver_name(board->other.driver))
		result_note(result, "its driver is %s", other_driver_name(board->other.driver));
	if (rank_panel(board->node, board->simple) == RANK_PARALLEL)
		result_note(result,
			    "the tree has it on a parallel output, and it is taken for an LVDS panel behind a transmitter%s",
			    board->simple ? "" : "; --linux may tell");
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
