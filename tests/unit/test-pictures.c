// SPDX-License-Identifier: GPL-2.0-only

#include "live/pictures.h"
#include "unit.h"

static u32 pixel(const char *name, u32 x, u32 y)
{
	return picture_pixel(picture_by_name(name), (struct point){ x, y, 1366, 768 });
}

TEST(each_ramp_steps_through_all_levels_of_one_channel)
{
	static const u32 steps[] = { 0x010000, 0x000100, 0x000001, 0x010101 };

	for (u32 band = 0; band < 4; band++) {
		u32 last = 0;

		for (u32 x = 0; x < 1366; x++) {
			u32 now = pixel("ramps", x, band * 192);

			assert_true(now == last || (x && now == last + steps[band]));
			last = now;
		}
		assert_int_equal(last, 255 * steps[band]);
	}
}

TEST(the_border_is_one_pixel_wide_on_all_sides)
{
	static const char * const names[] = { "border", "bring-up" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		assert_int_equal(pixel(names[i], 0, 99) & pixel(names[i], 1365, 99) &
				 pixel(names[i], 99, 0) & pixel(names[i], 99, 767), 0xffffff);
		assert_int_equal(pixel(names[i], 1, 99) | pixel(names[i], 1364, 99) |
				 pixel(names[i], 99, 1) | pixel(names[i], 99, 766), 0);
	}
}

TEST(the_datasheets_pictures_have_their_levels)
{
	assert_int_equal(pixel("crosstalk", 341, 400), 0x808080);
	assert_int_equal(pixel("crosstalk", 342, 192) | pixel("crosstalk", 1024, 575), 0);
	assert_int_equal(pixel("crosstalk", 1024, 576), pixel("grey", 0, 0));
	assert_int_equal(pixel("stripes", 10, 5) ^ pixel("stripes", 11, 6), pixel("white", 0, 0));
	assert_int_equal(pixel("greys", 683, 0), 0x7f7f7f);
	assert_int_equal(pixel("colours", 700, 0), 0x00ffff);
}

TEST(the_lines_pictures_alternate)
{
	assert_int_equal(pixel("red", 9, 9) | pixel("green", 9, 9) >> 8, 0xff00ff);
	assert_int_equal(pixel("blue", 9, 9), 0x0000ff);
	assert_int_equal(pixel("checker", 170, 95) & pixel("checker", 171, 96), 0xffffff);
	assert_int_equal(pixel("checker", 171, 95) | pixel("checker", 170, 96), 0);
	assert_int_equal(pixel("flicker", 0, 0), 0x800080);
	assert_int_equal(pixel("flicker", 1, 0) & pixel("flicker", 0, 1), 0x008000);
}

/* Only those columns are painted anew, so nothing may move outside them. */
TEST(the_bar_moves_in_each_frame_and_stays_in_its_columns)
{
	const struct picture *motion = picture_by_name("motion");

	for (u32 frame = 0; frame < 400; frame++) {
		struct columns bar = motion->moving(1366, frame);

		assert_true(bar.from < bar.to && bar.to <= 1366);
		assert_int_equal(motion->moving(1366, frame + 1).from, (bar.from + 8) % 1366);
		for (u32 x = 0; x < 1366; x++)
			assert_int_equal(motion->pixel((struct point){ x, 5, 1366, 768, frame }),
					 x >= bar.from && x < bar.to ? 0xc0c0c0 : 0x404040);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(each_ramp_steps_through_all_levels_of_one_channel),
		cmocka_unit_test(the_border_is_one_pixel_wide_on_all_sides),
		cmocka_unit_test(the_datasheets_pictures_have_their_levels),
		cmocka_unit_test(the_lines_pictures_alternate),
		cmocka_unit_test(the_bar_moves_in_each_frame_and_stays_in_its_columns),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
