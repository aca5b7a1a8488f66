// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "live/other-mode.h"
#include "mode/rules.h"
#include "report/window.h"

/* Of these numbers together. A driver's typical value counts even if its window leaves it out. */
static struct window sum_window(const struct panel *panel, int first, int count)
{
	const struct cmo_range *numbers = timing_windows(panel)->numbers;
	struct window window = { 0 };
	s64 typical = 0;

	for (int i = first; i < first + count; i++) {
		window.min += numbers[i].min;
		window.max += numbers[i].max;
		typical += panel->facts.timing.numbers[i].typ;
	}

	/* Only a window that the driver has for this very number is the panel's limit. */
	window.min_assumed = count > 1 || window.min == window.max;
	window.max_assumed = window.min_assumed;
	if (window.min_assumed) {
		window.min = typical < window.min ? typical : window.min;
		window.max = typical > window.max ? typical : window.max;
	}

	return window;
}

static struct window clock_window_khz(const struct panel *panel)
{
	struct window window = sum_window(panel, DT_CLOCK_HZ, 1);

	window.min /= 1000;
	window.max /= 1000;

	return window;
}

static void add_number(struct result *result, enum check_id id, u32 value, struct window window)
{
	struct check *check = result_add_check(result, id);

	check->decimals = id == CHECK_CLOCK ? 3 : 0;
	check->value = value;
	check->window = window;
	judge_window(check);
	if (check->verdict != CMO_PASS)
		append(check->note, NOTE_SIZE, "this is not what the panel's driver asks for");
}

void judge_other_mode(struct result *result, const struct panel *panel,
		      const struct cmo_mode *mode)
{
	const struct cmo_mode *own = &panel->facts.timing.mode;
	bool same_size = mode->hdisplay == own->hdisplay && mode->vdisplay == own->vdisplay &&
			 mode->interlace == own->interlace;
	struct check *active = result_add_check(result, CHECK_ACTIVE);

	result->mode = *mode;
	result->has_mode = true;
	append(active->value_text, NUMBER_SIZE, "%ux%u%s", mode->hdisplay, mode->vdisplay,
	       mode->interlace ? "i" : "");

	if (!panel->facts.num_modes) {
		active->required = false;
		append(active->note, NOTE_SIZE, "the panel's timing is not known%s%s",
		       panel->unknown[0] ? ": " : "", panel->unknown);
		return;
	}

	/* Only the first of a row's modes is known. */
	active->verdict = same_size ? CMO_PASS : panel->facts.num_modes > 1 ? CMO_WARN : CMO_FAIL;
	append(active->window_text, NUMBER_SIZE, "%ux%u", own->hdisplay, own->vdisplay);
	add_number(result, CHECK_CLOCK, mode->clock_khz, clock_window_khz(panel));
	add_number(result, CHECK_TH, mode->htotal, sum_window(panel, DT_HACTIVE, 4));
	add_number(result, CHECK_TV, mode->vtotal, sum_window(panel, DT_VACTIVE, 4));
}

static struct check *add_measured(struct result *result, enum check_id id, u64 value, u64 asked,
				  const struct frame_period *period)
{
	struct check *check = result_add_check(result, id);
	s64 slack = (s64)clock_slack(asked);

	check->decimals = 3;
	check->window = (struct window){ (s64)asked - slack, (s64)asked + slack };
	set_value(check, (s64)value,
		  (s64)((value * period->uncertainty_ns + period->ns - 1) / period->ns));
	judge_window_as(check, CMO_WARN, CMO_WARN);

	return check;
}

void judge_other_period(struct result *result, const struct panel *panel,
			const struct frame_period *period)
{
	const struct cmo_mode *mode = &result->mode;
	u64 pixels = (u64)mode->htotal * mode->vtotal, fields = mode->interlace ? 2 : 1;
	u64 khz = div_nearest(pixels * 1000000, period->ns * fields);
	struct check *clock = add_measured(result, CHECK_MEASURED_CLOCK, khz, mode->clock_khz,
					   period);
	bool differs = clock->verdict == CMO_WARN;
	struct check limit = *clock;

	if (pixels)
		add_measured(result, CHECK_MEASURED_RATE, div_nearest(1000000000000, period->ns),
			     div_nearest(mode->clock_khz * 1000000ULL * fields, pixels), period);

	limit.window = clock_window_khz(panel);
	judge_window(&limit);
	if (panel->facts.num_modes && limit.verdict == CMO_FAIL)
		*clock = limit;
	if (differs && mode->clock_khz)
		note_real_clock(clock, mode->clock_khz);
}
