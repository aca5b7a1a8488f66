/* SPDX-License-Identifier: GPL-2.0-only */
/* A random board whose intervals are known, and the properties that each reader must keep */

#ifndef CAPTURE_BOARD_H
#define CAPTURE_BOARD_H

#include <string.h>

#include "base/fixed.h"
#include "capture/read/read.h"
#include "panel/panels.h"
#include "capture/sequence.h"
#include "unit.h"

#define CYCLES		2
#define NUM_T		(CMO_T6 + 1)
/* Vcc, LVDS and the backlight */
#define BOARD_ROLES	3

struct board {
	struct {
		s64 rise_ns, fall_ns;
		s64 on_ns[BOARD_ROLES], off_ns[BOARD_ROLES];	/* for Vcc, where ramps begin */
		s64 truth_ns[NUM_T];
	} cycles[CYCLES];
	s64 end_ns, period_ns;
	double volts;		/* 0 for a logic Vcc, which has no ramps */
	double noise;		/* either way, as a part of the level */
	s64 clock_ns;		/* the period that LVDS's clock aliases to; 0 for a level */
	bool pwm;
};

struct layout {
	void (*write)(FILE *out, const struct board *board, int variant);
	int variant;
	bool analogue;
	bool sampled;		/* so it can have noise and an aliased clock */
};

static inline s64 random_ms(int min_ms, int max_ms)
{
	return (min_ms * 1000LL + random_between(0, (u32)(max_ms - min_ms) * 1000)) * NS_PER_US;
}

/* Each interval is now inside its window, and now outside. */
static inline void random_board(struct board *board, const struct layout *layout)
{
	static const double levels[] = { 12, 12, 11.5, 5, 1.2 };
	s64 low_ns = random_ms(200, 220);

	*board = (struct board) {
		.period_ns = (layout->analogue ? 400 : 500) * NS_PER_US * random_between(1, 2),
		.volts = layout->analogue ? levels[random_between(0, ARRAY_SIZE(levels) - 1)] : 0,
		.noise = layout->sampled && layout->analogue ? 0.01 * random_between(0, 3) : 0,
		.pwm = layout->sampled && random_between(0, 1),
	};
	if (layout->sampled && random_between(0, 1))
		board->clock_ns = board->period_ns * random_between(2000, 16000) / 1000;

	for (int i = 0; i < CYCLES; i++) {
		s64 *truth = board->cycles[i].truth_ns;
		s64 *on = board->cycles[i].on_ns, *off = board->cycles[i].off_ns;
		s64 rise_ns = layout->analogue ? random_ms(3, 20) : 0;
		s64 fall_ns = layout->analogue ? random_ms(5, 60) : 0;

		truth[CMO_T1] = layout->analogue ? rise_ns * 8 / 10 : NONE;
		truth[CMO_T2] = random_ms(-30, 80);
		truth[CMO_T3] = random_ms(-30, 80);
		truth[CMO_T4] = i ? random_ms(400, 600) : NONE;
		truth[CMO_T5] = random_between(0, 4) ? random_ms(450, 600) : random_ms(-60, 0);
		truth[CMO_T6] = random_between(0, 4) ? random_ms(60, 160) : random_ms(-60, 0);

		on[VCC] = low_ns + (i ? truth[CMO_T4] : 0) - rise_ns / 10;
		on[LVDS] = on[VCC] + rise_ns * 9 / 10 + truth[CMO_T2];
		on[BACKLIGHT] = on[LVDS] + truth[CMO_T5];
		/* PWM ends with a whole pulse, so that the light's last edge is the truth. */
		off[BACKLIGHT] = on[BACKLIGHT] + 50 * 6250 * NS_PER_US + 1250 * NS_PER_US;
		off[LVDS] = off[BACKLIGHT] + truth[CMO_T6];
		off[VCC] = off[LVDS] + truth[CMO_T3] - fall_ns / 10;
		low_ns = off[VCC] + fall_ns * 9 / 10;
		board->cycles[i].rise_ns = rise_ns;
		board->cycles[i].fall_ns = fall_ns;
	}
	board->end_ns = low_ns + 200 * NS_PER_MS;
}

static inline double ramp(s64 since_ns, s64 length_ns)
{
	return since_ns < 0 ? 0 : since_ns >= length_ns ? 1 : (double)since_ns / (double)length_ns;
}

/* Volts for an analogue Vcc, and otherwise 0 or 1 */
static inline double board_value(const struct board *board, enum role role, s64 at_ns)
{
	double value = 0;

	for (int i = 0; i < CYCLES; i++) {
		s64 since_ns = at_ns - board->cycles[i].on_ns[role];

		if (role == BACKLIGHT && board->pwm && since_ns % 6250000 >= 1250000)
			continue;
		value += ramp(since_ns, role == VCC ? board->cycles[i].rise_ns : 0) -
			 ramp(at_ns - board->cycles[i].off_ns[role],
			      role == VCC ? board->cycles[i].fall_ns : 0);
	}

	if (role == VCC && board->volts)
		return board->volts * (value + board->noise * (random_between(0, 200) / 100.0 - 1));

	if (role == LVDS && board->clock_ns && at_ns % board->clock_ns >= board->clock_ns / 2)
		return 0;

	return value > 0;
}

/* The next time at which anything changes; along a ramp, that is every 0.1 ms. */
static inline s64 next_change(const struct board *board, s64 now_ns)
{
	s64 next_ns = board->end_ns;

	for (int i = 0; i < CYCLES; i++) {
		for (int j = 0; j < 2 * BOARD_ROLES; j++) {
			s64 at_ns = j % 2 ? board->cycles[i].off_ns[j / 2] :
					    board->cycles[i].on_ns[j / 2];
			s64 ramp_ns = j % 2 ? board->cycles[i].fall_ns : board->cycles[i].rise_ns;

			if (j / 2 == VCC && ramp_ns)
				at_ns += smaller((larger(now_ns - at_ns, 0) / 100000 + 1) * 100000,
						 ramp_ns);
			if (at_ns > now_ns)
				next_ns = smaller(next_ns, at_ns);
		}
	}

	return now_ns < board->end_ns ? next_ns : INT64_MAX;
}

struct reading {
	bool ok;
	size_t count;
	struct result results[CYCLES];
};

static inline void read_text(char *text, size_t size, struct reading *reading)
{
	struct capture capture = { .nominal_uv = { [VCC] = 12000000, [VBL] = 24000000 } };
	const struct cmo_spec *spec = panel_by_name("v315b1");
	FILE *file = fmemopen(text, size, "r");
	struct cycle cycle = { 0 };

	reading->count = 0;
	reading->ok = capture_read(&capture, file, NULL);
	assert_int_equal(reading->ok, !capture.input.error[0]);

	while (reading->ok && next_cycle(&capture, &cycle)) {
		assert_in_range(reading->count, 0, CYCLES - 1);
		reading->results[reading->count] = (struct result) { .spec = spec };
		judge_cycle(&(struct judgement) { &capture, &reading->results[reading->count++] },
			    &cycle);
	}
	capture_free(&capture);
	fclose(file);
}

static inline void check_whole(const struct board *board, const struct layout *layout,
			       const struct reading *reading)
{
	/* An uncertainty that covers everything would keep the property too. */
	s64 most_ns = layout->analogue ? 50 * NS_PER_US : 1;

	if (layout->sampled)
		most_ns += 2 * board->period_ns + board->clock_ns + board->pwm * 7 * NS_PER_MS +
			   (s64)(board->noise * 250 * NS_PER_MS);

	assert_true(reading->ok);
	assert_int_equal(reading->count, CYCLES);

	for (int i = 0; i < CYCLES * NUM_T; i++) {
		int cycle = i / NUM_T, interval = i % NUM_T;
		const struct check *check = &reading->results[cycle].checks[interval];
		s64 truth_ns = board->cycles[cycle].truth_ns[interval];

		if (truth_ns == NONE ? check->value == NONE && check->verdict == CMO_UNKNOWN :
		    check->value != NONE && check->uncertainty <= most_ns &&
		    llabs(check->value - truth_ns) <= check->uncertainty)
			continue;

		fail_msg("cycle %d: %s is %s ms, but reads %s +/-%s (%s)", cycle + 1, check->name,
			 FIXED(truth_ns, 6), FIXED(check->value, 6), FIXED(check->uncertainty, 6),
			 check->note);
	}
}

/* A cut may turn any check into an unknown one, but no broken limit into a pass. */
static inline unsigned int check_cut(const struct board *board, const struct reading *reading)
{
	unsigned int passes = 0;

	for (size_t i = 0; i < reading->count * NUM_T; i++) {
		size_t cycle = i / NUM_T, interval = i % NUM_T;
		const struct check *check = &reading->results[cycle].checks[interval];
		s64 truth_ns = board->cycles[cycle].truth_ns[interval];

		if (check->verdict != CMO_PASS)
			continue;
		if (truth_ns < check->window.min ||
		    (check->window.max != NONE && truth_ns > check->window.max))
			fail_msg("cycle %zu: %s is %s ms, but passes as %s", cycle + 1, check->name,
				 FIXED(truth_ns, 6), FIXED(check->value, 6));
		passes++;
	}

	return passes;
}

static inline void check_layout(const struct layout *layout)
{
	static struct reading reading;
	unsigned int passes = 0;

	for (int round = 0; round < (layout->sampled ? 6 : 30); round++) {
		struct board board;
		char *text = NULL;
		size_t size = 0;
		FILE *out = open_memstream(&text, &size);

		random_board(&board, layout);
		layout->write(out, &board, layout->variant);
		fclose(out);

		read_text(text, size, &reading);
		check_whole(&board, layout, &reading);

		for (int cut = 0; cut < 10; cut++) {
			read_text(text, random_between(1, cut || size < 200 ? (u32)size : 200),
				  &reading);
			passes += check_cut(&board, &reading);
		}
		free(text);
	}

	assert_int_not_equal(passes, 0);
}

static inline void run_layout(void **state)
{
	check_layout(*state);
}

#define LAYOUT_TEST(title, ...) \
	{ .name = (title), .test_func = run_layout, \
	  .initial_state = &(struct layout) { __VA_ARGS__ } }

#endif
