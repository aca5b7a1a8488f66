// SPDX-License-Identifier: GPL-2.0-only

#include <unistd.h>

#include "kms/card.h"
#include "kms/display.h"

static bool ask_kms(const struct output *output, int fd, struct cmo_mode *mode, u32 *crtc_index)
{
	drmModeCrtc *crtc = card_active_crtc(fd, output, crtc_index);
	bool active = crtc;

	if (active)
		mode_from_kms(&crtc->mode, mode);
	drmModeFreeCrtc(crtc);

	return active;
}

/* A mode that equals the one expected is not torn. Any other is read until it stands still. */
static bool ask_driver(const struct output *output, struct cmo_mode expected,
		       struct cmo_mode *mode, u32 *crtc_index)
{
	for (; output_adjusted_mode(output, mode, crtc_index); expected = *mode)
		if (same_timing(mode, &expected))
			return true;

	return false;
}

static enum display_state read_card(const struct output *output, int fd, unsigned int how,
				    struct display *display)
{
	bool promptly = how & READ_PROMPTLY;
	struct cmo_mode later;
	u32 crtc_index = 0;

	if (promptly && ask_driver(output, display->asked, &display->mode, &crtc_index)) {
		display->adjusted_known = true;
		display->asked = display->mode;
	} else if (ask_kms(output, fd, &display->asked, &crtc_index)) {
		display->adjusted_known = ask_driver(output, display->asked, &display->mode,
						     &crtc_index);
	} else {
		return DISPLAY_DARK;
	}

	/* Only KMS has the syncs. */
	if (!display->adjusted_known || same_timing(&display->asked, &display->mode))
		display->mode = display->asked;
	if (how & READ_MEASURE)
		display->period = measure_frame_period(fd, crtc_index);
	display->imx_host = card_driver_is(fd, "imx-drm");

	/* A measurement that ran into the next mode belongs to neither. */
	if (how & READ_MEASURE &&
	    (display->adjusted_known ? output_adjusted_mode(output, &later, &crtc_index) :
				       ask_kms(output, fd, &later, &crtc_index)) &&
	    !same_timing(&later, &display->mode))
		display->period.outcome = VBLANK_ABSENT;

	return DISPLAY_ON;
}

enum display_state read_display(const struct output *output, int fd, unsigned int how,
				struct display *display)
{
	enum display_state state;
	int own = -1;

	*display = (struct display){ 0 };
	if (!output_is_on(output))
		return DISPLAY_DARK;

	if (fd < 0) {
		own = card_open(output);
		if (own < 0)
			return DISPLAY_NO_ACCESS;
	}

	state = read_card(output, fd < 0 ? own : fd, how, display);
	if (own >= 0)
		close(own);

	return state;
}
