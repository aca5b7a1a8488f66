// SPDX-License-Identifier: GPL-2.0-only
/* What the driver has seen, for sysfs and the log. Nothing here steers the power sequence. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/sysfs.h>

#include <drm/drm_modes.h>

#include "cmo-record.h"

void cmo_record_init(struct cmo_record *record, struct device *dev)
{
	int i;

	record->dev = dev;
	spin_lock_init(&record->lock);
	for (i = 0; i < ARRAY_SIZE(record->seen.us); i++)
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
	swap(record->seen.state, state);
	spin_unlock(&record->lock);

	if (state != record->seen.state)
		sysfs_notify(&record->dev->kobj, "sequence", "state");
}

/* In one step, so that no reader takes the last power-up's figures for this one's */
void cmo_record_power_up(struct cmo_record *record, bool early_signals)
{
	struct cmo_seen *seen = &record->seen;
	int i;

	spin_lock(&record->lock);
	seen->state = CMO_STATE_STARTING;
	seen->cycle++;
	seen->early_signals = early_signals;
	seen->vcc_on_by = CMO_BY_NOBODY;
	for (i = 0; i < ARRAY_SIZE(seen->us); i++)
		if (i == CMO_GAP || CMO_RISES(cmo_delays[i].to))
			seen->us[i] = CMO_NOT_SEEN;
	spin_unlock(&record->lock);

	sysfs_notify(&record->dev->kobj, "sequence", "state");
}

void cmo_record_power_down(struct cmo_record *record)
{
	spin_lock(&record->lock);
	record->seen.warned &= ~BIT(CMO_WARN_STRAY_LIGHT);
	record->seen.failed = 0;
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
		fields[CMO_FIELD_HSYNC_START] = mode->hsync_start;
		fields[CMO_FIELD_HSYNC_END] = mode->hsync_end;
		fields[CMO_FIELD_HTOTAL] = mode->htotal;
		fields[CMO_FIELD_VDISPLAY] = mode->vdisplay;
		fields[CMO_FIELD_VSYNC_START] = mode->vsync_start;
		fields[CMO_FIELD_VSYNC_END] = mode->vsync_end;
		fields[CMO_FIELD_VTOTAL] = mode->vtotal;
		fields[CMO_FIELD_FLAGS] = mode->flags;
		fields[CMO_FIELD_CRTC] = crtc;
	}
	spin_unlock(&record->lock);
}

void cmo_record_lamps(struct cmo_record *record, enum cmo_lamps lamps)
{
	spin_lock(&record->lock);
	record->seen.lamps = lamps;
	spin_unlock(&record->lock);
}

/* Returns whether the bit was clear. */
static bool cmo_record_first(struct cmo_record *record, unsigned long *bits, unsigned int bit)
{
	bool first;

	spin_lock(&record->lock);
	first = !__test_and_set_bit(bit, bits);
	spin_unlock(&record->lock);

	return first;
}

void cmo_record_warn(struct cmo_record *record, enum cmo_warning warning)
{
	static const char * const texts[] = {
		[CMO_WARN_KEPT] = "power-supply: it stays on without signals, breaking T2 and T3",
		[CMO_WARN_SHARED] = "power-supply: another consumer switched it on without signals",
		[CMO_WARN_HALT] =
			"the host left its signals running at suspend or shutdown, so Vcc stays on",
		[CMO_WARN_STRAY_LIGHT] = "backlight: it is on while the panel shows no picture",
	};

	if (cmo_record_first(record, &record->seen.warned, warning))
		dev_warn(record->dev, "%s\n", texts[warning]);
}

/* Returns @error, which may be 0. */
int cmo_record_error(struct cmo_record *record, enum cmo_wire wire, int error)
{
	if (error && cmo_record_first(record, &record->seen.failed, wire))
		dev_err(record->dev, "%s: cannot switch it: %pe\n", cmo_wires[wire].property,
			ERR_PTR(error));

	return error;
}

static void cmo_record_span(struct cmo_record *record, const struct cmo_sequence *seq,
			    unsigned int which, s64 from_us, s64 to_us)
{
	bool seen = from_us != CMO_LONG_AGO && to_us != CMO_LONG_AGO;
	s64 us = seen ? max_t(s64, to_us - from_us, 0) : CMO_NOT_SEEN;
	const struct cmo_interval_spec *window;
	bool too_long;

	spin_lock(&record->lock);
	record->seen.us[which] = us;
	spin_unlock(&record->lock);

	if (!seen || which == CMO_GAP)
		return;

	window = &seq->limits[which];
	too_long = window->max_us && us > window->max_us;
	if ((too_long || us < window->min_us) &&
	    cmo_record_first(record, &record->seen.warned, which))
		dev_warn(record->dev, "%s is broken: %lld us, but %s %u us%s\n",
			 cmo_delays[which].title, us, too_long ? "at most" : "at least",
			 too_long ? window->max_us : window->min_us,
			 (too_long ? window->max_assumed : window->min_assumed) ?
			 " (assumed)" : "");
}

/* T5 and T6 get the shortest that they can have been, and the others the longest. */
void cmo_record_delay(struct cmo_record *record, const struct cmo_sequence *seq,
		      enum cmo_interval interval)
{
	int from = cmo_delays[interval].from, to = cmo_delays[interval].to;

	if (interval == CMO_T5 || interval == CMO_T6)
		cmo_record_span(record, seq, interval, seq->done_us[from], seq->begun_us[to]);
	else
		cmo_record_span(record, seq, interval, seq->begun_us[from], seq->done_us[to]);
}

/* Read each delay that ends at the edge, but for T4 and T5, which have their own callers. */
void cmo_record_edge(struct cmo_record *record, const struct cmo_sequence *seq, int edge)
{
	int i;

	for (i = 0; i < CMO_NUM_DELAYS; i++)
		if (cmo_delays[i].reading && cmo_delays[i].to == edge && i != CMO_T4 && i != CMO_T5)
			cmo_record_delay(record, seq, i);
}

/* The host has enabled the panel. If it does so @again without a power cycle, the pause is T2. */
void cmo_record_signals(struct cmo_record *record, const struct cmo_sequence *seq, bool again)
{
	s64 stopped_us = seq->begun_us[CMO_FALL(CMO_LVDS)];
	s64 started_us = seq->done_us[CMO_RISE(CMO_LVDS)];
	enum cmo_on_by on_by = cmo_record_read(record).vcc_on_by;

	if (!again)
		cmo_record_edge(record, seq, CMO_RISE(CMO_LVDS));
	if (again && on_by == CMO_BY_DRIVER)
		cmo_record_span(record, seq, CMO_T2, stopped_us, started_us);
	if (on_by == CMO_BY_BOOT)
		cmo_record_span(record, seq, CMO_GAP, stopped_us, started_us);
}

/* The driver has tried to switch Vcc on. */
void cmo_record_vcc(struct cmo_record *record, const struct cmo_sequence *seq,
		    const struct cmo_supply_history *vcc, s64 fell_us)
{
	if (vcc->on_by == CMO_BY_DRIVER || vcc->on_by == CMO_BY_NOBODY)
		cmo_record_span(record, seq, CMO_T4, fell_us + CMO_DISCHARGE_US, vcc->asked_us);
	if (vcc->off_us != S64_MAX)
		cmo_record_warn(record, CMO_WARN_SHARED);

	spin_lock(&record->lock);
	record->seen.vcc_on_by = vcc->on_by;
	spin_unlock(&record->lock);
}
