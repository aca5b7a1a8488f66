// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "rules/host-mode.h"
#include "rules/rules.h"

static void check_width(struct rule_run *run, const struct cmo_mode *mode)
{
	const struct board *board = run->board;
	u32 sent = (mode->hdisplay + 7) / 8 * 8;
	struct check *check;

	if (!(board->host.quirks & HOST_PADS_LINES) || sent == mode->hdisplay)
		return;

	check = warn(run, AT_HOST(board, NULL),
		     "the %s pads each line to %u pixels, out of the front porch",
		     board->host.row->name, sent);
	check->section = cmo_section(board->panel.spec, CMO_SECTION_ACTIVE);
	append(check->value_text, NUMBER_SIZE, "%u pixels", sent);
	append(check->window_text, NUMBER_SIZE, "%u",
	       board->panel.has_datasheet ? board->panel.spec->hactive : mode->hdisplay);
	cure(check, "check the right edge of 'cmo-panel pattern'; then waive this");
}

/* Users of the SN65DSI8x find that only its test pattern reads the other porches. */
static void check_porch(struct rule_run *run, const struct cmo_mode *mode)
{
	const struct lvds_host *host = &run->board->host;
	u32 share = host->quirks & HOST_HALVES_PORCHES ? host->links.count : 1;
	u32 porch = (mode->htotal - mode->hsync_end) / share, most = host->row->max_porch;

	if (host->quirks & HOST_NEEDS_SYNCS && mode->hsync_end && mode->vsync_end &&
	    (mode->hsync_end == mode->hsync_start || mode->vsync_end == mode->vsync_start))
		cure(fail(run, AT(run->board->panel.timing_node,
				  mode->hsync_end == mode->hsync_start ? "hsync-len" : "vsync-len"),
			  "the controller of the %s refuses a sync of length 0", host->row->name),
		     "move at least 1 from a porch into each sync");
	else if (most && mode->hsync_end && mode->htotal && porch > most)
		cure(fail(run, AT(run->board->panel.timing_node, "hback-porch"),
			  "a back porch of %u%s is over the %u that the registers of the %s hold",
			  porch, share > 1 ? " on each link" : "", most, host->row->name),
		     "move some of it into the sync or the front porch, as far as the panel takes that");
}

void judge_host_mode(struct result *result, const struct board *board, const struct cmo_mode *mode)
{
	if (!result_find_check(result, CHECK_HOST_WIDTH))
		check_width(&(struct rule_run){ board, result, CHECK_HOST_WIDTH }, mode);
	if (!result_find_check(result, CHECK_HOST_PORCH))
		check_porch(&(struct rule_run){ board, result, CHECK_HOST_PORCH }, mode);
}
