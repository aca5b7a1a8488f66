// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "cli/check-live.h"
#include "dt/build.h"
#include "dt/directory.h"
#include "kms/card.h"
#include "rules/mode.h"

static void judge_vblank(struct result *result, const struct frame_period *period)
{
	static const char * const names[] = { "measured-clock", "measured-rate" };
	bool timed_out = period->outcome == VBLANK_TIMED_OUT;

	if (period->outcome == VBLANK_SKIPPED) {
		result_note(result, "the real clock was not measured");
		return;
	}
	if (period->outcome == VBLANK_MEASURED) {
		judge_frame_period(result, period->ns, period->uncertainty_ns);
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct check *check = result_add_check(result, names[i]);

		check->section = cmo_section(result->spec, CMO_SECTION_TIMING);
		check->verdict = timed_out ? CMO_FAIL : CMO_UNKNOWN;
		append(check->value_text, NUMBER_SIZE, timed_out ? "timed out" : "not measured");
		append(check->note, NOTE_SIZE, "%s", timed_out ?
		       "no vblank came, so the host's pixel clock is probably not running" :
		       "the host gave no vblank; probe the clock instead");
	}
}

/* The i.MX6's IPU rounds the width up after the mode is adjusted, and tells nobody. */
static void judge_imx_width(struct result *result)
{
	u32 sent = (result->mode.hdisplay + 7) / 8 * 8;
	struct check *check;

	if (sent == result->mode.hdisplay)
		return;

	check = result_add_check(result, "host-width");
	check->verdict = CMO_WARN;
	check->section = cmo_section(result->spec, CMO_SECTION_ACTIVE);
	append(check->value_text, NUMBER_SIZE, "%u pixels", sent);
	append(check->window_text, NUMBER_SIZE, "%u", result->spec->hactive);
	append(check->note, NOTE_SIZE, "imx-drm pads each line, out of the front porch");
}

static void judge_seen_intervals(struct result *result, int panel)
{
	for (int interval = CMO_T2; interval <= CMO_T6; interval++) {
		char name[NUMBER_SIZE] = "";
		struct check *check;
		u64 us;

		append(name, sizeof(name), "sequence/t%d_us", interval + 1);
		if (!sysfs_number_at(panel, name, &us))
			continue;

		check = judge_interval(result, (enum cmo_interval)interval, (s64)us * 1000, 0);
		append(check->note, NOTE_SIZE, "seen by software, not probed");
	}
}

/* The driver waited out T4, and then never came as far as T2. */
static void judge_power_up(struct result *result, int panel)
{
	struct check *check;
	u64 us;

	if (!sysfs_number_at(panel, "sequence/t4_us", &us) ||
	    sysfs_number_at(panel, "sequence/t2_us", &us))
		return;

	check = result_add_check(result, "power");
	check->verdict = CMO_FAIL;
	check->section = cmo_section(result->spec, CMO_SECTION_SEQUENCE);
	append(check->value_text, NUMBER_SIZE, "Vcc off");
	append(check->window_text, NUMBER_SIZE, "on");
	append(check->note, NOTE_SIZE, "the host drives an unpowered panel; see dmesg");
}

static void judge_lamps(struct result *result, int panel)
{
	char lamps[NUMBER_SIZE];
	struct check *check;
	bool fault;

	if (sysfs_read_at(panel, "lamps", lamps, sizeof(lamps)) < 0)
		return;

	fault = !strcmp(lamps, "fault\n");
	if (!fault && strcmp(lamps, "ok\n") != 0) {
		result_note(result, "ERR is unknown: the lamps are off or still striking");
		return;
	}

	check = result_add_check(result, "lamps");
	check->verdict = fault ? CMO_FAIL : CMO_PASS;
	check->section = cmo_section(result->spec, CMO_SECTION_LAMPS);
	append(check->value_text, NUMBER_SIZE, fault ? "ERR high" : "ERR low");
	append(check->window_text, NUMBER_SIZE, "low");
	if (fault)
		append(check->note, NOTE_SIZE, "the inverter has tripped; check VBL and the lamps");
}

static void note_board(struct result *result, int dir)
{
	struct dt_tree tree = { 0 };
	char path[NUMBER_SIZE] = "";

	append(path, sizeof(path), "/proc/self/fd/%d", dir);
	dt_read_directory(&tree, path);
	note_straps(result, tree.first);
	dt_free(&tree);
}

void judge_display(struct result *result, const struct output *output,
		   const struct display *display)
{
	const struct cmo_spec *described = output->described;

	*result = (struct result) {
		.spec = output->spec,
		.origin = { .format = "kms", .label = output->name },
	};

	judge_mode(result, &display->mode);
	judge_vblank(result, &display->period);
	if (display->imx_host)
		judge_imx_width(result);

	if (!display->adjusted_known)
		result_note(result, "this is what KMS shows; the host may have changed it");
	else if (!same_timing(&display->asked, &display->mode))
		result_note(result, "the host changed the mode from %s",
			    MODE_TEXT(&display->asked));

	if (!described) {
		/* No other driver knows of ODSEL. */
		note_straps(result, NULL);
	} else if (described != output->spec) {
		result_note(result, "the device tree names a %s", described->name);
	} else {
		if (!display->adjusted_known)
			judge_power_up(result, output->panel);
		judge_seen_intervals(result, output->panel);
		judge_lamps(result, output->panel);
		note_board(result, output->node);
	}
}

void check_live(struct report *report, const struct selection *selection, bool measure)
{
	const struct outputs *outputs = find_outputs(selection);

	for (unsigned int i = 0; i < outputs->count; i++) {
		const struct output *output = &outputs->list[i];
		struct display display;
		struct result result;

		switch (read_display(output, -1, measure ? READ_MEASURE : 0, &display)) {
		case DISPLAY_ON:
			judge_display(&result, output, &display);
			report_add(report, &result);
			break;
		case DISPLAY_DARK:
			report_error(report,
				     "the %s on %s is dark; set a mode, as in 'cmo-panel check -- modetest -s ...', or run 'cmo-panel doctor'",
				     output->spec->name, output->name);
			break;
		case DISPLAY_NO_ACCESS:
			report_error(report, "%s: %s", output->card, card_error(errno));
			break;
		}
	}

	if (outputs->problem[0])
		report_error(report, "%s", outputs->problem);
}
