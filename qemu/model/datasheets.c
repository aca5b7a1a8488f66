// SPDX-License-Identifier: GPL-2.0-only
/* In the datasheets' own units. What they lack is taken from the strictest sibling. */

#include <math.h>
#include <string.h>
#include <strings.h>

#include "model.h"

static const struct datasheet datasheets[] = {
	{
		.model = "V296W1", .vcc_volts = { 4.5, 5.5 },
		.links = 1, .hactive = 1280, .vactive = 768,
		.link_mhz = { 62, 82 }, .th = { 1280 + 170, 1280 + 720 },
		.tv = { 768 + 12, 768 + 82 }, .frame_hz = { { 57, 63 } },
		.sellvds_for_vesa = ABSENT, .odsel_for_60hz = ABSENT,
		.t1_ms = { 0, 10 }, .t2_ms = { 0, 50 }, .t3_ms = { 0, 50 },
		.t4_ms = 1000, .t5_ms = 450, .t6_ms = 100,
	}, {
		.model = "V260B3", .vcc_volts = { 10.8, 13.2 },
		.links = 1, .hactive = 1366, .vactive = 768,
		.link_mhz = { 60, 82 }, .th = { 1366 + 76, 1366 + 570 },
		.tv = { 768 + 10, 768 + 120 }, .frame_hz = { { 47, 53 }, { 57, 63 } },
		.sellvds_for_vesa = H, .odsel_for_60hz = ABSENT,
		.t1_ms = { 0.5, 10 }, .t2_ms = { 0, 50 }, .t3_ms = { 0, 50 },
		.t4_ms = 1000, .t5_ms = 500, .t6_ms = 100,
	}, {
		.model = "V315B1", .vcc_volts = { 11.4, 12.6 },
		.links = 1, .hactive = 1366, .vactive = 768,
		.link_mhz = { 60, 88 }, .th = { 1366 + 76, 1366 + 570 },
		.tv = { 768 + 10, 768 + 120 }, .frame_hz = { { 47, 53 }, { 57, 63 } },
		.sellvds_for_vesa = L, .odsel_for_60hz = H,
		.t1_ms = { 0.5, 10 }, .t2_ms = { 0, 50 }, .t3_ms = { 0, 50 },
		.t4_ms = 500, .t5_ms = 500, .t6_ms = 100,
		.ton_ms = 300, .toff_ms = 300, .least_duty = 0.20,
		.dimming_hz = { 150, 210 }, .pwm_delay_ms = { 100, 300 },
	}, {
		.model = "V320B1", .vcc_volts = { 4.5, 5.5 },
		.links = 1, .hactive = 1366, .vactive = 768,
		.link_mhz = { 60, 88 }, .th = { 1366 + 76, 1366 + 570 },
		.tv = { 768 + 10, 768 + 120 }, .frame_hz = { { 47, 53 }, { 57, 63 } },
		.sellvds_for_vesa = L, .odsel_for_60hz = L,
		.t1_ms = { 0.5, 10 }, .t2_ms = { 0, 50 }, .t3_ms = { 0, 50 },
		.t4_ms = 500, .t5_ms = 500, .t6_ms = 100,
		.ton_ms = 500, .toff_ms = 500, .least_duty = 0.25,
		.dimming_hz = { 150, 170 },
	}, {
		.model = "V420H1", .vcc_volts = { 16.2, 19.8 },
		.links = 2, .hactive = 1920, .vactive = 1080,
		.link_mhz = { 60, 80 }, .th = { 1920 + 180, 1920 + 380 },
		.tv = { 1080 + 35, 1080 + 55 }, .frame_hz = { { 47, 53 }, { 57, 63 } },
		.sellvds_for_vesa = ABSENT, .odsel_for_60hz = L,
		.t1_ms = { 0.5, 10 }, .t2_ms = { 0, 50 }, .t3_ms = { 0, 50 },
		.t4_ms = 500, .t5_ms = 500, .t6_ms = 100,
		.ton_ms = 1, .toff_ms = 1, .least_duty = 0.20,
		.dimming_hz = { 150, 170 },
	}, {
		/* The driver knows this one and the next only from their descriptions. */
		.model = "LTI400HN01", .vcc_volts = { 10.8, 13.2 },
		.links = 2, .hactive = 1920, .vactive = 1080,
		.link_mhz = { 60, 76.75 }, .th = { 2115, 2345 },
		.tv = { 1115, 1410 }, .frame_hz = { { 48, 62 } },
		.sellvds_for_vesa = H, .odsel_for_60hz = ABSENT,
		.t1_ms = { 0.5, 10 }, .t2_ms = { 10, INFINITY }, .t3_ms = { 0, 50 },
		.t4_ms = 1000, .t5_ms = 1000, .t6_ms = 100,
	}, {
		/* No such panel exists. */
		.model = "invented", .vcc_volts = { 3.0, 3.6 },
		.links = 1, .hactive = 1280, .vactive = 720,
		.link_mhz = { 50, 66 }, .th = { 1280 + 60, 1280 + 220 },
		.tv = { 720 + 10, 720 + 80 },
		.frame_hz = { { 47.5, 48.5 }, { 49.5, 50.5 }, { 59, 61 } },
		.sellvds_for_vesa = L, .odsel_for_60hz = H,
		.t1_ms = { 1, 30 }, .t2_ms = { 20, 90 }, .t3_ms = { 30, INFINITY },
		.t4_ms = 700, .t5_ms = 200, .t6_ms = 250,
		.vcc_to_reset_ms = 15, .reset_to_lvds_ms = 25,
	},
};

const struct datasheet *find_datasheet(const char *model)
{
	for (size_t i = 0; i < sizeof(datasheets) / sizeof(datasheets[0]); i++)
		if (!strncasecmp(model, datasheets[i].model, strlen(datasheets[i].model)))
			return &datasheets[i];

	return NULL;
}
