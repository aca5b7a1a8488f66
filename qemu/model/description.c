// SPDX-License-Identifier: GPL-2.0-only
/* The limits of a described panel. One that has no window lets every value pass. */

#include <err.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "model.h"

#define MAX_CELLS 16

static char text[8192];

struct cells {
	bool given;
	int count;
	double at[MAX_CELLS];
};

static struct cells find(const char *property)
{
	struct cells cells = { 0 };
	char start[64], *end;
	const char *at;

	snprintf(start, sizeof(start), "\n\t%s", property);
	for (at = text; !cells.given && (at = strstr(at, start));) {
		at += strlen(start);
		cells.given = *at == ' ' || *at == ';';
	}

	while (cells.given && cells.count < MAX_CELLS) {
		at += strspn(at, " =<>,");
		cells.at[cells.count] = strtod(at, &end);
		if (end == at)
			break;
		at = end;
		cells.count++;
	}

	return cells;
}

static double first(const char *property, double unit)
{
	return find(property).at[0] / unit;
}

/* From the first number to the last. One number is only a typical value. */
static struct window range(const char *property, double unit)
{
	struct cells cells = find(property);

	if (cells.count < 2)
		return (struct window){ 0, INFINITY };

	return (struct window){ cells.at[0] / unit, cells.at[cells.count - 1] / unit };
}

static struct window interval_ms(const char *property)
{
	return (struct window){ first(property, 1000), range(property, 1000).max };
}

/* The level for the other setting than the one that the property names */
static enum level opposite(const char *property)
{
	struct cells cells = find(property);

	return !cells.given ? ABSENT : cells.at[0] > 0 ? L : H;
}

const struct datasheet *read_datasheet(const char *path)
{
	static struct datasheet sheet;
	FILE *file = fopen(path, "re");
	struct cells size, rates;

	if (!file)
		err(2, "%s", path);
	if (fread(text, 1, sizeof(text), file) == sizeof(text))
		errx(2, "%s is too long for a description", path);
	fclose(file);

	size = find("active-pixels");
	if (size.count != 2 || !find("links").given)
		errx(2, "%s is not what 'cmo-panel show --format dts' prints", path);

	sheet = (struct datasheet) {
		.model = "described panel", .vcc_volts = range("vcc-microvolt", 1e6),
		.links = (int)first("links", 1),
		.hactive = (int)size.at[0], .vactive = (int)size.at[1],
		.link_mhz = range("clock-khz", 1000 * first("links", 1)),
		.th = range("line-pixels", 1), .tv = range("frame-lines", 1),
		.frame_hz = { { 0, INFINITY } },
		.six_bits = first("bits", 1) == 6, .jeida_only = find("jeida-only").given,
		.sellvds_for_vesa = opposite("sellvds-jeida-level"),
		.odsel_for_60hz = opposite("odsel-50hz-level"),
		.t1_ms = interval_ms("vcc-rise-us"), .t2_ms = interval_ms("vcc-to-signals-us"),
		.t3_ms = interval_ms("signals-to-vcc-off-us"),
		.t4_ms = find("vcc-off-us").given ? first("vcc-off-us", 1000) : -INFINITY,
		.t5_ms = first("signals-to-light-us", 1000),
		.t6_ms = first("dark-to-signals-off-us", 1000),
		.vcc_to_reset_ms = first("vcc-to-reset-us", 1000),
		.reset_to_lvds_ms = first("reset-to-signals-us", 1000),
		.ton_ms = first("inverter-to-light-ms", 1),
		.toff_ms = first("dark-to-inverter-off-ms", 1),
		.least_duty = first("least-duty-percent", 100),
		.dimming_hz = range("dimming-hz", 1),
		.pwm_delay_ms = { first("pwm-delay-ms", 1), find("pwm-delay-ms").at[1] },
		.rpf_turns_when_low = opposite("rpf-turned-level") == H,
	};

	rates = find("frame-rate-millihertz");
	for (int i = 0; i + 1 < rates.count; i += 2)
		sheet.frame_hz[i / 2] = (struct window) {
			rates.at[i] / 1000, rates.at[i + 1] / 1000
		};

	return &sheet;
}
