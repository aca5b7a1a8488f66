// SPDX-License-Identifier: GPL-2.0-only
/* DRM panel driver for Chi Mei Optoelectronics LVDS TV panels */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "cmo-lvds.h"

/* The bridge has prepared the panel by now, unless Vcc failed to come on. */
static int cmo_prepare(struct drm_panel *panel)
{
	struct cmo_lvds *cmo = to_cmo_lvds(panel);

	return cmo_host_prepare(cmo, cmo->board.order == CMO_BRIDGED || cmo_is_early(&cmo->board));
}

static int cmo_enable(struct drm_panel *panel)
{
	return cmo_power_enable(to_cmo_lvds(panel));
}

/* This and unprepare() never fail, or the core would skip the next power-up. */
static int cmo_disable(struct drm_panel *panel)
{
	cmo_power_disable(to_cmo_lvds(panel));

	return 0;
}

static int cmo_unprepare(struct drm_panel *panel)
{
	cmo_host_unprepare(to_cmo_lvds(panel));

	return 0;
}

/* A modeset may reset the controller before it prepares the panel, and this is the last notice. */
static int cmo_list_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	struct cmo_lvds *cmo = to_cmo_lvds(panel);

	cmo_host_remember(cmo, connector);
	cmo_power_hand_over(cmo, true);

	return cmo_get_modes(cmo, connector);
}

static enum drm_panel_orientation cmo_get_orientation(struct drm_panel *panel)
{
	return to_cmo_lvds(panel)->board.orientation;
}

static const struct drm_panel_funcs cmo_panel_funcs = {
	.prepare = cmo_prepare,
	.enable = cmo_enable,
	.disable = cmo_disable,
	.unprepare = cmo_unprepare,
	.get_modes = cmo_list_modes,
	.get_orientation = cmo_get_orientation,
};

static void cmo_forget_hosts(void *cmo)
{
	cmo_host_forget_all(cmo);
}

static int cmo_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct cmo_lvds *cmo;
	int ret;

	cmo = devm_drm_panel_alloc(dev, struct cmo_lvds, panel, &cmo_panel_funcs,
				   DRM_MODE_CONNECTOR_LVDS);
	if (IS_ERR(cmo))
		return PTR_ERR(cmo);

	INIT_LIST_HEAD(&cmo->hosts);
	cmo_record_init(&cmo->record, dev);
	platform_set_drvdata(pdev, cmo);

	/* This drives no pin, so a refusal or a deferral leaves the board as it was. */
	ret = cmo_board_get(cmo);
	if (ret)
		return ret;

	ret = cmo_power_init(cmo);
	if (ret)
		return ret;

	cmo_log_modes(cmo);
	cmo_handover_watch(cmo);
	cmo_host_link_upstream(cmo);

	ret = devm_add_action(dev, cmo_forget_hosts, cmo);
	if (ret)
		return ret;

	if (cmo->board.order == CMO_BRIDGED)
		return cmo_bridge_add(cmo);

	return devm_drm_panel_add(dev, &cmo->panel);
}

static void cmo_shutdown(struct platform_device *pdev)
{
	cmo_power_set_system(platform_get_drvdata(pdev), CMO_SHUT_DOWN);
}

static int cmo_suspend(struct device *dev)
{
	cmo_power_set_system(dev_get_drvdata(dev), CMO_SUSPENDED);

	return 0;
}

static int cmo_resume(struct device *dev)
{
	cmo_power_set_system(dev_get_drvdata(dev), CMO_RUNNING);

	return 0;
}

/* Every device has resumed. */
static void cmo_complete(struct device *dev)
{
	struct cmo_lvds *cmo = dev_get_drvdata(dev);

	mutex_lock(&cmo->lock);
	cmo_backlight_hold_again(cmo);
	mutex_unlock(&cmo->lock);
}

static const struct dev_pm_ops cmo_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(cmo_suspend, cmo_resume)
	.complete = cmo_complete,
};

static struct platform_driver cmo_driver = {
	.probe = cmo_probe,
	.shutdown = cmo_shutdown,
	.driver = {
		.name = "panel-cmo-lvds",
		.of_match_table = cmo_of_match,
		.dev_groups = cmo_groups,
		.pm = pm_sleep_ptr(&cmo_pm_ops),
		/* A host would go on calling a panel that was unbound under it. */
		.suppress_bind_attrs = true,
	},
};

static int __init cmo_init(void)
{
	return platform_driver_register(&cmo_driver);
}
module_init(cmo_init);

static void __exit cmo_exit(void)
{
	WARN_ON(driver_for_each_device(&cmo_driver.driver, NULL, NULL, cmo_host_unbind));
	platform_driver_unregister(&cmo_driver);
}
module_exit(cmo_exit);

MODULE_DESCRIPTION("Chi Mei Optoelectronics LVDS TV panels");
MODULE_LICENSE("GPL");
