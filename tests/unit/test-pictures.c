// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "live/pictures.h"
#include "unit.h"

static u32 pixel(const char *name, u32 x, u32 y)
{
	const struct picture *picture = pictures;

	while (strcmp(picture->name, name) != 0)
		picture++;

	return picture_pixel(picture, (struct point){ x, y, 1366, 768 });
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

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(each_ramp_steps_through_all_levels_of_one_channel),
		cmocka_unit_test(the_border_is_one_pixel_wide_on_all_sides),
		cmocka_unit_test(the_datasheets_pictures_have_their_levels),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
