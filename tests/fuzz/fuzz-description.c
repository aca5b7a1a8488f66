// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core's reader of descriptions, which the kernel runs too. Few random bytes
 * are a valid description, so the input is a list of changes to one: for each, a
 * byte that picks the property, a byte for its size, and its value.
 */

#include <stdlib.h>
#include <string.h>

#include "core/cmo-description.h"
#include "core/cmo-rules.h"

#define MAX_PROPERTIES	64
#define CELL(n)		(n) >> 24, (n) >> 16 & 255, (n) >> 8 & 255, (n) & 255
#define CELLS(name, ...) { name, (const u8[]){ __VA_ARGS__ }, sizeof((u8[]){ __VA_ARGS__ }) }

static const struct cmo_property valid[] = {
	CELLS("model", 'F', 0),
	CELLS("active-pixels", CELL(1366), CELL(768)),
	CELLS("links", CELL(1)),
	CELLS("vcc-microvolt", CELL(4500000), CELL(5000000), CELL(5500000)),
	CELLS("clock-khz", CELL(60000), CELL(76000), CELL(88000)),
	CELLS("line-pixels", CELL(1442), CELL(1560), CELL(1936)),
	CELLS("frame-lines", CELL(778), CELL(806), CELL(888)),
	CELLS("frame-rate-millihertz", CELL(47000), CELL(63000)),
	CELLS("vcc-rise-us", CELL(0)),
	CELLS("vcc-to-signals-us", CELL(0)),
	CELLS("signals-to-vcc-off-us", CELL(0)),
	CELLS("vcc-off-us", CELL(500000)),
	CELLS("signals-to-light-us", CELL(0)),
	CELLS("dark-to-signals-off-us", CELL(0)),
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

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
	struct cmo_finding findings[CMO_NUM_LIMITS];
	struct cmo_ruling ruling;
	struct cmo_mode mode;

	if (!spec->offers[0].clock_khz)
		abort();
	for (unsigned int i = 0; cmo_offered_mode(spec, i, &mode); i++)
		if (cmo_check_mode(spec, &mode, findings) != CMO_PASS ||
		    mode.hsync_end >= mode.htotal || mode.vsync_end >= mode.vtotal)
			abort();

	for (; facts.clocks.count < 2 && facts.clocks.count < size / 4; facts.clocks.count++)
		facts.clocks.khz[facts.clocks.count] = cmo_cell(data, facts.clocks.count);
	memset(facts.wired, true, sizeof(facts.wired));
	for (enum cmo_rule rule = 0; rule < CMO_NUM_RULES; rule++)
		cmo_judge_board(spec, &facts, rule, &ruling);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct cmo_property properties[MAX_PROPERTIES];
	size_t count = ARRAY_SIZE(valid);
	struct cmo_description panel;
	char why[CMO_TEXT_SIZE] = "";

	memcpy(properties, valid, sizeof(valid));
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

	if (cmo_describe(&panel, properties, count, why))
		verify(&panel.spec, data, size);
	else if (!strstr(why, ": "))
		abort();

	return 0;
}
