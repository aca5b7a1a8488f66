// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core's reader of descriptions, which the kernel runs too. Few random bytes
 * are a valid description, so the input is a list of changes to one: for each, a
 * byte that picks the property, a byte for its size, and its value.
 */

#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "core/cmo-description.h"
#include "core/cmo-rules.h"
#include "read-modes.h"

#define MAX_PROPERTIES 64

static const struct {
	const char *name;
	u32 count, cells[3];
} valid[] = {
	{ "model", 1, { 0x46555a00 } },
	{ "active-pixels", 2, { 1366, 768 } },
	{ "vcc-microvolt", 3, { 4500000, 5000000, 5500000 } },
	{ "clock-khz", 3, { 60000, 76000, 88000 } },
	{ "line-pixels", 3, { 1442, 1560, 1936 } },
	{ "frame-lines", 3, { 778, 806, 888 } },
	{ "frame-rate-millihertz", 2, { 47000, 63000 } },
	{ "vcc-rise-us", 1 },
	{ "vcc-to-signals-us", 1 },
	{ "signals-to-vcc-off-us", 1 },
	{ "vcc-off-us", 1, { 500000 } },
	{ "signals-to-light-us", 1 },
	{ "dark-to-signals-off-us", 1 },
};

static const char *pick_name(unsigned int index)
{
	const struct cmo_key *key = cmo_keys;

	while (key->name && index--)
		key++;

	return key->name ? key->name : CMO_ASSUMED;
}

static void verify(const struct cmo_spec *spec, const uint8_t *data, size_t size)
{
	struct cmo_board_facts facts = { .clocks.given = true };
	struct cmo_ruling ruling;
	struct cmo_mode mode;

	if (!spec->offers[0].clock_khz)
		abort();
	for (unsigned int i = 0; cmo_offered_mode(spec, i, &mode); i++)
		if (!cmo_mode_passes(spec, &mode) ||
		    mode.hsync_end + !cmo_range_given(&spec->porch[CMO_HBACK]) > mode.htotal ||
		    mode.vsync_end + !cmo_range_given(&spec->porch[CMO_VBACK]) > mode.vtotal)
			abort();

	for (; facts.clocks.count < 2 && facts.clocks.count < size / 4; facts.clocks.count++)
		facts.clocks.khz[facts.clocks.count] = cmo_cell(data, facts.clocks.count);
	memset(facts.wired, true, sizeof(facts.wired));
	for (enum cmo_rule rule = 0; rule < CMO_NUM_RULES; rule++)
		cmo_judge_board(spec, &facts, rule, &ruling);
}

static void verify_fault(void *context __always_unused, const char *property, const char *text)
{
	if (strncmp(text, property, strlen(property)) != 0)
		abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct cmo_property properties[MAX_PROPERTIES];
	u32 cells[ARRAY_SIZE(valid)][3];
	size_t count = ARRAY_SIZE(valid);
	struct cmo_description panel;
	struct cmo_faults faults = { verify_fault };

	for (size_t i = 0; i < count; i++) {
		for (u32 j = 0; j < valid[i].count; j++)
			cells[i][j] = htobe32(valid[i].cells[j]);
		properties[i] = (struct cmo_property) {
			valid[i].name, (const u8 *)cells[i], valid[i].count * sizeof(u32)
		};
	}

	while (size >= 2 && data[1] <= size - 2) {
		struct cmo_property change = { pick_name(data[0] % 64), data + 2, data[1] };
		size_t i = 0;

		while (i < count && strcmp(properties[i].name, change.name) != 0)
			i++;
		properties[i] = change;
		count += i == count;
		data += 2 + change.size;
		size -= 2 + change.size;
	}

	if (cmo_describe(&panel, properties, count, &faults))
		verify(&panel.spec, data, size);
	else if (!faults.count)
		abort();

	return 0;
}
