// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "board/host-mode.h"

static void judge_width(struct result *result, const struct host *host, const struct cmo_mode *mode)
{
	u32 sent = (mode->hdisplay + 7) / 8 * 8;
	struct check *check;

	if (!(host->quirks & HOST_PADS_LINES) || sent == mode->hdisplay)
		return;

	check = result_add_finding(result, CHECK_HOST_WIDTH, CMO_WARN,
				   "the %s pads each line to %u pixels, out of the front porch",
				   host->name, sent);
	check->section = cmo_section(result->spec, CMO_SECTION_ACTIVE);
	append(check->value_text, NUMBER_SIZE, "%u pixels", sent);
	append(check->window_text, NUMBER_SIZE, "%u", result->spec->hactive);
	check_cure(check, "check the right edge of 'cmo-panel pattern'; then waive this");
}

static void judge_porches(struct result *result, const struct host *host,
			  const struct cmo_mode *mode)
{
	u32 share = host->quirks & HOST_HALVES_PORCHES ? result->spec->links : 1;
	/* Users of the SN65DSI8x find that only its test pattern reads the last three. */
	const u32 porches[] = {
		(mode->htotal - mode->hsync_end) / share,
		(mode->hsync_start - mode->hdisplay) / share,
		mode->vsync_start - mode->vdisplay, mode->vtotal - mode->vsync_end,
	};

	if (!host->max_porch || !mode->hsync_end || !mode->vsync_end || !mode->htotal ||
	    !mode->vtotal)
		return;

	for (size_t i = 0; i < ARRAY_SIZE(porches); i++) {
		if (porches[i] <= host->max_porch)
			continue;

		check_cure(result_add_finding(result, CHECK_HOST_PORCH, i ? CMO_WARN : CMO_FAIL,
					      "a porch of %u%s is over the %u that the registers of the %s hold",
					      porches[i], i < 2 && share > 1 ? " on each link" : "",
					      host->max_porch, host->name),
			   "move some of it into the sync; the panel takes any split of its blanking");
		return;
	}
}

void judge_host_mode(struct result *result, const struct host *host, const struct cmo_mode *mode)
{
	if (!result_find_check(result, CHECK_HOST_WIDTH))
		judge_width(result, host, mode);
	if (!result_find_check(result, CHECK_HOST_PORCH))
		judge_porches(result, host, mode);
}
