// SPDX-License-Identifier: GPL-2.0-only
/* An LVDS host. Its parameters give it the habits and faults of real ones. */

#include <linux/delay.h>
#include <linux/media-bus-format.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/random.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_bridge.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_of.h>
#include <drm/drm_panel.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "host-compat.h"
#include "host.h"
#include "lab.h"

static bool direct;
module_param(direct, bool, 0644);
MODULE_PARM_DESC(direct, "call the panel without a bridge");

static bool forget;
module_param(forget, bool, 0644);
MODULE_PARM_DESC(forget, "with direct, never ask the panel for its modes");

static bool early;
module_param(early, bool, 0644);
MODULE_PARM_DESC(early, "run the signals with the CRTC, from before prepare()");

static bool hooks = true;
module_param(hooks, bool, 0644);
MODULE_PARM_DESC(hooks, "turn the display off at suspend and shutdown");

static bool fbdev = true;
module_param(fbdev, bool, 0644);
MODULE_PARM_DESC(fbdev, "emulate a framebuffer console");

static bool vblank = true;
module_param(vblank, bool, 0644);
MODULE_PARM_DESC(vblank, "have vblank interrupts");

static bool stuck;
module_param(stuck, bool, 0644);
MODULE_PARM_DESC(stuck, "lose every vblank interrupt");

static uint lost_pct;
module_param(lost_pct, uint, 0644);
MODULE_PARM_DESC(lost_pct, "lose this share of the vblank interrupts, at random");

static int pll_ppm;
module_param(pll_ppm, int, 0644);
MODULE_PARM_DESC(pll_ppm, "error of the real clock, which KMS does not show");

static int drift_ppm;
module_param(drift_ppm, int, 0644);
MODULE_PARM_DESC(drift_ppm, "a further error of vblank, which needs no modeset");

static int max_khz;
module_param(max_khz, int, 0644);
MODULE_PARM_DESC(max_khz, "prune modes with a faster clock");

static int refuse_th;
module_param(refuse_th, int, 0644);
MODULE_PARM_DESC(refuse_th, "offer modes with this Th, and then refuse to set them");

static int clamp_khz;
module_param(clamp_khz, int, 0644);
MODULE_PARM_DESC(clamp_khz, "lower a faster clock to this in the adjusted mode");

static int slow_ms;
module_param(slow_ms, int, 0644);
MODULE_PARM_DESC(slow_ms, "dawdle before starting and after stopping the signals");

static int jeida = -1;
module_param(jeida, int, 0644);
MODULE_PARM_DESC(jeida, "1 or 0 sends JEIDA or VESA, whatever the panel asks for");

static bool three_lanes;
module_param(three_lanes, bool, 0644);
MODULE_PARM_DESC(three_lanes, "send 18 bits, whatever the panel asks for");

static struct lab_host *to_host(struct drm_device *drm)
{
	return container_of(drm, struct lab_host, drm);
}

static u32 lab_clock_hz(const struct drm_display_mode *mode)
{
	return div_u64((u64)mode->clock * (1000000 + pll_ppm), 1000);
}

static void lab_signals_on(struct lab_host *host)
{
	const struct drm_display_mode *mode = &host->pipe.crtc.state->adjusted_mode;
	const struct drm_display_info *info = &host->connector->display_info;
	struct device *dev = host->drm.dev;

	host->three_lanes = three_lanes;
	/* This host has four lanes, of which a panel with six bits takes three. */
	host->jeida = jeida >= 0 ? jeida : info->num_bus_formats &&
		      (info->bus_formats[0] == MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA ||
		       info->bus_formats[0] == MEDIA_BUS_FMT_RGB666_1X7X3_SPWG);

	/* This interrupts whatever the bootloader left running. */
	lab_record(dev, host->signal, 0);
	lab_record(dev, "clock", lab_clock_hz(mode));
	lab_record(dev, "hactive", mode->hdisplay);
	lab_record(dev, "vactive", mode->vdisplay);
	lab_record(dev, "th", mode->htotal);
	lab_record(dev, "tv", mode->vtotal);
	lab_record(dev, "links", host->links);
	lab_record(dev, "jeida", host->jeida);
	lab_record(dev, host->signal, 1);
}

static enum hrtimer_restart lab_vblank(struct hrtimer *timer)
{
	struct lab_host *host = container_of(timer, struct lab_host, timer);

	/* A commit that waits 100 ms for a vblank makes the kernel warn. */
	host->lost = host->lost < 3 && get_random_u32() % 100 < lost_pct ? host->lost + 1 : 0;
	if (!stuck && !host->lost) {
		host->vblank_at = hrtimer_get_expires(timer);
		drm_crtc_handle_vblank(&host->pipe.crtc);
	}
	hrtimer_forward_now(timer, div_s64(host->frame_time * 1000000, 1000000 + drift_ppm));

	return HRTIMER_RESTART;
}

/* With timestamps and no counter, the kernel counts frames by their nominal length. */
static bool lab_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq)
{
	*time = to_host(crtc->dev)->vblank_at;

	return true;
}

static int lab_enable_vblank(struct drm_simple_display_pipe *pipe)
{
	return 0;
}

static void lab_crtc_enable(struct drm_simple_display_pipe *pipe, struct drm_crtc_state *state,
			    struct drm_plane_state *plane_state)
{
	const struct drm_display_mode *mode = &state->adjusted_mode;
	struct lab_host *host = to_host(pipe->crtc.dev);

	if (drm_dev_has_vblank(&host->drm)) {
		host->frame_time = div_u64((u64)mode->htotal * mode->vtotal * NSEC_PER_SEC,
					   lab_clock_hz(mode));
		host->vblank_at = ktime_get();
		drm_calc_timestamping_constants(&pipe->crtc, mode);
		hrtimer_start(&host->timer, host->frame_time, HRTIMER_MODE_REL);
		drm_crtc_vblank_on(&pipe->crtc);
	}
	if (early)
		lab_signals_on(host);
}

static void lab_crtc_disable(struct drm_simple_display_pipe *pipe)
{
	struct lab_host *host = to_host(pipe->crtc.dev);

	lab_record(host->drm.dev, host->signal, 0);
	if (drm_dev_has_vblank(&host->drm)) {
		drm_crtc_vblank_off(&pipe->crtc);
		hrtimer_cancel(&host->timer);
	}
}

static void lab_plane_update(struct drm_simple_display_pipe *pipe, struct drm_plane_state *old)
{
	struct drm_crtc *crtc = &pipe->crtc;

	if (!crtc->state->event || !drm_dev_has_vblank(crtc->dev))
		return;

	spin_lock_irq(&crtc->dev->event_lock);
	if (drm_crtc_vblank_get(crtc))
		drm_crtc_send_vblank_event(crtc, crtc->state->event);
	else
		drm_crtc_arm_vblank_event(crtc, crtc->state->event);
	crtc->state->event = NULL;
	spin_unlock_irq(&crtc->dev->event_lock);
}

static enum drm_mode_status lab_mode_valid(struct drm_simple_display_pipe *pipe,
					   const struct drm_display_mode *mode)
{
	return max_khz && mode->clock > max_khz ? MODE_CLOCK_HIGH : MODE_OK;
}

static const struct drm_simple_display_pipe_funcs lab_pipe_funcs = {
	.mode_valid = lab_mode_valid,
	.enable = lab_crtc_enable,
	.disable = lab_crtc_disable,
	.update = lab_plane_update,
	.enable_vblank = lab_enable_vblank,
};

static bool lab_encoder_fixup(struct drm_encoder *encoder, const struct drm_display_mode *mode,
			      struct drm_display_mode *adjusted)
{
	if (clamp_khz && adjusted->clock > clamp_khz)
		adjusted->clock = clamp_khz;
	drm_mode_set_crtcinfo(adjusted, 0);

	return mode->htotal != refuse_th;
}

static void lab_encoder_enable(struct drm_encoder *encoder)
{
	struct lab_host *host = to_host(encoder->dev);

	if (host->panel)
		drm_panel_prepare(host->panel);
	if (slow_ms)
		msleep(slow_ms);
	if (!early)
		lab_signals_on(host);
	if (host->panel)
		drm_panel_enable(host->panel);
}

static void lab_encoder_disable(struct drm_encoder *encoder)
{
	struct lab_host *host = to_host(encoder->dev);

	if (host->panel)
		drm_panel_disable(host->panel);
	if (!early)
		lab_record(host->drm.dev, host->signal, 0);
	if (slow_ms)
		msleep(slow_ms);
	if (host->panel)
		drm_panel_unprepare(host->panel);
}

static const struct drm_encoder_helper_funcs lab_encoder_funcs = {
	.mode_fixup = lab_encoder_fixup,
	.enable = lab_encoder_enable,
	.disable = lab_encoder_disable,
};

static int lab_connector_get_modes(struct drm_connector *connector)
{
	if (forget)
		return 0;

	return drm_panel_get_modes(to_host(connector->dev)->panel, connector);
}

static const struct drm_connector_helper_funcs lab_connector_helper_funcs = {
	.get_modes = lab_connector_get_modes,
};

static const struct drm_connector_funcs lab_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs lab_mode_config_funcs = {
	.fb_create = drm_gem_fb_create,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

DEFINE_DRM_GEM_FOPS(lab_fops);

static LAB_DRIVER_CONST struct drm_driver lab_drm_driver = {
	.driver_features = DRIVER_MODESET | DRIVER_GEM | DRIVER_ATOMIC,
	.name = "lab-host",
	.desc = "Simulated LVDS host",
	.major = 1,
	.fops = &lab_fops,
	DRM_GEM_SHMEM_DRIVER_OPS,
	LAB_DRIVER_OPS
};

static void lab_find_links(struct lab_host *host)
{
	struct device_node *first = of_graph_get_port_by_id(host->drm.dev->of_node, 0);
	struct device_node *second = of_graph_get_port_by_id(host->drm.dev->of_node, 1);
	int order = drm_of_lvds_get_dual_link_pixel_order(first, second);

	host->links = order < 0 ? 1 : 2;
	host->even_first = order == DRM_LVDS_DUAL_LINK_EVEN_ODD_PIXELS;
	of_node_put(first);
	of_node_put(second);
}

static void lab_put_panel(struct drm_device *drm, void *panel)
{
	lab_panel_put(panel);
}

static int lab_pipe_init(struct lab_host *host, struct drm_bridge *bridge)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888 };
	struct drm_device *drm = &host->drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.max_width = 4096;
	drm->mode_config.max_height = 4096;
	drm->mode_config.funcs = &lab_mode_config_funcs;

	if (!bridge) {
		host->connector = &host->direct_connector;
		drm_connector_helper_add(host->connector, &lab_connector_helper_funcs);
		ret = drm_connector_init(drm, host->connector, &lab_connector_funcs,
					 DRM_MODE_CONNECTOR_DPI);
		if (ret)
			return ret;
	}

	ret = drm_simple_display_pipe_init(drm, &host->pipe, &lab_pipe_funcs, formats,
					   ARRAY_SIZE(formats), NULL, host->connector);
	if (ret)
		return ret;

	drm_encoder_helper_add(&host->pipe.encoder, &lab_encoder_funcs);
	host->crtc_funcs = *host->pipe.crtc.funcs;
	host->crtc_funcs.get_vblank_timestamp = lab_vblank_timestamp;
	host->pipe.crtc.funcs = &host->crtc_funcs;

	if (bridge) {
		ret = drm_simple_display_pipe_attach_bridge(&host->pipe, bridge);
		if (ret)
			return ret;

		/* The panel's bridge, which may be behind a transmitter's, has made it. */
		host->connector = list_first_entry(&drm->mode_config.connector_list,
						   struct drm_connector, head);
		/* Linux 6.1 leaves the orientation to the host. */
		if (drm_bridge_is_panel(bridge))
			ret = drm_panel_bridge_set_orientation(host->connector, bridge);
	}
	if (!ret && vblank)
		ret = lab_vblank_init(drm);

	return ret;
}

static void lab_unplug(void *drm)
{
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

static int lab_host_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct drm_bridge *bridge = NULL;
	struct lab_host *host;
	int ret;

	host = devm_drm_dev_alloc(dev, &lab_drm_driver, struct lab_host, drm);
	if (IS_ERR(host))
		return PTR_ERR(host);

	host->signal = of_property_read_bool(dev->of_node, "lab,gated") ? "rgb" : "lvds";
	lab_record_initial(dev, host->signal, 0);
	platform_set_drvdata(pdev, &host->drm);
	hrtimer_setup(&host->timer, lab_vblank, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	lab_find_links(host);

	/* Before the mode configuration, so that the panel's bridge outlives it */
	if (direct) {
		ret = drm_of_find_panel_or_bridge(dev->of_node, 0, 0, &host->panel, NULL) ?:
		      drmm_add_action_or_reset(&host->drm, lab_put_panel, host->panel);
	} else {
		bridge = drmm_of_get_bridge(&host->drm, dev->of_node, 0, 0);
		ret = PTR_ERR_OR_ZERO(bridge);
	}
	if (ret)
		return dev_err_probe(dev, ret, "no panel\n");

	ret = lab_pipe_init(host, bridge);
	if (ret)
		return ret;

	drm_mode_config_reset(&host->drm);
	ret = drm_dev_register(&host->drm, 0) ?:
	      devm_add_action_or_reset(dev, lab_unplug, &host->drm) ?:
	      lab_debugfs_init(host);
	if (!ret && fbdev)
		lab_fbdev_setup(&host->drm);

	return ret;
}

static void lab_host_shutdown(struct platform_device *pdev)
{
	if (hooks)
		drm_atomic_helper_shutdown(platform_get_drvdata(pdev));
}

static int lab_host_suspend(struct device *dev)
{
	return hooks ? drm_mode_config_helper_suspend(dev_get_drvdata(dev)) : 0;
}

static int lab_host_resume(struct device *dev)
{
	return hooks ? drm_mode_config_helper_resume(dev_get_drvdata(dev)) : 0;
}

static SIMPLE_DEV_PM_OPS(lab_host_pm_ops, lab_host_suspend, lab_host_resume);

static const struct of_device_id lab_host_match[] = {
	{ .compatible = "lab,host" },
	{ }
};

static struct platform_driver lab_host_driver = {
	.probe = lab_host_probe,
	.shutdown = lab_host_shutdown,
	.driver = {
		.name = "lab-host",
		.of_match_table = lab_host_match,
		.pm = &lab_host_pm_ops,
	},
};
module_platform_driver(lab_host_driver);

MODULE_DESCRIPTION("A simulated LVDS host");
MODULE_LICENSE("GPL");
