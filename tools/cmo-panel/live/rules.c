// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "live/kms/card.h"
#include "live/kms/machine.h"
#include "live/other-mode.h"
#include "live/outputs.h"
#include "live/power.h"
#include "live/rules.h"
#include "mode/rules.h"
#include "panel/panels.h"
#include "rules/all.h"
#include "rules/delays.h"
#include "rules/host-mode.h"

static void judge_vblank(struct result *result, const struct board *board,
			 const struct frame_period *period)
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
		if (result->spec)
			judge_frame_period(result, period->ns, period->uncertainty_ns);
		else
			judge_other_period(result, &board->panel, period);
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(ids); i++) {
		struct check *check = result_add_finding(result, ids[i],
							 timed_out ? CMO_FAIL : CMO_UNKNOWN, "%s",
							 reasons[period->outcome]);

		if (result->spec)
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
	struct kernel kernel = make_kernel(parse_kernel(running_system()->kernel), output->simple);

	kernel.is_running = true;
	if (output->node && (!is_panel_node(output->node) ||
			     same_panel(output->described, output->spec)))
		return read_board(output->node, output->spec, kernel);

	return board_without_node(output->spec, kernel, only_host(kernel.version));
}

struct result start_result(const struct output *output)
{
	return (struct result) {
		.spec = output->spec,
		.panel = output->node ? output_panel_name(output) : NULL,
		.origin = { .format = "kms", .label = output->name },
	};
}

void judge_output_mode(struct result *result, const struct board *board,
		       const struct cmo_mode *mode)
{
	if (result->spec)
		judge_mode(result, mode);
	else
		judge_other_mode(result, &board->panel, mode);
}

void judge_missing_board(struct result *result, const struct output *output)
{
	struct check *check = result_add_finding(result, CHECK_BOARD, CMO_UNKNOWN,
						 "no node is known to be this connector's panel");

	if (output->contested)
		check_cure(check, "several could be; 'cmo-panel doctor' judges each one's board");
	else
		check_cure(check, "check its supply and its host by hand, and waive this");
}

/*
 * Behind another driver, the board's rules judge each interval by the delays that they know. A
 * result that has those rules too needs only what they pass or leave out.
 */
static void judge_other_sequence(struct result *result, const struct board *board, bool with_board)
{
	struct result rules = { .spec = result->spec };

	judge_board(&rules, board);
	for (enum cmo_interval interval = CMO_T2; interval <= CMO_T6; interval++) {
		enum check_id id = check_id_of(cmo_delays[interval].check);
		const struct check *check = result_find_check(&rules, id);

		if (check && (!with_board || check->verdict == CMO_PASS))
			*result_add_check(result, id) = *check;
		else if (!check && cmo_interval_given(&board->panel.spec->interval[interval]))
			append(judge_interval(result, interval, NONE, 0)->note, NOTE_SIZE,
			       "software cannot see it behind another driver");
	}
}

static void judge_own_sequence(struct result *result, const struct output *output,
			       const struct display *display, const struct board *board)
{
	if (!board->panel.node || output->panel >= 0) {
		judge_power(result, board, &display->power);
		return;
	}

	check_cure(result_add_finding(result, CHECK_PROBE, CMO_FAIL,
				      "another driver has taken the panel"),
		   "nothing holds its power sequence until you remove the compatible that 'cmo-panel doctor' names");
}

static void judge_on_board(struct result *result, const struct output *output,
			   const struct display *display, const struct board *board,
			   bool with_board)
{
	*result = start_result(output);
	judge_output_mode(result, board, &display->mode);
	judge_vblank(result, board, &display->period);
	if (board->host.row)
		judge_host_mode(result, board, &display->mode);
	if (result->spec && board->panel.node && !is_own(&board->panel))
		judge_other_sequence(result, board, with_board);
	else if (result->spec)
		judge_own_sequence(result, output, display, board);
	else if (board->panel.node && !with_board)
		note_delays(result, board);

	if (!display->adjusted_known)
		result_note(result, "this is what KMS shows; the host may have changed it");
	else if (!same_timing(&display->asked, &display->mode))
		result_note(result, "the host changed the mode from %s",
			    MODE_TEXT(&display->asked));

	if (output->described && !board->panel.node)
		result_note(result, "the device tree names a %s%s", output->described->name,
			    strcmp(output->described->name, output->spec->name) ? "" :
			    " with other limits");
	else if (result->spec)
		note_straps(result, is_own(&board->panel) ? board->panel.node : NULL, false);
}

void judge_display(struct result *result, const struct output *output,
		   const struct display *display)
{
	struct board board = read_board_of(output);

	judge_on_board(result, output, display, &board, false);
}

void judge_display_and_board(struct result *result, const struct output *output,
			     const struct display *display)
{
	struct board board = read_board_of(output);

	judge_on_board(result, output, display, &board, true);
	if (board.panel.node)
		judge_running_board(result, &board);
	else if (!output->spec)
		judge_missing_board(result, output);
}
