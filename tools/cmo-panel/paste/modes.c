// SPDX-License-Identifier: GPL-2.0-only

#include <search.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <drm_mode.h>

#include "base/fixed.h"
#include "base/text.h"
#include "dt/build.h"
#include "paste/modes.h"

static int traits(const struct found_mode *found)
{
	return found->mode.interlace | found->mode.doublescan << 1 | found->cut << 2 |
	       found->no_timing << 3 | (int)found->mode.hsync_active << 4 |
	       (int)found->mode.vsync_active << 6;
}

static int compare(const void *left, const void *right)
{
	const struct found_mode *a = left, *b = right;
	int order = memcmp(&a->mode, &b->mode, offsetof(struct cmo_mode, interlace));

	if (!order)
		order = traits(a) - traits(b);
	if (!order)
		order = strcmp(a->missing, b->missing);
	/* Two panels on a board are two results, even with one mode. */
	if (!order && a->owner != b->owner)
		order = (uintptr_t)a->owner < (uintptr_t)b->owner ? -1 : 1;
	if (!order && a->panel)
		order = strcmp(a->label, b->label);

	return order;
}

struct found_mode *modes_add(struct mode_list *list, const struct found_mode *found)
{
	struct found_mode **known = tfind(found, &list->index, compare);
	struct found_mode *copy;

	if (known) {
		/* Cite the place that makes it active. */
		if (found->active && !(*known)->active)
			**known = *found;
		return *known;
	}

	if (list->count == MAX_MODES) {
		modes_refuse(list, found->line, "more than %d different modes; split the file",
			     MAX_MODES);
		return NULL;
	}

	if (!list->modes)
		list->modes = grow(NULL, MAX_MODES, sizeof(struct found_mode *));
	copy = grow(NULL, 1, sizeof(*copy));
	*copy = *found;
	list->modes[list->count++] = copy;
	if (!tsearch(copy, &list->index, compare))
		die("out of memory");

	return copy;
}

void modes_refuse(struct mode_list *list, unsigned long line, const char *format, ...)
{
	va_list args;

	if (list->refusal[0])
		return;

	list->refusal_line = line;
	va_start(args, format);
	vsnprintf(list->refusal, sizeof(list->refusal), format, args);
	va_end(args);
}

void modes_free(struct mode_list *list)
{
	tdestroy(list->index, free);
	free(list->modes);
	if (list->tree)
		dt_free(list->tree);
	free(list->tree);
}

static enum cmo_level level_of(bool high, bool low)
{
	return high == low ? CMO_NO_LEVEL : high ? CMO_HIGH : CMO_LOW;
}

void mode_set_flags(struct cmo_mode *mode, u32 flags)
{
	mode->interlace = flags & DRM_MODE_FLAG_INTERLACE;
	mode->doublescan = flags & DRM_MODE_FLAG_DBLSCAN;
	mode->hsync_active = level_of(flags & DRM_MODE_FLAG_PHSYNC, flags & DRM_MODE_FLAG_NHSYNC);
	mode->vsync_active = level_of(flags & DRM_MODE_FLAG_PVSYNC, flags & DRM_MODE_FLAG_NVSYNC);
}

static bool has_any(const char *text, const char *drm, const char *timing, const char *fbset)
{
	return strstr(text, drm) || strstr(text, timing) || strstr(text, fbset);
}

void mode_set_named_flags(struct cmo_mode *mode, const char *text)
{
	mode->interlace |= strstr(text, "_INTERLACE") || strstr(text, "laced true") ||
			   strstr(text, ",interlaced") || strstr(text, "=interlaced");
	mode->doublescan |= strstr(text, "_DBLSCAN") || strstr(text, "_DOUBLESCAN") ||
			    strstr(text, "VMODE_DOUBLE") || strstr(text, "double true");
	mode->hsync_active = level_of(has_any(text, "_PHSYNC", "_HSYNC_HIGH", "hsync high"),
				      has_any(text, "_NHSYNC", "_HSYNC_LOW", "hsync low"));
	mode->vsync_active = level_of(has_any(text, "_PVSYNC", "_VSYNC_HIGH", "vsync high"),
				      has_any(text, "_NVSYNC", "_VSYNC_LOW", "vsync low"));
}

u32 picoseconds_to_khz(u64 picoseconds)
{
	return picoseconds ? (u32)div_nearest(1000000000, picoseconds) : 0;
}

bool mode_is_whole(const struct cmo_mode *mode)
{
	return mode->clock_khz && mode->hdisplay && mode->htotal && mode->vdisplay && mode->vtotal;
}

void mode_explain_missing(struct found_mode *found, const char *cause)
{
	static const char * const names[] = { "clock", "width", "Th", "height", "Tv" };
	const struct cmo_mode *mode = &found->mode;
	const u32 values[] = {
		mode->clock_khz, mode->hdisplay, mode->htotal, mode->vdisplay, mode->vtotal,
	};
	const char *separator = "; missing: ";

	snprintf(found->missing, REMARK_SIZE, "%s", cause);
	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		if (values[i])
			continue;
		append(found->missing, REMARK_SIZE, "%s%s", separator, names[i]);
		separator = ", ";
	}
	if (found->cut && mode_is_whole(mode))
		append(found->missing, REMARK_SIZE, "%sflags, such as interlace", separator);
}
