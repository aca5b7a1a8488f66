// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "paste/reading.h"
#include "paste/templates.h"
#include "paste/text.h"

#define WINDOW_BYTES	65536
/* The most that one mode spans, once prefixes and extra spaces are gone */
#define REACH_BYTES	1024
/* How far a heading reaches in a log, where unrelated lines follow it */
#define NEAR_LINES	4
#define STATE_LINES	64
#define NARROWEST_WRAP	8
#define MAX_RULES_PER_START 31
#define MAX_ENCODERS	32

static const char rejected[] = "the kernel rejected this mode";

struct text_reader {
	struct mode_list *list;
	/* For each character, the rules that may start with it, and then NULL */
	const struct rule *rules_by_start[UCHAR_MAX + 1][MAX_RULES_PER_START + 1];
	char window[WINDOW_BYTES];
	size_t length;
	char previous;		/* the character before the place being read */
	bool after_number;	/* the last line that was fed was a few digits */
	unsigned long line;

	/* What earlier lines say of the modes to come; a line of 0 is never. */
	char label[MODE_NAME_SIZE];
	const char *label_format;
	unsigned long label_line, list_line, state_line, active_line, idle_line, rejected_line;
	bool in_crtcs;
	struct found_mode *last;
	const char *last_hint;
	u64 ldb_hz;
	unsigned long ldb_line;

	/* For a listing of which only one connector is wanted */
	struct {
		u64 id, crtc;
	} encoders[MAX_ENCODERS];
	size_t num_encoders;
	u64 crtc;		/* the connector's, or 0 if it is off */
	bool knows_crtc;
	bool other_label, other_crtc;	/* the last heading of each kind is not the connector's */
};

struct text_reader *text_start(struct mode_list *list)
{
	struct text_reader *reader = grow(NULL, 1, sizeof(*reader));

	*reader = (struct text_reader){ .list = list, .previous = '\n', .line = 1 };
	for (int c = 0; c <= UCHAR_MAX; c++) {
		size_t count = 0;

		for (const struct rule *rule = text_rules; rule->template; rule++) {
			int first = (unsigned char)rule->template[0];

			if (first == '%' ? !isdigit(c) : tolower(c) != tolower(first))
				continue;
			assert(count < MAX_RULES_PER_START);
			reader->rules_by_start[c][count++] = rule;
		}
	}

	return reader;
}

static bool is_same(const char *text, const char *other)
{
	return text && !strcmp(text, other);
}

static bool within(const struct text_reader *reader, unsigned long line, unsigned long lines)
{
	return line && reader->line - line <= lines;
}

static void place_kernel_mode(struct text_reader *reader, struct found_mode *found)
{
	if (within(reader, reader->rejected_line, NEAR_LINES))
		append(found->remark, REMARK_SIZE, "%s", rejected);
	else if (within(reader, reader->idle_line, STATE_LINES))
		append(found->remark, REMARK_SIZE, "its CRTC is not active");
	else
		found->active = within(reader, reader->active_line, STATE_LINES);

	reader->active_line = 0;
	reader->idle_line = 0;
	reader->rejected_line = 0;
}

static void add_mode(struct text_reader *reader, const char *format, struct candidate *candidate)
{
	bool in_state = reader->active_line || reader->idle_line;
	struct found_mode *found = &candidate->found;
	bool unwanted = false;

	found->format = format;
	found->line = reader->line;
	found->active = candidate->current;

	if (is_same(reader->label_format, format) &&
	    (is_same(format, MODETEST_FORMAT) ||
	     within(reader, reader->label_line, in_state ? STATE_LINES : NEAR_LINES))) {
		memcpy(found->label, reader->label, sizeof(reader->label));
		reader->label_line = in_state ? 0 : reader->line;
		/* The kernel's log names a connector only before the modes that it offers. */
		unwanted = reader->other_label && !in_state;
	}
	if (is_same(format, KERNEL_FORMAT))
		place_kernel_mode(reader, found);
	if (is_same(format, MODETEST_FORMAT)) {
		found->active = reader->in_crtcs;
		if (reader->in_crtcs)
			unwanted = reader->other_crtc;
		reader->other_crtc = false;
		reader->list_line = reader->line;
		if (!found->cut && found->mode.vtotal && !found->mode.clock_khz)
			mode_explain_missing(found, "modetest prints no clock before 2.4.71");
	}
	/* The verbose form starts as the plain one does. */
	if (is_same(format, XRANDR_FORMAT) && found->active &&
	    is_same(reader->list->hint, PLAIN_XRANDR_HINT))
		reader->list->hint = NULL;

	reader->last = candidate->idle || unwanted ? NULL : modes_add(reader->list, found);
}

static void set_label(struct text_reader *reader, const char *format, const char *name)
{
	snprintf(reader->label, sizeof(reader->label), "%.*s", (int)strcspn(name, "]"), name);
	reader->label_format = format;
	reader->label_line = reader->line;
	reader->other_label = false;
}

/* One of a heading's numbers, counting from 0; or 0. A rate may be wrapped between its digits. */
static u64 number_in(const char *start, const char *end, unsigned int index)
{
	u64 value = 0;

	for (const char *at = start; at < end; at++) {
		if (isdigit((unsigned char)*at))
			value = value < UINT_MAX ? value * 10 + (u64)(*at - '0') : value;
		else if (*at == '\n' || at == start || !isdigit((unsigned char)at[-1]))
			continue;
		else if (index--)
			value = 0;
		else
			break;
	}

	return value;
}

static void name_connector(struct text_reader *reader, const char *format, const char *start,
			   const char *end)
{
	const char *wanted = reader->list->connector;
	/* kmsprint gives an index before the id. */
	u64 id = number_in(start, end, is_same(format, KMSPRINT_FORMAT));
	char *rest;

	if (!wanted)
		return;

	reader->other_label = strcasecmp(wanted, reader->label) != 0 &&
			      (!id || strtoull(wanted, &rest, 10) != id || *rest);
	if (reader->other_label)
		return;

	reader->list->has_connector = true;
	if (!is_same(format, MODETEST_FORMAT))
		return;

	id = number_in(start, end, 1);
	reader->crtc = 0;
	reader->knows_crtc = !id;
	for (size_t i = 0; i < reader->num_encoders; i++) {
		if (reader->encoders[i].id != id)
			continue;
		reader->crtc = reader->encoders[i].crtc;
		reader->knows_crtc = true;
	}
}

static void add_ldb_warning(struct text_reader *reader, u64 wanted_hz)
{
	u64 made_hz = within(reader, reader->ldb_line, NEAR_LINES) ? reader->ldb_hz : 0;
	struct mode_list *list = reader->list;

	reader->ldb_line = 0;
	for (size_t i = 0; i < list->num_ldb_warnings; i++)
		if (list->ldb_warnings[i].made_hz == made_hz &&
		    list->ldb_warnings[i].wanted_hz == wanted_hz)
			return;

	if (list->num_ldb_warnings < MAX_LDB_WARNINGS)
		list->ldb_warnings[list->num_ldb_warnings++] =
			(struct ldb_warning){ made_hz, wanted_hz, reader->line };
}

static void follow(struct text_reader *reader, const struct rule *rule, const char *start,
		   const struct reading *heading)
{
	const char *name = heading->name, *end = heading->end;

	switch (rule->action) {
	case ENCODER_ROW:
		if (reader->num_encoders == MAX_ENCODERS)
			break;
		reader->encoders[reader->num_encoders].id = number_in(start, end, 0);
		reader->encoders[reader->num_encoders++].crtc = number_in(start, end, 1);
		break;
	case LDB_RATE:
		reader->ldb_hz = number_in(start, end, 0);
		reader->ldb_line = reader->line;
		break;
	case LDB_WARNING:
		add_ldb_warning(reader, number_in(start, end, 0));
		break;
	case PLL_UNLOCKED:
		reader->list->unlocked_line = reader->line;
		break;
	case CRTC_ROW:
		reader->other_crtc = reader->knows_crtc && number_in(start, end, 0) != reader->crtc;
		reader->in_crtcs = true;
		reader->list_line = reader->line;
		reader->label_format = NULL;
		break;
	case OFFERED:
	case IN_USE:
	case OTHER_SECTION:
		reader->in_crtcs = rule->action == IN_USE;
		reader->list_line = rule->action == OTHER_SECTION ? 0 : reader->line;
		if (rule->action != OFFERED)
			reader->label_format = NULL;
		break;
	case NAME_OUTPUT:
		set_label(reader, rule->text, name);
		name_connector(reader, rule->text, start, end);
		reader->in_crtcs = false;
		reader->list_line = 0;
		reader->active_line = 0;
		reader->idle_line = 0;
		break;
	case NAME_CRTC:
		set_label(reader, KERNEL_FORMAT, name);
		reader->state_line = reader->line;
		break;
	case IN_STATE:
		reader->state_line = reader->line;
		break;
	case STATE_ACTIVE:
	case STATE_IDLE:
		if (!within(reader, reader->state_line, 2 * NEAR_LINES))
			break;
		reader->active_line = rule->action == STATE_ACTIVE ? reader->line : 0;
		reader->idle_line = rule->action == STATE_IDLE ? reader->line : 0;
		break;
	case NEXT_ACTIVE:
		reader->active_line = reader->line;
		reader->idle_line = 0;
		break;
	case NEXT_REJECTED:
		reader->rejected_line = reader->line;
		break;
	case LAST_REJECTED:
		if (reader->last && !reader->last->active &&
		    within(reader, reader->last->line, NEAR_LINES))
			snprintf(reader->last->remark, REMARK_SIZE, "%s", rejected);
		break;
	case HINT:
		reader->list->hint = rule->text;
		break;
	case LAST_HINT:
		reader->last_hint = rule->text;
		break;
	default:
		break;
	}
}

/* Of two readings of a heading, the shorter cannot have eaten into the next line. */
static void take_shortest(void *context, const struct reading *reading)
{
	struct reading *shortest = context;

	if (reading->whole && (!shortest->whole || reading->end < shortest->end))
		*shortest = *reading;
}

/* Try the rules that may start here. Returns the end of what one of them read, or NULL. */
static const char *apply_rules(struct text_reader *reader, const struct excerpt *excerpt,
			       const struct rule * const *possible)
{
	const struct rule *chosen = NULL;
	struct candidate best, candidate;

	for (; *possible; possible++) {
		const struct rule *rule = *possible;
		struct reading heading;

		if (rule->action == MODE_IN_LIST && !within(reader, reader->list_line, NEAR_LINES))
			continue;
		if ((rule->action == ENCODER_ROW || rule->action == CRTC_ROW) &&
		    (!reader->list->connector || reader->previous != '\n'))
			continue;

		if (rule->action <= MODE_IN_LIST) {
			if (read_mode(rule->template, excerpt, &candidate) &&
			    (!chosen || candidate.mismatch < best.mismatch)) {
				chosen = rule;
				best = candidate;
			}
		} else if (!chosen) {
			heading.whole = false;
			match_template(rule->template, excerpt, false, take_shortest, &heading);
			if (heading.whole) {
				follow(reader, rule, excerpt->start, &heading);
				return heading.end;
			}
		}
	}
	if (!chosen)
		return NULL;

	best.current |= chosen->action == RUNNING_MODE;
	add_mode(reader, chosen->text, &best);

	return best.end;
}

/* Read the window, but for what a later line may still complete. */
static void scan(struct text_reader *reader, bool last)
{
	const char *at = reader->window, *end = at + reader->length;
	const char *stop = last ? end : end - REACH_BYTES, *read_to = at;

	for (; at < stop || at < read_to; at++) {
		const struct rule * const *possible = reader->rules_by_start[(unsigned char)*at];

		if (*possible && at >= read_to && !reader->list->refusal[0] &&
		    !(isalnum((unsigned char)*at) && isalnum((unsigned char)reader->previous))) {
			bool near_end = end - at <= REACH_BYTES;
			struct excerpt excerpt = {
				at, near_end ? end : at + REACH_BYTES, near_end
			};
			const char *match_end = apply_rules(reader, &excerpt, possible);

			if (match_end)
				read_to = match_end;
		}
		reader->line += *at == '\n';
		reader->previous = *at;
	}

	reader->length = (size_t)(end - at);
	memmove(reader->window, at, reader->length);
}

static void feed(struct text_reader *reader, const char *text, size_t length)
{
	while (length) {
		size_t room = WINDOW_BYTES - reader->length;
		size_t part = length < room ? length : room;

		memcpy(reader->window + reader->length, text, part);
		reader->length += part;
		text += part;
		length -= part;
		if (reader->length == WINDOW_BYTES)
			scan(reader, false);
	}
}

void text_read_line(struct text_reader *reader, const struct line *line)
{
	bool is_number = line->length < NARROWEST_WRAP &&
			 line->length == strspn(line->text, "0123456789 ");

	feed(reader, line->text, line->length);
	/* A column of numbers is no wrapped line, and has endless readings as one. */
	if (line->length && is_number && reader->after_number)
		feed(reader, " ", 1);
	if (line->length)
		reader->after_number = is_number;
	if (line->ended)
		feed(reader, "\n", 1);
}

void text_finish(struct text_reader *reader)
{
	scan(reader, true);
	if (!reader->list->count && !reader->list->hint)
		reader->list->hint = reader->last_hint;
	free(reader);
}
