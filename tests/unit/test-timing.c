// SPDX-License-Identifier: GPL-2.0-only
/* The table and the check that the driver and the tool share */

#include "panel/panels.h"
#include "unit.h"

#define ROUNDS 200000

static struct cmo_mode totals(u32 clock_khz, u32 width, u32 th, u32 height, u32 tv)
{
	return (struct cmo_mode){ clock_khz, width, 0, 0, th, height, 0, 0, tv };
}

/* A bit for each limit that does not pass */
static unsigned int broken(const char *model, struct cmo_mode mode)
{
	struct cmo_finding findings[CMO_NUM_LIMITS];
	unsigned int bits = 0;

	cmo_check_mode(panel_by_name(model), &mode, findings);
	for (int limit = 0; limit < CMO_NUM_LIMITS; limit++)
		bits |= (findings[limit].verdict != CMO_PASS ? 1U : 0U) << limit;

	return bits;
}

static enum cmo_verdict verdict(const char *model, struct cmo_mode mode)
{
	struct cmo_finding findings[CMO_NUM_LIMITS];

	return cmo_check_mode(panel_by_name(model), &mode, findings);
}

#define ONLY(limit) (1U << (limit))

TEST(standard_modes_get_their_known_verdicts)
{
	assert_int_equal(broken("v315b1", totals(85500, 1366, 1792, 768, 798)), 0);
	assert_int_equal(broken("v320b1", totals(85500, 1366, 1792, 768, 798)), 0);
	assert_int_equal(broken("v260b3", totals(85500, 1366, 1792, 768, 798)), ONLY(CMO_CLOCK));
	assert_int_equal(broken("v260b3", totals(72000, 1366, 1500, 768, 800)), 0);
	assert_int_equal(broken("v320b1", totals(85250, 1368, 1784, 768, 798)), ONLY(CMO_ACTIVE));
	assert_int_equal(broken("v296w1", totals(79500, 1280, 1664, 768, 798)), 0);
	assert_int_equal(broken("v296w1", totals(68250, 1280, 1440, 768, 790)), ONLY(CMO_TH));
	assert_int_equal(broken("v420h1", totals(148500, 1920, 2200, 1080, 1125)), 0);
	assert_int_equal(broken("v420h1", totals(148500, 1920, 2640, 1080, 1125)), ONLY(CMO_TH));
	assert_int_equal(broken("v420h1", totals(123750, 1920, 2200, 1080, 1125)), 0);
}

/* From the datasheets again, apart from the table: a limit passes, and one past it fails. */
TEST(each_limit_is_the_datasheets_and_inclusive)
{
	static const struct {
		const char *model;
		u32 window[3][2];
	} sheets[] = {
		{ "v296w1", { { 62000, 82000 }, { 1450, 2000 }, { 780, 850 } } },
		{ "v260b3", { { 60000, 82000 }, { 1442, 1936 }, { 778, 888 } } },
		{ "v315b1", { { 60000, 88000 }, { 1442, 1936 }, { 778, 888 } } },
		{ "v320b1", { { 60000, 88000 }, { 1442, 1936 }, { 778, 888 } } },
		{ "v420h1", { { 120000, 160000 }, { 2100, 2300 }, { 1115, 1135 } } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sheets); i++) {
		for (int which = 0; which < 3; which++) {
			const u32 *window = sheets[i].window[which];
			const char *model = sheets[i].model;
			u32 step = which == 1 ? panel_by_name(model)->links : 1;
			u32 values[] = { window[0], window[1], window[0] - step, window[1] + step };

			for (size_t j = 0; j < ARRAY_SIZE(values); j++) {
				u32 each = values[j];
				unsigned int bits = broken(model, totals(each, 1, each, 1, each));

				assert_int_equal(!!(bits & ONLY(CMO_CLOCK + which)), j >= 2);
			}
		}
	}
}

TEST(the_rate_is_exact_at_its_limits_and_fails_between_the_windows)
{
	/* A frame of 1,200,000 pixels */
	static const u32 inside_khz[] = { 63600, 68400, 75600 };
	static const u32 outside_khz[] = { 63601, 66000, 68399, 75601 };

	for (size_t i = 0; i < ARRAY_SIZE(inside_khz); i++)
		assert_int_equal(broken("v320b1", totals(inside_khz[i], 1366, 1500, 768, 800)), 0);
	for (size_t i = 0; i < ARRAY_SIZE(outside_khz); i++)
		assert_int_equal(broken("v320b1", totals(outside_khz[i], 1366, 1500, 768, 800)),
				 ONLY(CMO_FRAME_RATE));
}

TEST(an_assumed_limit_only_warns)
{
	assert_int_equal(verdict("v296w1", totals(74250, 1280, 1800, 768, 825)), CMO_WARN);
}

TEST(interlace_doublescan_and_an_odd_th_on_two_links_fail)
{
	struct cmo_mode mode = totals(74250, 1920, 2200, 1080, 1125);

	mode.interlace = true;
	assert_int_equal(broken("v420h1", mode), ONLY(CMO_ACTIVE) | ONLY(CMO_CLOCK));
	mode = totals(74250, 1366, 1500, 768, 825);
	mode.doublescan = true;
	assert_int_equal(broken("v320b1", mode), ONLY(CMO_ACTIVE) | ONLY(CMO_FRAME_RATE));
	assert_int_equal(broken("v420h1", totals(148500, 1920, 2201, 1080, 1125)), ONLY(CMO_TH));
}

TEST(what_is_missing_is_unknown_unless_the_rest_fails)
{
	assert_int_equal(verdict("v320b1", totals(0, 1366, 1500, 768, 825)), CMO_UNKNOWN);
	assert_int_equal(verdict("v320b1", totals(0, 0, 0, 0, 0)), CMO_UNKNOWN);
	assert_int_equal(verdict("v320b1", totals(0, 1360, 1500, 0, 825)), CMO_FAIL);
}

static bool offers(const struct cmo_spec *spec, double hz)
{
	struct cmo_mode mode;

	for (unsigned int i = 0; cmo_offered_mode(spec, i, &mode); i++) {
		double error = mode.clock_khz * 1000.0 / mode.htotal / mode.vtotal - hz;

		if (error > -0.004 && error < 0.004)
			return true;
	}

	return false;
}

TEST(every_offered_mode_passes_and_suits_any_host)
{
	const struct cmo_spec *spec;
	struct cmo_mode mode;

	for (unsigned int i = 0; (spec = panel_at(i)); i++) {
		for (unsigned int j = 0; cmo_offered_mode(spec, j, &mode); j++) {
			assert_int_equal(broken(spec->name, mode), 0);
			assert_int_equal((mode.hsync_start | mode.hsync_end | mode.htotal) & 1, 0);
			assert_in_range(mode.hsync_start, mode.hdisplay + 2, mode.hsync_end - 2);
			assert_in_range(mode.hsync_end, mode.hsync_start, mode.htotal - 2);
			assert_in_range(mode.vsync_start, mode.vdisplay + 1, mode.vsync_end - 1);
			assert_in_range(mode.vsync_end, mode.vsync_start, mode.vtotal - 1);
		}

		assert_int_equal(mode.clock_khz, spec->clock_khz.typ);
		assert_int_equal(mode.htotal, spec->th.typ);
		assert_int_equal(mode.vtotal, spec->tv.typ);

		cmo_offered_mode(spec, 0, &mode);
		assert_int_equal(mode.clock_khz, 74250 * spec->links);
		assert_int_equal(mode.clock_khz * 1000, 60 * mode.htotal * mode.vtotal);
		assert_true(offers(spec, 59.94));
		assert_int_equal(offers(spec, 50), spec != panel_by_name("v296w1"));
		assert_int_equal(offers(spec, 47.952), offers(spec, 50));
	}
}

TEST(no_porch_is_empty_or_over_8_bits_while_the_totals_allow)
{
	const struct cmo_spec *spec = panel_by_name("v320b1");
	struct cmo_mode mode;

	for (u32 blanking = 6; blanking <= 763; blanking++) {
		cmo_make_mode(spec, &(struct cmo_timing){ 1, 1366 + blanking, 765 + blanking },
			      &mode);
		assert_int_equal((mode.hsync_start | mode.hsync_end) & 1, 0);
		assert_in_range(mode.hsync_start - mode.hdisplay, 2, 255);
		assert_in_range(mode.hsync_end - mode.hsync_start, 2, 255);
		assert_in_range(mode.htotal - mode.hsync_end, 2, 255);
		assert_in_range(mode.vsync_start - mode.vdisplay, 1, 255);
		assert_in_range(mode.vsync_end - mode.vsync_start, 1, 255);
		assert_in_range(mode.vtotal - mode.vsync_end, 1, 255);
		if (blanking >= 36 && blanking <= 541)
			assert_int_equal(mode.hsync_end - mode.hsync_start, 32);
	}
}

/* Mostly near the window, but also at the ends of u32, where a product would overflow */
static u32 random_near(u32 min, u32 max)
{
	switch (random_between(0, 9)) {
	case 0:
		return random_u32() | 1;
	case 1:
		return UINT32_MAX - random_between(0, 3);
	case 2:
		return random_between(1, 3);
	default:
		return random_between(min - min / 10, max + max / 10);
	}
}

/* By multiplying in 128 bits, where the check divides in 64 */
static bool rate_within(const struct cmo_mode *mode, const struct cmo_range *millihz)
{
	unsigned __int128 rate = (unsigned __int128)mode->clock_khz * 1000000 << mode->interlace;
	unsigned __int128 frame = (unsigned __int128)mode->htotal * mode->vtotal *
				  (mode->vscan ? mode->vscan : 1) * (mode->doublescan ? 2 : 1);

	return rate >= millihz->min * frame && rate <= millihz->max * frame;
}

TEST(any_mode_is_judged_as_exact_arithmetic_would)
{
	unsigned int passed = 0;

	for (int round = 0; round < ROUNDS; round++) {
		const struct cmo_spec *spec = panel_at(random_between(0, 4));
		u32 clock_khz = random_near(spec->clock_khz.min, spec->clock_khz.max);
		u32 th = random_near(spec->th.min, spec->th.max);
		u32 tv = random_near(spec->tv.min, spec->tv.max);
		struct cmo_mode mode = totals(clock_khz, spec->hactive, th, spec->vactive, tv);
		struct cmo_finding findings[CMO_NUM_LIMITS];
		const struct cmo_finding *rate = &findings[CMO_FRAME_RATE];
		enum cmo_verdict worst;

		mode.interlace = !random_between(0, 15);
		mode.doublescan = !random_between(0, 15);
		mode.vscan = random_between(0, 15) ? 0 : random_near(1, 2);
		worst = cmo_check_mode(spec, &mode, findings);

		assert_int_equal(rate->verdict == CMO_PASS,
				 rate_within(&mode, &spec->rate_millihz[0]) ||
				 rate_within(&mode, &spec->rate_millihz[1]));
		assert_int_equal(rate->verdict == CMO_PASS,
				 rate->value >= rate->min && rate->value <= rate->max);
		assert_int_not_equal(worst, CMO_UNKNOWN);
		for (int limit = 0; limit < CMO_NUM_LIMITS; limit++)
			assert_true(findings[limit].verdict <= worst);
		passed += worst == CMO_PASS;
	}

	assert_in_range(passed, ROUNDS / 100, ROUNDS / 2);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(standard_modes_get_their_known_verdicts),
		cmocka_unit_test(each_limit_is_the_datasheets_and_inclusive),
		cmocka_unit_test(the_rate_is_exact_at_its_limits_and_fails_between_the_windows),
		cmocka_unit_test(an_assumed_limit_only_warns),
		cmocka_unit_test(interlace_doublescan_and_an_odd_th_on_two_links_fail),
		cmocka_unit_test(what_is_missing_is_unknown_unless_the_rest_fails),
		cmocka_unit_test(every_offered_mode_passes_and_suits_any_host),
		cmocka_unit_test(no_porch_is_empty_or_over_8_bits_while_the_totals_allow),
		cmocka_unit_test(any_mode_is_judged_as_exact_arithmetic_would),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
