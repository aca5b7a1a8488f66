// SPDX-License-Identifier: GPL-2.0-only
/*
 * json-c is no use here: it takes only a whole document, keeps all of it in
 * memory and knows no line numbers. This follows just the braces and the keys,
 * so it also reads a fragment, and JSON amid other text.
 */

#include <stdlib.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "paste/drm-info.h"

#define TOKEN_SIZE 48

/* Those up to VSCAN are the members of struct cmo_mode, in its order. */
enum key {
	OTHER, CLOCK, HDISPLAY, HSYNC_START, HSYNC_END, HTOTAL, VDISPLAY, VSYNC_START, VSYNC_END,
	VTOTAL, VSCAN, FLAGS, ID, RAW_VALUE, MODE, MODES, ACTIVE, CRTCS, CONNECTORS, NUM_KEYS
};

static const char * const key_names[NUM_KEYS] = {
	"", "clock", "hdisplay", "hsync_start", "hsync_end", "htotal", "vdisplay", "vsync_start",
	"vsync_end", "vtotal", "vscan", "flags", "id", "raw_value", "mode", "modes", "ACTIVE",
	"crtcs", "connectors",
};

struct object {
	unsigned long line;
	enum key key;		/* the latest one in it */
	u32 values[NUM_KEYS];
	bool has_timing, has_flags;
	/* A CRTC's mode waits for its end, since ACTIVE may come before or after it. */
	bool has_mode, off;
	struct found_mode mode;
};

struct drm_info_reader {
	struct mode_list *list;
	/* The first stands for whatever surrounds a fragment. */
	struct object objects[MAX_JSON_DEPTH + 1];
	unsigned int depth;
	/* Since the last punctuation, without spaces and line breaks */
	char token[TOKEN_SIZE];
	size_t length;
	bool in_value;
	bool certain;		/* this is drm_info's output, not braces in some log */
};

struct drm_info_reader *drm_info_start(struct mode_list *list)
{
	struct drm_info_reader *reader = grow(NULL, 1, sizeof(*reader));

	*reader = (struct drm_info_reader){ .list = list };

	return reader;
}

static void take_key(struct drm_info_reader *reader, unsigned long line)
{
	struct object *object = &reader->objects[reader->depth];
	size_t length = reader->length;
	const char *quote;

	if (length < 2 || reader->token[length - 1] != '"')
		return;

	reader->token[length - 1] = '\0';
	quote = strrchr(reader->token, '"');
	object->key = OTHER;
	for (enum key key = CLOCK; quote && key < NUM_KEYS; key++)
		if (!strcmp(quote + 1, key_names[key]))
			object->key = key;

	reader->in_value = true;
	if (object->key >= HDISPLAY && object->key <= VTOTAL) {
		object->has_timing = true;
		if (!object->line)
			object->line = line;
	}
	reader->certain |= object->has_timing || object->key == CRTCS || object->key == CONNECTORS;
}

static void take_value(struct drm_info_reader *reader)
{
	struct object *object = &reader->objects[reader->depth];
	u64 thousandths;
	char *digits;

	if (!reader->in_value || object->key == OTHER)
		return;

	/* A script that passed the file on may have made 1366 into 1366.0 or "1366". */
	reader->token[reader->length] = '\0';
	digits = reader->token + (reader->token[0] == '"');
	digits[strcspn(digits, "\"")] = '\0';
	if (!parse_fixed(digits, 3, &thousandths) || thousandths % 1000 ||
	    thousandths / 1000 > UINT32_MAX)
		return;

	object->values[object->key] = (u32)(thousandths / 1000);
	object->has_flags |= object->key == FLAGS;
	/* The CRTC holds "properties", which holds "ACTIVE". */
	if (object->key == RAW_VALUE && reader->depth >= 2 && object[-1].key == ACTIVE)
		object[-2].off = !thousandths;
}

static void add_crtc_mode(struct drm_info_reader *reader, struct object *crtc)
{
	if (!crtc->has_mode)
		return;

	crtc->has_mode = false;
	crtc->mode.active = !crtc->off;
	if (crtc->off)
		append(crtc->mode.remark, REMARK_SIZE, "its CRTC is not active");
	modes_add(reader->list, &crtc->mode);
}

static void take_mode(struct drm_info_reader *reader, const struct object *object,
		      struct object *parent, bool cut)
{
	const u32 *v = object->values;
	struct found_mode found = {
		.mode = {
			v[CLOCK], v[HDISPLAY], v[HSYNC_START], v[HSYNC_END], v[HTOTAL],
			v[VDISPLAY], v[VSYNC_START], v[VSYNC_END], v[VTOTAL],
			v[VSCAN] > 1 ? v[VSCAN] : 0,
		},
		.line = object->line,
		.format = "drm_info",
		.cut = cut,
	};
	enum key key = parent ? parent->key : OTHER;

	/* What a CRTC that is off may hold */
	if (!cut && object->has_flags && !v[CLOCK] && !v[HDISPLAY] && !v[HTOTAL])
		return;

	mode_set_flags(&found.mode, v[FLAGS]);
	if (cut || !mode_is_whole(&found.mode))
		mode_explain_missing(&found, cut ? "the mode is cut short" :
					     "the input does not give the whole mode");
	if ((key == MODE || key == MODES) && parent->values[ID])
		append(found.label, LABEL_SIZE, "%s %u", key == MODE ? "CRTC" : "connector",
		       parent->values[ID]);

	if (key == MODE) {
		add_crtc_mode(reader, parent);
		parent->mode = found;
		parent->has_mode = true;
	} else {
		modes_add(reader->list, &found);
	}
}

static void close_object(struct drm_info_reader *reader, bool cut)
{
	struct object *object = &reader->objects[reader->depth];
	struct object *parent = reader->depth ? object - 1 : NULL;
	bool named_mode = parent && (parent->key == MODE || parent->key == MODES);

	if (object->has_timing || (named_mode && reader->certain && (cut || object->values[CLOCK])))
		take_mode(reader, object, parent, cut && (parent || !object->has_flags));
	add_crtc_mode(reader, object);

	if (parent)
		reader->depth--;
	else
		*object = (struct object){ 0 };
}

static void open_object(struct drm_info_reader *reader, unsigned long line)
{
	if (reader->depth == MAX_JSON_DEPTH) {
		if (reader->certain)
			modes_refuse(reader->list, line,
				     "JSON nests deeper than the limit of %d", MAX_JSON_DEPTH);
		reader->depth = 0;
	}

	reader->objects[++reader->depth] = (struct object){ .line = line };
}

void drm_info_read_line(struct drm_info_reader *reader, const struct line *line)
{
	/* Most lines of a log stop here. */
	if (!reader->certain && !reader->in_value && !strpbrk(line->text, "\"{}") &&
	    !memchr(reader->token, '"', reader->length))
		return;

	for (const char *at = line->text; *at; at++) {
		if (*at == ' ')
			continue;

		if (*at != ':' && *at != ',' && *at != '{' && *at != '}') {
			/* Keep the end, where a key would be; a long value is then no number. */
			if (reader->length == TOKEN_SIZE - 1) {
				reader->length = TOKEN_SIZE / 2;
				memmove(reader->token, reader->token + TOKEN_SIZE / 2 - 1,
					reader->length);
				reader->in_value = false;
			}
			reader->token[reader->length++] = *at;
			continue;
		}

		if (*at == ',' || *at == '}')
			take_value(reader);
		reader->in_value = false;
		if (*at == ':')
			take_key(reader, line->number);
		if (*at == '{')
			open_object(reader, line->number);
		if (*at == '}')
			close_object(reader, false);
		reader->length = 0;
	}
}

void drm_info_finish(struct drm_info_reader *reader)
{
	while (reader->depth)
		close_object(reader, true);
	close_object(reader, true);
	free(reader);
}
