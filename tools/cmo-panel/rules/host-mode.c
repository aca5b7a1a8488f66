// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "rules/host-mode.h"

static void judge_width(struct result *result, const struct host *host, const struct cmo_mode *mode)
{
	u32 sent = (mode->hdisplay + 7) / 8 * 8;
	struct check *check;

	if (!(host->quirks & HOST_PADS_LINES) || sent == mode->hdisplay)
		return;

	check = result_add_finding(result, CHECK_HOST_WIDTH, CMO_WARN,
				   "the %s pads each line to %u pixels, out of the front porch",
				   host->name, sent);
	check->section = result->spec ? cmo_section(result->spec, CMO_SECTION_ACTIVE) : NULL;
	append(check->value_text, NUMBER_SIZE, "%u pixels", sent);
	append(check->window_text, NUMBER_SIZE, "%u",
	       result->spec ? result->spec->hactive : mode->hdisplay);
	check_cure(check, "check the right edge of 'cmo-panel pattern'; then waive this");
}

/* Users of the SN65DSI8x find that only its test pattern reads the other porches. */
static void judge_porch(struct result *result, const struct board *board,
			const struct cmo_mode *mode)
{
	const struct host *host = board->host;
	u32 share = host->quirks & HOST_HALVES_PORCHES ? board_links(board) : 1;
	u32 porch = (mode->htotal - mode->hsync_end) / share;

	if (host->max_porch && mode->hsync_end && mode->htotal && porch > host->max_porch)
		check_cure(result_add_finding(result, CHECK_HOST_PORCH, CMO_FAIL,
					      "a back porch of %u%s is over the %u that the registers of the %s hold",
					      porch, share > 1 ? " on each link" : "",
					      host->max_porch, host->name),
			   "move some of it into the sync or the front porch, as far as the panel takes that");
}

void judge_host_mode(struct result *result, const struct board *board, const struct cmo_mode *mode)
{
	if (!result_find_check(result, CHECK_HOST_WIDTH))
		judge_width(result, board->host, mode);
	if (!result_find_check(result, CHECK_HOST_PORCH))
		judge_porch(result, board, mode);
}
