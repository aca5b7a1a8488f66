/* SPDX-License-Identifier: GPL-2.0-only */
/* The orders in which LVDS carries the bits of a pixel */

#ifndef __CMO_MAPPING_H__
#define __CMO_MAPPING_H__

#include "cmo-spec.h"

/**
 * struct cmo_mapping - one value of data-mapping
 * @name: that value
 * @bits: bits for each colour
 * @jeida: the first three lanes carry the six highest bits
 * @lvds_format: its MEDIA_BUS_FMT_*
 * @rgb_format: that of the parallel bus into a transmitter that sends it
 */
struct cmo_mapping {
	const char *name;
	u32 bits;
	bool jeida;
	u32 lvds_format, rgb_format;
};

/* Ended by one without a name */
extern const struct cmo_mapping cmo_mappings[];

/* NULL if @name is NULL or is not in the table */
const struct cmo_mapping *cmo_mapping_by_name(const char *name);
/* Whether it is one that the panel's datasheet names */
bool cmo_takes_mapping(const struct cmo_spec *spec, const struct cmo_mapping *mapping);

#endif /* __CMO_MAPPING_H__ */
