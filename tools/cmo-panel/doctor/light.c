// SPDX-License-Identifier: GPL-2.0-only
/* From power and signals to the light */

#include <errno.h>
#include <string.h>

#include "cli/check-live.h"
#include "doctor/doctor.h"
#include "kms/card.h"

void test_supply(struct patient *patient)
{
	struct path supply;

	if (!live_follow(patient->node, "power-supply", &supply)) {
		FOUND(patient, "Vcc is a dummy supply, as there is no power-supply");
		CURE(patient,
		     "describe the switch for the panel's %u V as a regulator, and name it there",
		     patient->spec->vcc_mv.typ / 1000);
	} else if (sysfs_has(supply.text, "regulator-always-on")) {
		FOUND(patient, "%s is always on, so Vcc stays on without signals",
		      dt_name(supply.text));
		CURE(patient, "remove regulator-always-on, or give the panel a switch of its own");
	} else {
		FOUND(patient, "Vcc comes from %s", dt_name(supply.text));
	}
}

void test_signal(struct patient *patient)
{
	struct display display;
	struct result result;

	switch (read_display(&patient->output, -1, READ_MEASURE, &display)) {
	case DISPLAY_DARK:
		FOUND(patient, "no mode is active on %s", patient->output.name);
		CURE(patient, "run 'cmo-panel pattern', or unblank the console");
		return;
	case DISPLAY_NO_ACCESS:
		FOUND(patient, "a mode is active, but was not judged: %s", card_error(errno));
		return;
	case DISPLAY_ON:
		break;
	}

	judge_display(&result, &patient->output, &display);
	for (unsigned int i = 0; i < result.num_checks; i++) {
		const struct check *check = &result.checks[i];

		/* The lamps belong to the next link. */
		if (check->verdict == CMO_FAIL && strcmp(check->name, "lamps") != 0) {
			FOUND(patient, "the active mode fails on %s", check->name);
			CURE(patient, "run 'cmo-panel check' for the cause");
			return;
		}
	}

	FOUND(patient, "the active mode breaks no limit");
}

static bool find_backlight(const char *node, struct path *backlight)
{
	glob_t all = sysfs_glob("/sys/class/backlight/*");
	bool found = false;

	for (size_t i = 0; i < all.gl_pathc && !found; i++) {
		struct path own;

		found = sysfs_resolve(all.gl_pathv[i], "device/of_node", &own) &&
			!strcmp(own.text, node);
		if (found)
			join_path(backlight, "/sys/class/backlight", last_name(all.gl_pathv[i]));
	}
	globfree(&all);

	return found;
}

void test_backlight(struct patient *patient)
{
	struct path node, backlight;
	bool external = live_follow(patient->node, "backlight", &node);

	if (!external && !sysfs_has(patient->node, "blon-gpios")) {
		FOUND(patient,
		      "the node has neither backlight nor blon-gpios, so nothing lights it");
		CURE(patient, "add one; a backlight that is always on breaks T5 and T6");
	} else if (!find_backlight(external ? node.text : patient->node, &backlight)) {
		FOUND(patient, "it is not in /sys/class/backlight, so its state is unknown");
	} else if (!sysfs_is(backlight.text, "bl_power", "0")) {
		FOUND(patient, "the backlight is off");
		CURE(patient, "write 0 to %s/bl_power", backlight.text);
	} else if (sysfs_is(backlight.text, "brightness", "0")) {
		FOUND(patient, "the backlight is off, at brightness 0");
		CURE(patient, "copy max_brightness to %s/brightness", backlight.text);
	} else if (sysfs_is(patient->device.text, "lamps", "fault")) {
		FOUND(patient, "the inverter reports a fault on ERR");
		CURE(patient, "switch off, and check VBL and the lamps' connectors");
	} else {
		FOUND(patient, "%s is on", backlight.text);
	}
}
