// SPDX-License-Identifier: GPL-2.0-only
/* Read what the lab's board recorded. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "model.h"

const char * const signal_names[NUM_SIGNALS] = {
	[VCC] = "vcc", [VCC_MV] = "vcc-mv",
	[VCC_RISE_US] = "vcc-rise-us", [VCC_FALL_US] = "vcc-fall-us",
	[LVDS] = "lvds", [CLOCK] = "clock", [HACTIVE] = "hactive", [VACTIVE] = "vactive",
	[TH] = "th", [TV] = "tv", [LINKS] = "links", [JEIDA] = "jeida",
	[HAS_24_BITS] = "24-bits",
	[SELLVDS] = "sellvds", [ODSEL] = "odsel", [RPF] = "rpf",
	[ENABLE] = "enable", [RESET] = "reset",
	[BACKLIGHT] = "backlight", [VBL] = "vbl", [VBL_MV] = "vbl-mv",
	[VBL_RISE_US] = "vbl-rise-us",
	[PWM] = "pwm", [PWM_PERIOD] = "pwm-period",
	[PWM_UNDEFINED] = "pwm-undefined", [SEL] = "sel",
	[ASLEEP] = "asleep", [HALT] = "halt", [END] = "end",
};

static int find_signal(const struct board *board, const char *name)
{
	size_t skip = strlen(board->prefix);

	for (int signal = 0; signal < NUM_SIGNALS; signal++) {
		if (signal >= HALT && !strcmp(name, signal_names[signal]))
			return signal;
		if (!strncmp(name, board->prefix, skip) &&
		    !strcmp(name + skip, signal_names[signal]))
			return signal;
	}

	return -1;
}

void reset_board(struct board *board)
{
	*board = (struct board){ .prefix = "" };
	for (int signal = 0; signal < NUM_SIGNALS; signal++) {
		board->rose_ms[signal] = LONG_AGO;
		board->fell_ms[signal] = LONG_AGO;
	}
}

void take_edge(struct board *board, enum signal signal, double ms, double level)
{
	board->signal = signal;
	board->now_ms = ms;
	board->previous = board->level[signal];
	board->level[signal] = level;
	board->wired[signal] = true;
	if (ms > 0 && board->previous == 0 && level > 0)
		board->rose_ms[signal] = ms;
	if (ms > 0 && board->previous > 0 && level == 0)
		board->fell_ms[signal] = ms;
}

bool next_edge(struct board *board)
{
	char line[128];

	while (fgets(line, sizeof(line), stdin)) {
		char *rest = NULL;
		const char *ns = strtok_r(line, " ", &rest), *name = strtok_r(NULL, " ", &rest);
		int signal;

		if (!name || !*rest)
			errx(2, "not an edge: %s", line);
		signal = find_signal(board, name);
		if (signal < 0)
			continue;

		take_edge(board, (enum signal)signal, strtod(ns, NULL) / 1e6, strtod(rest, NULL));

		return true;
	}

	return false;
}
