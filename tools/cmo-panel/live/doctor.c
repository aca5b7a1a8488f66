// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "board/ldb-clock.h"
#include "core/cmo-rules.h"
#include "dt/graph.h"
#include "live/doctor.h"
#include "live/kms/card.h"
#include "live/kms/devices.h"
#include "live/kms/machine.h"
#include "live/outputs.h"
#include "live/rules.h"
#include "panel/panels.h"

/* What the steps so far have found out */
struct progress {
	const struct board *board;
	struct path device;
	struct output output;
	enum display_state state;
	struct display display;
	struct check *check;	/* of the step in hand */
};

#define FIND(progress, found, ...) ({					\
	(progress)->check->verdict = (found);				\
	append((progress)->check->note, NOTE_SIZE, __VA_ARGS__);	\
})
#define CURE(progress, ...) check_cure((progress)->check, __VA_ARGS__)

static void step_node(struct progress *progress)
{
	const struct dt_node *node = progress->board->node;

	if (dt_disabled(node)) {
		FIND(progress, CMO_FAIL, "%s is disabled", DT_PATH(dt_disabled(node)));
		CURE(progress, "set its status to \"okay\"");
	} else if (!find_device(node, &progress->device)) {
		FIND(progress, CMO_FAIL, "the kernel made no device for %s", DT_PATH(node));
		CURE(progress, "move the node to the root of the tree, or onto a simple-bus");
	} else {
		FIND(progress, CMO_PASS, "%s is a %s", DT_PATH(node), progress->board->spec->name);
	}
}

static void step_module(struct progress *progress)
{
	if (sysfs_has(ROOTED("/sys/bus/platform/drivers"), DRIVER_NAME)) {
		FIND(progress, CMO_PASS, DRIVER_NAME " is loaded");
	} else {
		FIND(progress, CMO_FAIL, DRIVER_NAME " is not loaded");
		CURE(progress, "run 'modprobe " DRIVER_NAME "'; install it if that fails");
	}
}

/* Why a node's device, or that of the nearest one above it, is not ready; or NULL */
static const char *why_not_ready(const struct dt_node **node)
{
	struct path device;

	if (dt_disabled(*node)) {
		*node = dt_disabled(*node);
		return "is disabled";
	}
	if (dt_device(*node))
		*node = dt_device(*node);

	/* Some drivers serve a child node without making a device for it. */
	for (const struct dt_node *above = *node; above; above = above->parent)
		if (find_device(above, &device))
			return sysfs_has(device.text, "driver") ? NULL : "has no driver bound";

	return "has no device";
}

static bool find_missing_supplier(struct progress *progress)
{
	for (size_t i = 0; i < CMO_NUM_WIRES; i++) {
		const char *property = cmo_wires[i].property;
		const struct dt_node *supplier = dt_follow(progress->board->node, property);
		const char *why = supplier ? why_not_ready(&supplier) : NULL;

		if (why) {
			FIND(progress, CMO_FAIL, "deferred on %s: %s %s", property,
			     DT_PATH(supplier), why);
			CURE(progress, "enable that node and load its driver");
			return true;
		}
	}

	return false;
}

static void explain_unbound(struct progress *progress)
{
	const char *name = last_name(progress->device.text), *reason = NULL;
	char prefix[MESSAGE_SIZE] = "", message[MESSAGE_SIZE];

	if (find_deferral(name, message)) {
		FIND(progress, CMO_FAIL, "deferred: %s", message);
		CURE(progress, "enable that supplier and load its driver");
		return;
	}

	append(prefix, sizeof(prefix), ";" DRIVER_NAME " %s: error ", name);
	if (search_kernel_log(prefix, message) == LOG_HAS_IT)
		reason = strstr(message + strlen(prefix) - 1, ": ");

	if (reason) {
		FIND(progress, CMO_FAIL, "refused%s", reason);
		CURE(progress,
		     "correct that property, and check the wiring against the panel's datasheet");
	} else {
		FIND(progress, CMO_FAIL, "refused, for a reason that is in the kernel's log");
		CURE(progress,
		     "see the board's findings, or run 'dmesg | grep " DRIVER_NAME "' as root");
	}
}

static void step_probe(struct progress *progress)
{
	struct path driver;

	if (!sysfs_resolve(progress->device.text, "driver", &driver)) {
		if (!find_missing_supplier(progress))
			explain_unbound(progress);
	} else if (strcmp(last_name(driver.text), DRIVER_NAME) != 0) {
		FIND(progress, CMO_FAIL, "%s took the panel first", last_name(driver.text));
		CURE(progress, "remove the second string from the node's compatible");
	} else {
		FIND(progress, CMO_PASS, "the driver accepted the board");
	}
}

static bool find_connector(struct progress *progress)
{
	const struct outputs *outputs = find_outputs(&(struct selection){ 0 });

	for (unsigned int i = 0; i < outputs->count; i++) {
		const struct output *output = &outputs->list[i];

		/* A connector has no link to its panel before the host's first call. */
		if (output->node ? output->node == progress->board->node :
				   same_panel(output->spec, progress->board->spec)) {
			progress->output = *output;
			return true;
		}
	}

	return false;
}

static void step_connector(struct progress *progress)
{
	const struct dt_node *host = progress->board->remote;
	const char *why;

	if (find_connector(progress)) {
		FIND(progress, CMO_PASS, "the panel is on %s", progress->output.name);
		return;
	}

	why = host ? why_not_ready(&host) : NULL;
	if (!host) {
		FIND(progress, CMO_FAIL, "no host: the panel has no port with a remote-endpoint");
		CURE(progress, "link its port and the LVDS host's to each other");
	} else if (why) {
		FIND(progress, CMO_FAIL, "no host: %s %s", DT_PATH(host), why);
		CURE(progress, "enable that node and load its driver");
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
		CURE(progress,
		     "find a clock that it can make, and add the panel-timing from 'cmo-panel fit --panel %s --rate 60 --clock MHZ --format dts'",
		     progress->board->spec->name);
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
		FIND(progress, CMO_PASS, "the active mode and its power sequence break no limit");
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
	u64 active_hz = progress->display.mode.clock_khz * 7000ULL / board->spec->links;
	char message[MESSAGE_SIZE];
	enum log_search search = search_kernel_log(wanted, message);
	u64 made_hz, wanted_hz;
	const char *rest;

	if (search != LOG_HAS_IT) {
		if (!dt_is_compatible(board->device, "fsl,imx8mp-ldb fsl,imx93-ldb"))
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

static void step_backlight(struct progress *progress)
{
	const struct dt_node *node = progress->board->node;
	const struct dt_node *external = dt_follow(node, "backlight");
	enum lamps lamps = progress->display.power.lamps;
	struct path backlight;

	if (!external && !dt_get(node, "blon-gpios")) {
		FIND(progress, CMO_FAIL,
		     "the node has neither backlight nor blon-gpios, so nothing lights it");
		CURE(progress, "add one; a backlight that is always on breaks T5 and T6");
	} else if (progress->state == DISPLAY_DARK) {
		FIND(progress, CMO_UNKNOWN, "it cannot be judged while the output is off");
	} else if (!find_backlight(external ? external : node, &backlight)) {
		FIND(progress, CMO_UNKNOWN, "it is not in /sys/class/backlight");
	} else if (!sysfs_is(backlight.text, "bl_power", "0")) {
		FIND(progress, CMO_FAIL, "the backlight is off");
		CURE(progress, "write 0 to %s/bl_power", backlight.text);
	} else if (sysfs_is(backlight.text, "brightness", "0")) {
		FIND(progress, CMO_FAIL, "the backlight is off, at brightness 0");
		CURE(progress, "copy max_brightness to %s/brightness", backlight.text);
	} else if (lamps == LAMPS_FAULT) {
		FIND(progress, CMO_FAIL, "the inverter reports a fault on ERR");
		CURE(progress, "switch off, and check VBL and the lamps' connectors");
	} else if (lamps == LAMPS_UNKNOWN) {
		FIND(progress, CMO_UNKNOWN, "%s is on, but ERR has not been read", backlight.text);
	} else {
		FIND(progress, CMO_PASS, "%s is on", backlight.text);
	}
}

/* A step that finds nothing does not apply to the board. */
static const struct {
	void (*judge)(struct progress *progress);
	enum check_id id;
	bool needed;	/* the steps after it cannot be judged if it is broken */
} steps[] = {
	{ step_node, CHECK_NODE, true },
	{ step_module, CHECK_MODULE, true },
	{ step_probe, CHECK_PROBE, true },
	{ step_connector, CHECK_HOST, true },
	{ step_modes, CHECK_MODES },
	{ step_signal, CHECK_SIGNAL },
	{ step_ldb_clock, CHECK_LDB_CLOCK },
	{ step_backlight, CHECK_BACKLIGHT },
};

void judge_steps(struct result *result, const struct board *board)
{
	struct progress progress = { .board = board };
	const char *broken = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		progress.check = result_add_check(result, steps[i].id);
		/* The kernel's log can be read whatever else is broken. */
		if (broken && steps[i].judge != step_ldb_clock)
			FIND(&progress, CMO_UNKNOWN, "not judged, as the step '%s' is broken",
			     broken);
		else
			steps[i].judge(&progress);

		if (steps[i].needed && progress.check->verdict == CMO_FAIL)
			broken = progress.check->name;
		/* Waiving the broken step must not turn what it hides into a pass. */
		progress.check->required = broken;
		if (!progress.check->note[0])
			result->num_checks--;
	}
}
