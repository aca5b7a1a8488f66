// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>

#include "board/describe.h"
#include "board/hosts.h"
#include "live/describe.h"
#include "live/kms/card.h"
#include "live/kms/display.h"
#include "live/kms/machine.h"
#include "live/outputs.h"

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
		"this machine", simple, parse_kernel(running_system()->kernel), active_mode,
	};

	if (!running_tree()->first)
		die("this machine has no device tree; give a file, or run describe on the board");

	return describe_tree(&describer, running_tree());
}
