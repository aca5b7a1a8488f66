// SPDX-License-Identifier: GPL-2.0-only
/* What only the driver can see, for userspace to check a board with */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include "cmo-lvds.h"

struct cmo_attribute {
	struct device_attribute attr;
	unsigned int which;	/* an interval, a reading, or a field of the mode */
};

#define to_cmo_attribute(ptr) container_of(ptr, struct cmo_attribute, attr)

#define CMO_ATTR(_name, _show, _which) \
	struct cmo_attribute cmo_attr_##_name = { __ATTR(_name, 0444, _show, NULL), _which }

static struct cmo_seen cmo_seen(struct device *dev)
{
	struct cmo_lvds *cmo = dev_get_drvdata(dev);

	return cmo_record_read(&cmo->record);
}

static ssize_t cmo_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct cmo_seen seen = cmo_seen(dev);

	if (!seen.mode[CMO_FIELD_CLOCK])
		return -ENODATA;

	return sysfs_emit(buf, "%u\n", seen.mode[to_cmo_attribute(attr)->which]);
}

static CMO_ATTR(clock_khz, cmo_mode_show, CMO_FIELD_CLOCK);
static CMO_ATTR(hdisplay, cmo_mode_show, CMO_FIELD_HDISPLAY);
static CMO_ATTR(hsync_start, cmo_mode_show, CMO_FIELD_HSYNC_START);
static CMO_ATTR(hsync_end, cmo_mode_show, CMO_FIELD_HSYNC_END);
static CMO_ATTR(htotal, cmo_mode_show, CMO_FIELD_HTOTAL);
static CMO_ATTR(vdisplay, cmo_mode_show, CMO_FIELD_VDISPLAY);
static CMO_ATTR(vsync_start, cmo_mode_show, CMO_FIELD_VSYNC_START);
static CMO_ATTR(vsync_end, cmo_mode_show, CMO_FIELD_VSYNC_END);
static CMO_ATTR(vtotal, cmo_mode_show, CMO_FIELD_VTOTAL);
static CMO_ATTR(flags, cmo_mode_show, CMO_FIELD_FLAGS);
static CMO_ATTR(crtc, cmo_mode_show, CMO_FIELD_CRTC);

static struct attribute *cmo_mode_attrs[] = {
	&cmo_attr_clock_khz.attr.attr,
	&cmo_attr_hdisplay.attr.attr,
	&cmo_attr_hsync_start.attr.attr,
	&cmo_attr_hsync_end.attr.attr,
	&cmo_attr_htotal.attr.attr,
	&cmo_attr_vdisplay.attr.attr,
	&cmo_attr_vsync_start.attr.attr,
	&cmo_attr_vsync_end.attr.attr,
	&cmo_attr_vtotal.attr.attr,
	&cmo_attr_flags.attr.attr,
	&cmo_attr_crtc.attr.attr,
	NULL
};

static const struct attribute_group cmo_mode_group = {
	.name = "mode",
	.attrs = cmo_mode_attrs,
};

static ssize_t cmo_interval_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	s64 us = cmo_seen(dev).us[to_cmo_attribute(attr)->which];

	return us == CMO_NOT_SEEN ? -ENODATA : sysfs_emit(buf, "%lld\n", us);
}

static CMO_ATTR(t2_us, cmo_interval_show, CMO_T2);
static CMO_ATTR(t3_us, cmo_interval_show, CMO_T3);
static CMO_ATTR(t4_us, cmo_interval_show, CMO_T4);
static CMO_ATTR(t5_us, cmo_interval_show, CMO_T5);
static CMO_ATTR(t6_us, cmo_interval_show, CMO_T6);
static CMO_ATTR(vcc_to_reset_us, cmo_interval_show, CMO_VCC_TO_RESET);
static CMO_ATTR(reset_to_signals_us, cmo_interval_show, CMO_RESET_TO_LVDS);
static CMO_ATTR(pwm_after_vbl_us, cmo_interval_show, CMO_VBL_TO_PWM);
static CMO_ATTR(blon_after_pwm_us, cmo_interval_show, CMO_PWM_TO_LIGHT);
static CMO_ATTR(gap_us, cmo_interval_show, CMO_GAP);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char * const names[] = {
		[CMO_STATE_OFF] = "off",
		[CMO_STATE_BOOT] = "boot",
		[CMO_STATE_STARTING] = "starting",
		[CMO_STATE_LIGHTING] = "lighting",
		[CMO_STATE_ON] = "on",
		[CMO_STATE_STOPPING] = "stopping",
		[CMO_STATE_FAILED] = "failed",
	};

	return sysfs_emit(buf, "%s\n", names[cmo_seen(dev).state]);
}
static DEVICE_ATTR_RO(state);

static ssize_t cycle_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", cmo_seen(dev).cycle);
}
static DEVICE_ATTR_RO(cycle);

static ssize_t early_signals_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", cmo_seen(dev).early_signals);
}
static DEVICE_ATTR_RO(early_signals);

static ssize_t vcc_on_by_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char * const names[] = {
		[CMO_BY_DRIVER] = "driver",
		[CMO_BY_BOOT] = "boot",
		[CMO_BY_OTHER] = "other",
		[CMO_BY_KEPT] = "kept",
	};
	enum cmo_on_by on_by = cmo_seen(dev).vcc_on_by;

	return on_by ? sysfs_emit(buf, "%s\n", names[on_by]) : -ENODATA;
}
static DEVICE_ATTR_RO(vcc_on_by);

static ssize_t vcc_idle_us_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct cmo_lvds *cmo = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%lld\n", cmo_supply_history(&cmo->vcc).idle_us);
}
static DEVICE_ATTR_RO(vcc_idle_us);

static ssize_t vcc_off_us_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct cmo_lvds *cmo = dev_get_drvdata(dev);
	s64 us = cmo_supply_history(&cmo->vcc).off_us;

	if (us == S64_MAX)
		return -ENODATA;

	return sysfs_emit(buf, "%lld\n", max_t(s64, us - CMO_DISCHARGE_US, 0));
}
static DEVICE_ATTR_RO(vcc_off_us);

static ssize_t stray_light_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	cmo_backlight_check(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%d\n", !!(cmo_seen(dev).warned & BIT(CMO_WARN_STRAY_LIGHT)));
}
static DEVICE_ATTR_RO(stray_light);

static ssize_t failed_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned long failed = cmo_seen(dev).failed;
	int wire, used = 0;

	for_each_set_bit(wire, &failed, CMO_NUM_WIRES)
		used += sysfs_emit_at(buf, used, "%s%s", used ? " " : "", cmo_wires[wire].property);

	return used + sysfs_emit_at(buf, used, "\n");
}
static DEVICE_ATTR_RO(failed);

static umode_t cmo_sequence_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct cmo_lvds *cmo = dev_get_drvdata(kobj_to_dev(kobj));
	const struct cmo_board *board = &cmo->board;
	bool has_pwm_delay = board->pwm && cmo->seq.limits[CMO_PWM_TO_LIGHT].max_us;

	if (attr == &cmo_attr_pwm_after_vbl_us.attr.attr)
		return has_pwm_delay && board->vbl.regulator ? attr->mode : 0;
	if (attr == &cmo_attr_blon_after_pwm_us.attr.attr)
		return has_pwm_delay ? attr->mode : 0;
	if (attr == &cmo_attr_vcc_to_reset_us.attr.attr ||
	    attr == &cmo_attr_reset_to_signals_us.attr.attr)
		return board->pins[CMO_WIRE_RESET] ? attr->mode : 0;

	return attr->mode;
}

static struct attribute *cmo_sequence_attrs[] = {
	&dev_attr_state.attr,
	&dev_attr_cycle.attr,
	&dev_attr_early_signals.attr,
	&dev_attr_vcc_on_by.attr,
	&dev_attr_vcc_idle_us.attr,
	&dev_attr_vcc_off_us.attr,
	&dev_attr_stray_light.attr,
	&dev_attr_failed.attr,
	&cmo_attr_gap_us.attr.attr,
	&cmo_attr_t2_us.attr.attr,
	&cmo_attr_t3_us.attr.attr,
	&cmo_attr_t4_us.attr.attr,
	&cmo_attr_t5_us.attr.attr,
	&cmo_attr_t6_us.attr.attr,
	&cmo_attr_vcc_to_reset_us.attr.attr,
	&cmo_attr_reset_to_signals_us.attr.attr,
	&cmo_attr_pwm_after_vbl_us.attr.attr,
	&cmo_attr_blon_after_pwm_us.attr.attr,
	NULL
};

static const struct attribute_group cmo_sequence_group = {
	.name = "sequence",
	.attrs = cmo_sequence_attrs,
	.is_visible = cmo_sequence_visible,
};

static ssize_t lamps_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char * const names[] = {
		[CMO_LAMPS_UNKNOWN] = "unknown",
		[CMO_LAMPS_OK] = "ok",
		[CMO_LAMPS_FAULT] = "fault",
	};

	return sysfs_emit(buf, "%s\n", names[cmo_seen(dev).lamps]);
}
static DEVICE_ATTR_RO(lamps);

static umode_t cmo_lamps_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct cmo_lvds *cmo = dev_get_drvdata(kobj_to_dev(kobj));

	return cmo->board.pins[CMO_WIRE_ERR] ? attr->mode : 0;
}

static struct attribute *cmo_lamps_attrs[] = {
	&dev_attr_lamps.attr,
	NULL
};

static const struct attribute_group cmo_lamps_group = {
	.attrs = cmo_lamps_attrs,
	.is_visible = cmo_lamps_visible,
};

const struct attribute_group *cmo_groups[] = {
	&cmo_mode_group,
	&cmo_sequence_group,
	&cmo_lamps_group,
	NULL
};
