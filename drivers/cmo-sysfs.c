// SPDX-License-Identifier: GPL-2.0-only
/* What only the driver can see, for userspace to check a board with */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "cmo-lvds.h"

struct cmo_attribute {
	struct device_attribute attr;
	unsigned int which;	/* an interval, or a field of the mode */
};

#define to_cmo_attribute(ptr) container_of(ptr, struct cmo_attribute, attr)

#define CMO_ATTR(_name, _show, _which) \
	struct cmo_attribute cmo_attr_##_name = { __ATTR(_name, 0444, _show, NULL), _which }

/* @mode is NULL if there is none. */
void cmo_publish_mode(struct cmo_lvds *cmo, const struct drm_display_mode *mode, int crtc)
{
	spin_lock(&cmo->seen_lock);
	cmo->seen_mode[CMO_FIELD_CLOCK] = mode ? mode->clock : 0;
	if (mode) {
		cmo->seen_mode[CMO_FIELD_HDISPLAY] = mode->hdisplay;
		cmo->seen_mode[CMO_FIELD_HTOTAL] = mode->htotal;
		cmo->seen_mode[CMO_FIELD_VDISPLAY] = mode->vdisplay;
		cmo->seen_mode[CMO_FIELD_VTOTAL] = mode->vtotal;
		cmo->seen_mode[CMO_FIELD_FLAGS] = mode->flags;
		cmo->seen_mode[CMO_FIELD_CRTC] = crtc;
	}
	spin_unlock(&cmo->seen_lock);
}

void cmo_publish_interval(struct cmo_lvds *cmo, enum cmo_interval interval, s64 us)
{
	spin_lock(&cmo->seen_lock);
	cmo->seen_us[interval] = us;
	spin_unlock(&cmo->seen_lock);
}

static ssize_t cmo_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct cmo_lvds *cmo = dev_get_drvdata(dev);
	bool known;
	u32 value;

	spin_lock(&cmo->seen_lock);
	known = cmo->seen_mode[CMO_FIELD_CLOCK];
	value = cmo->seen_mode[to_cmo_attribute(attr)->which];
	spin_unlock(&cmo->seen_lock);

	return known ? sysfs_emit(buf, "%u\n", value) : -ENODATA;
}

static CMO_ATTR(clock_khz, cmo_mode_show, CMO_FIELD_CLOCK);
static CMO_ATTR(hdisplay, cmo_mode_show, CMO_FIELD_HDISPLAY);
static CMO_ATTR(htotal, cmo_mode_show, CMO_FIELD_HTOTAL);
static CMO_ATTR(vdisplay, cmo_mode_show, CMO_FIELD_VDISPLAY);
static CMO_ATTR(vtotal, cmo_mode_show, CMO_FIELD_VTOTAL);
static CMO_ATTR(flags, cmo_mode_show, CMO_FIELD_FLAGS);
static CMO_ATTR(crtc, cmo_mode_show, CMO_FIELD_CRTC);

static struct attribute *cmo_mode_attrs[] = {
	&cmo_attr_clock_khz.attr.attr,
	&cmo_attr_hdisplay.attr.attr,
	&cmo_attr_htotal.attr.attr,
	&cmo_attr_vdisplay.attr.attr,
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
	struct cmo_lvds *cmo = dev_get_drvdata(dev);
	s64 us;

	spin_lock(&cmo->seen_lock);
	us = cmo->seen_us[to_cmo_attribute(attr)->which];
	spin_unlock(&cmo->seen_lock);

	return us == CMO_NOT_SEEN ? -ENODATA : sysfs_emit(buf, "%lld\n", us);
}

static CMO_ATTR(t2_us, cmo_interval_show, CMO_T2);
static CMO_ATTR(t3_us, cmo_interval_show, CMO_T3);
static CMO_ATTR(t4_us, cmo_interval_show, CMO_T4);
static CMO_ATTR(t5_us, cmo_interval_show, CMO_T5);
static CMO_ATTR(t6_us, cmo_interval_show, CMO_T6);

static struct attribute *cmo_sequence_attrs[] = {
	&cmo_attr_t2_us.attr.attr,
	&cmo_attr_t3_us.attr.attr,
	&cmo_attr_t4_us.attr.attr,
	&cmo_attr_t5_us.attr.attr,
	&cmo_attr_t6_us.attr.attr,
	NULL
};

static const struct attribute_group cmo_sequence_group = {
	.name = "sequence",
	.attrs = cmo_sequence_attrs,
};

static ssize_t lamps_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct cmo_lvds *cmo = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", cmo_inverter_lamps(cmo->inverter));
}
static DEVICE_ATTR_RO(lamps);

static umode_t cmo_lamps_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct cmo_lvds *cmo = dev_get_drvdata(kobj_to_dev(kobj));

	return cmo_inverter_lamps(cmo->inverter) ? attr->mode : 0;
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
