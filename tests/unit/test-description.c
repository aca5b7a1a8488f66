// SPDX-License-Identifier: GPL-2.0-only
/* Random descriptions: whatever is accepted can be driven, fitted and written back. */

#include <endian.h>
#include <string.h>

#include "core/cmo-fit.h"
#include "panel/description.h"
#include "panel/panels.h"
#include "unit.h"

#define MAX_PROPERTIES 24

struct node {
	struct cmo_property properties[MAX_PROPERTIES];
	u32 cells[MAX_PROPERTIES][6];
	size_t count;
};

static const u32 broadcast_millihz[] = { 60000, 59940, 50000, 47952 };

static void add_cells(struct node *node, const char *name, const u32 *cells, size_t size)
{
	for (size_t i = 0; i < size / sizeof(u32); i++)
		node->cells[node->count][i] = htobe32(cells[i]);
	node->properties[node->count] = (struct cmo_property) {
		name, (const u8 *)node->cells[node->count], size
	};
	node->count++;
}

#define ADD(node, name, ...) add_cells(node, name, (u32[]){ __VA_ARGS__ }, \
				       sizeof((u32[]){ __VA_ARGS__ }))

/* One time in four, a window has no room on that side. */
static u32 room(u32 most)
{
	return random_between(0, 3) ? random_between(0, most) : 0;
}

/* Some of an axis's three windows, around typical values that add up to its blanking */
static void invent_porches(struct node *node, const char * const names[3], u32 blanking, u32 least)
{
	u32 front = random_between(least, blanking - 2 * least);
	u32 sync = random_between(least, blanking - front - least);
	const u32 parts[] = { front, sync, blanking - front - sync };

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (random_between(0, 2))
			ADD(node, names[i], parts[i] - room(parts[i]), parts[i],
			    parts[i] + room(150));
}

/* A panel whose typical timing is inside every window */
static void invent(struct node *node)
{
	u32 links = random_between(1, 2), width = 2 * random_between(320, 480 * links + 200);
	u32 height = random_between(480, 1080), hblank = 2 * random_between(3, 150);
	u32 vblank = random_between(3, 50), th = width + hblank, tv = height + vblank;
	u32 clock_khz = th * tv / 1000 * random_between(57, 62), line_hz = clock_khz * 1000 / th;
	u32 millihz = (u32)(clock_khz * 1000000ULL / th / tv), most = millihz + 1 + room(4000);

	*node = (struct node){ { { "model", (const u8 *)"RANDOM", 7 } }, .count = 1 };
	ADD(node, "active-pixels", width, height);
	ADD(node, "links", links);
	ADD(node, "vcc-microvolt", 10800000, 12000000, 13200000);
	ADD(node, "clock-khz", clock_khz - room(clock_khz / 4), clock_khz,
	    clock_khz + room(clock_khz / 8));
	ADD(node, "line-pixels", th - room(hblank - 1), th, th + room(300));
	ADD(node, "frame-lines", tv - room(vblank - 1), tv, tv + room(150));
	if (random_between(0, 1))
		ADD(node, "frame-rate-millihertz", millihz - room(15000), most);
	else
		ADD(node, "frame-rate-millihertz", 50000 - room(3000), 50000 + room(1000),
		    millihz - room(3000), most);
	if (random_between(0, 1))
		ADD(node, "line-rate-hz", line_hz - room(10000), line_hz + 1 + room(3000));
	if (random_between(0, 1))
		ADD(node, "lamp-hz", 45000, 47000, 47000 + room(6000));
	if (random_between(0, 1)) {
		invent_porches(node, (const char *[]){ "hfront-porch", "hsync-len", "hback-porch" },
			       hblank, 2);
		invent_porches(node, (const char *[]){ "vfront-porch", "vsync-len", "vback-porch" },
			       vblank, 1);
	}
	ADD(node, "vcc-rise-us", 0, random_between(1000, 100000));
	ADD(node, "vcc-to-signals-us", random_between(100, 50000));
	ADD(node, "signals-to-vcc-off-us", 0, 50000);
	ADD(node, "vcc-off-us", random_between(10000, 5000000));
	ADD(node, "signals-to-light-us", 500000);
	ADD(node, "dark-to-signals-off-us", 0);
}

static struct cmo_spec random_panel(void)
{
	struct cmo_description panel;
	char why[MESSAGE_SIZE];
	struct cmo_faults faults = first_fault(why);
	struct node node;

	invent(&node);
	if (!cmo_describe(&panel, node.properties, node.count, &faults))
		fail_msg("%s", why);

	return panel.spec;
}

/* A part with no window is at least this long. */
static bool can_split(const struct cmo_range windows[3], u64 blanking, u32 least)
{
	u64 min = 0, max = 0;

	for (int i = 0; i < 3; i++) {
		min += cmo_range_given(&windows[i]) ? windows[i].min : least;
		max += cmo_range_given(&windows[i]) ? windows[i].max : UINT32_MAX;
	}

	return blanking >= min && blanking <= max;
}

static void assert_split(const struct cmo_range windows[3], const u32 edges[4])
{
	for (int i = 0; i < 3; i++) {
		bool given = cmo_range_given(&windows[i]);

		assert_in_range(edges[i + 1] - edges[i], given ? windows[i].min : 1,
				given ? windows[i].max : UINT16_MAX);
	}
}

/* By multiplying, and apart from the product's check */
static bool fits(const struct cmo_spec *spec, u64 clock_khz, u64 th, u64 tv)
{
	const struct cmo_range *line = &spec->line_rate_hz;
	bool rate = false;

	for (size_t i = 0; i < CMO_MAX_RATE_WINDOWS; i++)
		rate |= clock_khz * 1000000 >= spec->rate_millihz[i].min * th * tv &&
			clock_khz * 1000000 <= spec->rate_millihz[i].max * th * tv;

	return (rate || !spec->rate_millihz[0].max) &&
	       clock_khz >= spec->clock_khz.min && clock_khz <= spec->clock_khz.max &&
	       th >= spec->th.min && th <= spec->th.max && th % spec->links == 0 &&
	       tv >= spec->tv.min && tv <= spec->tv.max &&
	       can_split(&spec->porch[CMO_HFRONT], th - spec->hactive, 2) &&
	       can_split(&spec->porch[CMO_VFRONT], tv - spec->vactive, 1) &&
	       (!line->max || (clock_khz * 1000 >= line->min * th &&
			       clock_khz * 1000 <= line->max * th));
}

static double error_millihz(u32 clock_khz, u32 th, u32 tv, u32 millihz)
{
	double error = clock_khz * 1e6 / th / tv - millihz;

	return error < 0 ? -error : error;
}

static void assert_drivable(const struct cmo_spec *spec)
{
	struct cmo_mode mode;

	assert_true(cmo_offered_mode(spec, 0, &mode));
	for (unsigned int i = 0; cmo_offered_mode(spec, i, &mode); i++) {
		assert_true(fits(spec, mode.clock_khz, mode.htotal, mode.vtotal));
		assert_split(&spec->porch[CMO_HFRONT], (u32[]) {
			mode.hdisplay, mode.hsync_start, mode.hsync_end, mode.htotal
		});
		assert_split(&spec->porch[CMO_VFRONT], (u32[]) {
			mode.vdisplay, mode.vsync_start, mode.vsync_end, mode.vtotal
		});
		for (unsigned int j = 0; j < i; j++)
			assert_memory_not_equal(&spec->offers[i], &spec->offers[j],
						sizeof(spec->offers[0]));
	}
}

/* The least error of any mode at this clock or, if it is 0, at the nearest to the ideal one */
static double least_error(const struct cmo_spec *spec, u32 millihz, u32 clock_khz)
{
	double least = 1e9;

	for (u32 th = spec->th.min; th <= spec->th.max; th++) {
		for (u32 tv = spec->tv.min; tv <= spec->tv.max; tv++) {
			u32 khz = clock_khz ? clock_khz :
				  (u32)((double)millihz * th * tv / 1e6 + 0.5);
			double error = error_millihz(khz, th, tv, millihz);

			if (error < least && fits(spec, khz, th, tv))
				least = error;
		}
	}

	return least;
}

static bool offers(const struct cmo_spec *spec, u32 millihz)
{
	for (const struct cmo_timing *offer = spec->offers;
	     offer < spec->offers + CMO_MAX_OFFERS && offer->clock_khz; offer++)
		if (error_millihz(offer->clock_khz, offer->th, offer->tv, millihz) <=
		    millihz / 5000.0)
			return true;

	return false;
}

TEST(a_panel_offers_each_possible_rate_and_its_typical_timing)
{
	unsigned int offered = 0;

	for (int round = 0; round < 300; round++) {
		struct cmo_spec spec = random_panel();
		struct cmo_timing typical = { spec.clock_khz.typ, spec.th.typ, spec.tv.typ };

		assert_drivable(&spec);
		assert_non_null(memmem(spec.offers, sizeof(spec.offers), &typical,
				       sizeof(typical)));
		for (size_t i = 0; i < ARRAY_SIZE(broadcast_millihz); i++) {
			if (least_error(&spec, broadcast_millihz[i], 0) > 4)
				continue;
			assert_true(offers(&spec, broadcast_millihz[i]));
			offered++;
		}
	}

	assert_in_range(offered, 200, 1000);
}

TEST(a_board_gets_a_rate_exactly_when_its_clock_can_give_it)
{
	unsigned int offered = 0;

	for (int round = 0; round < 300; round++) {
		struct cmo_spec spec = random_panel();
		u32 khz = random_between(spec.clock_khz.min - 100, spec.clock_khz.max + 100);
		unsigned int count = cmo_fit_board_offers(&spec, &(struct cmo_clocks){ { khz }, 1 },
							  spec.offers);

		for (size_t i = 0; i < ARRAY_SIZE(broadcast_millihz); i++) {
			u32 millihz = broadcast_millihz[i];

			assert_int_equal(offers(&spec, millihz),
					 least_error(&spec, millihz, khz) <= millihz / 5000.0);
		}
		for (unsigned int i = 0; i < count; i++)
			assert_int_equal(spec.offers[i].clock_khz, khz);
		if (count)
			assert_drivable(&spec);
		offered += count;
	}

	assert_in_range(offered, 100, 1000);
}

static u32 slip(u32 right)
{
	const u32 wrong[] = {
		0, random_u32(), right / 2, right * 2, right / 1000, right * 1000, right + 1,
		right - 1, UINT32_MAX
	};

	return wrong[random_u32() % ARRAY_SIZE(wrong)];
}

TEST(a_damaged_description_is_refused_by_name_or_is_still_drivable)
{
	unsigned int refused = 0;

	for (int round = 0; round < 10000; round++) {
		struct cmo_description panel;
		char why[MESSAGE_SIZE];
		struct cmo_faults faults = first_fault(why);
		bool named = false;
		struct node node;
		u32 which, *cell;

		invent(&node);
		which = random_between(1, (u32)node.count - 1);
		cell = &node.cells[which][random_u32() % (node.properties[which].size / 4)];
		*cell = htobe32(slip(be32toh(*cell)));
		if (!random_between(0, 9))
			node.properties[which].size = random_between(0, sizeof(node.cells[0]));

		if (cmo_describe(&panel, node.properties, node.count, &faults)) {
			assert_drivable(&panel.spec);
			continue;
		}

		refused++;
		for (size_t i = 0; i < node.count; i++)
			named |= strstr(why, node.properties[i].name) == why;
		assert_true(named);
	}

	assert_in_range(refused, 5000, 9000);
}

static const struct cmo_spec *read_back(const struct cmo_spec *spec)
{
	char path[MESSAGE_SIZE], why[MESSAGE_SIZE];
	struct cmo_faults faults = first_fault(why);
	FILE *file = tmpfile();

	assert_non_null(file);
	fputs(DESCRIPTION(spec), file);
	fflush(file);
	snprintf(path, sizeof(path), "/proc/self/fd/%d", fileno(file));
	spec = panel_in_file(path, &faults);
	fclose(file);
	if (!spec)
		fail_msg("%s", why);

	return spec;
}

/* By bytes, so that a member which no property fills is noticed */
TEST(a_description_holds_every_member_of_a_panel)
{
	for (unsigned int i = 0; i < 100; i++) {
		struct cmo_spec invented = random_panel();
		const struct cmo_spec *spec = panel_at(i) ? panel_at(i) : &invented;
		const struct cmo_spec *again = read_back(spec);

		assert_memory_equal(spec, again, offsetof(struct cmo_spec, inverter));
		assert_int_equal(!spec->inverter, !again->inverter);
		if (spec->inverter)
			assert_memory_equal(spec->inverter, again->inverter,
					    sizeof(*spec->inverter));
		assert_true(same_panel(spec, again));
		assert_ptr_equal(read_back(spec), again);
		assert_drivable(again);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_panel_offers_each_possible_rate_and_its_typical_timing),
		cmocka_unit_test(a_board_gets_a_rate_exactly_when_its_clock_can_give_it),
		cmocka_unit_test(a_damaged_description_is_refused_by_name_or_is_still_drivable),
		cmocka_unit_test(a_description_holds_every_member_of_a_panel),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
