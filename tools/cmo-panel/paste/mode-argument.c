// SPDX-License-Identifier: GPL-2.0-only
/* The value of --mode. Unlike a log it must be whole, and hold nothing else. */

#include <string.h>
#include <strings.h>

#include "base/fixed.h"
#include "base/text.h"
#include "paste/mode-argument.h"

#define SPACES " \t\r\n"

static const char *skip_name(const char *text)
{
	const char *quote;

	text += strspn(text, SPACES);
	if (after_prefix(text, "Modeline"))
		text += strlen("Modeline");
	text += strspn(text, SPACES);
	quote = *text == '"' ? strchr(text + 1, '"') : NULL;

	return quote ? quote + 1 : text;
}

static bool parse_flag(const char *word, struct cmo_mode *mode)
{
	enum cmo_level level = *word == '+' ? CMO_HIGH : CMO_LOW;

	if (!strcasecmp(word, "interlace")) {
		mode->interlace = true;
		return true;
	}
	if (!strcasecmp(word, "doublescan")) {
		mode->doublescan = true;
		return true;
	}
	if (*word != '+' && *word != '-')
		return false;

	if (!strcasecmp(word + 1, "hsync"))
		mode->hsync_active = level;
	else if (!strcasecmp(word + 1, "vsync"))
		mode->vsync_active = level;
	else
		return !strcasecmp(word + 1, "csync");

	return true;
}

const char *parse_mode_argument(const char *text, struct cmo_mode *mode)
{
	u32 * const fields[] = {
		&mode->clock_khz,
		&mode->hdisplay, &mode->hsync_start, &mode->hsync_end, &mode->htotal,
		&mode->vdisplay, &mode->vsync_start, &mode->vsync_end, &mode->vtotal,
	};
	char copy[MESSAGE_SIZE], *rest = NULL, *word;
	size_t count = 0;

	*mode = (struct cmo_mode){ 0 };
	if (snprintf(copy, sizeof(copy), "%s", skip_name(text)) >= (int)sizeof(copy))
		return "it is too long";

	for (word = strtok_r(copy, SPACES, &rest); word; word = strtok_r(NULL, SPACES, &rest)) {
		u64 value;

		if (count == ARRAY_SIZE(fields)) {
			if (!parse_flag(word, mode))
				return "only sync polarities, interlace and doublescan may follow";
			continue;
		}
		if (!parse_fixed(word, count ? 0 : 3, &value) || (count && strchr(word, '.')))
			return count ? "a timing is not a whole number" : "the clock is no number";
		if (!value || value > UINT32_MAX)
			return "a number is zero or too large";
		*fields[count++] = (u32)value;
	}

	if (count < ARRAY_SIZE(fields))
		return "it has fewer than nine numbers";
	if (mode->hdisplay > mode->hsync_start || mode->hsync_start > mode->hsync_end ||
	    mode->hsync_end > mode->htotal || mode->vdisplay > mode->vsync_start ||
	    mode->vsync_start > mode->vsync_end || mode->vsync_end > mode->vtotal)
		return "active, sync start, sync end and total must not decrease";

	return NULL;
}
