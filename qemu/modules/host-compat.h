/* SPDX-License-Identifier: GPL-2.0-only */
/* What the host needs to build for each of the lab's kernels */

#ifndef LAB_HOST_COMPAT_H
#define LAB_HOST_COMPAT_H

#include <drm/drm_bridge.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "lab-compat.h"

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

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_of.h>
#include <drm/drm_vblank.h>

static inline void *lab_fb_map(struct drm_framebuffer *fb)
{
	void *pixels = drm_gem_shmem_vmap(fb->obj[0]);

	return IS_ERR(pixels) ? NULL : pixels;
}

#define lab_fb_unmap(fb, pixels) drm_gem_shmem_vunmap((fb)->obj[0], pixels)

static inline struct drm_bridge *drmm_of_get_bridge(struct drm_device *drm, struct device_node *np,
						    u32 port, u32 endpoint)
{
	struct drm_panel *panel;
	int ret = drm_of_find_panel_or_bridge(np, port, endpoint, &panel, NULL);

	return ret ? ERR_PTR(ret) : devm_drm_panel_bridge_add(drm->dev, panel);
}

static inline int lab_vblank_init(struct drm_device *drm)
{
	drm->irq_enabled = true;

	return drm_vblank_init(drm, 1);
}

#define drm_bridge_is_panel(...) false
#define drm_panel_bridge_set_orientation(...) 0
#define LAB_DRIVER_CONST
#else
#include <linux/iosys-map.h>

#define lab_vblank_init(drm) drm_vblank_init(drm, 1)
#define LAB_DRIVER_CONST const

static inline void *lab_fb_map(struct drm_framebuffer *fb)
{
	struct iosys_map map[DRM_FORMAT_MAX_PLANES];

	return drm_gem_fb_vmap(fb, map, NULL) ? NULL : map[0].vaddr;
}

static inline void lab_fb_unmap(struct drm_framebuffer *fb, void *pixels)
{
	struct iosys_map map[DRM_FORMAT_MAX_PLANES] = { IOSYS_MAP_INIT_VADDR(pixels) };

	drm_gem_fb_vunmap(fb, map);
}
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 3, 0)
#define lab_panel_put(panel) ((void)(panel))
#else
#define lab_panel_put drm_panel_put
#endif

#endif
