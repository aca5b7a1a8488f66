// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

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

	found->format = format;
	found->line = reader->line;
	found->active = candidate->current;

	if (is_same(reader->label_format, format) &&
	    (is_same(format, MODETEST_FORMAT) ||
	     within(reader, reader->label_line, in_state ? STATE_LINES : NEAR_LINES))) {
		memcpy(found->label, reader->label, sizeof(reader->label));
		reader->label_line = in_state ? 0 : reader->line;
	}
	if (is_same(format, KERNEL_FORMAT))
		place_kernel_mode(reader, found);
	if (is_same(format, MODETEST_FORMAT)) {
		found->active = reader->in_crtcs;
		reader->list_line = reader->line;
		if (!found->cut && found->mode.vtotal && !found->mode.clock_khz)
			mode_explain_missing(found, "modetest prints no clock before 2.4.71");
	}
	/* The verbose form starts as the plain one does. */
	if (is_same(format, XRANDR_FORMAT) && found->active &&
	    is_same(reader->list->hint, PLAIN_XRANDR_HINT))
		reader->list->hint = NULL;

	reader->last = candidate->idle ? NULL : modes_add(reader->list, found);
}

static void set_label(struct text_reader *reader, const char *format, const char *name)
{
	snprintf(reader->label, sizeof(reader->label), "%.*s", (int)strcspn(name, "]"), name);
	reader->label_format = format;
	reader->label_line = reader->line;
}

static void follow(struct text_reader *reader, const struct rule *rule, const char *name)
{
	switch (rule->action) {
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
				follow(reader, rule, heading.name);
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
