// SPDX-License-Identifier: GPL-2.0-only

#include <poll.h>
#include <string.h>

#include "live/kms/card.h"
#include "live/kms/flip.h"

#define FLIP_POLL_MS 4

static void look(struct flip *flip)
{
	unsigned int index;
	drmModeCrtc *crtc = card_active_crtc(flip->fd, &flip->output, &index);

	if (crtc && crtc->buffer_id != flip->framebuffer) {
		flip->new_framebuffer = crtc->buffer_id;
		mode_from_kms(&crtc->mode, &flip->new_mode);
	}
	flip->seen = !crtc || crtc->buffer_id != flip->framebuffer;
	drmModeFreeCrtc(crtc);
}

static void *keep_looking(void *argument)
{
	struct flip *flip = argument;

	for (bool last = false; !last && !flip->seen; poll(NULL, 0, FLIP_POLL_MS)) {
		last = flip->stopping;
		look(flip);
	}

	return NULL;
}

void flip_start(struct flip *flip)
{
	int error = pthread_create(&flip->thread, NULL, keep_looking, flip);

	if (error)
		die("cannot start a thread: %s", strerror(error));
	flip->running = true;
}

void flip_stop(struct flip *flip)
{
	flip->stopping = true;
	if (flip->running)
		pthread_join(flip->thread, NULL);
	flip->running = false;
}
