// SPDX-License-Identifier: GPL-2.0-only

#include <unistd.h>

#include "live/card.h"
#include "live/display.h"

static enum display_state read_card(const struct output *output, int fd, bool measure,
				    struct display *display)
{
	struct cmo_mode later;
	unsigned int index = 0;
	drmModeCrtc *crtc;
	bool early;

	/* Asking KMS waits for the commit in progress, after which a short mode may be over. */
	early = measure && display->adjusted_known && card_count_crtcs(fd) == 1;
	if (early)
		display->period = measure_frame_period(fd, 0);

	crtc = card_active_crtc(fd, output, &index);
	if (crtc)
		mode_from_kms(&crtc->mode, &display->asked);
	if (crtc && measure && !early)
		display->period = measure_frame_period(fd, index);
	display->gone = !crtc;
	drmModeFreeCrtc(crtc);
	display->imx_host = card_driver_is(fd, "imx-drm");

	/* The driver's word may have come only with the end of that commit. */
	if (!display->adjusted_known && !display->gone)
		display->adjusted_known = output_adjusted_mode(output, &display->mode);
	if (!display->adjusted_known) {
		display->mode = display->asked;
		return display->gone ? DISPLAY_DARK : DISPLAY_ON;
	}

	display->gone |= !output_adjusted_mode(output, &later) ||
			 !same_timing(&later, &display->mode);
	if (display->gone) {
		if (measure && !early)
			display->period.outcome = VBLANK_ABSENT;
		display->asked = display->mode;
	} else if (same_timing(&display->asked, &display->mode)) {
		display->mode = display->asked;
	} else {
		display->mode.interlace = display->asked.interlace;
		display->mode.doublescan = display->asked.doublescan;
		display->mode.vscan = display->asked.vscan;
	}

	return DISPLAY_ON;
}

enum display_state read_display(const struct output *output, int fd, bool measure,
				struct display *display)
{
	enum display_state state;
	int own = -1;

	*display = (struct display){ 0 };
	if (!output_is_on(output))
		return DISPLAY_DARK;

	display->adjusted_known = output_adjusted_mode(output, &display->mode);
	if (fd < 0) {
		own = card_open(output);
		if (own < 0)
			return DISPLAY_NO_ACCESS;
	}

	state = read_card(output, fd < 0 ? own : fd, measure, display);
	if (own >= 0)
		close(own);

	return state;
}
