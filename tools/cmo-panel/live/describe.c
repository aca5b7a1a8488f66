// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <string.h>

#include "base/text.h"
#include "edit/describe.h"
#include "live/describe.h"
#include "live/kms/card.h"
#include "live/kms/devices.h"
#include "live/kms/display.h"
#include "live/kms/machine.h"
#include "live/outputs.h"
#include "model/hosts.h"

/* A driver that is written for one panel may do things that no description can say. */
static const char *why_stays(const struct dt_node *node)
{
	struct path device, driver;

	if (!find_device(node, &device) || !sysfs_resolve(device.text, "driver", &driver) ||
	    !strcmp(last_name(driver.text), "panel-lvds") ||
	    !strcmp(last_name(driver.text), "panel-simple"))
		return NULL;

	return "it has a driver of its own, whose work no description can stand in for";
}

static bool active_mode(const struct describer *describer, const struct dt_node *node,
			struct cmo_mode *mode)
{
	const struct outputs *outputs = list_outputs(describer->simple);
	enum display_state state = DISPLAY_DARK;
	struct display display;

	for (unsigned int i = 0; i < outputs->count; i++) {
		if (outputs->list[i].node != node)
			continue;

		state = read_display(&outputs->list[i], false, &display);
		if (state == DISPLAY_NO_ACCESS)
			die("%s: %s", outputs->list[i].card, card_error(errno));
		*mode = display.asked;
	}

	return state == DISPLAY_ON;
}

bool describe_machine(const struct simple_table *simple)
{
	const struct describer describer = {
		"this machine", simple, parse_kernel(running_system()->kernel),
		why_stays, active_mode,
	};

	if (!running_tree()->first)
		die("this machine has no device tree; give a file, or run describe on the board");

	return describe_tree(&describer, running_tree());
}
