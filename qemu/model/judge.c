// SPDX-License-Identifier: GPL-2.0-only
/*
 * Judge the edges against the datasheet. Each line of output is
 *
 *   NAME VALUE ok|BROKEN TIME [WINDOW]
 *
 * Intervals are always printed, and other rules only when they are broken.
 * The supplies' ramps are linear, and each counts as on above 90 % and as off below 10 %.
 */

#include <math.h>
#include <stdio.h>

#include "model.h"

static const struct datasheet *sheet;
static const struct board *board;
static void (*report)(const struct board *board, const struct finding *finding);
static unsigned int broken;

static bool on(enum signal signal)
{
	return board->level[signal] > 0;
}

static double since_rise(enum signal signal)
{
	return board->now_ms - board->rose_ms[signal];
}

static double since_fall(enum signal signal)
{
	return board->now_ms - board->fell_ms[signal];
}

static double rise_ms(double fraction)
{
	return board->level[VCC_RISE_US] / 1000 * fraction;
}

static double fall_ms(double fraction)
{
	return board->level[VCC_FALL_US] / 1000 * (1 - fraction);
}

static bool within(double value, struct window window)
{
	return value >= window.min && value <= window.max;
}

static struct window at_least(double min)
{
	return (struct window){ min, INFINITY };
}

static void rule(const char *name, bool holds)
{
	if (!holds)
		report(board, &(struct finding){ name, NAN });
}

static void interval(const char *name, double ms, struct window window)
{
	/* Otherwise it began before the record did. */
	if (fabs(ms) <= -LONG_AGO / 2)
		report(board, &(struct finding){ name, ms, window, within(ms, window) });
}

static bool powered(void)
{
	return on(VCC) && since_rise(VCC) >= rise_ms(0.9);
}

static void judge_vcc(void)
{
	if (on(VCC)) {
		rule("vcc-voltage", within(board->level[VCC_MV] / 1000, sheet->vcc_volts));
		interval("T4", since_fall(VCC) - fall_ms(0.1) + rise_ms(0.1),
			 at_least(sheet->t4_ms));
		interval("T1", rise_ms(0.9) - rise_ms(0.1), sheet->t1_ms);
		if (on(LVDS))
			interval("T2", -since_rise(LVDS) - rise_ms(0.9), sheet->t2_ms);
		return;
	}

	rule("strap-without-vcc", !on(SELLVDS) && !on(ODSEL) && !on(RPF));
	rule("pin-without-vcc", !on(ENABLE) && !on(RESET));
	rule("light-without-vcc", !on(BACKLIGHT));
	if (on(LVDS))
		rule("signals-without-vcc", false);
	else if (board->fell_ms[LVDS] > board->rose_ms[VCC])
		interval("T3", since_fall(LVDS) + fall_ms(0.9), sheet->t3_ms);
	else if (board->rose_ms[VCC] > 0)
		rule("vcc-without-signals", since_rise(VCC) - rise_ms(0.9) <= sheet->t2_ms.max);
}

static void judge_lvds(void)
{
	if (on(LVDS)) {
		if (!on(VCC))
			rule("signals-without-vcc", false);
		else if (board->fell_ms[LVDS] > board->rose_ms[VCC])
			interval("gap", since_fall(LVDS), (struct window){ 0, sheet->t3_ms.max });
		else
			interval("T2", since_rise(VCC) - rise_ms(0.9), sheet->t2_ms);
		rule("signals-without-enable", on(ENABLE) || !board->wired[ENABLE]);
		rule("signals-in-reset", on(RESET) || !board->wired[RESET]);
		if (on(RESET))
			interval("reset-LVDS", since_rise(RESET),
				 at_least(sheet->reset_to_lvds_ms));
		if (on(BACKLIGHT))
			interval("T5", -since_rise(BACKLIGHT), at_least(sheet->t5_ms));
		return;
	}

	if (!on(VCC) && board->fell_ms[VCC] > board->rose_ms[LVDS])
		interval("T3", fall_ms(0.9) - since_fall(VCC), sheet->t3_ms);
	if (on(BACKLIGHT))
		rule("light-without-signals", false);
	else if (board->fell_ms[BACKLIGHT] > board->rose_ms[LVDS])
		interval("T6", since_fall(BACKLIGHT), at_least(sheet->t6_ms));
}

static bool takes_rate(double hz)
{
	for (size_t i = 0; i < sizeof(sheet->frame_hz) / sizeof(sheet->frame_hz[0]); i++)
		if (within(hz, sheet->frame_hz[i]))
			return true;

	return false;
}

/* What the viewer is about to see. A mainline host records its clock and no more. */
static void judge_picture(void)
{
	const double *level = board->level;
	double hz;

	if (board->wired[CLOCK])
		rule("clock", within(level[CLOCK] / 1e6 / sheet->links, sheet->link_mhz));
	if (!board->wired[TH])
		return;

	hz = level[CLOCK] / level[TH] / level[TV];
	rule("links", level[LINKS] == sheet->links);
	rule("active", level[HACTIVE] == sheet->hactive && level[VACTIVE] == sheet->vactive);
	rule("th", within(level[TH], sheet->th));
	rule("tv", within(level[TV], sheet->tv));
	rule("frame-rate", takes_rate(hz));

	if (board->wired[ODSEL])
		rule("odsel", (on(ODSEL) == sheet->odsel_for_60hz) == (hz > 55));
	if (sheet->six_bits)
		rule("mapping", on(JEIDA) || (board->wired[HAS_24_BITS] && !on(HAS_24_BITS)));
	else if (sheet->jeida_only)
		rule("mapping", on(JEIDA));
	else if (board->wired[SELLVDS])
		rule("sellvds", (on(SELLVDS) == sheet->sellvds_for_vesa) == !on(JEIDA));
}

static void judge_light(void)
{
	if (!on(BACKLIGHT))
		return;

	rule("light-without-vcc", powered());
	rule("light-without-signals", on(LVDS));
	if (on(LVDS))
		interval("T5", since_rise(LVDS), at_least(sheet->t5_ms));
	judge_picture();
}

static void judge_dimming(void)
{
	const double *level = board->level;

	rule("dimming-frequency", within(1e9 / level[PWM_PERIOD], sheet->dimming_hz));
	rule("least-duty", level[PWM] >= sheet->least_duty * level[PWM_PERIOD]);
}

/* A disabled PWM has no defined level. Under VBL that is borne only for a sleep, with BLON low. */
static void judge_undefined_pwm(void)
{
	bool fed = !board->wired[VBL] || on(VBL), undefined = on(PWM_UNDEFINED);
	double disabled_ms = board->rose_ms[PWM_UNDEFINED];
	enum signal signal = board->signal;

	if (signal == VBL || (signal == BACKLIGHT && on(BACKLIGHT)))
		rule("pwm-undefined", !undefined || !fed);
	else if (signal == PWM_UNDEFINED && undefined)
		rule("pwm-undefined", !fed || !on(BACKLIGHT));
	else if (signal == PWM_UNDEFINED && fed && disabled_ms > 0)
		rule("pwm-undefined", board->rose_ms[ASLEEP] >= disabled_ms);
	else if ((signal == END || signal == HALT) && fed && disabled_ms > 0)
		rule("pwm-undefined", !undefined);
}

static void judge_inverter(void)
{
	const struct window *delay = &sheet->pwm_delay_ms;
	bool has_vbl = board->wired[VBL], has_pwm = board->wired[PWM];
	enum signal signal = board->signal;
	bool rose = board->previous == 0;
	double vbl_up_ms = since_rise(VBL) - board->level[VBL_RISE_US] / 1000 * 0.9;

	if (signal == VBL && !rose) {
		rule("vbl-off-first", !on(BACKLIGHT) && !on(PWM) && !on(SEL));
		interval("Toff", since_fall(BACKLIGHT), at_least(sheet->toff_ms));
	}
	judge_undefined_pwm();
	if (signal == SEL)
		rule("sel-while-lit", !on(BACKLIGHT));
	if (signal == PWM && rose && has_vbl) {
		rule("pwm-without-vbl", on(VBL));
		if (delay->max > 0)
			interval("VBL-PWM", vbl_up_ms, *delay);
	}
	if (signal == PWM && on(BACKLIGHT))
		judge_dimming();
	if (signal != BACKLIGHT || !rose)
		return;

	if (has_vbl) {
		rule("blon-without-vbl", on(VBL));
		interval("Ton", vbl_up_ms, at_least(sheet->ton_ms));
	}
	if (board->wired[SEL])
		rule("sel", on(SEL) == has_pwm);
	if (has_pwm)
		judge_dimming();
	if (has_pwm && delay->max > 0)
		interval("PWM-BLON", since_rise(PWM), *delay);
}

/* The machine is asleep or about to restart, so nothing may be left to finish. */
static void judge_stop(void)
{
	rule("lit-at-stop", !on(BACKLIGHT));
	rule("vbl-at-stop", !on(VBL));
	interval("dark-at-stop", since_fall(BACKLIGHT), at_least(sheet->t6_ms));
	if (board->signal == HALT && !on(VCC))
		interval("T4", since_fall(VCC) - fall_ms(0.1), at_least(sheet->t4_ms));
}

static void judge_panel(void)
{
	switch (board->signal) {
	case VCC:
		judge_vcc();
		break;
	case LVDS:
		judge_lvds();
		break;
	case BACKLIGHT:
		judge_light();
		break;
	case SELLVDS:
	case ODSEL:
	case RPF:
		rule("strap-without-vcc", !on(board->signal) || powered());
		rule("strap-while-lit", !on(BACKLIGHT));
		break;
	case ENABLE:
	case RESET:
		rule("pin-without-vcc", !on(board->signal) || powered());
		rule("pin-under-signals", !on(LVDS));
		if (board->signal == RESET && on(RESET))
			interval("Vcc-reset", since_rise(VCC) - rise_ms(0.9),
				 at_least(sheet->vcc_to_reset_ms));
		break;
	case ASLEEP:
	case HALT:
		if (on(board->signal))
			judge_stop();
		break;
	case END:
		rule("vcc-without-signals", !on(VCC) || on(LVDS) ||
		     since_fall(LVDS) <= sheet->t3_ms.max ||
		     since_rise(VCC) - rise_ms(0.9) <= sheet->t2_ms.max);
		break;
	default:
		break;
	}
}

void judge_edge(const struct datasheet *datasheet, const struct board *recorded, bool inverter,
		void (*found)(const struct board *board, const struct finding *finding))
{
	sheet = datasheet;
	board = recorded;
	report = found;
	if (board->now_ms == 0)
		return;

	judge_panel();
	if (inverter)
		judge_inverter();
}

static void print_finding(const struct board *at, const struct finding *finding)
{
	const struct window *window = &finding->window;

	broken += !finding->holds;
	if (isnan(finding->ms)) {
		printf("%s - BROKEN %.3f\n", finding->name, at->now_ms);
		return;
	}

	printf("%s %.3f %s %.3f ", finding->name, finding->ms, finding->holds ? "ok" : "BROKEN",
	       at->now_ms);
	if (isinf(window->min))
		puts("no limit");
	else if (isinf(window->max))
		printf("at least %g\n", window->min);
	else
		printf("%g to %g\n", window->min, window->max);
}

int judge(const struct datasheet *datasheet, struct board *recorded, bool inverter)
{
	const double *level = recorded->level;

	while (next_edge(recorded))
		judge_edge(datasheet, recorded, inverter, print_finding);

	if (!recorded->wired[VCC] || (level[END] == 0 && level[HALT] == 0))
		print_finding(recorded, &(struct finding){ "record-is-whole", NAN });

	return broken > 0;
}
