// SPDX-License-Identifier: GPL-2.0-only
/* The edges as an oscilloscope would have captured them, with Vcc's ramps */

#include <math.h>
#include <stdio.h>

#include "model.h"

#define STEP_MS 0.1

static const enum signal wires[] = { LVDS, BACKLIGHT, SELLVDS, ODSEL, RPF, VBL, PWM, SEL };

#define NUM_WIRES (sizeof(wires) / sizeof(wires[0]))

/* Vcc as a fraction of its full voltage, and the time that it has been drawn up to */
static double vcc, drawn_ms;

static void print_vcc(const struct board *board)
{
	printf("#%.0f\nr%.4f V\n", drawn_ms * 1e6, vcc * board->level[VCC_MV] / 1000);
}

static void draw_vcc(const struct board *board, bool rising)
{
	double ramp_ms = board->level[rising ? VCC_RISE_US : VCC_FALL_US] / 1000;

	while (vcc != rising && drawn_ms < board->now_ms) {
		double step_ms = fmin(STEP_MS, board->now_ms - drawn_ms);

		vcc = fmax(0, fmin(1, vcc + (rising ? step_ms : -step_ms) / ramp_ms));
		drawn_ms += step_ms;
		print_vcc(board);
	}
	drawn_ms = board->now_ms;
}

static void print_header(const struct board *board)
{
	puts("$timescale 1 ns $end\n$scope module board $end\n$var real 64 V vcc $end");
	for (size_t i = 0; i < NUM_WIRES; i++)
		if (board->wired[wires[i]])
			printf("$var wire 1 %c %s $end\n", (char)('a' + i), signal_names[wires[i]]);
	puts("$upscope $end\n$enddefinitions $end");
}

static void print_wires(const struct board *board)
{
	for (size_t i = 0; i < NUM_WIRES; i++)
		if (board->wired[wires[i]])
			printf("%d%c\n", board->level[wires[i]] > 0, (char)('a' + i));
}

int write_vcd(struct board *board)
{
	struct board before = *board;
	bool started = false;

	/* The host may not be loaded yet when the first pin moves. */
	board->wired[LVDS] = true;
	for (; next_edge(board); before = *board) {
		if (board->now_ms == 0)
			continue;

		if (!started) {
			started = true;
			vcc = before.level[VCC];
			drawn_ms = fmax(0, board->now_ms - 100);
			print_header(&before);
			print_vcc(&before);
			print_wires(&before);
		}

		draw_vcc(board, before.level[VCC] > 0);
		print_vcc(board);
		print_wires(board);
	}

	return !started;
}
