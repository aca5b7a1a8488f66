/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef __CMO_DATASHEET_H__
#define __CMO_DATASHEET_H__

struct cmo_spec;
struct device;

struct cmo_spec *cmo_get_datasheet(struct device *dev);

#endif /* __CMO_DATASHEET_H__ */
