// SPDX-License-Identifier: GPL-2.0-only
/* The mappings, as the kernel's lvds-data-mapping.yaml defines them */

#include <linux/media-bus-format.h>
#include <linux/string.h>

#include "cmo-mapping.h"

const struct cmo_mapping cmo_mappings[] = {
	{ "vesa-24", 8, false, MEDIA_BUS_FMT_RGB888_1X7X4_SPWG, MEDIA_BUS_FMT_RGB888_1X24 },
	{ "jeida-24", 8, true, MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA, MEDIA_BUS_FMT_RGB888_1X24 },
	{ "jeida-18", 6, true, MEDIA_BUS_FMT_RGB666_1X7X3_SPWG, MEDIA_BUS_FMT_RGB666_1X18 },
	{ }
};

const struct cmo_mapping *cmo_mapping_by_name(const char *name)
{
	const struct cmo_mapping *mapping;

	for (mapping = cmo_mappings; name && mapping->name; mapping++)
		if (!strcmp(mapping->name, name))
			return mapping;

	return NULL;
}

bool cmo_takes_mapping(const struct cmo_spec *spec, const struct cmo_mapping *mapping)
{
	/* Six bits have only one order. */
	return mapping->bits == spec->bits &&
	       (spec->bits == 6 || spec->sellvds_jeida || mapping->jeida == spec->jeida_only);
}
