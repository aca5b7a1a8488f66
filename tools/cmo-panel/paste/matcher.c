// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/fixed.h"
#include "paste/matcher.h"
#include "paste/modes.h"

#define MAX_FORKS	48
#define MAX_READINGS	2000
#define MAX_DIGITS	14
#define MAX_GAP		200
#define MAX_STUB	48

struct thread {
	const char *template, *at;
	struct reading reading;
};

struct matcher {
	const struct excerpt *excerpt;
	bool cautious, overflow;
	struct thread forks[MAX_FORKS];
	unsigned int num_forks;
};

static int peek(const struct excerpt *excerpt, const char *at)
{
	return at < excerpt->end ? (unsigned char)*at : '\0';
}

static const char *skip_any(const struct excerpt *excerpt, const char *at, char extra)
{
	while (at < excerpt->end && (*at == '\n' || *at == extra))
		at++;

	return at;
}

#define skip_breaks(excerpt, at)	skip_any(excerpt, at, '\n')
#define skip_spaces(excerpt, at)	skip_any(excerpt, at, ' ')

/* How much matches a plain text, up to its end or its first '%'; 0 if not all of it does */
static size_t match_text(const struct excerpt *excerpt, const char *start, const char *text)
{
	const char *at = start;

	for (; *text && *text != '%'; text++) {
		at = *text == ' ' ? skip_spaces(excerpt, at) : skip_breaks(excerpt, at);
		if (*text != ' ' && tolower(peek(excerpt, at++)) != tolower((unsigned char)*text))
			return 0;
	}

	return (size_t)(at - start);
}

bool is_cut_after(const struct excerpt *excerpt, const char *at)
{
	return excerpt->last && excerpt->end - at < MAX_STUB && excerpt->end[-1] != '\n';
}

static const char *read_size(const char *text, u32 *size)
{
	for (*size = 0; isdigit((unsigned char)*text) && *size <= UINT16_MAX; text++)
		*size = *size * 10 + (u32)(*text - '0');

	return text;
}

struct named_size size_in_name(const char *name)
{
	struct named_size size = { 0 };

	name = read_size(name + (*name == '\''), &size.width);
	if (*name == 'x')
		name = read_size(name + 1, &size.height);
	if (!size.width || !size.height)
		return (struct named_size){ 0 };
	size.interlace = *name == 'i' && !isalpha((unsigned char)name[1]);

	return size;
}

static void fork_thread(struct matcher *matcher, const struct thread *thread)
{
	if (matcher->num_forks == MAX_FORKS)
		matcher->overflow = true;
	else
		matcher->forks[matcher->num_forks++] = *thread;
}

static bool belongs(char kind, int c)
{
	if (kind == 'n' || kind == 's')
		return c > ' ' && c != '"';
	if (kind == 'x' || kind == 'f')
		return isdigit(c) || (c >= 'a' && c <= 'f');

	return isdigit(c) || ((kind == 'm' || kind == 'r') && c == '.') ||
	       (kind == 'm' && c == ',');
}

static u32 hex_value(const char *word)
{
	u32 value = 0;

	for (; *word; word++)
		value = value << 4 | (u32)(*word <= '9' ? *word - '0' : *word - 'a' + 10);

	return value;
}

/* No order among the numbers shows when one of these is cut, so something must follow it. */
static bool store_unchecked(struct reading *reading, char kind, const char *word, int next)
{
	u64 value;

	if (!next || next == '.' || !parse_fixed(word, 0, &value) ||
	    value > (isdigit(kind) ? UINT16_MAX : UINT32_MAX))
		return false;

	if (isdigit(kind))
		reading->lengths[kind - '0'] = (u32)value;
	else
		reading->clock_khz = kind == 'h' ? (u32)(value / 1000) : picoseconds_to_khz(value);

	return true;
}

static void add_up_lengths(struct reading *reading)
{
	for (unsigned int i = 0; i < NUM_TIMINGS; i++)
		reading->timings[i] = reading->lengths[i] +
				      (i % TIMINGS_PER_AXIS ? reading->timings[i - 1] : 0);
	reading->count = NUM_TIMINGS;
}

/* Store a word that the character 'next' follows; false if it is not of this kind. */
static bool store(struct reading *reading, char kind, const char *word, int next)
{
	bool apart = !isalnum(next) && (!next || !strchr(".:-/", next));
	struct cmo_mode scan;
	u64 value;

	switch (kind) {
	case 'n':
	case 's':
		snprintf(reading->name, MODE_NAME_SIZE, "%s", word);
		return kind == 'n' || size_in_name(word).width;
	case 'u':
	case 'x':
		return true;
	case 'i':
		reading->interlace = strcmp(word, "0") != 0;
		return true;
	case 'f':
		mode_set_flags(&scan, hex_value(word));
		reading->interlace = scan.interlace;
		reading->doublescan = scan.doublescan;
		reading->hsync_active = scan.hsync_active;
		reading->vsync_active = scan.vsync_active;
		return apart && next != ',';
	default:
		break;
	}

	if (strchr("01234567hp", kind))
		return store_unchecked(reading, kind, word, next);

	/* Only a clock in MHz may touch its unit. */
	if (!apart && kind != 'm')
		return false;
	if (!parse_fixed(word, kind == 'm' || kind == 'r' ? 3 : 0, &value) ||
	    value > (kind == 't' ? UINT16_MAX : UINT32_MAX))
		return false;

	if (kind == 'r')
		reading->rate_millihz = (u32)value;
	else if (kind != 't')
		reading->clock_khz = (u32)value;
	else if (reading->count < NUM_TIMINGS)
		reading->timings[reading->count++] = (u32)value;

	return true;
}

/* Digits lost from a timing would leave it below the one before. */
static bool is_surely_whole(const struct reading *reading, char kind)
{
	unsigned int last = reading->count - 1;

	return kind == 't' && last % TIMINGS_PER_AXIS && reading->timings[last - 1] &&
	       reading->timings[last] >= reading->timings[last - 1];
}

/* The thread takes the longest word, and leaves a fork at each break within it. */
static bool match_word(struct matcher *matcher, struct thread *thread, char kind)
{
	const struct excerpt *excerpt = matcher->excerpt;
	bool is_name = kind == 'n' || kind == 's';
	const char *at = skip_breaks(excerpt, thread->at);
	char word[MODE_NAME_SIZE];
	size_t length = 0;

	while (belongs(kind, peek(excerpt, at))) {
		const char *next;
		struct thread ended;
		bool goes_on;

		if (length == (is_name ? MODE_NAME_SIZE - 1 : MAX_DIGITS))
			return false;
		word[length++] = (char)(*at == ',' && !is_name ? '.' : *at);
		next = skip_breaks(excerpt, ++at);
		goes_on = belongs(kind, peek(excerpt, next));
		if (goes_on && next == at)
			continue;

		word[length] = '\0';
		ended = *thread;
		ended.at = at;
		if (store(&ended.reading, kind, word, peek(excerpt, at))) {
			if (matcher->cautious && !is_name && (goes_on || next == excerpt->end) &&
			    !is_surely_whole(&ended.reading, kind))
				return false;
			if (!is_name)
				ended.reading.end = at;
			if (!goes_on || matcher->cautious) {
				*thread = ended;
				return true;
			}
			fork_thread(matcher, &ended);
		}
		if (matcher->cautious)
			return false;
		at = next;
	}

	return false;
}

static bool match_quoted(const struct excerpt *excerpt, struct thread *thread)
{
	for (size_t length = 0; length < MODE_NAME_SIZE; length++) {
		int c;

		thread->at = skip_breaks(excerpt, thread->at);
		c = peek(excerpt, thread->at);
		thread->reading.name[length] = '\0';
		if (!c || c == '"')
			return c;
		if (length + 1 < MODE_NAME_SIZE)
			thread->reading.name[length] = *thread->at++;
	}

	return false;
}

enum effect { NO_EFFECT, INTERLACE, DOUBLESCAN, VSCAN, CURRENT, HSYNC, VSYNC };

/* As X, xrandr and modetest spell them. A number follows each that ends in a space. */
static const struct flag {
	const char *word;
	enum effect effect;
	enum cmo_level level;
} flags[] = {
	{ "interlace", INTERLACE }, { "doublescan", DOUBLESCAN }, { "dblscan", DOUBLESCAN },
	{ "vscan ", VSCAN }, { "*current", CURRENT }, { "+preferred" }, { "," },
	{ "+hsync", HSYNC, CMO_HIGH }, { "-hsync", HSYNC, CMO_LOW },
	{ "phsync", HSYNC, CMO_HIGH }, { "nhsync", HSYNC, CMO_LOW },
	{ "+vsync", VSYNC, CMO_HIGH }, { "-vsync", VSYNC, CMO_LOW },
	{ "pvsync", VSYNC, CMO_HIGH }, { "nvsync", VSYNC, CMO_LOW },
	{ "+csync" }, { "-csync" }, { "pcsync" }, { "ncsync" },
	{ "csync" }, { "composite" }, { "hskewpresent" }, { "hskew " }, { "bcast" },
	{ "pixmux" }, { "pixelmultiplex" }, { "dblclk" }, { "doubleclock" },
	{ "clkdiv2" }, { "clockdivideby2" },
};

static const char *match_flag(const struct excerpt *excerpt, const char *at,
			      struct reading *reading)
{
	for (const struct flag *flag = flags; flag < flags + ARRAY_SIZE(flags); flag++) {
		const char *end = at + match_text(excerpt, at, flag->word);
		u32 value = 0;

		if (end == at)
			continue;

		while (strchr(flag->word, ' ') && isdigit(peek(excerpt, end)) &&
		       value <= UINT16_MAX)
			value = value * 10 + (u32)(*end++ - '0');
		reading->interlace |= flag->effect == INTERLACE;
		reading->doublescan |= flag->effect == DOUBLESCAN;
		reading->current |= flag->effect == CURRENT;
		if (flag->effect == VSCAN && value > 1)
			reading->vscan = value;
		if (flag->effect == HSYNC)
			reading->hsync_active = flag->level;
		if (flag->effect == VSYNC)
			reading->vsync_active = flag->level;

		return end;
	}

	return NULL;
}

static bool is_cut_flag(const struct excerpt *excerpt, const char *at)
{
	size_t length = (size_t)(excerpt->end - at);

	for (size_t i = 0; length && is_cut_after(excerpt, at) && i < ARRAY_SIZE(flags); i++)
		if (!strncasecmp(at, flags[i].word, length))
			return true;

	return false;
}

static bool match_flags(const struct excerpt *excerpt, struct thread *thread)
{
	for (;;) {
		const char *at = skip_spaces(excerpt, thread->at);
		const char *end = match_flag(excerpt, at, &thread->reading);

		if (!end)
			return !is_cut_flag(excerpt, at);
		thread->at = end;
		thread->reading.end = end;
	}
}

static bool match_named_flags(const struct excerpt *excerpt, struct thread *thread)
{
	struct cmo_mode scan = { 0 };
	const char *at = thread->at;
	char text[MAX_GAP + 1];
	size_t length = 0;

	for (; peek(excerpt, at) && length < MAX_GAP; at++) {
		if (*at == '}' || match_text(excerpt, at, "endmode"))
			break;
		if (*at != '\n')
			text[length++] = *at;
	}
	text[length] = '\0';

	mode_set_named_flags(&scan, text);
	thread->reading.interlace = scan.interlace;
	thread->reading.doublescan = scan.doublescan;
	thread->reading.hsync_active = scan.hsync_active;
	thread->reading.vsync_active = scan.vsync_active;

	return peek(excerpt, at) || !is_cut_after(excerpt, at);
}

/* No gap may reach into xrandr's next mode. */
static bool match_gap(const struct excerpt *excerpt, struct thread *thread)
{
	for (const char *at = thread->at; at < excerpt->end && at - thread->at < MAX_GAP; at++) {
		if (match_text(excerpt, at, thread->template)) {
			thread->at = at;
			return true;
		}
		if (match_text(excerpt, at, "(0x") || match_text(excerpt, at, "h: width"))
			break;
	}

	return false;
}

static void match_polarity(const struct excerpt *excerpt, struct thread *thread,
			   enum cmo_level *level)
{
	const char *at = skip_breaks(excerpt, thread->at);

	if (peek(excerpt, at) != 'P' && peek(excerpt, at) != 'N')
		return;

	*level = *at == 'P' ? CMO_HIGH : CMO_LOW;
	thread->at = at + 1;
}

static bool match_field(struct matcher *matcher, struct thread *thread, char kind)
{
	const struct excerpt *excerpt = matcher->excerpt;

	if (kind == 'H' || kind == 'V') {
		match_polarity(excerpt, thread, kind == 'H' ? &thread->reading.hsync_active :
							      &thread->reading.vsync_active);
		return true;
	}
	if (kind == 'q')
		return match_quoted(excerpt, thread);
	if (kind == 'F')
		return match_flags(excerpt, thread);
	if (kind == 'N')
		return match_named_flags(excerpt, thread);
	if (kind == 'z')
		return is_cut_after(excerpt, thread->at) &&
		       !memchr(thread->at, '"', (size_t)(excerpt->end - thread->at));

	return match_word(matcher, thread, kind);
}

static bool step(struct matcher *matcher, struct thread *thread)
{
	struct reading *reading = &thread->reading;
	const struct excerpt *excerpt = matcher->excerpt;
	char op = *thread->template++;
	struct thread without;

	switch (op) {
	case ' ':
		thread->at = skip_spaces(excerpt, thread->at);
		return true;
	case '{':
		without = *thread;
		without.template = strchr(thread->template, '}');
		fork_thread(matcher, &without);
		return true;
	case '}':
		return true;
	case '!':
		reading->certain = true;
		reading->end = thread->at;
		return true;
	case '?':
		reading->certain |= reading->timings[0] &&
				    reading->timings[0] == size_in_name(reading->name).width;
		return true;
	case '$':
		reading->numbers = true;
		if (!reading->count)
			add_up_lengths(reading);
		return true;
	case '^':
		reading->interlace = true;
		return true;
	case '~':
		return match_gap(excerpt, thread);
	case '%':
		return match_field(matcher, thread, *thread->template++);
	default:
		thread->at = skip_breaks(excerpt, thread->at);
		if (tolower(peek(excerpt, thread->at)) != tolower((unsigned char)op))
			return false;
		thread->at++;
		return true;
	}
}

bool match_template(const char *template, const struct excerpt *excerpt, bool cautious,
		    void (*take)(void *context, const struct reading *reading), void *context)
{
	struct thread thread = { template, excerpt->start, { .end = excerpt->start } };
	struct matcher matcher;

	/* Not zeroed whole: this runs for most words of a log. */
	matcher.excerpt = excerpt;
	matcher.cautious = cautious;
	matcher.overflow = false;
	matcher.num_forks = 0;

	for (int readings = 0; readings < MAX_READINGS; readings++) {
		bool matches = true;

		while (matches && *thread.template)
			matches = step(&matcher, &thread);
		thread.reading.whole = matches;
		if (matches)
			thread.reading.end = thread.at;
		take(context, &thread.reading);

		if (!matcher.num_forks)
			return !matcher.overflow;
		thread = matcher.forks[--matcher.num_forks];
	}

	return false;
}
