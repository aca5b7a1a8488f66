/* SPDX-License-Identifier: GPL-2.0-only */
/* Modes in the output of drm_info -j */

#ifndef PASTE_DRM_INFO_H
#define PASTE_DRM_INFO_H

#include "paste/lines.h"

#define MAX_JSON_DEPTH	32

struct drm_info_reader;

struct drm_info_reader *drm_info_start(struct mode_list *list);
void drm_info_read_line(struct drm_info_reader *reader, const struct line *line);
/* Also frees the reader. */
void drm_info_finish(struct drm_info_reader *reader);

#endif
