/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The lab's panel. It shares no code and no table with the driver or the tool,
 * so that one mistake cannot pass both.
 */

#ifndef MODEL_H
#define MODEL_H

#include <stdbool.h>
#include <stddef.h>

struct window {
	double min, max;
};

/* A pin's level for a setting, or that there is no such pin */
enum level { ABSENT = -1, L, H };

/* Times are in milliseconds throughout. */
struct datasheet {
	const char *model;
	struct window vcc_volts;
	int links, hactive, vactive;
	struct window link_mhz, th, tv;
	/* A window that is left out matches no rate. */
	struct window frame_hz[8];
	/* Both are for a panel without SELLVDS, which otherwise takes VESA. */
	bool six_bits, jeida_only;
	enum level sellvds_for_vesa, odsel_for_60hz;
	bool rpf_turns_when_low;
	/* A maximum of INFINITY is none, and so is a T4 of -INFINITY. */
	struct window t1_ms, t2_ms, t3_ms;
	double t4_ms, t5_ms, t6_ms;
	/* The least times on either side of the release of reset, which is active low */
	double vcc_to_reset_ms, reset_to_lvds_ms;
	/* The inverter */
	double ton_ms, toff_ms, least_duty;
	struct window dimming_hz, pwm_delay_ms;
};

const struct datasheet *find_datasheet(const char *model);
/* The file has one property on each line, as 'cmo-panel show --format dts' prints them. */
const struct datasheet *read_datasheet(const char *path);

enum signal {
	VCC, VCC_MV, VCC_RISE_US, VCC_FALL_US,
	LVDS, CLOCK, HACTIVE, VACTIVE, TH, TV, LINKS, JEIDA, HAS_24_BITS,
	SELLVDS, ODSEL, RPF, ENABLE, RESET,
	BACKLIGHT, VBL, VBL_MV, VBL_RISE_US, PWM, PWM_PERIOD, PWM_UNDEFINED, SEL,
	ASLEEP, HALT, END,
	NUM_SIGNALS
};

extern const char * const signal_names[NUM_SIGNALS];

/* The board, as of the last edge read. Before its first edge a signal is not wired. */
struct board {
	const char *prefix;
	bool wired[NUM_SIGNALS];
	double level[NUM_SIGNALS];
	/* When each last left 0 and last returned to it; long ago if it has not */
	double rose_ms[NUM_SIGNALS], fell_ms[NUM_SIGNALS];
	/* The last edge. It is at time 0 if it only gives a starting level. */
	enum signal signal;
	double now_ms, previous;
};

#define LONG_AGO (-1e12)

/* Nothing is wired yet, and every edge was long ago. */
void reset_board(struct board *board);
void take_edge(struct board *board, enum signal signal, double ms, double level);
/* Take the next edge from standard input; false at its end. */
bool next_edge(struct board *board);

/* An interval, or a rule that is broken. A rule has NAN for its length. */
struct finding {
	const char *name;
	double ms;
	struct window window;
	bool holds;
};

/* Judge the board's last edge, and call found() for each finding. */
void judge_edge(const struct datasheet *sheet, const struct board *board, bool inverter,
		void (*found)(const struct board *board, const struct finding *finding));

/* The commands. Each returns the exit status. */
int judge(const struct datasheet *sheet, struct board *board, bool inverter);
int write_vcd(struct board *board);
int write_picture(const struct datasheet *sheet, struct board *board, const char *path,
		  bool packed, bool crossed);

#endif
