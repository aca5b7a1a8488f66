/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef __CMO_RECORD_H__
#define __CMO_RECORD_H__

#include <linux/spinlock.h>

#include "cmo-supply.h"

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

enum cmo_lamps {
	CMO_LAMPS_UNKNOWN,
	CMO_LAMPS_OK,
	CMO_LAMPS_FAULT,
};

/* After one for each delay */
enum cmo_warning {
	CMO_WARN_KEPT = CMO_NUM_DELAYS,
	CMO_WARN_SHARED,
	CMO_WARN_HALT,
	CMO_WARN_STRAY_LIGHT,
};

enum cmo_mode_field {
	CMO_FIELD_CLOCK,
	CMO_FIELD_HDISPLAY,
	CMO_FIELD_HSYNC_START,
	CMO_FIELD_HSYNC_END,
	CMO_FIELD_HTOTAL,
	CMO_FIELD_VDISPLAY,
	CMO_FIELD_VSYNC_START,
	CMO_FIELD_VSYNC_END,
	CMO_FIELD_VTOTAL,
	CMO_FIELD_FLAGS,
	CMO_FIELD_CRTC,
	CMO_NUM_FIELDS
};

/* The pause in the signals at the handover is kept after the delays. */
#define CMO_GAP		CMO_NUM_DELAYS

/**
 * struct cmo_seen - what the driver has seen; the ABI document has the meanings
 * @state: where the power sequence stands
 * @cycle: how many power-ups have begun
 * @early_signals: the signals were taken to be running already as this one began
 * @vcc_on_by: why Vcc is on in it, or CMO_BY_NOBODY until that is known
 * @lamps: what the inverter's ERR has shown
 * @warned: a bit for each warning that has been given
 * @failed: a bit for each wire that has failed
 * @mode: the mode that the host committed; its clock is 0 if none is known
 * @us: each delay, or CMO_NOT_SEEN
 */
struct cmo_seen {
	enum cmo_state state;
	u32 cycle;
	bool early_signals;
	enum cmo_on_by vcc_on_by;
	enum cmo_lamps lamps;
	unsigned long warned, failed;
	u32 mode[CMO_NUM_FIELDS];
	s64 us[CMO_GAP + 1];
};

struct cmo_record {
	struct device *dev;
	spinlock_t lock; /* so that a reader never waits for a regulator */
	struct cmo_seen seen;
};

void cmo_record_init(struct cmo_record *record, struct device *dev);
struct cmo_seen cmo_record_read(struct cmo_record *record);
void cmo_record_state(struct cmo_record *record, enum cmo_state state);
void cmo_record_power_up(struct cmo_record *record, bool early_signals);
void cmo_record_power_down(struct cmo_record *record);
void cmo_record_mode(struct cmo_record *record, const struct drm_display_mode *mode, int crtc);
void cmo_record_lamps(struct cmo_record *record, enum cmo_lamps lamps);
void cmo_record_warn(struct cmo_record *record, enum cmo_warning warning);
int cmo_record_error(struct cmo_record *record, enum cmo_wire wire, int error);

void cmo_record_delay(struct cmo_record *record, const struct cmo_sequence *seq,
		      enum cmo_interval interval);
void cmo_record_edge(struct cmo_record *record, const struct cmo_sequence *seq, int edge);
void cmo_record_signals(struct cmo_record *record, const struct cmo_sequence *seq, bool again);
void cmo_record_vcc(struct cmo_record *record, const struct cmo_sequence *seq,
		    const struct cmo_supply_history *vcc, s64 fell_us);

#endif /* __CMO_RECORD_H__ */
