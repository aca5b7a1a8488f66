// SPDX-License-Identifier: GPL-2.0-only
/* The fitter, against a search of everything in floating point */

#include "mode/fit.h"
#include "panel/panels.h"
#include "unit.h"

static bool passes(const struct cmo_spec *spec, const struct cmo_mode *mode)
{
	struct cmo_finding findings[CMO_NUM_LIMITS];

	return cmo_check_mode(spec, mode, findings) == CMO_PASS;
}

static double error_hz(const struct cmo_mode *mode, double hz)
{
	double error = mode->clock_khz * 1000.0 / mode->htotal / mode->vtotal - hz;

	return error < 0 ? -error : error;
}

/* The least error of any passing mode at this clock, among every Th or only the even ones */
static double least_error_hz(const struct cmo_spec *spec, double hz, u32 clock_khz, u32 step)
{
	double least = hz;

	for (u32 th = spec->th.min; th <= spec->th.max; th += step) {
		for (u32 tv = spec->tv.min; tv <= spec->tv.max; tv++) {
			struct cmo_mode mode;

			cmo_make_mode(spec, &(struct cmo_timing){ clock_khz, th, tv }, &mode);
			if (error_hz(&mode, hz) < least && passes(spec, &mode))
				least = error_hz(&mode, hz);
		}
	}

	return least;
}

TEST(a_mode_is_found_for_a_clock_whenever_one_exists)
{
	unsigned int found = 0;

	for (int round = 0; round < 200; round++) {
		const struct cmo_spec *spec = panel_at(random_between(0, 4));
		u32 clock_khz = random_between(spec->clock_khz.min - 500,
					       spec->clock_khz.max + 500);
		u32 rate_uhz = random_between(46000, 64000) * 1000;
		double hz = (double)rate_uhz / 1e6, even = least_error_hz(spec, hz, clock_khz, 2);
		struct cmo_fit fit;
		bool fits = fit_rate(spec, rate_uhz, clock_khz, &fit);

		assert_int_equal(fits, least_error_hz(spec, hz, clock_khz, 1) <= hz * 0.0002);
		if (!fits)
			continue;

		found++;
		assert_true(passes(spec, &fit.mode));
		assert_int_equal(fit.mode.clock_khz, clock_khz);
		assert_true(error_hz(&fit.mode, (double)fit.rate_uhz / 1e6) < 0.00000051);
		assert_int_equal(fit.exact, error_hz(&fit.mode, hz) <= 0.004);
		assert_int_equal(fit.mode.htotal % 2, even > hz * 0.0002);
		assert_true(fit.exact || error_hz(&fit.mode, hz) <= even + 0.000001);
	}

	assert_in_range(found, 30, 170);
}

TEST(every_rate_in_a_window_has_an_exact_mode_at_some_clock)
{
	for (int round = 0; round < 60; round++) {
		const struct cmo_spec *spec = panel_at((unsigned int)round % 5);
		const struct cmo_range *window = cmo_nearest_rates(spec, round % 2 ? 50000 : 60000);
		u32 rate_millihz = round < 10 ? window->min : round < 20 ? window->max :
				   random_between(window->min, window->max);
		struct cmo_fit fit;

		assert_true(fit_rate(spec, rate_millihz * 1000, 0, &fit));
		assert_true(passes(spec, &fit.mode));
		assert_true(error_hz(&fit.mode, rate_millihz / 1000.0) <= 0.004);
	}
}

TEST(margin_decides_among_exact_modes)
{
	struct cmo_fit fit;

	/* 2200 x 1125 is the middle of both windows. */
	assert_true(fit_rate(panel_by_name("v420h1"), 60000000, 148500, &fit));
	assert_int_equal(fit.mode.htotal, 2200);
	assert_int_equal(fit.mode.vtotal, 1125);
}

TEST(the_nearest_mode_passes_and_keeps_a_rate_that_the_panel_takes)
{
	for (int round = 0; round < 100; round++) {
		const struct cmo_spec *spec = panel_at(random_between(0, 4));
		u32 clock_khz = round % 2 ? random_u32() : random_between(0, 170000);
		u64 rate_millihz = round % 3 ? random_between(40000, 70000) :
					       (u64)random_u32() << 20;
		struct cmo_mode mode;

		assert_true(fit_nearest(spec, clock_khz, rate_millihz, &mode));
		assert_true(passes(spec, &mode));
		if (rate_millihz >= 57000 && rate_millihz <= 63000)
			assert_true(error_hz(&mode, (double)rate_millihz / 1000) < 0.013);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_mode_is_found_for_a_clock_whenever_one_exists),
		cmocka_unit_test(every_rate_in_a_window_has_an_exact_mode_at_some_clock),
		cmocka_unit_test(margin_decides_among_exact_modes),
		cmocka_unit_test(the_nearest_mode_passes_and_keeps_a_rate_that_the_panel_takes),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
