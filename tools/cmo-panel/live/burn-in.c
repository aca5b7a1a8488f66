// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "base/number.h"
#include "base/text.h"
#include "live/burn-in.h"
#include "live/kms/devices.h"
#include "live/rules.h"

#define LOOK_MS		1000
/* No picture stays long enough to stick. */
#define PICTURE_MS	10000
/* A clock has moved if it is this many thousandths from where it began. */
#define CLOCK_DRIFT	1
/* A busy machine can spoil one measurement. */
#define MAX_TRIES	3
/* Looks that are further apart than this have left the panel unwatched. */
#define MAX_GAP_MS	5000

static const char * const names[] = {
	"white", "red", "green", "blue", "black", "checker", "grey", "motion", "colours",
};

/* How the display stands beside the first look at it */
struct state {
	enum cmo_verdict verdicts[NUM_CHECK_IDS];
	s64 cycle;
	bool dark, drifted;
};

struct watch {
	struct report *report;
	const struct output *output;
	struct path backlight;		/* or empty */
	struct frame_period first;
	struct state last;
	s64 started_ms;
	s64 looked_ms, longest_gap_ms;	/* by uptime_ms() */
	unsigned long looks, changes;
	enum cmo_verdict worst;
	char first_change[NUMBER_SIZE];
};

static char *format_time(char text[NUMBER_SIZE], s64 ms)
{
	snprintf(text, NUMBER_SIZE, "%lld:%02d:%02d", (long long)ms / 3600000,
		 (int)(ms / 60000 % 60), (int)(ms / 1000 % 60));

	return text;
}

#define TIME(ms) format_time((char[NUMBER_SIZE]) { 0 }, ms)

/* Unlike now_ms(), it runs on while the machine is suspended. */
static s64 uptime_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);

	return (s64)now.tv_sec * 1000 + now.tv_nsec / NS_PER_MS;
}

/* Ctrl-Z, a blocked terminal or a suspend stops the looks, but not the time. */
static void end_gap(struct watch *watch)
{
	s64 ms = uptime_ms();

	watch->longest_gap_ms = larger(watch->longest_gap_ms, ms - watch->looked_ms);
	watch->looked_ms = ms;
}

static bool has_drifted(const struct frame_period *first, const struct frame_period *now)
{
	return first->outcome == VBLANK_MEASURED && now->outcome == VBLANK_MEASURED &&
	       distance(first->ns, now->ns) >
	       first->ns * CLOCK_DRIFT / 1000 + first->uncertainty_ns + now->uncertainty_ns;
}

static bool is_dimmed_out(const struct watch *watch)
{
	const char *dir = watch->backlight.text;

	return *dir && (sysfs_is(dir, "brightness", "0") || !sysfs_is(dir, "bl_power", "0"));
}

static struct state look(struct watch *watch, struct result *result)
{
	struct state state = { .dark = true, .cycle = watch->last.cycle };
	struct display display;

	*result = start_result(watch->output);
	if (read_display(watch->output, true, &display) == DISPLAY_ON) {
		if (!watch->looks)
			watch->first = display.period;
		judge_display(result, watch->output, &display);
		state.cycle = display.power.cycle;
		state.dark = is_dimmed_out(watch);
		state.drifted = has_drifted(&watch->first, &display.period);
	}

	report_waive(watch->report, result);
	for (const struct check *check = result->checks;
	     check < result->checks + result->num_checks; check++)
		if (!check->waived && check->verdict > state.verdicts[check->id])
			state.verdicts[check->id] = check->verdict;

	return state;
}

static void PRINTF(3) add_change(struct check *check, enum cmo_verdict verdict,
				 const char *format, ...)
{
	char text[NOTE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	append(check->note, NOTE_SIZE, "%s%s", check->note[0] ? "; " : "", text);
	/* Whatever changes is a warning at least, even a change for the better. */
	check->verdict = verdict == CMO_FAIL || check->verdict == CMO_FAIL ? CMO_FAIL : CMO_WARN;
}

static struct check compare(const struct state *last, const struct state *now)
{
	struct check check = new_check(CHECK_BURN_IN);

	check.verdict = CMO_PASS;
	if (now->cycle != last->cycle)
		add_change(&check, CMO_FAIL, "the panel was powered down and up again");
	if (now->dark != last->dark)
		add_change(&check, now->dark ? CMO_FAIL : CMO_WARN, "the panel is %s",
			   now->dark ? "dark" : "lit again");
	if (now->drifted != last->drifted)
		add_change(&check, CMO_WARN, "the clock has %s",
			   now->drifted ? "moved by over 0.1 %" : "come back");
	for (enum check_id id = 0; id < NUM_CHECK_IDS && !now->dark && !last->dark; id++)
		if (now->verdicts[id] != last->verdicts[id])
			add_change(&check, now->verdicts[id], "%s went from %s to %s",
				   check_kinds[id].name, verdict_name(last->verdicts[id]),
				   verdict_name(now->verdicts[id]));

	return check;
}

static void look_for_change(struct watch *watch)
{
	char label[MESSAGE_SIZE] = "", when[NUMBER_SIZE];
	struct result result;
	struct check change;
	struct state now;
	int tries = 0;

	format_time(when, now_ms() - watch->started_ms);
	do {
		now = look(watch, &result);
	} while (now.verdicts[CHECK_MEASURED_CLOCK] == CMO_UNKNOWN &&
		 (!watch->looks || watch->last.verdicts[CHECK_MEASURED_CLOCK] != CMO_UNKNOWN) &&
		 ++tries < MAX_TRIES);
	end_gap(watch);

	/* The first look is the one to compare with, but it must find the panel lit. */
	if (!watch->looks++) {
		watch->last = now;
		watch->last.dark = false;
	}
	change = compare(&watch->last, &now);
	watch->last = now;
	if (change.verdict == CMO_PASS && watch->looks > 1)
		return;

	if (change.verdict != CMO_PASS) {
		*result_add_check(&result, CHECK_BURN_IN) = change;
		if (!watch->changes++)
			memcpy(watch->first_change, when, NUMBER_SIZE);
		watch->worst = change.verdict > watch->worst ? change.verdict : watch->worst;
	} else if (result_verdict(&result) == CMO_PASS) {
		result.layout = LAYOUT_OMITTED;
	}

	append(label, sizeof(label), "%s, burn-in at %s", watch->output->name, when);
	result.origin.label = label;
	report_add(watch->report, &result);
	fflush(stdout);
}

static void show_progress(const struct watch *watch, s64 left_ms)
{
	if (!isatty(STDERR_FILENO))
		return;

	fputs("\r\033[K", stderr);
	if (left_ms > 0)
		fprintf(stderr, "burn-in: %s left, %lu changes so far", TIME(left_ms + 999),
			watch->changes);
}

static enum show_event keep_lit(struct watch *watch, struct show *show, s64 duration_ms)
{
	s64 picture_ms = larger(1, smaller(PICTURE_MS, duration_ms / (s64)ARRAY_SIZE(names)));
	enum show_event event = SHOW_TIME_IS_UP;
	s64 ms;

	look_for_change(watch);
	while (event == SHOW_TIME_IS_UP && (ms = now_ms() - watch->started_ms) < duration_ms) {
		const struct picture *picture =
			picture_by_name(names[ms / picture_ms % (s64)ARRAY_SIZE(names)]);

		if (picture != show->picture && !show_picture(show, picture))
			return SHOW_ERROR;

		show_progress(watch, duration_ms - ms);
		event = show_until(show, watch->started_ms + smaller(ms + LOOK_MS, duration_ms),
				   -1);
		show_progress(watch, 0);
		look_for_change(watch);
	}
	end_gap(watch);

	return event;
}

const char *burn_in(struct report *report, const struct output *output, struct show *show,
		    s64 duration_ms)
{
	const struct dt_node *light = dt_follow(output->node, "backlight");
	struct watch watch = { report, output, .started_ms = now_ms(), .looked_ms = uptime_ms() };
	struct result result = start_result(output);
	char label[MESSAGE_SIZE] = "";
	const char *stopped = NULL;
	struct check *check;
	bool unwatched;

	if (!output->node || !find_backlight(light ? light : output->node, &watch.backlight))
		watch.backlight.text[0] = '\0';
	if (show)
		stopped = why_show_stopped(show, keep_lit(&watch, show, duration_ms));

	check = result_add_finding(&result, CHECK_BURN_IN, watch.worst, "in %s of %s, ",
				   TIME(smaller(now_ms() - watch.started_ms, duration_ms)),
				   TIME(duration_ms));
	if (watch.changes)
		append(check->note, NOTE_SIZE, "%lu of %lu looks found a change, the first at %s",
		       watch.changes, watch.looks, watch.first_change);
	else
		append(check->note, NOTE_SIZE, "none of %lu looks found a change", watch.looks);

	unwatched = watch.longest_gap_ms > MAX_GAP_MS;
	if (unwatched) {
		append(check->note, NOTE_SIZE, ", but the panel was not watched for %s on end",
		       TIME(watch.longest_gap_ms));
		check_cure(check, "run it again, and let nothing stop it or block its output");
	}
	if ((!show || stopped || unwatched) && check->verdict != CMO_FAIL)
		check->verdict = CMO_UNKNOWN;

	append(label, sizeof(label), "%s, burn-in", output->name);
	result.origin.label = label;
	result.layout = LAYOUT_STEPS;
	report_add(report, &result);

	return stopped;
}
