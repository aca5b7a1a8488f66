/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef __CMO_RECORD_H__
#define __CMO_RECORD_H__

#include <linux/spinlock.h>

#include "cmo-supply.h"
#include "core/cmo-spec.h"

struct drm_display_mode;

#define CMO_NOT_SEEN	(-1)

enum cmo_state {
	CMO_STATE_OFF,
	CMO_STATE_BOOT,
	CMO_STATE_STARTING,
	CMO_STATE_LIGHTING,
	CMO_STATE_ON,
	CMO_STATE_STOPPING,
	CMO_STATE_FAILED,
};

/* What is timed besides T1 to T6, which keep their numbers */
enum cmo_reading {
	CMO_PWM_AFTER_VBL = CMO_NUM_INTERVALS,
	CMO_BLON_AFTER_PWM,
	CMO_NUM_READINGS
};

enum cmo_mode_field {
	CMO_FIELD_CLOCK,
	CMO_FIELD_HDISPLAY,
	CMO_FIELD_HTOTAL,
	CMO_FIELD_VDISPLAY,
	CMO_FIELD_VTOTAL,
	CMO_FIELD_FLAGS,
	CMO_FIELD_CRTC,
	CMO_NUM_FIELDS
};

/**
 * struct cmo_seen - what the driver has seen; the ABI document has the meanings
 * @state: where the power sequence stands
 * @cycle: how many power-ups have begun
 * @vcc_on_by: why Vcc is on in this one, or CMO_BY_NOBODY until that is known
 * @stray_light: the backlight has been on when it was forbidden
 * @mode: the mode that the host committed; its clock is 0 if none is known
 * @us: each interval and reading, or CMO_NOT_SEEN
 */
struct cmo_seen {
	enum cmo_state state;
	u32 cycle;
	enum cmo_on_by vcc_on_by;
	bool stray_light;
	u32 mode[CMO_NUM_FIELDS];
	s64 us[CMO_NUM_READINGS];
};

struct cmo_record {
	spinlock_t lock; /* so that a reader never waits out an interval */
	struct cmo_seen seen;
};

void cmo_record_init(struct cmo_record *record);
struct cmo_seen cmo_record_read(struct cmo_record *record);
void cmo_record_state(struct cmo_record *record, enum cmo_state state);
void cmo_record_power_up(struct cmo_record *record);
void cmo_record_lighting_over(struct cmo_record *record, ktime_t signals_at);
bool cmo_record_stray_light(struct cmo_record *record, bool stray);
void cmo_record_vcc_on_by(struct cmo_record *record, enum cmo_on_by on_by);
void cmo_record_mode(struct cmo_record *record, const struct drm_display_mode *mode, int crtc);
void cmo_record_us(struct cmo_record *record, unsigned int which, s64 us);

#endif /* __CMO_RECORD_H__ */
