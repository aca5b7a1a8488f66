// SPDX-License-Identifier: GPL-2.0-only
/*
 * Without a hardware counter the kernel derives vblank counts from the nominal
 * frame time, which would hide a halved clock. So only timestamps are trusted.
 */

#include <errno.h>
#include <poll.h>
#include <unistd.h>

#include <xf86drm.h>

#include "base/fixed.h"
#include "live/kms/vblank.h"

/* 255 ms at 47 Hz */
#define FRAMES		12
#define LEAST_STAMPS	5
#define MAX_ROUNDS	8
#define TIMEOUT_MS	1000
/* Events carry whole microseconds. */
#define RESOLUTION_NS	1000

static u64 median_gap(const u64 *stamps_ns, size_t count)
{
	u64 median = UINT64_MAX;

	for (size_t i = 1; i < count; i++) {
		u64 gap = stamps_ns[i] - stamps_ns[i - 1];
		size_t no_longer = 0;

		for (size_t j = 1; j < count; j++)
			no_longer += stamps_ns[j] - stamps_ns[j - 1] <= gap;
		if (2 * no_longer >= count - 1 && gap < median)
			median = gap;
	}

	return median;
}

/* The period that fits, if a frame lasts about as long as this guess */
static struct frame_period fit_period(const u64 *stamps_ns, size_t count, u64 guess_ns)
{
	u64 span = stamps_ns[count - 1] - stamps_ns[0], frames = 0, frame = 0, jitter = 0;

	for (size_t i = 1; i < count; i++)
		frames += div_nearest(stamps_ns[i] - stamps_ns[i - 1], guess_ns);
	if (!frames)
		return (struct frame_period){ VBLANK_ABSENT };

	for (size_t i = 1; i < count; i++) {
		u64 off;

		frame += div_nearest(stamps_ns[i] - stamps_ns[i - 1], guess_ns);
		off = distance(stamps_ns[i] - stamps_ns[0], span * frame / frames);
		if (off > jitter)
			jitter = off;
	}

	/* The first and last stamps may each be as far off as the worst between them. */
	return (struct frame_period) {
		.outcome = VBLANK_MEASURED,
		.ns = div_nearest(span, frames),
		.uncertainty_ns = (2 * jitter + RESOLUTION_NS + frames - 1) / frames,
	};
}

/* Lost interrupts leave gaps of several lengths, where a slow clock leaves one length. */
static bool shows_single_frames(const u64 *stamps_ns, size_t count, u64 nominal_ns)
{
	u64 divisor = 0;

	for (size_t i = 1; i < count; i++) {
		u64 gap_ns = stamps_ns[i] - stamps_ns[i - 1];
		u64 frames = div_nearest(gap_ns, nominal_ns);

		if (!frames || distance(gap_ns, frames * nominal_ns) > nominal_ns / 4)
			return false;
		while (frames) {
			u64 rest = divisor % frames;

			divisor = frames;
			frames = rest;
		}
	}

	return divisor == 1;
}

struct frame_period estimate_frame_period(const u64 *stamps_ns, size_t count, u64 nominal_ns)
{
	/* The median is two frames or more once half of the interrupts are lost. */
	if (nominal_ns && shows_single_frames(stamps_ns, count, nominal_ns))
		return fit_period(stamps_ns, count, nominal_ns);

	return fit_period(stamps_ns, count, median_gap(stamps_ns, count));
}

/* Queue an event for each coming frame, so that this process's own delays lose none. */
static bool queue_events(int fd, unsigned int crtc_index)
{
	unsigned int crtc = crtc_index << DRM_VBLANK_HIGH_CRTC_SHIFT & DRM_VBLANK_HIGH_CRTC_MASK;
	unsigned int sequence = 1;

	for (int i = 0; i < FRAMES; i++) {
		drmVBlank vblank = { .request = {
			.type = (drmVBlankSeqType)(DRM_VBLANK_EVENT | crtc |
						   (i ? DRM_VBLANK_ABSOLUTE : DRM_VBLANK_RELATIVE)),
			.sequence = sequence,
		} };

		if (drmWaitVBlank(fd, &vblank))
			return false;
		sequence = vblank.reply.sequence + 1;
	}

	return true;
}

/* Returns 1 for an event, 0 for none in time, and -1 on an error. */
static int read_stamp(int fd, int timeout_ms, u64 *stamp_ns)
{
	struct pollfd wait = { .fd = fd, .events = POLLIN };
	struct drm_event_vblank event;
	int ready;

	do {
		ready = poll(&wait, 1, timeout_ms);
	} while (ready < 0 && errno == EINTR);
	if (ready <= 0)
		return ready;
	if (read(fd, &event, sizeof(event)) != sizeof(event))
		return -1;

	*stamp_ns = event.tv_sec * 1000000000ULL + event.tv_usec * 1000ULL;

	return 1;
}

struct frame_period measure_frame_period(int fd, unsigned int crtc_index,
					 const struct cmo_mode *mode)
{
	u64 pixels = (u64)mode->htotal * mode->vtotal;
	u64 nominal_ns = mode->clock_khz ? pixels * 1000000 / mode->clock_khz : 0;
	u64 stamps_ns[FRAMES * MAX_ROUNDS], stamp_ns;
	size_t count = 0;

	/* What an earlier, interrupted measurement left behind */
	while (read_stamp(fd, 0, &stamp_ns) > 0)
		;

	/* A slow clock or a lost interrupt answers several events at once, so it takes longer. */
	for (int round = 0; round < MAX_ROUNDS; round++) {
		if (count >= FRAMES - 2 && nominal_ns &&
		    shows_single_frames(stamps_ns, count, nominal_ns))
			break;
		if (count >= 2 * FRAMES)
			break;
		if (!queue_events(fd, crtc_index))
			return (struct frame_period){ VBLANK_ABSENT };

		for (int i = 0; i < FRAMES; i++) {
			int got = read_stamp(fd, TIMEOUT_MS, &stamp_ns);

			if (got < 0)
				return (struct frame_period){ VBLANK_ABSENT };
			if (!got)
				return (struct frame_period){ VBLANK_TIMED_OUT };
			if (stamp_ns > (count ? stamps_ns[count - 1] : 0))
				stamps_ns[count++] = stamp_ns;
		}
	}

	return count < LEAST_STAMPS ? (struct frame_period){ VBLANK_ABSENT } :
				      estimate_frame_period(stamps_ns, count, nominal_ns);
}
