// SPDX-License-Identifier: GPL-2.0-only
/* Device trees: blobs that libfdt writes, and the expressions in source */

#include <libfdt.h>

#include "dt/dts-cells.h"
#include "test-source.h"

#define BLOB_SIZE 1024

static void add_number(void *blob, const char *name, u32 value)
{
	const fdt32_t triplet[] = { 0, cpu_to_fdt32(value), cpu_to_fdt32(value + 9) };

	if (random_between(0, 1))
		assert_int_equal(fdt_property_u32(blob, name, value), 0);
	else
		assert_int_equal(fdt_property(blob, name, triplet, sizeof(triplet)), 0);
}

static size_t make_blob(void *blob, const struct cmo_mode *mode)
{
	static const char compatible[] = "acme,tv\0cmo,v260b3-p02";

	fdt_create(blob, BLOB_SIZE);
	fdt_finish_reservemap(blob);
	fdt_begin_node(blob, "");
	fdt_begin_node(blob, "panel");
	fdt_property(blob, "compatible", compatible, sizeof(compatible));
	fdt_begin_node(blob, "panel-timing");
	add_number(blob, "clock-frequency", mode->clock_khz * 1000 + random_between(0, 999));
	add_number(blob, "hactive", mode->hdisplay);
	add_number(blob, "hfront-porch", mode->hsync_start - mode->hdisplay);
	add_number(blob, "hsync-len", mode->hsync_end - mode->hsync_start);
	add_number(blob, "hback-porch", mode->htotal - mode->hsync_end);
	add_number(blob, "vactive", mode->vdisplay);
	add_number(blob, "vfront-porch", mode->vsync_start - mode->vdisplay);
	add_number(blob, "vsync-len", mode->vsync_end - mode->vsync_start);
	add_number(blob, "vback-porch", mode->vtotal - mode->vsync_end);
	if (mode->interlace)
		fdt_property(blob, "interlaced", "", 0);
	for (int i = 0; i < 3; i++)
		fdt_end_node(blob);
	assert_int_equal(fdt_finish(blob), 0);

	return fdt_totalsize(blob);
}

TEST(a_blob_gives_its_mode_and_its_panel)
{
	for (int round = 0; round < 500; round++) {
		struct cmo_mode mode = random_mode();
		u64 blob[BLOB_SIZE / sizeof(u64)];
		struct mode_list list = read_bytes(blob, make_blob(blob, &mode));

		assert_int_equal(list.count, 1);
		assert_true(is_same_mode(list.modes[0], &mode));
		assert_string_equal(list.modes[0]->label, "/panel/panel-timing");
		assert_true(dt_is_compatible(list.modes[0]->panel, "cmo,v260b3-p02"));
		modes_free(&list);
	}
}

TEST(a_cut_blob_is_refused)
{
	struct cmo_mode mode = random_mode();
	u64 blob[BLOB_SIZE / sizeof(u64)];

	for (size_t size = make_blob(blob, &mode) - 1; size >= sizeof(fdt32_t); size--) {
		struct mode_list list = read_bytes(blob, size);

		assert_non_null(strstr(list.refusal, "cut short"));
		modes_free(&list);
	}
}

TEST(a_damaged_blob_is_refused_or_explained)
{
	for (int round = 0; round < 3000; round++) {
		struct cmo_mode mode = random_mode();
		u64 blob[BLOB_SIZE / sizeof(u64)];
		size_t size = make_blob(blob, &mode);
		struct mode_list list;

		((u8 *)blob)[random_between(sizeof(fdt32_t), (u32)size - 1)] = (u8)random_u32();
		list = read_bytes(blob, size);
		assert_true(list.count || list.refusal[0] || list.hint);
		for (size_t i = 0; i < list.count; i++)
			assert_true(mode_is_whole(&list.modes[i]->mode) ||
				    list.modes[i]->no_timing || list.modes[i]->missing[0]);
		modes_free(&list);
	}
}

/* The compiler works out the same text, so precedence is checked against C's. */
#define EXPECT_AS_IN_C(format, expression) do {					\
	char text[128];								\
	u32 value;								\
										\
	snprintf(text, sizeof(text), "<(" format ")>", a, b, c);		\
	assert_true(dts_typical_cell(text, &value));				\
	assert_int_equal(value, (expression));					\
} while (0)

TEST(expressions_follow_c)
{
	for (int round = 0; round < 200; round++) {
		u32 a = random_between(1000, 9999), b = random_between(1, 99);
		u32 c = random_between(1, 9);

		EXPECT_AS_IN_C("%u - %u - %u", a - b - c);
		EXPECT_AS_IN_C("%u+%u*%u", a + b * c);
		EXPECT_AS_IN_C("(%u + 0x%x) / %uU", (a + b) / c);
		EXPECT_AS_IN_C("%u / %u %% %u", a / b % c);
		EXPECT_AS_IN_C("%u + %u << %u", (a + b) << c);
		EXPECT_AS_IN_C("%u ^ %u >> %u", a ^ (b >> c));
		EXPECT_AS_IN_C("%u | %u & ~%u", a | (b & ~c));
		EXPECT_AS_IN_C("0%o + -%u * %u", a - b * c);
	}
}

TEST(what_cannot_be_worked_out_is_unknown)
{
	static const char * const texts[] = {
		"<WIDTH>", "<(1366 + PAD)>", "<MHZ(74)>", "<1 2 3 4>", "<1 2>", "<>", "\"1366\"",
		"/bits/ 64 <1366>", "<(1 / 0)>", "<(1 + 2>", "<(1 ? 2 : 3)>", "<(1 < 2)>",
		"<(1 && 2)>", "<0x100000000>", "<13six>", "<089>", "<74.25>", "<-1>", "<&timing>",
		"<1 2\n3\n4>",
	};
	u32 value;

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		if (dts_typical_cell(texts[i], &value))
			fail_msg("%s gave %u", texts[i], value);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_blob_gives_its_mode_and_its_panel),
		cmocka_unit_test(a_cut_blob_is_refused),
		cmocka_unit_test(a_damaged_blob_is_refused_or_explained),
		cmocka_unit_test(expressions_follow_c),
		cmocka_unit_test(what_cannot_be_worked_out_is_unknown),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
