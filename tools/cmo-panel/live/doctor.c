// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "dt/graph.h"
#include "live/doctor.h"
#include "live/kms/card.h"
#include "live/kms/devices.h"
#include "live/kms/machine.h"
#include "live/outputs.h"
#include "live/rules.h"
#include "live/steps.h"
#include "panel/panels.h"
#include "paste/modes.h"
#include "rules/logged.h"

static void step_node(struct progress *progress)
{
	const struct board *board = progress->board;
	const struct dt_node *node = board->panel.node;

	if (dt_disabled(node)) {
		FIND(progress, CMO_FAIL, "%s is disabled", DT_PATH(dt_disabled(node)));
		CURE(progress, "set its status to \"okay\"");
	} else if (!find_device(dt_device(node), &progress->device)) {
		FIND(progress, CMO_FAIL, "the kernel made no device for %s", DT_PATH(node));
		CURE(progress, "move the node to the root of the tree, or onto a simple-bus");
	} else if (board->panel.driver->in_host) {
		FIND(progress, CMO_PASS, "%s has the panel's timing", DT_PATH(node));
	} else {
		FIND(progress, CMO_PASS, "%s is a %s", DT_PATH(node),
		     board->panel.has_datasheet ? board->panel.spec->name : board->panel.name);
	}
}

static bool find_connector(struct progress *progress, bool *contested)
{
	const struct outputs *outputs = list_outputs(progress->board->kernel.simple);
	const struct board *board = progress->board;

	for (unsigned int i = 0; i < outputs->count; i++) {
		if (outputs->list[i].node == board->panel.node) {
			progress->output = outputs->list[i];
			return true;
		}
		*contested |= outputs->list[i].contested && !board->panel.has_datasheet;
	}

	/* A connector has no link to this driver's panel before the host's first call. */
	outputs = find_outputs(&(struct selection){ .simple = board->kernel.simple });
	if (outputs->count != 1 || outputs->list[0].node ||
	    !same_panel(outputs->list[0].spec, board->panel.spec))
		return false;
	progress->output = outputs->list[0];

	return true;
}

static void step_connector(struct progress *progress)
{
	const struct board *board = progress->board;
	const struct dt_node *host = board->host.output ? board->host.output : board->host.channel;
	const char *why = host ? why_not_ready(&host) : NULL;
	bool contested = false, found = find_connector(progress, &contested);

	/* Another driver's connector is only inferred, so it proves nothing about the host. */
	if (found && (board->panel.has_datasheet || !why)) {
		FIND(progress, CMO_PASS, "the panel is on %s", progress->output.name);
	} else if (!host) {
		FIND(progress, CMO_FAIL, "no host: the panel has no port with a remote-endpoint");
		CURE(progress, "link its port and the LVDS host's to each other");
	} else if (why) {
		FIND(progress, CMO_FAIL, "no host: %s %s", DT_PATH(host), why);
		CURE(progress, "enable that node and load its driver");
	} else if (contested) {
		FIND(progress, CMO_UNKNOWN,
		     "several panels or connectors are alike, and the kernel does not say which belong together");
		CURE(progress, "run 'cmo-panel check', which judges each connector");
	} else {
		FIND(progress, CMO_FAIL,
		     "no host: %s is bound, but no DRM card has asked for the panel's modes",
		     DT_PATH(host));
		CURE(progress,
		     "enable the display controller behind it, load its driver, and run 'modetest -c'");
	}
}

static void step_modes(struct progress *progress)
{
	char first[NUMBER_SIZE];

	if (sysfs_read_at(progress->output.dir, "modes", first, sizeof(first)) > 0) {
		FIND(progress, CMO_PASS, "the host accepts at least one mode");
	} else if (sysfs_is_at(progress->output.dir, "status", "connected")) {
		FIND(progress, CMO_FAIL, "the host pruned every mode");
		if (progress->board->panel.has_datasheet)
			CURE(progress,
			     "find a clock that it can make, and add the panel-timing from 'cmo-panel fit --panel %s --rate 60 --clock MHZ --format dts'",
			     progress->board->panel.spec->name);
		else
			CURE(progress,
			     "give the panel a timing that the host can make; with drm.debug=0x4 the kernel's log says why it refused this one");
	} else {
		FIND(progress, CMO_FAIL,
		     "nothing has asked for the modes, or the connector is forced off");
		CURE(progress, "run 'modetest -c', and check video= on the kernel's command line");
	}
}

static void explain_dark(struct progress *progress)
{
	struct card_user user;

	if (find_card_user(&progress->output, &user)) {
		FIND(progress, CMO_UNKNOWN,
		     "%s (pid %ld) holds the card and keeps %s off, as a compositor does while it is asleep",
		     user.name, user.pid, progress->output.name);
		CURE(progress, "wake it, as with a key, and run doctor again");
	} else {
		FIND(progress, CMO_FAIL, "no mode is active on %s", progress->output.name);
		CURE(progress, "run 'cmo-panel pattern', or unblank the console");
	}
}

static void sum_up_mode(struct progress *progress)
{
	static const char * const phrases[] = {
		[CMO_WARN] = "warns on",
		[CMO_UNKNOWN] = "could not be judged on",
		[CMO_FAIL] = "fails on",
	};
	const struct check *worst = NULL;
	struct result result;

	judge_display(&result, &progress->output, &progress->display);
	for (const struct check *check = result.checks; check < result.checks + result.num_checks;
	     check++)
		/* The lamps belong to a later step. */
		if (check_is_worse(check, worst) && check->id != CHECK_LAMPS)
			worst = check;

	if (!worst) {
		FIND(progress, CMO_PASS, "%s",
		     result.spec ? "the active mode and its power sequence break no limit" :
				   "a mode is active, and the host makes its clock");
		return;
	}

	FIND(progress, worst->verdict, "the active mode %s %s%s%s", phrases[worst->verdict],
	     worst->name, worst->note[0] ? ": " : "", worst->note);
	CURE(progress, "%s",
	     worst->cure[0] ? worst->cure : "run 'cmo-panel check' for the figures");
}

static void step_signal(struct progress *progress)
{
	progress->state = read_display(&progress->output, true, &progress->display);
	if (progress->state == DISPLAY_ON)
		sum_up_mode(progress);
	else if (progress->state == DISPLAY_DARK)
		explain_dark(progress);
	else
		FIND(progress, CMO_UNKNOWN, "a mode is active, but was not judged: %s",
		     card_error(errno));
}

/* Vblank comes from the pixel clock, so it does not show that the serial clock is wrong. */
static void step_ldb_clock(struct progress *progress)
{
	static const char wanted[] = "does not match requested LVDS clock: ";
	const struct board *board = progress->board;
	u64 active_hz = progress->display.mode.clock_khz * 7000ULL / board->host.links.count;
	char message[MESSAGE_SIZE];
	enum log_search search = search_kernel_log(wanted, NULL, message);
	u64 made_hz, wanted_hz;
	const char *rest;

	if (search != LOG_HAS_IT) {
		if (!dt_is_compatible(board->host.node, "fsl,imx8mp-ldb fsl,imx93-ldb"))
			return;
		FIND(progress, search == LOG_UNREADABLE ? CMO_UNKNOWN : CMO_PASS, "%s",
		     search == LOG_UNREADABLE ? "only root can read the kernel's log" :
						"the kernel's log has no warning of the LDB's clock");
		return;
	}

	made_hz = strchr(message, '(') ? strtoull(strchr(message, '(') + 1, NULL, 10) : 0;
	rest = strstr(message, wanted);
	wanted_hz = rest ? strtoull(rest + strlen(wanted), NULL, 10) : 0;
	judge_ldb_warning(progress->check, made_hz, wanted_hz, wanted_hz == active_hz,
			  wanted_hz == active_hz ? "the active" : "an earlier");
}

static void step_bridge_pll(struct progress *progress)
{
	char message[MESSAGE_SIZE];
	enum log_search search = search_kernel_log(UNLOCKED_PLL, NULL, message);

	if (search == LOG_HAS_IT)
		fail_unlocked_pll(progress->check);
	else if (search == LOG_UNREADABLE)
		FIND(progress, CMO_UNKNOWN, "only root can read the kernel's log");
	else
		FIND(progress, CMO_PASS, "the kernel's log has no complaint of the bridge's PLL");
}

static bool logs_pll(const struct board *board)
{
	return board->host.quirks & HOST_LOGS_PLL;
}

/* This project's driver reports a Vcc that is off itself, as a part of the signal's step. */
static bool has_others_switch(const struct board *board)
{
	return !board->panel.has_datasheet && board->vcc.has_switch;
}

static void step_power(struct progress *progress)
{
	const struct board *board = progress->board;
	struct path regulator;

	if (progress->state == DISPLAY_DARK) {
		FIND(progress, CMO_UNKNOWN, "it cannot be judged while the output is off");
	} else if (!find_regulator(board->vcc.last, &regulator)) {
		FIND(progress, CMO_UNKNOWN, "%s is not in /sys/class/regulator",
		     DT_PATH(board->vcc.last));
	} else if (sysfs_is(regulator.text, "state", "disabled")) {
		FIND(progress, CMO_FAIL, "%s is off, so the host drives an unpowered panel",
		     DT_PATH(board->vcc.last));
		CURE(progress,
		     "switch the display off; the kernel's log has the supply's error, or else the host never called the panel");
	} else if (sysfs_is(regulator.text, "state", "enabled")) {
		FIND(progress, CMO_PASS, "%s is on", DT_PATH(board->vcc.last));
	} else {
		FIND(progress, CMO_UNKNOWN, "%s does not say whether it is on",
		     DT_PATH(board->vcc.last));
	}
}

/* Returns false if it is on. */
static bool explain_unlit(struct progress *progress, const char *backlight,
			  enum cmo_verdict verdict)
{
	if (!sysfs_is(backlight, "bl_power", "0")) {
		FIND(progress, verdict, "the backlight is off");
		CURE(progress, "write 0 to %s/bl_power", backlight);
	} else if (sysfs_is(backlight, "brightness", "0")) {
		FIND(progress, verdict, "the backlight is off, at brightness 0");
		CURE(progress, "copy max_brightness to %s/brightness", backlight);
	} else {
		return false;
	}

	return true;
}

/* Many a working board leaves its backlight to user space, or wires it on. */
static void judge_unnamed_backlight(struct progress *progress)
{
	glob_t all = sysfs_glob("/sys/class/backlight/*");
	bool unlit = false;

	for (size_t i = 0; i < all.gl_pathc && !unlit; i++)
		unlit = explain_unlit(progress, all.gl_pathv[i], CMO_WARN);
	globfree(&all);

	if (unlit)
		FIND(progress, CMO_WARN, "; it may be this panel's, whose node names none");
	else
		FIND(progress, CMO_UNKNOWN, "the node names no backlight, so none was looked at");
}

static void step_backlight(struct progress *progress)
{
	const struct dt_node *node = progress->board->panel.node;
	const struct dt_node *external = dt_follow(node, "backlight");
	enum lamps lamps = progress->display.power.lamps;
	struct path backlight;

	if (!external && !progress->board->panel.has_datasheet) {
		judge_unnamed_backlight(progress);
	} else if (!external && !dt_get(node, "blon-gpios")) {
		FIND(progress, CMO_FAIL,
		     "the node has neither backlight nor blon-gpios, so nothing lights it");
		CURE(progress, "add one; a backlight that is always on breaks T5 and T6");
	} else if (progress->state == DISPLAY_DARK) {
		FIND(progress, CMO_UNKNOWN, "it cannot be judged while the output is off");
	} else if (!find_backlight(external ? external : node, &backlight)) {
		FIND(progress, CMO_UNKNOWN, "it is not in /sys/class/backlight");
	} else if (explain_unlit(progress, backlight.text, CMO_FAIL)) {
		return;
	} else if (lamps == LAMPS_FAULT) {
		FIND(progress, CMO_FAIL, "the inverter reports a fault on ERR");
		CURE(progress, "switch off, and check VBL and the lamps' connectors");
	} else if (lamps == LAMPS_UNKNOWN) {
		FIND(progress, CMO_UNKNOWN, "%s is on, but ERR has not been read", backlight.text);
	} else {
		FIND(progress, CMO_PASS, "%s is on", backlight.text);
	}
}

static bool has_panel_driver(const struct board *board)
{
	return !board->panel.driver->in_host;
}

/* A step that finds nothing does not apply to the board. */
static const struct {
	void (*judge)(struct progress *progress);
	enum check_id id;
	bool needed;	/* the steps after it cannot be judged unless it passes */
	bool (*applies)(const struct board *board);
} steps[] = {
	{ step_node, CHECK_NODE, true },
	{ step_module, CHECK_MODULE, true, has_panel_driver },
	{ step_probe, CHECK_PROBE, true, has_panel_driver },
	{ step_connector, CHECK_HOST, true },
	{ step_modes, CHECK_MODES },
	{ step_signal, CHECK_SIGNAL },
	{ step_ldb_clock, CHECK_LDB_CLOCK },
	{ step_bridge_pll, CHECK_BRIDGE_PLL, .applies = logs_pll },
	{ step_power, CHECK_POWER, .applies = has_others_switch },
	{ step_backlight, CHECK_BACKLIGHT },
};

void judge_steps(struct result *result, const struct board *board)
{
	struct progress progress = { .board = board };
	const struct check *stop = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		if (steps[i].applies && !steps[i].applies(board))
			continue;

		progress.check = result_add_check(result, steps[i].id);
		/* The kernel's log can be read whatever else is broken. */
		if (stop && steps[i].judge != step_ldb_clock && steps[i].judge != step_bridge_pll)
			FIND(&progress, CMO_UNKNOWN, "not judged, as the step '%s' is %s",
			     stop->name, stop->verdict == CMO_FAIL ? "broken" : "unknown");
		else
			steps[i].judge(&progress);

		if (steps[i].needed && !stop && progress.check->verdict != CMO_PASS)
			stop = progress.check;
		/* Waiving the broken step must not turn what it hides into a pass. */
		progress.check->required = stop;
		if (!progress.check->note[0])
			result->num_checks--;
	}
}
