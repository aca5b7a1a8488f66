/* SPDX-License-Identifier: GPL-2.0-only */
/* What the panel's driver publishes. None of it waits for a commit, as KMS does. */

#ifndef LIVE_KMS_DRIVER_H
#define LIVE_KMS_DRIVER_H

#include "core/cmo-sequence.h"
#include "live/kms/output.h"
#include "model/panel.h"

enum panel_state {
	PANEL_SILENT,	/* another driver has it */
	PANEL_OFF,
	PANEL_BOOT,
	PANEL_STARTING,
	PANEL_LIGHTING,
	PANEL_ON,
	PANEL_STOPPING,
	PANEL_FAILED,
};

enum vcc_on_by { BY_UNKNOWN, BY_DRIVER, BY_BOOT, BY_OTHER, BY_KEPT };

/* Least telling first */
enum lamps { LAMPS_NOT_WIRED, LAMPS_UNKNOWN, LAMPS_OK, LAMPS_FAULT };

/* The ABI document describes each. A number may be NONE. */
struct power_record {
	enum panel_state state;
	s64 cycle;
	enum vcc_on_by vcc_on_by;
	s64 interval_us[CMO_NUM_DELAYS];
	s64 vcc_idle_us, vcc_off_us, gap_us;
	s64 early_signals, stray_light;
	char failed[NUMBER_SIZE * 4];
	enum lamps lamps;
};

enum panel_state read_panel_state(const struct output *output, s64 *cycle);
/* All of it is from one state of one power cycle. */
void read_power_record(const struct output *output, struct power_record *record);
/* What the host committed, less its syncs. A modeset can tear it. */
bool read_adjusted_mode(const struct output *output, struct cmo_mode *mode, u32 *crtc_index);

#endif
