/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver, its kernel and its board in one struct, so that a copy can undo any step */

#ifndef SEQUENCE_WORLD_H
#define SEQUENCE_WORLD_H

#include "cmo-lvds.h"
#include "model/model.h"

#define MAX_ACTIONS	6

/* What a board is like. It does not change. */
struct rig {
	const char *name;
	const struct cmo_spec *spec;
	const struct datasheet *sheet;
	enum cmo_order order;
	bool inverter, no_pwm, no_vbl, pins, splash, no_limits;
	u32 vbl_startup_us;
};

struct regulator {
	enum signal signal;
	u32 startup_us;
	unsigned int users;
	struct notifier_block *notifier;
};

struct gpio_desc {
	enum signal signal;
};

struct world {
	ktime_t now;

	/* The driver, and what its probe has left to undo */
	struct cmo_lvds cmo;
	struct device dev;
	struct {
		void (*action)(void *data);
		void *data;
	} actions[MAX_ACTIONS];
	unsigned int num_actions;

	struct board board;
	struct regulator vcc, vbl;
	struct pwm_device pwm;
	struct backlight_device backlight;
	/* The call to a supplier that fails, counted down, and how many times in a row it does */
	unsigned int fail_at, fail_times, fails_left;
	const char *failing_call;

	/* The host has a mode at this rate, or 0. It has called prepare() without an error. */
	u32 rate_hz;
	bool prepared;
	/* A real-time task keeps the driver's work from running. */
	bool worker_starves;
	/* The bootloader's signals still run. */
	bool boot_signals;
	/* The first rule that the lab's judge found broken, or NULL */
	const char *broken;
	/* A call has failed, and the driver has published that. */
	bool faulted, published;
};

extern struct world world;
extern const struct rig *rig;
/* Print each edge and message. */
extern bool tracing;

/* kernel.c */
void release_device(void);

/* board.c */
void power_up_board(void);
void record(enum signal signal, double level);
bool is_high(enum signal signal);
int probe(void);

#endif
