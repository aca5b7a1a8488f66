// SPDX-License-Identifier: GPL-2.0-only

#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "live/kms/card.h"
#include "live/kms/display.h"

#define POLL_MS		5
/* From a non-blocking commit to its worker's first sign in sysfs */
#define WORKER_MS	20
/* From KMS showing a mode to the host's call of prepare() */
#define COMMIT_MS	2000
/* Longer than any panel's T4 or T5 with its inverter's delays */
#define SEQUENCE_MS	30000
/* The driver first reads ERR two seconds after it lights the lamps. */
#define STRIKE_MS	3200
#define MAX_TRIES	4

/* KMS shows a non-blocking commit as done while the panel's power sequence still runs. */
static void wait_for_signals(const struct output *output)
{
	int idle_ms = 0;
	s64 cycle;

	for (int ms = 0; ms < SEQUENCE_MS && idle_ms < COMMIT_MS; ms += POLL_MS) {
		enum panel_state state = read_panel_state(output, &cycle);

		if (state == PANEL_STARTING || state == PANEL_STOPPING)
			idle_ms = 0;
		else if ((state == PANEL_OFF || state == PANEL_BOOT) &&
			 (idle_ms < WORKER_MS || output_is_on(output)))
			idle_ms += POLL_MS;
		else
			return;
		poll(NULL, 0, POLL_MS);
	}
}

bool wait_while_lighting(const struct output *output)
{
	s64 cycle;

	for (int ms = 0; ms < SEQUENCE_MS; ms += POLL_MS) {
		if (read_panel_state(output, &cycle) != PANEL_LIGHTING)
			return true;
		poll(NULL, 0, POLL_MS);
	}

	return false;
}

static bool has_signals(enum panel_state state)
{
	return state == PANEL_LIGHTING || state == PANEL_ON;
}

bool update_display(const struct output *output, struct display *display)
{
	struct power_record *known = &display->power, now;
	enum lamps lamps = known->lamps;
	bool same_cycle, ended;

	read_power_record(output, &now);
	same_cycle = now.cycle == known->cycle;
	ended = !same_cycle || now.state == PANEL_OFF;

	/* The driver forgets these when a power-down begins. */
	if (known->stray_light > now.stray_light)
		now.stray_light = known->stray_light;
	if (known->failed[0])
		memcpy(now.failed, known->failed, sizeof(now.failed));
	known->stray_light = now.stray_light;
	memcpy(known->failed, now.failed, sizeof(now.failed));

	if (same_cycle && !ended) {
		if (now.state != PANEL_STOPPING)
			*known = now;
	} else if (same_cycle || (now.cycle == known->cycle + 1 && now.state != PANEL_OFF)) {
		known->interval_us[CMO_T3] = now.interval_us[CMO_T3];
		known->interval_us[CMO_T6] = now.interval_us[CMO_T6];
		if (now.vcc_idle_us > known->vcc_idle_us)
			known->vcc_idle_us = now.vcc_idle_us;
	}

	/* The driver forgets what ERR showed when the lamps go off, or are lit again. */
	known->lamps = same_cycle && now.lamps > lamps ? now.lamps : lamps;

	return !ended;
}

static bool is_settled(const struct power_record *power, int lit_ms)
{
	if (power->state == PANEL_LIGHTING)
		return false;

	return power->lamps != LAMPS_UNKNOWN || power->interval_us[CMO_T5] == NONE ||
	       lit_ms >= STRIKE_MS;
}

static void wait_for_light(const struct output *output, struct display *display)
{
	int lit_ms = 0;

	for (int ms = 0; ms < SEQUENCE_MS && !is_settled(&display->power, lit_ms); ms += POLL_MS) {
		poll(NULL, 0, POLL_MS);
		lit_ms += display->power.state == PANEL_LIGHTING ? 0 : POLL_MS;
		if (!update_display(output, display)) {
			display->cut_short = true;
			return;
		}
	}
}

static bool ask_kms(const struct output *output, int fd, struct cmo_mode *mode, u32 *crtc_index)
{
	drmModeCrtc *crtc = card_active_crtc(fd, output, crtc_index);
	bool active = crtc;

	if (active)
		mode_from_kms(&crtc->mode, mode);
	drmModeFreeCrtc(crtc);

	return active;
}

/* Whether the mode that was read is still on */
static bool lasts(const struct output *output, int fd, const struct display *display)
{
	struct cmo_mode mode;
	u32 crtc_index;
	s64 cycle;

	if (has_signals(display->power.state))
		return has_signals(read_panel_state(output, &cycle)) &&
		       cycle == display->power.cycle;

	return ask_kms(output, fd, &mode, &crtc_index) && same_timing(&mode, &display->asked);
}

static enum display_state read_card(const struct output *output, int fd, bool measure,
				    struct display *display)
{
	u32 crtc_index = 0, kms_index = 0;
	bool shown;

	display->adjusted_known = read_adjusted_mode(output, &display->mode, &crtc_index);
	shown = ask_kms(output, fd, &display->asked, &kms_index);
	if (!shown && !display->adjusted_known)
		return DISPLAY_DARK;

	if (!display->adjusted_known)
		crtc_index = kms_index;
	if (!shown || !lasts(output, fd, display))
		display->asked = display->adjusted_known ? display->mode : display->asked;
	if (!display->adjusted_known)
		display->mode = display->asked;

	if (measure)
		display->period = measure_frame_period(fd, crtc_index, &display->mode);

	/* A measurement that ran into the next mode belongs to neither. */
	display->cut_short = !lasts(output, fd, display);
	if (display->cut_short && measure)
		display->period.outcome = VBLANK_CUT_SHORT;

	return DISPLAY_ON;
}

enum display_state watch_display(const struct output *output, bool measure,
				 struct display *display)
{
	enum display_state state;
	int fd;

	*display = (struct display){ 0 };
	wait_for_signals(output);
	read_power_record(output, &display->power);
	if (!output_is_on(output))
		return DISPLAY_DARK;

	fd = card_open(output, &display->has_master);
	if (fd < 0)
		return DISPLAY_NO_ACCESS;
	state = read_card(output, fd, measure, display);
	close(fd);

	if (state == DISPLAY_ON && !display->cut_short)
		wait_for_light(output, display);

	return state;
}

enum display_state read_display(const struct output *output, bool measure, struct display *display)
{
	enum display_state state;
	int tries = 0;

	do {
		state = watch_display(output, measure, display);
	} while (state == DISPLAY_ON && display->cut_short && ++tries < MAX_TRIES);

	return state;
}
