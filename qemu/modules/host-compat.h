/* SPDX-License-Identifier: GPL-2.0-only */
/* What the host needs to build for each of the lab's kernels */

#ifndef LAB_HOST_COMPAT_H
#define LAB_HOST_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 12, 0)
#include <drm/drm_fb_helper.h>
#define lab_fbdev_setup(drm) drm_fbdev_generic_setup(drm, 32)
#define LAB_DRIVER_OPS .date = "0",
#elif LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
#include <drm/drm_fbdev_shmem.h>
#define lab_fbdev_setup(drm) drm_fbdev_shmem_setup(drm, 32)
#define LAB_DRIVER_OPS
#else
#include <drm/clients/drm_client_setup.h>
#include <drm/drm_fbdev_shmem.h>
#define lab_fbdev_setup(drm) drm_client_setup(drm, NULL)
#define LAB_DRIVER_OPS DRM_FBDEV_SHMEM_DRIVER_OPS,
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void lab_timer_setup(struct hrtimer *timer,
				   enum hrtimer_restart (*function)(struct hrtimer *),
				   clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup lab_timer_setup
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 3, 0)
#define lab_panel_put(panel) ((void)(panel))
#else
#define lab_panel_put drm_panel_put
#endif

#endif
