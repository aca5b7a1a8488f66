// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/fixed.h"
#include "live/kms/driver.h"
#include "paste/modes.h"

static s64 read_number(const struct output *output, const char *name)
{
	u64 value;

	return sysfs_number_at(output->panel, name, &value) ? (s64)value : NONE;
}

enum panel_state read_panel_state(const struct output *output, s64 *cycle)
{
	static const char * const words[] = {
		[PANEL_OFF] = "off",
		[PANEL_BOOT] = "boot",
		[PANEL_STARTING] = "starting",
		[PANEL_LIGHTING] = "lighting",
		[PANEL_ON] = "on",
		[PANEL_STOPPING] = "stopping",
		[PANEL_FAILED] = "failed",
	};
	enum panel_state state;

	do {
		*cycle = read_number(output, "sequence/cycle");
		state = sysfs_word_at(output->panel, "sequence/state", words, ARRAY_SIZE(words));
	} while (*cycle != read_number(output, "sequence/cycle"));

	return state;
}

static enum lamps read_lamps(const struct output *output)
{
	static const char * const words[] = { [LAMPS_OK] = "ok", [LAMPS_FAULT] = "fault" };
	enum lamps lamps = sysfs_word_at(output->panel, "lamps", words, ARRAY_SIZE(words));

	return !lamps && sysfs_has_at(output->panel, "lamps") ? LAMPS_UNKNOWN : lamps;
}

void read_power_record(const struct output *output, struct power_record *record)
{
	static const char * const switchers[] = {
		[BY_DRIVER] = "driver",
		[BY_BOOT] = "boot",
		[BY_OTHER] = "other",
		[BY_KEPT] = "kept",
	};
	s64 cycle;

	do {
		record->state = read_panel_state(output, &record->cycle);
		for (int i = 0; i < CMO_NUM_DELAYS; i++) {
			const char *file = cmo_delays[i].reading;

			record->interval_us[i] =
				file ? read_number(output, JOIN("sequence", file)) : NONE;
		}
		record->vcc_on_by = sysfs_word_at(output->panel, "sequence/vcc_on_by", switchers,
						  ARRAY_SIZE(switchers));
		record->vcc_idle_us = read_number(output, "sequence/vcc_idle_us");
		record->vcc_off_us = read_number(output, "sequence/vcc_off_us");
		record->gap_us = read_number(output, "sequence/gap_us");
		if (sysfs_read_at(output->panel, "sequence/failed", record->failed,
				  sizeof(record->failed)) < 0)
			record->failed[0] = '\0';
		record->failed[strcspn(record->failed, "\n")] = '\0';
		record->early_signals = read_number(output, "sequence/early_signals");
		record->stray_light = read_number(output, "sequence/stray_light");
		record->lamps = read_lamps(output);
	} while (read_panel_state(output, &cycle) != record->state || cycle != record->cycle);
}

bool read_adjusted_mode(const struct output *output, struct cmo_mode *mode, u32 *crtc_index)
{
	u32 flags = 0;
	const struct {
		const char *name;
		u32 *value;
	} files[] = {
		{ "mode/clock_khz", &mode->clock_khz },
		{ "mode/hdisplay", &mode->hdisplay },
		{ "mode/hsync_start", &mode->hsync_start },
		{ "mode/hsync_end", &mode->hsync_end },
		{ "mode/htotal", &mode->htotal },
		{ "mode/vdisplay", &mode->vdisplay },
		{ "mode/vsync_start", &mode->vsync_start },
		{ "mode/vsync_end", &mode->vsync_end },
		{ "mode/vtotal", &mode->vtotal },
		{ "mode/flags", &flags },
		{ "mode/crtc", crtc_index },
	};

	*mode = (struct cmo_mode){ 0 };
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		u64 value;

		if (!sysfs_number_at(output->panel, files[i].name, &value))
			return false;
		*files[i].value = (u32)value;
	}
	mode_set_flags(mode, flags);

	return true;
}
