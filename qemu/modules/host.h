/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LAB_HOST_H
#define LAB_HOST_H

#include <linux/hrtimer.h>

#include <drm/drm_connector.h>
#include <drm/drm_device.h>
#include <drm/drm_simple_kms_helper.h>

#include "lanes.h"

struct lab_host {
	struct drm_device drm;
	struct drm_simple_display_pipe pipe;
	struct drm_crtc_funcs crtc_funcs;
	struct drm_panel *panel;		/* of a direct host */
	struct drm_connector direct_connector;
	struct drm_connector *connector;
	const char *signal;			/* "lvds", unless a gate records that */
	unsigned int links;
	bool even_first;			/* link 0 carries the second pixel */
	bool jeida, three_lanes;
	struct hrtimer timer;
	unsigned int lost;			/* interrupts in a row */
	ktime_t frame_time, vblank_at;
	struct lab_screen screen;
};

int lab_debugfs_init(struct lab_host *host);

#endif
