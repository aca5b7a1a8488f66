// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random boards, seen through random faults of the probes and the scope. Each check must have the
 * true value within its uncertainty, or be unknown.
 */

#include "capture-board.h"

#define ROUNDS		30
#define LEG_LOW_V	1.03
#define MS_PER_S	1000.0

enum truth { T1, T2, T3, T4, T5, T6, LEVEL, RIPPLE, VBL_LEVEL, TON, TOFF, DIMMING, DUTY, TRUTHS };

static const char * const names[TRUTHS] = {
	"t1", "t2", "t3", "t4", "t5", "t6", "vcc", "ripple", "vbl", "ton", "toff", "dimming", "duty"
};

/* Times are in ms. */
struct bench {
	struct {
		double on[NUM_ROLES], off[NUM_ROLES], phy_on, phy_off;
		double truth[TRUTHS];	/* in each check's unit */
	} cycles[CYCLES];
	double volts, ripple_v, rise, time_constant, vbl_volts, pwm_period, duty, end;
	bool has_inverter;

	/* The probes and the scope */
	double period, offset_v, noise_v, step_v;
	double leg_swing_v, idle_v;	/* an enable signal has no swing */
};

static double uniform(double min, double max)
{
	return min + (max - min) * random_between(0, 1000000) / 1e6;
}

static double maybe(double value)
{
	return random_between(0, 2) ? value : 0;
}

/* e^-x, without libm */
static double decay(double x)
{
	double value = 1 - x / 1048576;

	for (int i = 0; i < 20; i++)
		value *= value;

	return value;
}

/* Each cycle rises in a line from where the last one's discharge has got to. */
static double vcc_part(const struct bench *bench, double at)
{
	double part = 0;

	for (int i = 0; i < CYCLES && at >= bench->cycles[i].on[VCC]; i++) {
		double risen = (at - bench->cycles[i].on[VCC]) / bench->rise;

		if (at >= bench->cycles[i].off[VCC])
			part = decay((at - bench->cycles[i].off[VCC]) / bench->time_constant);
		else if (risen > part)
			part = risen < 1 ? risen : 1;
	}

	return part;
}

static void draw_cycles(struct bench *bench)
{
	double discharged = 0, start = uniform(30, 150);

	for (int i = 0; i < CYCLES; i++) {
		double *on = bench->cycles[i].on, *off = bench->cycles[i].off;
		double *truth = bench->cycles[i].truth;

		truth[T1] = bench->rise * 0.8;
		truth[T2] = random_between(0, 3) ? uniform(5, 70) : uniform(70, 300);
		truth[T3] = random_between(0, 3) ? uniform(-20, 70) : uniform(70, 200);
		truth[T4] = uniform(350, 650);
		truth[T5] = uniform(400, 600);
		truth[T6] = uniform(50, 150);
		truth[LEVEL] = bench->volts;
		truth[RIPPLE] = bench->ripple_v * 1000;
		truth[VBL_LEVEL] = bench->vbl_volts;
		truth[TON] = uniform(250, 390);
		truth[TOFF] = uniform(250, 350);
		truth[DIMMING] = MS_PER_S / bench->pwm_period;
		truth[DUTY] = bench->duty * 100;

		on[VCC] = i ? discharged + truth[T4] - bench->rise / 10 : start;
		on[LVDS] = on[VCC] + bench->rise * 0.9 + truth[T2];
		on[BACKLIGHT] = on[LVDS] + truth[T5];
		off[BACKLIGHT] = on[BACKLIGHT] + 100;
		off[LVDS] = off[BACKLIGHT] + truth[T6];
		/* ln(1 / 0.9) and ln(1 / 0.1) */
		off[VCC] = off[LVDS] + truth[T3] - 0.105361 * bench->time_constant;
		discharged = off[VCC] + 2.302585 * bench->time_constant;

		/* VBL's ramps take 50 ms. */
		on[VBL] = on[BACKLIGHT] - truth[TON] - 45;
		off[VBL] = off[BACKLIGHT] + truth[TOFF] - 5;
		on[PWM] = on[BACKLIGHT] - 120;
		off[PWM] = off[BACKLIGHT] + 1;
		bench->cycles[i].phy_on = on[LVDS] - maybe(uniform(0, truth[T2]));
		bench->cycles[i].phy_off = off[LVDS] + maybe(uniform(0, 200));
	}
	bench->end = discharged + uniform(350, 450);
}

static void draw_bench(struct bench *bench)
{
	static const double periods[] = { 0.2, 0.25, 0.5, 1 };

	*bench = (struct bench) {
		.volts = uniform(11, 13),
		.ripple_v = maybe(uniform(0, 0.4)),
		.rise = uniform(3, 14),
		.time_constant = random_between(0, 1) ? uniform(3, 40) : uniform(40, 300),
		.vbl_volts = uniform(22, 26),
		.pwm_period = MS_PER_S / uniform(130, 230),
		.duty = uniform(0.15, 0.8),
		.period = periods[random_between(0, ARRAY_SIZE(periods) - 1)],
		.offset_v = maybe(uniform(-0.5, 0.5)),
		.noise_v = maybe(uniform(0, 0.06)),
		.step_v = maybe(0.04 * random_between(1, 2)),
		.leg_swing_v = maybe(uniform(0.25, 0.45)),
	};
	/* Without any noise, a converter would hide its step. */
	bench->noise_v += bench->step_v * 0.6;
	bench->has_inverter = bench->period <= 0.25;
	bench->idle_v = LEG_LOW_V + bench->leg_swing_v * random_between(0, 2) / 2;
	draw_cycles(bench);
}

static double clamp(double part)
{
	return part < 0 ? 0 : part > 1 ? 1 : part;
}

static double fraction(double number)
{
	return number - (double)(s64)number;
}

static double true_volts(const struct bench *bench, enum role role, double at)
{
	int i = at >= bench->cycles[1].on[VCC];
	double on = bench->cycles[i].on[role], off = bench->cycles[i].off[role];
	bool is_on = at >= on && at < off;
	double part;

	switch (role) {
	case VCC:
		part = vcc_part(bench, at);
		/* A square wave, which no sampling makes smaller */
		return bench->volts * part + (part < 1 ? 0 : bench->ripple_v *
					      (random_between(0, 1) - 0.5));
	case VBL:
		return bench->vbl_volts * (clamp((at - on) / 50) - clamp((at - off) / 50));
	case PWM:
		return 3.3 * (is_on && fraction((at - on) / bench->pwm_period) < bench->duty);
	case LVDS:
		if (bench->leg_swing_v > 0 && is_on)
			return LEG_LOW_V + bench->leg_swing_v * random_between(0, 1);
		if (bench->leg_swing_v > 0)
			return bench->idle_v *
			       (at >= bench->cycles[i].phy_on && at < bench->cycles[i].phy_off);
		return 3.3 * is_on;
	default:
		return 3.3 * is_on;
	}
}

/* The signals are on a range that is four times finer. */
static long read_mv(const struct bench *bench, enum role role, double at)
{
	double scale = is_supply(role) ? 1 : 0.25, step_v = scale * bench->step_v;
	double noise_v = bench->noise_v * (uniform(-1, 1) + uniform(-1, 1)) / 2;
	double volts = true_volts(bench, role, at) + scale * (bench->offset_v + noise_v);

	if (step_v > 0)
		volts = step_v * (double)(s64)(volts / step_v + 100.5) - 100 * step_v;

	return (long)(volts * 1000 + 10000.5) - 10000;
}

static void read_bench(const struct bench *bench, struct reading *reading)
{
	char *text = NULL;
	size_t size = 0;
	FILE *out = open_memstream(&text, &size);

	fputs("Time (us),vcc (mV),lvds (mV),backlight (mV)", out);
	fputs(bench->has_inverter ? ",vbl (mV),pwm (mV)\n" : "\n", out);
	for (long row = 0; (double)row * bench->period < bench->end; row++) {
		double at = (double)row * bench->period;

		fprintf(out, "%ld", (long)(at * 1000 + 0.5));
		for (enum role role = 0; role < (bench->has_inverter ? NUM_ROLES : VBL); role++)
			fprintf(out, ",%ld", read_mv(bench, role, at));
		fputc('\n', out);
	}
	fclose(out);

	read_text(text, size, reading);
	free(text);
}

/* Returns whether the check has a verdict. */
static bool holds_truth(const struct check *check, double truth, int round)
{
	double error;

	if (check->value == NONE) {
		assert_int_equal(check->verdict, CMO_UNKNOWN);
		return false;
	}

	for (unsigned int i = 0; i < check->decimals; i++)
		truth *= 10;
	error = (double)check->value - truth;
	/* A level that ripples out of its window is reported at its extreme. */
	if (!strstr(check->note, "for a time") &&
	    (error < 0 ? -error : error) > (double)check->uncertainty + 1)
		fail_msg("round %d: %s is %s %s, but reads %s +/-%s (%s)", round, check->name,
			 FIXED(truth, check->decimals), check->unit,
			 FIXED(check->value, check->decimals),
			 FIXED(check->uncertainty, check->decimals), check->note);

	return check->verdict != CMO_UNKNOWN;
}

/* ROUNDS in the environment asks for a longer run, which prints how many checks had a verdict. */
TEST(the_truth_lies_within_each_uncertainty)
{
	const char *wanted = getenv("ROUNDS");
	unsigned int asked[TRUTHS] = { 0 }, answered[TRUTHS] = { 0 };
	static struct reading reading;

	for (int round = 0; round < (wanted ? strtol(wanted, NULL, 10) : ROUNDS); round++) {
		struct bench bench;

		draw_bench(&bench);
		read_bench(&bench, &reading);
		assert_true(reading.ok);
		assert_int_equal(reading.count, CYCLES);

		for (int i = 0; i < CYCLES * TRUTHS; i++) {
			int cycle = i / TRUTHS, truth = i % TRUTHS;
			const struct check *check = result_find_check(&reading.results[cycle],
								      check_id_of(names[truth]));

			assert_int_equal(!!check, truth <= RIPPLE || bench.has_inverter);
			if (!check || (truth == T4 && !cycle))
				continue;
			asked[truth]++;
			if (strstr(check->note, "peaks over"))
				bench.cycles[cycle].truth[truth] += bench.ripple_v / 2;
			answered[truth] += holds_truth(check, bench.cycles[cycle].truth[truth],
						       round);
		}
	}

	/* Knowing nothing would keep the property too. */
	for (int truth = 0; truth < TRUTHS; truth++) {
		if (wanted)
			print_message("%s: %u of %u\n", names[truth], answered[truth],
				      asked[truth]);
		assert_true(4 * answered[truth] > asked[truth]);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_truth_lies_within_each_uncertainty),
	};

	return cmocka_run_group_tests_name("capture-probes", tests, NULL, NULL);
}
