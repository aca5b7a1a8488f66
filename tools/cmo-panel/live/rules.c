// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "board/board.h"
#include "board/host-mode.h"
#include "live/kms/card.h"
#include "live/kms/machine.h"
#include "live/power.h"
#include "live/rules.h"
#include "mode/rules.h"
#include "panel/panels.h"

static void judge_vblank(struct result *result, const struct frame_period *period)
{
	static const enum check_id ids[] = { CHECK_MEASURED_CLOCK, CHECK_MEASURED_RATE };
	static const char * const reasons[] = {
		[VBLANK_SKIPPED] = "--no-measure was given",
		[VBLANK_ABSENT] = "the host gave no vblank; probe the clock instead",
		[VBLANK_CUT_SHORT] = "the mode ended too soon",
		[VBLANK_TIMED_OUT] =
			"no vblank came, so the host's pixel clock is probably not running",
	};
	bool timed_out = period->outcome == VBLANK_TIMED_OUT;

	if (period->outcome == VBLANK_MEASURED) {
		judge_frame_period(result, period->ns, period->uncertainty_ns);
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(ids); i++) {
		struct check *check = result_add_finding(result, ids[i],
							 timed_out ? CMO_FAIL : CMO_UNKNOWN, "%s",
							 reasons[period->outcome]);

		check->section = cmo_section(result->spec, CMO_SECTION_TIMING);
		check->waived = period->outcome == VBLANK_SKIPPED;
		append(check->value_text, NUMBER_SIZE, timed_out ? "timed out" : "not measured");
	}
}

/* Without the panel's node, a host is known only if the tree has just one. */
static const struct host *only_host(u32 kernel)
{
	const struct host *only = NULL;

	dt_for_each_node(node, running_tree()) {
		const struct host *host = dt_get(node, "compatible") && !dt_disabled(node) ?
					  find_host(node, kernel) : NULL;

		if (host && only && host != only)
			return NULL;
		only = host ? host : only;
	}

	return only;
}

struct board read_board_of(const struct output *output)
{
	u32 kernel = parse_kernel(running_system()->kernel);

	if (same_panel(output->described, output->spec))
		return read_board(output->node, output->spec, kernel, NULL);

	return (struct board){ .spec = output->spec, .kernel = kernel, .host = only_host(kernel) };
}

static void judge_on_board(struct result *result, const struct output *output,
			   const struct display *display, const struct board *board)
{
	*result = (struct result) {
		.spec = output->spec,
		.origin = { .format = "kms", .label = output->name },
	};

	judge_mode(result, &display->mode);
	judge_vblank(result, &display->period);
	if (board->host)
		judge_host_mode(result, board, &display->mode);
	judge_power(result, board, &display->power);

	if (!display->adjusted_known)
		result_note(result, "this is what KMS shows; the host may have changed it");
	else if (!same_timing(&display->asked, &display->mode))
		result_note(result, "the host changed the mode from %s",
			    MODE_TEXT(&display->asked));

	if (output->described && !board->node)
		result_note(result, "the device tree names a %s%s", output->described->name,
			    strcmp(output->described->name, output->spec->name) ? "" :
			    " with other limits");
	else
		note_straps(result, board->node);
}

void judge_display(struct result *result, const struct output *output,
		   const struct display *display)
{
	struct board board = read_board_of(output);

	judge_on_board(result, output, display, &board);
}

void judge_display_and_board(struct result *result, const struct output *output,
			     const struct display *display)
{
	struct board board = read_board_of(output);

	judge_on_board(result, output, display, &board);
	if (board.node)
		judge_running_board(result, &board);
}
