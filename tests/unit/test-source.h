/* SPDX-License-Identifier: GPL-2.0-only */
/* Random modes, and reading them back, for the tests of the mode readers */

#ifndef TEST_SOURCE_H
#define TEST_SOURCE_H

#include <string.h>

#include "paste/file.h"
#include "panel/panels.h"
#include "report/report.h"
#include "unit.h"

static inline struct cmo_mode random_mode(void)
{
	struct cmo_mode mode = {
		.hdisplay = random_between(320, 4096),
		.vdisplay = random_between(240, 2160),
		.interlace = !random_between(0, 5),
	};

	mode.hsync_start = mode.hdisplay + random_between(0, 200);
	mode.hsync_end = mode.hsync_start + random_between(1, 200);
	mode.htotal = mode.hsync_end + random_between(0, 300);
	mode.vsync_start = mode.vdisplay + random_between(0, 40);
	mode.vsync_end = mode.vsync_start + random_between(1, 20);
	mode.vtotal = mode.vsync_end + random_between(0, 60);
	/* Whole tens of kHz, which is all that a Modeline's two decimals hold */
	mode.clock_khz = mode.htotal * mode.vtotal / 10000 * random_between(24, 120) * 10;

	return mode;
}

static inline struct mode_list read_bytes(const void *bytes, size_t size)
{
	struct mode_list list = { .is_panel = is_panel_node };
	FILE *file = fmemopen((void *)bytes, size, "r");

	assert_non_null(file);
	read_modes(&list, file);
	fclose(file);

	return list;
}

static inline bool is_same_mode(const struct found_mode *found, const struct cmo_mode *mode)
{
	return !found->cut && !memcmp(&found->mode, mode, offsetof(struct cmo_mode, interlace)) &&
	       found->mode.interlace == mode->interlace && !found->mode.doublescan;
}

/* It cannot pass, says why, and each number that it has is right. */
static inline bool is_part_of_mode(const struct found_mode *found, const struct cmo_mode *mode)
{
	u32 part[offsetof(struct cmo_mode, interlace) / sizeof(u32)], whole[ARRAY_SIZE(part)];

	memcpy(part, &found->mode, sizeof(part));
	memcpy(whole, mode, sizeof(whole));
	for (size_t i = 0; i < ARRAY_SIZE(part); i++)
		if (part[i] && part[i] != whole[i])
			return false;

	return (found->cut || !mode_is_whole(&found->mode)) && found->missing[0] &&
	       found->mode.interlace <= mode->interlace;
}

#endif
