// SPDX-License-Identifier: GPL-2.0-only
/* Which panel this is: one from the table, or the one that its node describes */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "cmo-datasheet.h"
#include "core/cmo-description.h"

static void cmo_log_fault(void *dev, const char *property, const char *text)
{
	dev_err_probe(dev, -EINVAL, "%s\n", text);
}

static int cmo_read_datasheet(struct device_node *np, struct cmo_description *panel,
			      struct cmo_faults *faults)
{
	size_t count = of_get_child_count(np);
	struct cmo_property *properties;
	struct device_node *child;
	struct property *prop;
	bool valid;

	for_each_property_of_node(np, prop)
		count++;

	properties = kcalloc(count, sizeof(*properties), GFP_KERNEL);
	if (!properties)
		return -ENOMEM;

	count = 0;
	for_each_property_of_node(np, prop)
		properties[count++] = (struct cmo_property) {
			prop->name, prop->value, prop->length
		};
	for_each_child_of_node(np, child)
		properties[count++].name = kbasename(child->full_name);

	valid = cmo_describe(panel, properties, count, faults);
	kfree(properties);

	return valid ? 0 : -EINVAL;
}

/* The device's own copy of its panel, or an error pointer */
struct cmo_spec *cmo_get_datasheet(struct device *dev)
{
	const struct cmo_spec *known = device_get_match_data(dev);
	struct cmo_faults faults = { cmo_log_fault, dev };
	struct cmo_description *panel;
	struct device_node *np;
	int ret = 0;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	np = of_get_child_by_name(dev->of_node, CMO_DATASHEET);
	if (!cmo_check_described(of_device_is_compatible(dev->of_node, CMO_DESCRIBED), np, &faults))
		ret = -EINVAL;
	else if (np)
		ret = cmo_read_datasheet(np, panel, &faults);
	else if (known)
		panel->spec = *known;
	else
		ret = -ENODEV;
	of_node_put(np);

	return ret ? ERR_PTR(ret) : &panel->spec;
}
