// SPDX-License-Identifier: GPL-2.0-only

#include <poll.h>
#include <time.h>

#include "base/number.h"
#include "live/show.h"
#include "live/signals.h"

/* For a signal that comes just before a wait */
#define TICK_MS 100

s64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return (s64)now.tv_sec * 1000 + now.tv_nsec / NS_PER_MS;
}

static void paint(const struct show *show, struct canvas *canvas, struct columns columns)
{
	struct point at = { 0, 0, canvas->width, canvas->height, show->frame };

	for (at.y = 0; at.y < at.height; at.y++)
		for (at.x = columns.from; at.x < columns.to; at.x++)
			canvas->pixels[at.y * canvas->stride + at.x] =
				picture_pixel(show->picture, at);
}

/* A small board cannot paint a whole picture within a frame, so only what moves is painted anew. */
static bool show_frame(struct show *show)
{
	struct canvas *canvas = screen_canvas(show->screen, show->mode);
	const struct picture *picture = show->picture;

	if (!canvas)
		return false;

	if (canvas->picture != picture) {
		paint(show, canvas, (struct columns){ 0, canvas->width });
	} else if (picture->moving) {
		paint(show, canvas, picture->moving(canvas->width, canvas->frame));
		paint(show, canvas, picture->moving(canvas->width, show->frame));
	}
	canvas->picture = picture;
	canvas->frame = show->frame;

	return screen_set(show->screen, show->mode, canvas);
}

bool show_picture(struct show *show, const struct picture *picture)
{
	show->picture = picture;
	show->frame = 0;

	return show_frame(show);
}

enum show_event show_until(struct show *show, s64 end_ms, int fd)
{
	const drmModeModeInfo *mode = show->mode;
	s64 frame_ms = (s64)mode->htotal * mode->vtotal / larger(mode->clock, 1);

	for (s64 began_ms; (began_ms = now_ms()) < end_ms;) {
		s64 wait_ms = smaller(TICK_MS, end_ms - began_ms);

		if (pause_for_signal(0))
			return SHOW_SIGNAL;

		if (show->picture->moving) {
			show->frame++;
			if (!show_frame(show))
				return SHOW_ERROR;
			/* Vblank sets the pace. A host that has none returns at once. */
			wait_ms = now_ms() - began_ms < frame_ms / 4 ? frame_ms / 2 : 0;
		}
		if (poll(&(struct pollfd){ fd, POLLIN }, 1, (int)wait_ms) > 0)
			return SHOW_INPUT;
	}

	return pause_for_signal(0) ? SHOW_SIGNAL : SHOW_TIME_IS_UP;
}

const char *why_show_stopped(const struct show *show, enum show_event event)
{
	if (event == SHOW_SIGNAL)
		return "it was interrupted";

	return event == SHOW_ERROR ? show->screen->error : NULL;
}
