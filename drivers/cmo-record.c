// SPDX-License-Identifier: GPL-2.0-only
/* The record of what the driver has seen. The power sequence writes it, and sysfs reads it. */

#include <linux/timekeeping.h>

#include <drm/drm_modes.h>

#include "cmo-record.h"

void cmo_record_init(struct cmo_record *record)
{
	int i;

	spin_lock_init(&record->lock);
	for (i = 0; i < CMO_NUM_READINGS; i++)
		record->seen.us[i] = CMO_NOT_SEEN;
}

struct cmo_seen cmo_record_read(struct cmo_record *record)
{
	struct cmo_seen seen;

	spin_lock(&record->lock);
	seen = record->seen;
	spin_unlock(&record->lock);

	return seen;
}

void cmo_record_state(struct cmo_record *record, enum cmo_state state)
{
	spin_lock(&record->lock);
	record->seen.state = state;
	spin_unlock(&record->lock);
}

/* In one step, so that no reader takes the last power-up's figures for this one's */
void cmo_record_power_up(struct cmo_record *record)
{
	struct cmo_seen *seen = &record->seen;

	spin_lock(&record->lock);
	seen->state = CMO_STATE_STARTING;
	seen->cycle++;
	seen->vcc_on_by = CMO_BY_NOBODY;
	seen->us[CMO_T2] = CMO_NOT_SEEN;
	seen->us[CMO_T4] = CMO_NOT_SEEN;
	seen->us[CMO_T5] = CMO_NOT_SEEN;
	seen->us[CMO_PWM_AFTER_VBL] = CMO_NOT_SEEN;
	seen->us[CMO_BLON_AFTER_PWM] = CMO_NOT_SEEN;
	spin_unlock(&record->lock);
}

/* The light is on now, and T5 began at @signals_at. If that is 0, the light stays dark. */
void cmo_record_lighting_over(struct cmo_record *record, ktime_t signals_at)
{
	struct cmo_seen *seen = &record->seen;

	spin_lock(&record->lock);
	seen->us[CMO_T5] = signals_at ? ktime_us_delta(ktime_get_boottime(), signals_at) :
					CMO_NOT_SEEN;
	if (seen->state == CMO_STATE_LIGHTING)
		seen->state = CMO_STATE_ON;
	spin_unlock(&record->lock);
}

/* Returns whether that is a change. */
bool cmo_record_stray_light(struct cmo_record *record, bool stray)
{
	bool changed;

	spin_lock(&record->lock);
	changed = record->seen.stray_light != stray;
	record->seen.stray_light = stray;
	spin_unlock(&record->lock);

	return changed;
}

void cmo_record_vcc_on_by(struct cmo_record *record, enum cmo_on_by on_by)
{
	spin_lock(&record->lock);
	record->seen.vcc_on_by = on_by;
	spin_unlock(&record->lock);
}

/* @mode is NULL if there is none. */
void cmo_record_mode(struct cmo_record *record, const struct drm_display_mode *mode, int crtc)
{
	u32 *fields = record->seen.mode;

	spin_lock(&record->lock);
	fields[CMO_FIELD_CLOCK] = mode ? mode->clock : 0;
	if (mode) {
		fields[CMO_FIELD_HDISPLAY] = mode->hdisplay;
		fields[CMO_FIELD_HTOTAL] = mode->htotal;
		fields[CMO_FIELD_VDISPLAY] = mode->vdisplay;
		fields[CMO_FIELD_VTOTAL] = mode->vtotal;
		fields[CMO_FIELD_FLAGS] = mode->flags;
		fields[CMO_FIELD_CRTC] = crtc;
	}
	spin_unlock(&record->lock);
}

/* @which is an interval or a reading. */
void cmo_record_us(struct cmo_record *record, unsigned int which, s64 us)
{
	spin_lock(&record->lock);
	record->seen.us[which] = us;
	spin_unlock(&record->lock);
}
