// SPDX-License-Identifier: GPL-2.0-only
/* From vblank timestamps and measured intervals to verdicts */

#include <string.h>

#include "base/fixed.h"
#include "live/kms/vblank.h"
#include "panel/panels.h"
#include "mode/rules.h"
#include "unit.h"

#define MS 1000000LL

static const struct cmo_mode mode_60hz = { 74250, 1366, 1400, 1432, 1500, 768, 780, 790, 825 };

static enum cmo_verdict verdict_of(const struct result *result, const char *name)
{
	for (unsigned int i = 0; i < result->num_checks; i++)
		if (!strcmp(result->checks[i].name, name))
			return result->checks[i].verdict;

	fail_msg("there is no check called %s", name);

	return CMO_UNKNOWN;
}

TEST(the_period_survives_jitter_and_missed_frames)
{
	unsigned int outside = 0;

	for (int round = 0; round < 2000; round++) {
		u64 period_ns = random_between(10 * MS, 40 * MS), stamps_ns[12], frame = 0;
		struct frame_period found;

		for (size_t i = 0; i < ARRAY_SIZE(stamps_ns); i++) {
			frame += i == 3 || i == 7 ? random_between(1, 3) : 1;
			stamps_ns[i] = frame * period_ns + random_between(0, 100000);
		}

		found = estimate_frame_period(stamps_ns, ARRAY_SIZE(stamps_ns), 0);
		assert_int_equal(found.outcome, VBLANK_MEASURED);
		assert_true(distance(found.ns, period_ns) < period_ns / 1000);
		assert_true(found.uncertainty_ns < period_ns / 500);
		outside += distance(found.ns, period_ns) > found.uncertainty_ns;
	}

	assert_in_range(outside, 0, 20);
}

static struct result measured(u64 period_ns, u64 uncertainty_ns)
{
	struct result result = { .spec = panel_by_name("v320b1") };

	judge_mode(&result, &mode_60hz);
	judge_frame_period(&result, period_ns, uncertainty_ns);

	return result;
}

TEST(a_measurement_that_straddles_a_limit_is_unknown)
{
	/* 63 Hz is 15,873,016 ns. */
	struct result result = measured(15873016, 5000);

	assert_int_equal(verdict_of(&result, "measured-rate"), CMO_UNKNOWN);
	assert_int_equal(result_verdict(&result), CMO_WARN);
	result = measured(15860000, 5000);
	assert_int_equal(verdict_of(&result, "measured-rate"), CMO_FAIL);
	result = measured(15890000, 5000);
	assert_int_equal(verdict_of(&result, "measured-rate"), CMO_PASS);
	assert_int_equal(verdict_of(&result, "measured-clock"), CMO_WARN);
	result = measured(16666667, 5000);
	assert_int_equal(result_verdict(&result), CMO_PASS);
}

static enum cmo_verdict at_63hz(u64 period_ns, u64 uncertainty_ns)
{
	static const struct cmo_mode mode = { 75600, 1366, 1400, 1432, 1500, 768, 780, 790, 800 };
	struct result result = { .spec = panel_by_name("v320b1") };

	judge_mode(&result, &mode);
	judge_frame_period(&result, period_ns, uncertainty_ns);

	return verdict_of(&result, "measured-rate");
}

TEST(a_mode_on_a_limit_passes_if_a_fine_measurement_agrees_with_it)
{
	assert_int_equal(at_63hz(15873016, 100), CMO_PASS);
	assert_int_equal(at_63hz(15870000, 5000), CMO_PASS);
	assert_int_equal(at_63hz(15866000, 5000), CMO_FAIL);
	assert_int_equal(at_63hz(15800000, 200000), CMO_UNKNOWN);
}

static enum cmo_verdict interval(const char *model, enum cmo_interval which, s64 ns, s64 margin_ns)
{
	struct result result = { .spec = panel_by_name(model) };

	return judge_interval(&result, which, ns, margin_ns)->verdict;
}

TEST(intervals_are_inclusive_and_assumed_ones_only_warn)
{
	assert_int_equal(interval("v320b1", CMO_T2, 50 * MS, 0), CMO_PASS);
	assert_int_equal(interval("v320b1", CMO_T2, 50 * MS + 1, 0), CMO_FAIL);
	assert_int_equal(interval("v320b1", CMO_T2, 50 * MS, 1), CMO_UNKNOWN);
	assert_int_equal(interval("v320b1", CMO_T5, 499 * MS, 0), CMO_FAIL);
	assert_int_equal(interval("v296w1", CMO_T5, 450 * MS, 0), CMO_PASS);
	assert_int_equal(interval("v260b3", CMO_T5, 499 * MS, 0), CMO_WARN);
	assert_int_equal(interval("v260b3", CMO_T2, 51 * MS, 0), CMO_WARN);
	/* Its datasheet does say that a negative T2 does harm. */
	assert_int_equal(interval("v260b3", CMO_T2, -1, 0), CMO_FAIL);
	assert_int_equal(interval("v320b1", CMO_T4, NONE, 0), CMO_UNKNOWN);
}

static bool is_pass(u64 period_ns, u64 uncertainty_ns)
{
	struct result result = measured(period_ns, uncertainty_ns);

	return result_verdict(&result) == CMO_PASS;
}

TEST(the_clock_may_be_half_a_per_cent_off_and_no_more)
{
	/* 60 Hz is 16,666,667 ns. */
	assert_true(is_pass(16740000, 100));
	assert_false(is_pass(16760000, 100));
	assert_true(is_pass(16590000, 100));
	assert_false(is_pass(16575000, 100));
	/* Nor may a rough measurement hide that much. */
	assert_false(is_pass(16666667, 100000));
}

/* Stamps of frames of this length, of which so many per cent are lost */
static struct frame_period with_losses(u64 period_ns, u32 lost_pct, u64 nominal_ns)
{
	u64 stamps_ns[24], frame = 0;

	for (size_t i = 0; i < ARRAY_SIZE(stamps_ns); i++) {
		do {
			frame++;
		} while (random_between(0, 99) < lost_pct);
		stamps_ns[i] = frame * period_ns + random_between(0, 50000);
	}

	return estimate_frame_period(stamps_ns, ARRAY_SIZE(stamps_ns), nominal_ns);
}

TEST(lost_interrupts_are_told_from_a_slow_clock)
{
	for (int round = 0; round < 2000; round++) {
		u64 nominal_ns = random_between(10 * MS, 40 * MS);
		u64 real_ns = nominal_ns * random_between(50, 300) / 100;

		assert_in_range(with_losses(nominal_ns, random_between(0, 70), nominal_ns).ns,
				nominal_ns - 10000, nominal_ns + 10000);
		assert_in_range(with_losses(real_ns, 0, nominal_ns).ns, real_ns - 10000,
				real_ns + 10000);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_period_survives_jitter_and_missed_frames),
		cmocka_unit_test(a_measurement_that_straddles_a_limit_is_unknown),
		cmocka_unit_test(a_mode_on_a_limit_passes_if_a_fine_measurement_agrees_with_it),
		cmocka_unit_test(intervals_are_inclusive_and_assumed_ones_only_warn),
		cmocka_unit_test(the_clock_may_be_half_a_per_cent_off_and_no_more),
		cmocka_unit_test(lost_interrupts_are_told_from_a_slow_clock),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
