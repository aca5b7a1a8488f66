// SPDX-License-Identifier: GPL-2.0-only
/*
 * The lines of a record are joined with nothing between them, and read at its end.
 * No value here has a space that matters, so that undoes any wrapping.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "dt/dts-cells.h"
#include "paste/fields.h"
#include "paste/settings.h"

#define RECORD_SIZE	16384
#define VALUE_SIZE	256

/* struct drm_display_mode, struct display_timing, struct videomode and struct fb_videomode */
static const struct key c_keys[] = {
	{ "clock", FIELD_KHZ }, { "pixelclock", FIELD_HZ }, { "pixclock", FIELD_PICOSECONDS },
	{ "hdisplay", FIELD_WIDTH }, { "hactive", FIELD_WIDTH }, { "xres", FIELD_WIDTH },
	{ "hsync_start", FIELD_HSTART }, { "hsync_end", FIELD_HEND }, { "htotal", FIELD_HTOTAL },
	{ "hfront_porch", FIELD_HFRONT }, { "right_margin", FIELD_HFRONT },
	{ "hback_porch", FIELD_HBACK }, { "left_margin", FIELD_HBACK },
	{ "vdisplay", FIELD_HEIGHT }, { "vactive", FIELD_HEIGHT }, { "yres", FIELD_HEIGHT },
	{ "vsync_start", FIELD_VSTART }, { "vsync_end", FIELD_VEND }, { "vtotal", FIELD_VTOTAL },
	{ "vfront_porch", FIELD_VFRONT }, { "lower_margin", FIELD_VFRONT },
	{ "vback_porch", FIELD_VBACK }, { "upper_margin", FIELD_VBACK },
	{ "hsync_len", FIELD_HSYNC }, { "vsync_len", FIELD_VSYNC }, { "vscan", FIELD_VSCAN }, { 0 }
};

static const struct key raspberry_pi_keys[] = {
	{ "clock-frequency", FIELD_HZ }, { "hactive", FIELD_WIDTH }, { "vactive", FIELD_HEIGHT },
	{ "hfp", FIELD_HFRONT, .preset = 24 }, { "vfp", FIELD_VFRONT, .preset = 3 },
	{ "hsync", FIELD_HSYNC, .preset = 72 }, { "vsync", FIELD_VSYNC, .preset = 10 },
	{ "hbp", FIELD_HBACK, .preset = 96 }, { "vbp", FIELD_VBACK, .preset = 7 }, { 0 }
};

static const struct key u_boot_keys[] = {
	{ "pclk_khz", FIELD_KHZ }, { "pclk", FIELD_PICOSECONDS }, { "vmode", FIELD_INTERLACE },
	{ "x", FIELD_WIDTH }, { "ri", FIELD_HFRONT }, { "hs", FIELD_HSYNC }, { "le", FIELD_HBACK },
	{ "y", FIELD_HEIGHT }, { "lo", FIELD_VFRONT }, { "vs", FIELD_VSYNC }, { "up", FIELD_VBACK },
	{ 0 }
};

static const struct syntax {
	const char *format;
	const struct key *keys;
	const char *start;	/* a record begins at this, or if it is NULL at one of the keys */
	const char *before;	/* the characters that may come before a key; NULL for any */
	const char *next;	/* a line that begins so is the next record's */
	char assignment;
	char closer;		/* ends a record, unless it closes a brace */
	bool is_c;
	bool last_wins;		/* else a key with two values is unknown */
} syntaxes[] = {
	{ "c", c_keys, NULL, ".", NULL, '=', .closer = '}', .is_c = true },
	{ "config.txt", raspberry_pi_keys, "=vc4-kms-dpi-generic", ",=", "dtoverlay", '=',
	  .last_wins = true },
	{ "fex", allwinner_keys, "lcd_", NULL, "[", '=' },
	{ "u-boot", u_boot_keys, "LCD_MODE=\"", "\",", NULL, ':', .closer = '"' },
};

struct record {
	const struct syntax *syntax;
	char text[RECORD_SIZE];
	size_t length;
	unsigned long line;	/* 0 while there is none */
	unsigned int depth;
	bool in_comment;
};

struct settings_reader {
	struct mode_list *list;
	struct record records[ARRAY_SIZE(syntaxes)];
	bool ended;		/* the last line had its line end */
};

struct settings_reader *settings_start(struct mode_list *list)
{
	struct settings_reader *reader = memset(grow(NULL, 1, sizeof(*reader)), 0, sizeof(*reader));

	reader->list = list;
	for (size_t i = 0; i < ARRAY_SIZE(syntaxes); i++)
		reader->records[i].syntax = &syntaxes[i];

	return reader;
}

/* The key that ends at an assignment's sign, or NULL */
static const struct key *key_before(const struct syntax *syntax, const char *text, const char *sign)
{
	const char *end = sign - (sign > text && sign[-1] == ' ');

	for (const struct key *key = syntax->keys; key->name; key++) {
		size_t length = strlen(key->name);

		if ((size_t)(end - text) < length + !!syntax->before ||
		    memcmp(end - length, key->name, length) != 0)
			continue;
		if (!syntax->before || strchr(syntax->before, *(end - length - 1)))
			return key;
	}

	return NULL;
}

/* An expression, or of "{ min, typ, max }" the typical one, is read as a device tree's cells. */
static bool read_c_value(const char *at, u32 *value)
{
	bool is_list = *at == '{';
	size_t length = strcspn(at += is_list, is_list ? "}" : ",;}");
	char cells[4 * VALUE_SIZE] = "<(";

	if (!at[length] || length >= VALUE_SIZE)
		return false;

	/* C allows a comma after the last. */
	while (length && strchr(", \t\n", at[length - 1]))
		length--;
	for (size_t i = 0; i < length; i++)
		append(cells, sizeof(cells), at[i] == ',' ? ") (" : "%c", at[i]);
	append(cells, sizeof(cells), ")>");

	return dts_typical_cell(cells, value);
}

/* The input may have been cut inside a number that nothing follows. */
static bool read_number(const char *at, bool ended, u32 *value)
{
	char *end;
	unsigned long long number = strtoull(at, &end, after_prefix(at, "0x") ? 16 : 10);

	*value = (u32)number;

	return number <= UINT32_MAX && *end != '.' && (*end || ended);
}

static void read_fields(const struct record *record, bool ended, struct mode_fields *fields)
{
	const struct syntax *syntax = record->syntax;

	for (const char *sign = record->text; (sign = strchr(sign, syntax->assignment)); sign++) {
		const struct key *key = key_before(syntax, record->text, sign);
		const char *at = sign + 1 + (sign[1] == ' ');
		u32 value = 0;

		if (!key || (!syntax->is_c && !isdigit((unsigned char)*at)))
			continue;

		if (!(syntax->is_c ? read_c_value(at, &value) : read_number(at, ended, &value)) ||
		    (!syntax->last_wins && field_is_known(fields, key->field) &&
		     fields->values[key->field] != value))
			fields->unreadable |= 1U << key->field;
		field_set(fields, key->field, value);
	}
}

static void end_record(struct settings_reader *reader, struct record *record, bool ended)
{
	struct found_mode found = { .line = record->line, .format = record->syntax->format };
	struct mode_fields fields = { 0 };

	if (!record->line)
		return;

	for (const struct key *key = record->syntax->keys; key->name; key++)
		if (key->preset)
			field_set(&fields, key->field, key->preset);

	record->text[record->length] = '\0';
	read_fields(record, ended, &fields);
	mode_set_named_flags(&found.mode, record->text);
	found.cut = !ended && (record->syntax->closer || fields.unreadable);
	if (mode_from_fields(&fields, &found))
		modes_add(reader->list, &found);

	record->line = 0;
	record->length = 0;
	record->depth = 0;
}

/* Where a record begins in the text, or NULL */
static const char *find_start(const struct syntax *syntax, const char *text)
{
	if (syntax->start) {
		const char *start = strstr(text, syntax->start);

		return start && syntax->closer ? start + strlen(syntax->start) - 1 : start;
	}

	for (const char *sign = text; (sign = strchr(sign, syntax->assignment)); sign++) {
		const char *dot;

		if (!key_before(syntax, text, sign))
			continue;

		/* A log's "mode.clock = 1" begins no initialiser. */
		dot = memrchr(text, '.', (size_t)(sign - text));
		if (dot == text || strchr(" {,+", dot[-1]))
			return dot;
	}

	return NULL;
}

/* Returns what follows the record in the line, or NULL if it goes on. */
static const char *add_text(struct settings_reader *reader, struct record *record, const char *at)
{
	const struct syntax *syntax = record->syntax;

	for (; *at; at++) {
		if (record->length == RECORD_SIZE - 1 ||
		    (*at == syntax->closer && record->length && !record->depth)) {
			record->text[record->length] = *at;
			record->length += record->length < RECORD_SIZE - 1;
			end_record(reader, record, true);
			return at + 1;
		}

		if (syntax->is_c)
			record->depth += (unsigned int)((*at == '{') - (*at == '}'));
		record->text[record->length++] = *at;
	}

	return NULL;
}

static void read_text(struct settings_reader *reader, struct record *record, const char *at,
		      unsigned long line)
{
	while (at) {
		if (!record->line) {
			at = find_start(record->syntax, at);
			if (!at)
				return;
			record->line = line;
		}
		at = add_text(reader, record, at);
	}
}

/* Outside a record, a comment must begin its line, since a path may end in a star. */
static void read_c_line(struct settings_reader *reader, struct record *record,
			const struct line *line)
{
	const char *at = line->text;
	char code[VALUE_SIZE];

	/* Of a patch, read the new side. */
	if (*at == '-' && at[1 + (at[1] == ' ')] == '.')
		return;

	while (*at) {
		const char *mark = strstr(at, record->in_comment ? "*/" : "/*");
		const char *slashes = record->in_comment ? NULL : strstr(at, "//");
		const char *end = mark ? mark : at + strlen(at);

		if (slashes && slashes < end) {
			end = slashes;
			mark = NULL;
		}
		for (; !record->in_comment && at < end; at += strlen(code)) {
			snprintf(code, sizeof(code), "%.*s", (int)(end - at), at);
			read_text(reader, record, code, line->number);
		}
		if (!mark)
			return;

		record->in_comment = !record->in_comment && (record->line || mark == line->text);
		at = mark + 2;
	}
}

void settings_read_line(struct settings_reader *reader, const struct line *line)
{
	bool assigns = memchr(line->text, '=', line->length);

	reader->ended = line->ended;
	for (size_t i = 0; i < ARRAY_SIZE(syntaxes); i++) {
		struct record *record = &reader->records[i];
		const struct syntax *syntax = record->syntax;

		if (syntax->next && starts_with(line->text, syntax->next))
			end_record(reader, record, true);
		if (!assigns && !record->line && !record->in_comment && *line->text != '/')
			continue;

		if (syntax->is_c)
			read_c_line(reader, record, line);
		else if (*line->text != '#' && *line->text != ';')
			/* After an empty line, prose may begin with a digit. */
			read_text(reader, record, line->length ? line->text : " ", line->number);
	}
}

void settings_finish(struct settings_reader *reader)
{
	for (size_t i = 0; i < ARRAY_SIZE(syntaxes); i++)
		end_record(reader, &reader->records[i], reader->ended);
	free(reader);
}
