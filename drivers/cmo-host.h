/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef __CMO_HOST_H__
#define __CMO_HOST_H__

struct device;

int cmo_host_unbind(struct device *dev, void *unused);

#endif /* __CMO_HOST_H__ */
