// SPDX-License-Identifier: GPL-2.0-only
/* What only the driver can see, for userspace to check a board with */

#include <linux/device.h>
#include <linux/stddef.h>
#include <linux/sysfs.h>

#include "cmo-lvds.h"

struct cmo_attribute {
	struct device_attribute attr;
	size_t which;	/* an interval, or an offset into a mode */
};

#define to_cmo_attribute(ptr) container_of(ptr, struct cmo_attribute, attr)

#define CMO_ATTR(_name, _show, _which) \
	struct cmo_attribute cmo_attr_##_name = { __ATTR(_name, 0444, _show, NULL), _which }

/* @mode is NULL if there is none, or it is not known. */
void cmo_publish_mode(struct cmo_lvds *cmo, const struct cmo_mode *mode)
{
	spin_lock(&cmo->seen_lock);
	cmo->seen_mode = mode ? *mode : (struct cmo_mode){ };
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
	u32 value;

	spin_lock(&cmo->seen_lock);
	value = *(u32 *)((void *)&cmo->seen_mode + to_cmo_attribute(attr)->which);
	spin_unlock(&cmo->seen_lock);

	return value ? sysfs_emit(buf, "%u\n", value) : -ENODATA;
}

static CMO_ATTR(clock_khz, cmo_mode_show, offsetof(struct cmo_mode, clock_khz));
static CMO_ATTR(hdisplay, cmo_mode_show, offsetof(struct cmo_mode, hdisplay));
static CMO_ATTR(htotal, cmo_mode_show, offsetof(struct cmo_mode, htotal));
static CMO_ATTR(vdisplay, cmo_mode_show, offsetof(struct cmo_mode, vdisplay));
static CMO_ATTR(vtotal, cmo_mode_show, offsetof(struct cmo_mode, vtotal));

static struct attribute *cmo_mode_attrs[] = {
	&cmo_attr_clock_khz.attr.attr,
	&cmo_attr_hdisplay.attr.attr,
	&cmo_attr_htotal.attr.attr,
	&cmo_attr_vdisplay.attr.attr,
	&cmo_attr_vtotal.attr.attr,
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
