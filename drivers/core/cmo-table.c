// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panels, from their datasheets. Triples are min, typ and max. An assumed
 * value is the most cautious one among the panel's siblings. Each panel offers
 * the broadcast rates that it takes, and then its typical timing.
 */

#include <linux/module.h>

#include "cmo-spec.h"

/* 60 and 59.94 Hz. Many hosts have a PLL that makes 74.25 MHz and little else. */
#define CMO_OFFERS_60HZ \
	[0] = { 74250, 1500, 825 }, [1] = { 74250, 1574, 787 }
/* 50 and 47.952 Hz */
#define CMO_OFFERS_50HZ \
	[2] = { 74250, 1800, 825 }, [3] = { 74250, 1914, 809 }

#define CMO_SECTIONS \
	[CMO_SECTION_RATINGS] = "2", \
	[CMO_SECTION_SUPPLY] = "3.1", \
	[CMO_SECTION_PINS] = "5.1", \
	[CMO_SECTION_TIMING] = "6.1", \
	[CMO_SECTION_SEQUENCE] = "6.2"

#define CMO_INVERTER_SECTIONS \
	[CMO_SECTION_LAMPS] = "3.2", \
	[CMO_SECTION_INVERTER] = "3.2.2", \
	[CMO_SECTION_INVERTER_SEQUENCE] = "3.2.3"

static const struct cmo_spec v296w1_l01 = {
	.name = "V296W1-L01",
	.section = { [CMO_SECTION_ACTIVE] = "1.4", CMO_SECTIONS, [CMO_SECTION_LAMPS] = "3.2" },
	.hactive = 1280,
	.vactive = 768,
	.width_mm = 643,
	.height_mm = 386,
	.links = 1,
	.bits = 8,
	.vcc_mv = { 4500, 5000, 5500 },
	.vcc_abs_max_mv = 6000,
	.ripple_mv = 200,
	.clock_khz = { 62000, 81000, 82000 },
	.th = { 1450, 1688, 2000 },
	.tv = { 780, 806, 850 },
	.de_active = { CMO_HIGH },
	.rate_millihz = { { 57000, 60000, 63000 } },
	.lamp_hz = { 57000, 62000, 67000 },
	.rate_assumed = true,
	.mapping_assumed = true,
	.interval = {
		[CMO_T1] = { .max_us = 10000 },
		[CMO_T2] = { .max_us = 50000 },
		[CMO_T3] = { .max_us = 50000 },
		[CMO_T4] = { .min_us = 1000000 },
		[CMO_T5] = { .min_us = 450000 },
		[CMO_T6] = { .min_us = 100000 },
	},
	.offers = { CMO_OFFERS_60HZ, { 81000, 1688, 806 } },
};

static const struct cmo_spec v260b3_p02 = {
	.name = "V260B3-P02",
	.section = { [CMO_SECTION_ACTIVE] = "1.2", CMO_SECTIONS },
	.hactive = 1366,
	.vactive = 768,
	.width_mm = 576,
	.height_mm = 324,
	.links = 1,
	.bits = 8,
	.vcc_mv = { 10800, 12000, 13200 },
	.vcc_abs_max_mv = 13500,
	.clock_khz = { 60000, 76000, 82000 },
	.th = { 1442, 1560, 1936 },
	.tv = { 778, 806, 888 },
	.de_active = { CMO_HIGH },
	.rate_millihz = { { 47000, 50000, 53000 }, { 57000, 60000, 63000 } },
	.jitter_ps = 200,
	.spread_ppm = 20000,
	.spread_hz = 200000,
	.sellvds_jeida = CMO_LOW,	/* the reverse of its siblings */
	.interval = {
		[CMO_T1] = { .min_us = 500, .max_us = 10000,
			     .min_assumed = true, .max_assumed = true },
		[CMO_T2] = { .max_us = 50000, .max_assumed = true },
		[CMO_T3] = { .max_us = 50000, .max_assumed = true },
		[CMO_T4] = { .min_us = 1000000, .min_assumed = true },
		[CMO_T5] = { .min_us = 500000, .min_assumed = true },
		[CMO_T6] = { .min_us = 100000, .min_assumed = true },
	},
	.offers = { CMO_OFFERS_60HZ, CMO_OFFERS_50HZ, { 76000, 1560, 806 } },
};

static const struct cmo_spec v315b1_l07 = {
	.name = "V315B1-L07",
	.section = { [CMO_SECTION_ACTIVE] = "1.4", CMO_SECTIONS, CMO_INVERTER_SECTIONS },
	.hactive = 1366,
	.vactive = 768,
	.width_mm = 698,
	.height_mm = 392,
	.links = 1,
	.bits = 8,
	.vcc_mv = { 11400, 12000, 12600 },	/* the 5 V in section 7.1 is an erratum */
	.vcc_abs_max_mv = 13000,
	.ripple_mv = 100,
	.clock_khz = { 60000, 76000, 88000 },
	.th = { 1442, 1560, 1936 },
	.tv = { 778, 806, 888 },
	.de_active = { CMO_HIGH },
	.rate_millihz = { { 47000, 50000, 53000 }, { 57000, 60000, 63000 } },
	.lamp_hz = { 63000, 66000, 69000 },
	.jitter_ps = 200,
	.sellvds_jeida = CMO_HIGH,
	.odsel_50hz = CMO_LOW,	/* the reverse of its siblings */
	.interval = {
		[CMO_T1] = { .min_us = 500, .max_us = 10000 },
		[CMO_T2] = { .max_us = 50000 },
		[CMO_T3] = { .max_us = 50000 },
		[CMO_T4] = { .min_us = 500000 },
		[CMO_T5] = { .min_us = 500000 },
		[CMO_T6] = { .min_us = 100000 },
	},
	.dimming_hz = { 150, 180, 210 },
	.least_duty_pct = 20,
	.inverter = &(const struct cmo_inverter_spec) {
		.vbl_mv = { 22800, 24000, 25200 },
		.vbl_ramp_ms = 30,
		.ton_ms = 300,
		.toff_ms = 300,
		.pwm_delay_ms = { .min = 100, .max = 300 },
		.has_err = true,
	},
	.offers = { CMO_OFFERS_60HZ, CMO_OFFERS_50HZ, { 76000, 1560, 806 } },
};

static const struct cmo_spec v320b1_l04 = {
	.name = "V320B1-L04",
	.section = { [CMO_SECTION_ACTIVE] = "1.4", CMO_SECTIONS, CMO_INVERTER_SECTIONS },
	.hactive = 1366,
	.vactive = 768,
	.width_mm = 709,
	.height_mm = 399,
	.links = 1,
	.bits = 8,
	.vcc_mv = { 4500, 5000, 5500 },
	.vcc_abs_max_mv = 6000,
	.ripple_mv = 100,
	.clock_khz = { 60000, 86000, 88000 },
	.th = { 1442, 1798, 1936 },
	.tv = { 778, 795, 888 },
	.de_active = { CMO_HIGH },
	.rate_millihz = { { 47000, 50000, 53000 }, { 57000, 60000, 63000 } },
	.lamp_hz = { 55000, 58000, 61000 },
	.jitter_ps = 200,
	.sellvds_jeida = CMO_HIGH,
	.odsel_50hz = CMO_HIGH,
	.rpf_turned = CMO_HIGH,
	.interval = {
		[CMO_T1] = { .min_us = 500, .max_us = 10000 },
		[CMO_T2] = { .max_us = 50000 },
		[CMO_T3] = { .max_us = 50000 },
		[CMO_T4] = { .min_us = 500000 },
		[CMO_T5] = { .min_us = 500000 },
		[CMO_T6] = { .min_us = 100000 },
	},
	.dimming_hz = { 150, 160, 170 },
	.least_duty_pct = 25,	/* the worst case of 15/20/25 */
	.inverter = &(const struct cmo_inverter_spec) {
		.vbl_mv = { 22800, 24000, 25200 },
		.ton_ms = 500,
		.toff_ms = 500,
		.has_sel = true,
	},
	.offers = { CMO_OFFERS_60HZ, CMO_OFFERS_50HZ, { 86000, 1798, 795 } },
};

static const struct cmo_spec v420h1_l03 = {
	.name = "V420H1-L03",
	.section = { [CMO_SECTION_ACTIVE] = "1.4", CMO_SECTIONS, CMO_INVERTER_SECTIONS },
	.hactive = 1920,
	.vactive = 1080,
	.width_mm = 930,
	.height_mm = 523,
	.links = 2,
	.bits = 8,
	.vcc_mv = { 16200, 18000, 19800 },
	.vcc_abs_max_mv = 20000,
	.ripple_mv = 350,
	/* The datasheet's clock is per link, but its Th counts pixels. */
	.clock_khz = { 2 * 60000, 2 * 74000, 2 * 80000 },
	.th = { 2100, 2200, 2300 },
	.tv = { 1115, 1125, 1135 },
	.de_active = { CMO_HIGH },
	.rate_millihz = { { 47000, 50000, 53000 }, { 57000, 60000, 63000 } },
	.lamp_hz = { 47000, 50000, 53000 },
	.jitter_ps = 200,
	.odsel_50hz = CMO_HIGH,	/* ODSEL1; the board ties ODSEL2 low */
	.rpf_turned = CMO_HIGH,
	.interval = {
		[CMO_T1] = { .min_us = 500, .max_us = 10000 },
		[CMO_T2] = { .max_us = 50000 },
		[CMO_T3] = { .max_us = 50000 },
		[CMO_T4] = { .min_us = 500000 },
		[CMO_T5] = { .min_us = 500000 },
		[CMO_T6] = { .min_us = 100000 },
	},
	.dimming_hz = { 150, 160, 170 },
	.least_duty_pct = 20,
	.inverter = &(const struct cmo_inverter_spec) {
		.vbl_mv = { 22800, 24000, 25200 },
		.ton_ms = 1,
		.toff_ms = 1,
		.has_sel = true,
	},
	/* The Th and Tv windows are too narrow to reach 50 Hz at 148.5 MHz. */
	.offers = {
		{ 148500, 2200, 1125 },	/* 60 Hz */
		{ 148352, 2200, 1125 },	/* 59.94 Hz */
		{ 123750, 2200, 1125 },	/* 50 Hz */
		{ 123750, 2296, 1124 },	/* 47.952 Hz */
		{ 148000, 2200, 1125 },
	},
};

const struct of_device_id cmo_of_match[] = {
	{ .compatible = "cmo,v260b3-p02", .data = &v260b3_p02 },
	{ .compatible = "cmo,v296w1-l01", .data = &v296w1_l01 },
	{ .compatible = "cmo,v315b1-l07", .data = &v315b1_l07 },
	{ .compatible = "cmo,v320b1-l04", .data = &v320b1_l04 },
	{ .compatible = "cmo,v420h1-l03", .data = &v420h1_l03 },
	{ .compatible = "panel-lvds-tv" },
	{ }
};
MODULE_DEVICE_TABLE(of, cmo_of_match);
