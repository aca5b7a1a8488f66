// SPDX-License-Identifier: GPL-2.0-only

#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "base/fixed.h"
#include "base/text.h"
#include "live/burn-in.h"
#include "live/inspect.h"
#include "live/kms/machine.h"
#include "live/outputs.h"
#include "live/power.h"
#include "live/qualify.h"
#include "live/rules.h"
#include "live/signals.h"
#include "live/tally.h"
#include "rules/all.h"

#define POWER_DOWN_MS	2000
/* The rest for a panel without a datasheet: the longest that any of the five needs */
#define UNKNOWN_T4_MS	1000
/* For which panel-simple keeps Vcc on after the signals */
#define AUTOSUSPEND_MS	1000

struct run {
	struct report *report;
	const struct plan *plan;
	const struct output *output;
	struct board board;
	struct screen screen;
	struct tally tally;
	u64 steps, done;	/* a step is one power cycle in one mode */
	s64 started_ms, off_at_ms;
	bool has_stayed;	/* the inspection and the burn-in have their results */
	const char *stopped;	/* why it did not run to its end, or NULL */
};

static s64 least_ms(const struct run *run, enum cmo_interval interval)
{
	const struct cmo_spec *spec = run->output->spec;

	if (!spec)
		return interval == CMO_T4 ? UNKNOWN_T4_MS : 0;

	return (spec->interval[interval].min_us + 999) / 1000;
}

static void sleep_until(s64 end_ms)
{
	for (s64 left_ms; (left_ms = end_ms - now_ms()) > 0;)
		poll(NULL, 0, (int)left_ms);
}

/* Only this driver, behind a host that is in order, can be left to wait out T4 without harm. */
static void wait_for_t4(const struct run *run)
{
	const struct board *board = &run->board;
	bool lingers = run->output->panel < 0 && board->panel.driver != &lvds_driver;

	if (run->output->panel < 0 || board->host.order != ORDER_GOOD)
		sleep_until(run->off_at_ms + (lingers ? AUTOSUSPEND_MS : 0) +
			    CMO_DISCHARGE_US / 1000 + least_ms(run, CMO_T4) + 1);
}

static void switch_off(struct run *run, struct display *display)
{
	s64 end_ms, cycle;

	if (!screen_set(&run->screen, NULL, NULL))
		run->stopped = run->screen.error;

	for (end_ms = now_ms() + POWER_DOWN_MS;
	     read_panel_state(run->output, &cycle) == PANEL_STOPPING && now_ms() < end_ms;)
		poll(NULL, 0, 1);
	run->off_at_ms = now_ms();

	/* What is left of the last power-down must not pass for this one's. */
	if (display && update_display(run->output, display) &&
	    display->power.state != PANEL_SILENT) {
		display->power.interval_us[CMO_T3] = NONE;
		display->power.interval_us[CMO_T6] = NONE;
	}
}

/* The show is NULL if the panel could not be lit. */
static void inspect_and_burn_in(struct run *run, struct show *show)
{
	struct result result = start_result(run->output);
	char label[MESSAGE_SIZE] = "";
	const char *stopped = NULL;

	if (run->plan->inspect) {
		stopped = inspect(&result, show);
		append(label, sizeof(label), "%s, inspection", run->output->name);
		result.origin.label = label;
		result.layout = LAYOUT_STEPS;
		report_add(run->report, &result);
		fflush(stdout);
	}
	if (run->plan->burn_in_ms && !stopped)
		stopped = burn_in(run->report, run->output, show, run->plan->burn_in_ms);
	else if (run->plan->burn_in_ms)
		burn_in(run->report, run->output, NULL, run->plan->burn_in_ms);

	run->stopped = stopped ? stopped : run->stopped;
	run->has_stayed = true;
}

/* If it stays, the panel is inspected and burnt in before it is switched off. */
static void judge_cycle_in(struct run *run, unsigned int index, bool stay, struct result *result)
{
	struct show show = { &run->screen, &run->screen.connector->modes[index] };
	const struct cmo_mode *mode = &run->tally.modes[index].mode;
	enum display_state state;
	struct display display;
	s64 set_at_ms;

	*result = start_result(run->output);
	judge_output_mode(result, &run->board, mode);
	report_waive(run->report, result);
	if (result_verdict(result) > CMO_WARN) {
		result_note(result, "this mode was not set, as it breaks the %s",
			    result->spec ? "datasheet" : "panel's limits");
		return;
	}

	wait_for_t4(run);
	if (!show_picture(&show, &pictures[0])) {
		check_cure(result_add_finding(result, CHECK_MODESET, CMO_FAIL, "%s",
					      run->screen.error),
			   "see the kernel's log, with drm.debug=0x14");
		return;
	}

	set_at_ms = now_ms();
	state = watch_display(run->output, true, &display);
	/* Another driver does not say when its light is on. */
	if (display.power.state == PANEL_SILENT)
		sleep_until(set_at_ms + least_ms(run, CMO_T5));
	if (stay && state == DISPLAY_ON)
		inspect_and_burn_in(run, &show);
	if (display.power.state != PANEL_SILENT)
		update_display(run->output, &display);
	switch_off(run, &display);

	if (state == DISPLAY_ON)
		judge_display(result, run->output, &display);
	else
		check_cure(result_add_finding(result, CHECK_MODESET, CMO_FAIL,
					      "the host took the mode, but stayed off"),
			   "run 'cmo-panel doctor'");
	if (!result->spec)
		result_add_finding(result, CHECK_DATASHEET, CMO_UNKNOWN,
				   "with no datasheet, the power cycle is not judged");
}

static void show_progress(const struct run *run, const char *mode)
{
	s64 step_ms = run->done ? (now_ms() - run->started_ms) / (s64)run->done :
		      least_ms(run, CMO_T4) + least_ms(run, CMO_T5) + least_ms(run, CMO_T6);
	s64 left_s = (step_ms * (s64)(run->steps - run->done) + 999) / 1000;

	if (!isatty(STDERR_FILENO))
		return;

	fputs("\r\033[K", stderr);
	if (mode)
		fprintf(stderr, "power cycle %s of %s, at %s; about %s min %d s left",
			FIXED(run->done + 1, 0), FIXED(run->steps, 0), mode, FIXED(left_s / 60, 0),
			(int)(left_s % 60));
}

static void take_step(struct run *run)
{
	unsigned int index = (unsigned int)(run->done % run->tally.num_modes);
	const struct mode_tally *mode = &run->tally.modes[index];
	char label[MESSAGE_SIZE] = "";
	struct result result;

	show_progress(run, mode->name);
	judge_cycle_in(run, index, false, &result);
	show_progress(run, NULL);

	append(label, sizeof(label), "%s, cycle %lu", run->output->name, mode->cycles + 1);
	result.origin.label = label;
	report_waive(run->report, &result);
	result.layout = tally_cycle(&run->tally, index, &result) ? LAYOUT_TABLE : LAYOUT_OMITTED;
	report_add(run->report, &result);
	run->done++;

	if (fflush(stdout))
		run->stopped = "the report cannot be written";
}

/* One more power cycle, in the preferred mode */
static void stay_lit(struct run *run)
{
	char label[MESSAGE_SIZE] = "";
	struct result result;

	if (!run->stopped && pause_for_signal(0))
		run->stopped = "it was interrupted";
	if (!run->stopped) {
		judge_cycle_in(run, 0, true, &result);
		append(label, sizeof(label), "%s, the last cycle", run->output->name);
		result.origin.label = label;
		report_waive(run->report, &result);
		result.layout = result_verdict(&result) == CMO_PASS ? LAYOUT_OMITTED : LAYOUT_TABLE;
		report_add(run->report, &result);
	}
	if (!run->has_stayed)
		inspect_and_burn_in(run, NULL);
}

/* The name of a failed check that makes a power cycle harmful, or NULL */
static const char *find_hazard(struct run *run)
{
	static const enum check_id hazards[] = {
		CHECK_POWER_SUPPLY, CHECK_INVERTER_SUPPLY, CHECK_HOST, CHECK_HOST_ORDER,
	};
	struct result result = start_result(run->output);

	if (!run->board.panel.node)
		return NULL;

	judge_board(&result, &run->board);
	report_waive(run->report, &result);
	for (unsigned int i = 0; i < result.num_checks; i++) {
		const struct check *check = &result.checks[i];

		for (size_t j = 0; j < ARRAY_SIZE(hazards); j++)
			if (check->id == hazards[j] && check_weight(check) == CMO_FAIL)
				return check->name;
	}

	return NULL;
}

static void report_board(struct run *run)
{
	char label[DT_PATH_SIZE + sizeof("the board of ")];
	struct result result = start_result(run->output);

	result.origin = (struct origin){ .format = "sysfs", .label = label };
	result.layout = LAYOUT_FINDINGS;
	snprintf(label, sizeof(label), "the board of %s",
		 run->board.panel.node ? DT_PATH(run->board.panel.node) : run->output->name);
	if (run->board.panel.node)
		judge_board(&result, &run->board);
	else
		judge_missing_board(&result, run->output);
	report_add(run->report, &result);
	fflush(stdout);
}

/* The driver forgets a fault at the next power-down, so judge as 'check' would before that. */
static void report_as_found(struct run *run)
{
	char label[MESSAGE_SIZE] = "";
	struct result result = start_result(run->output);
	struct display display;

	if (read_display(run->output, true, &display) == DISPLAY_ON)
		judge_display(&result, run->output, &display);
	else if (result.spec)
		judge_faults(&result, &display.power);

	append(label, sizeof(label), "%s, as it was found", run->output->name);
	result.origin.label = label;
	report_waive(run->report, &result);
	if (result_verdict(&result) != CMO_PASS)
		report_add(run->report, &result);
}

static void note_pruned_modes(const struct run *run, struct result *result)
{
	const struct panel *panel = &run->board.panel;

	for (unsigned int i = 0; i < panel->num_modes && result->num_notes < MAX_NOTES / 2; i++) {
		struct cmo_mode mode = panel->modes[i];
		bool offered = false;

		for (unsigned int j = 0; j < run->tally.num_modes; j++)
			offered |= same_timing(&mode, &run->tally.modes[j].mode);
		if (!offered)
			result_note(result, "the host pruned the driver's mode %s",
				    MODE_TEXT(&mode));
	}
}

static const char *or_unknown(const char *text)
{
	return *text ? text : "unknown";
}

static void report_summary(struct run *run)
{
	const struct system *system = run->report->system;
	char label[MESSAGE_SIZE] = "";
	struct result result = start_result(run->output);
	struct check *check;

	result.origin.label = label;
	result.layout = LAYOUT_SUMMARY;
	append(label, sizeof(label), "%s, summary", run->output->name);
	tally_sum_up(&run->tally, &result);

	check = result_add_check(&result, CHECK_COMPLETE);
	check->verdict = run->stopped ? CMO_UNKNOWN : CMO_PASS;
	append(check->value_text, NUMBER_SIZE, "%s power cycles", FIXED(run->done, 0));
	append(check->window_text, NUMBER_SIZE, "%s", FIXED(run->steps, 0));
	append(check->note, NOTE_SIZE, "%s of %s power cycles have run", FIXED(run->done, 0),
	       check->window_text);
	if (run->stopped)
		report_error(run->report, "the run did not finish: %s", run->stopped);

	note_pruned_modes(run, &result);
	result_note(&result, "board: %s, serial number %s", or_unknown(system->model),
		    or_unknown(system->serial));
	result_note(&result, "Linux %s, host driver %s, cmo-panel " VERSION ", started %s",
		    or_unknown(system->kernel), or_unknown(system->host_driver), system->time);
	report_add(run->report, &result);
}

static void run_cycles(struct run *run)
{
	const drmModeConnector *connector = run->screen.connector;

	for (int i = 0; i < connector->count_modes; i++) {
		struct cmo_mode mode;

		mode_from_kms(&connector->modes[i], &mode);
		if (!tally_add_mode(&run->tally, &mode))
			run->stopped = "the connector offers more modes than a panel has";
	}
	if (!connector->count_modes)
		run->stopped = "the connector offers no mode; 'cmo-panel doctor' says why";
	run->steps = run->plan->cycles * run->tally.num_modes;

	run->started_ms = now_ms();
	run->off_at_ms = run->started_ms;
	if (run->screen.before && !run->stopped)
		switch_off(run, NULL);

	while (run->done < run->steps && !run->stopped) {
		if (pause_for_signal(0))
			run->stopped = "it was interrupted";
		else
			take_step(run);
	}
	if (run->plan->inspect || run->plan->burn_in_ms)
		stay_lit(run);
	/* Closing the card can wake the console, even if the output was dark. */
	wait_for_t4(run);
}

/* Find the output and its board. Returns false, after an error, if no mode may be set on it. */
static bool find_safe_output(struct run *run, const struct selection *selection)
{
	char why[MESSAGE_SIZE];
	const char *hazard;

	run->output = find_one_output(selection, why);
	if (!run->output) {
		report_error(run->report, "%s", why);
		return false;
	}

	run->board = read_board_of(run->output);
	hazard = find_hazard(run);
	if (!hazard)
		return true;

	report_board(run);
	report_error(run->report,
		     "no mode was set, as %s fails and a power cycle could harm the panel; mend that, or give --waive %s",
		     hazard, hazard);

	return false;
}

void qualify(struct report *report, const struct selection *selection, const struct plan *plan)
{
	struct run run = { report, plan };

	report->system = running_system();
	/* Before the card is open, as closing it can wake the console and so power the panel. */
	if (!find_safe_output(&run, selection))
		return;

	catch_signals();
	signal(SIGPIPE, SIG_IGN);
	if (!screen_open(&run.screen, run.output)) {
		report_error(report, "%s", run.screen.error);
		return;
	}

	/* The driver links the connector to its panel when it is first asked for modes. */
	if (find_safe_output(&run, selection)) {
		report_board(&run);
		report_as_found(&run);
		run_cycles(&run);
		report_summary(&run);
	}
	screen_close(&run.screen);
}
