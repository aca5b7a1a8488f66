// SPDX-License-Identifier: GPL-2.0-only
/* The edges as an oscilloscope would have captured them, with Vcc's ramps and PWM's pulses */

#include <math.h>
#include <stdio.h>

#include "model.h"

#define STEP_MS 0.1

static const enum signal wires[] = { LVDS, BACKLIGHT, SELLVDS, ODSEL, RPF, PWM, SEL };

#define NUM_WIRES (sizeof(wires) / sizeof(wires[0]))

/* Vcc as a fraction of its full voltage, and the time that it has been drawn up to */
static double vcc, drawn_ms;

/* When the PWM's current period began, and its output */
static double period_ms;
static bool pwm_high;

static char code_of(size_t wire)
{
	return (char)('a' + wire);
}

static void print_vcc(const struct board *board)
{
	printf("#%.0f\nr%.4f V\n", drawn_ms * 1e6, vcc * board->level[VCC_MV] / 1000);
}

static double next_pwm_edge_ms(const struct board *board)
{
	const double *level = board->level;

	if (level[PWM] <= 0 || level[PWM] >= level[PWM_PERIOD])
		return INFINITY;

	return period_ms + (pwm_high ? level[PWM] : level[PWM_PERIOD]) / 1e6;
}

/* The lab's VBL has no ramps. */
static void print_levels(const struct board *board)
{
	if (board->wired[VBL])
		printf("r%.4f B\n", board->level[VBL] * board->level[VBL_MV] / 1000);
	for (size_t i = 0; i < NUM_WIRES; i++)
		if (board->wired[wires[i]])
			printf("%d%c\n", wires[i] == PWM ? pwm_high : board->level[wires[i]] > 0,
			       code_of(i));
}

/* What happens by itself until the next edge: Vcc moves toward its switch, and PWM pulses. */
static void draw_until(const struct board *board, double end_ms)
{
	bool rising = board->level[VCC] > 0;
	double ramp_ms = board->level[rising ? VCC_RISE_US : VCC_FALL_US] / 1000;

	while (drawn_ms < end_ms) {
		double pwm_ms = next_pwm_edge_ms(board);
		double at_ms = fmin(pwm_ms, end_ms);

		if (vcc != rising)
			at_ms = fmin(at_ms, drawn_ms + STEP_MS);
		vcc = fmax(0, fmin(1, vcc + (rising ? 1 : -1) * (at_ms - drawn_ms) / ramp_ms));
		drawn_ms = at_ms;
		print_vcc(board);
		if (at_ms != pwm_ms)
			continue;

		pwm_high = !pwm_high;
		if (pwm_high)
			period_ms = at_ms;
		print_levels(board);
	}
}

/* A PWM that was off starts a period at once. One that runs keeps its phase. */
static void apply_pwm(const struct board *board, double old_duty_ns)
{
	const double *level = board->level;

	if (old_duty_ns <= 0 || old_duty_ns >= level[PWM_PERIOD] ||
	    drawn_ms - period_ms >= level[PWM_PERIOD] / 1e6)
		period_ms = drawn_ms;
	pwm_high = drawn_ms - period_ms < level[PWM] / 1e6;
}

static void print_header(const struct board *board)
{
	puts("$timescale 1 ns $end\n$scope module board $end\n$var real 64 V vcc $end");
	if (board->wired[VBL])
		puts("$var real 64 B vbl $end");
	for (size_t i = 0; i < NUM_WIRES; i++)
		if (board->wired[wires[i]])
			printf("$var wire 1 %c %s $end\n", code_of(i), signal_names[wires[i]]);
	puts("$upscope $end\n$enddefinitions $end");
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
			apply_pwm(&before, 0);
			print_header(&before);
			print_vcc(&before);
			print_levels(&before);
		}

		draw_until(&before, board->now_ms);
		if (board->signal == PWM || board->signal == PWM_PERIOD)
			apply_pwm(board, before.level[PWM]);
		print_vcc(board);
		print_levels(board);
	}

	return !started;
}
