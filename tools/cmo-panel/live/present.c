// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>

#include "live/kms/card.h"
#include "live/kms/machine.h"
#include "live/present.h"
#include "live/rules.h"

void add_idle_command(struct result *result, const char *command)
{
	check_cure(result_add_finding(result, CHECK_COMMAND, CMO_UNKNOWN,
				      "'%s' set no mode that could be judged, so none in this report is its own",
				      command),
		   "read its output; modetest exits with 0 even if it cannot find the mode");
}

void check_live(struct report *report, const struct selection *selection, bool measure,
		const char *idle_command)
{
	const struct outputs *outputs = find_outputs(selection);

	report->system = running_system();
	for (unsigned int i = 0; i < outputs->count; i++) {
		const struct output *output = &outputs->list[i];
		struct display display;
		struct result result;

		switch (read_display(output, measure, &display)) {
		case DISPLAY_ON:
			judge_display_and_board(&result, output, &display);
			if (idle_command)
				add_idle_command(&result, idle_command);
			report_add(report, &result);
			break;
		case DISPLAY_DARK:
			report_error(report,
				     "the %s on %s is dark; set a mode, as in 'cmo-panel check -- modetest -s ...', or run 'cmo-panel doctor'",
				     output_panel_name(output), output->name);
			break;
		case DISPLAY_NO_ACCESS:
			report_error(report, "%s: %s", output->card, card_error(errno));
			break;
		}
	}

	if (outputs->problem[0])
		report_error(report, "%s", outputs->problem);
}
