// SPDX-License-Identifier: GPL-2.0-only
/* Value Change Dump, IEEE 1364 */

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/fixed.h"
#include "base/text.h"
#include "capture/read/choose.h"
#include "capture/read/vcd.h"

#define MAX_DEPTH	64
#define CODE_SIZE	16

struct variable {
	char code[CODE_SIZE];
	bool bus;
};

struct vcd {
	struct capture *capture;
	struct input *input;
	char *rest;			/* of the current line */

	bool has_timescale;
	int tick_power;			/* a tick is tick_factor x 10^tick_power s */
	u64 tick_factor;
	char scope[CHANNEL_NAME_SIZE];
	size_t outer_lengths[MAX_DEPTH];
	unsigned int depth;

	struct signal_name *signals;
	struct variable *variables;
	size_t count, longest_code;
	char codes[NUM_ROLES][CODE_SIZE];
};

/* sigrok-cli mixes its analogue readings, as "A0: 1.5 V DC", into the file, without their times. */
static bool skip_analogue_reading(struct vcd *vcd, char *line)
{
	char *colon = *line == '#' ? NULL : strrchr(line, ':');
	struct decimal number;
	const char *unit;

	if (!colon || colon[1] != ' ' || !vcd->capture->num_present)
		return false;
	unit = scan_decimal(colon + 2, &number);
	if (!unit || *unit != ' ' || !strchr(unit, 'V'))
		return false;

	*colon = '\0';
	if (capture_misses(vcd->capture, line))
		file_error(vcd->input, "channel '%.40s' is analogue; " USE_SIGROK_CSV, line);
	vcd->capture->dropped_analogue = true;

	return true;
}

/* The next word, valid until the one after it; NULL at the end */
static char *next_word(struct vcd *vcd)
{
	char *word = skip_blanks(vcd->rest), *end;

	while (!*word) {
		word = input_line(vcd->input);
		if (!word)
			return NULL;
		word = skip_analogue_reading(vcd, word) ? strchr(word, '\0') : skip_blanks(word);
	}

	for (end = word; *end && !is_blank(*end); end++)
		;
	vcd->rest = end + !!*end;
	*end = '\0';

	return word;
}

/* The words up to $end, with one space between them, cut to fit */
static bool read_section(struct vcd *vcd, char *text, size_t size)
{
	const char *word;

	text[0] = '\0';
	while ((word = next_word(vcd))) {
		if (!strcmp(word, "$end"))
			return true;
		append(text, size, "%s%s", text[0] ? " " : "", word);
	}

	return file_error(vcd->input, "the capture is cut before a section's $end");
}

static bool set_timescale(struct vcd *vcd, const char *text)
{
	struct timebase *timebase = &vcd->capture->timebase;
	struct decimal tick;
	const char *unit = scan_decimal(text, &tick);
	s64 tick_ns;
	int power;

	if (!unit || !unit_power(unit + (*unit == ' '), "s", &power) || tick.negative ||
	    !tick.digits || !decimal_to_fixed(&tick, -9 - power, &tick_ns) ||
	    tick_ns > 100 * NS_PER_S)
		return line_error(vcd->input, "'%.40s' is no timescale, as '1 ns' is", text);

	vcd->has_timescale = true;
	vcd->tick_factor = tick.digits;
	vcd->tick_power = tick.place + power;
	timebase->resolution_ns = larger(timebase->resolution_ns, tick_ns);

	return true;
}

/* sigrok's timescale can be much finer than its sample period, which it gives in a comment. */
static bool read_comment(struct vcd *vcd, const char *text)
{
	struct timebase *timebase = &vcd->capture->timebase;
	const char *rate, *slash;
	double period_ns;

	text = strstr(text, "Acquisition");
	slash = text ? strchr(text, '/') : NULL;
	if (!slash || !strstr(slash, "channels"))
		return true;

	rate = strstr(slash, " channels at ");
	if (!rate || !scan_period_ns(rate + strlen(" channels at "), &period_ns))
		return line_error(vcd->input, NO_SAMPLE_RATE, text);

	timebase->resolution_ns = larger(timebase->resolution_ns, (s64)period_ns);
	/* "2/3 channels": those that are left out may be analogue. */
	vcd->capture->lacks_analogue = strtoul(text + strcspn(text, "0123456789"), NULL, 10) <
				       strtoul(slash + 1, NULL, 10);

	return true;
}

static bool enter_scope(struct vcd *vcd, const char *text)
{
	const char *name = strchr(text, ' ');

	if (vcd->depth == MAX_DEPTH)
		return line_error(vcd->input, "scopes nest more than %d deep", MAX_DEPTH);

	vcd->outer_lengths[vcd->depth++] = strlen(vcd->scope);
	/* Leave room for the variable's own name. */
	append(vcd->scope, CHANNEL_NAME_SIZE * 3 / 4, "%s.", name ? name + 1 : text);

	return true;
}

static bool add_variable(struct vcd *vcd, char *text)
{
	const char *type = strsep(&text, " ");
	const char *width = strsep(&text, " ");
	const char *code = strsep(&text, " ");
	struct variable *variable;
	struct signal_name *signal;

	if (!text || strlen(code) >= CODE_SIZE)
		return line_error(vcd->input, "a $var needs a type, width, short code and name");
	if (vcd->count == MAX_CHANNELS)
		return line_error(vcd->input, "there are more than %d channels", MAX_CHANNELS);

	variable = &vcd->variables[vcd->count];
	*variable = (struct variable) { .bus = !strstr(type, "real") && strcmp(width, "1") != 0 };
	append(variable->code, CODE_SIZE, "%s", code);
	if (strlen(code) > vcd->longest_code)
		vcd->longest_code = strlen(code);

	signal = &vcd->signals[vcd->count++];
	*signal = (struct signal_name) { .leaf = strlen(vcd->scope) };
	append(signal->name, CHANNEL_NAME_SIZE, "%s%s", vcd->scope, text);
	while (strcmp(vcd->variables[signal->source].code, code) != 0)
		signal->source++;

	return true;
}

static bool read_header(struct vcd *vcd)
{
	char keyword[NUMBER_SIZE], text[2 * CHANNEL_NAME_SIZE];
	const char *word;
	bool ok = true;

	while (ok && (word = next_word(vcd))) {
		if (*word != '$')
			return line_error(vcd->input, "'%.40s' comes before $enddefinitions", word);

		snprintf(keyword, sizeof(keyword), "%s", word);
		if (!read_section(vcd, text, sizeof(text)))
			return false;

		if (!strcmp(keyword, "$enddefinitions"))
			return vcd->has_timescale ||
			       file_error(vcd->input, "with no $timescale, times are ambiguous");
		if (!strcmp(keyword, "$timescale"))
			ok = set_timescale(vcd, text);
		else if (!strcmp(keyword, "$comment"))
			ok = read_comment(vcd, text);
		else if (!strcmp(keyword, "$scope"))
			ok = enter_scope(vcd, text);
		else if (!strcmp(keyword, "$upscope") && vcd->depth)
			vcd->scope[vcd->outer_lengths[--vcd->depth]] = '\0';
		else if (!strcmp(keyword, "$var"))
			ok = add_variable(vcd, text);
	}

	return file_error(vcd->input, "the capture is cut before $enddefinitions");
}

static bool choose_variables(struct vcd *vcd)
{
	const struct signal_name *chosen[NUM_ROLES];

	if (!capture_choose(vcd->capture, vcd->signals, vcd->count, chosen))
		return false;

	for (enum role role = 0; role < NUM_ROLES; role++) {
		if (!chosen[role])
			continue;

		memcpy(vcd->codes[role], vcd->variables[chosen[role]->source].code, CODE_SIZE);
		if (vcd->variables[chosen[role]->source].bus)
			return file_error(vcd->input, "channel '%s' is a bus, not a wire or a real",
					  chosen[role]->name);
	}

	return true;
}

static bool read_time(struct vcd *vcd, const char *word)
{
	struct decimal ticks;
	const char *end = scan_decimal(word + 1, &ticks);
	s64 at_ns;

	if (!end || *end || ticks.negative ||
	    __builtin_mul_overflow(ticks.digits, vcd->tick_factor, &ticks.digits) ||
	    ticks.digits > INT64_MAX || !decimal_to_fixed(&ticks, -9 - vcd->tick_power, &at_ns))
		return line_error(vcd->input, "'%.40s' is no time", word);

	return capture_advance(vcd->capture, at_ns);
}

/* Find a code's role, or NUM_ROLES. */
static bool find_role(struct vcd *vcd, const char *code, enum role *role)
{
	*role = NUM_ROLES;
	if (!code)
		return file_error(vcd->input, "the capture is cut inside its last value");
	/* At the very end, a short code may be what is left of a longer one. */
	if (!*code || (vcd->input->unterminated && !*vcd->rest && strlen(code) < vcd->longest_code))
		return line_error(vcd->input, "a value lacks its variable's code");

	for (*role = 0; *role < NUM_ROLES; ++*role)
		if (*code == vcd->codes[*role][0] && !strcmp(code, vcd->codes[*role]))
			break;

	/* Values before the first time are those at time 0. */
	return vcd->capture->started || capture_advance(vcd->capture, 0);
}

/* The other letters are VHDL's. High impedance drives nothing, so it is off. */
static bool set_bit(struct vcd *vcd, char bit, const char *code)
{
	enum role role;

	if (!find_role(vcd, code, &role))
		return false;
	if (role == NUM_ROLES)
		return true;

	if (bit == '1' || bit == 'h' || bit == 'H')
		capture_value(vcd->capture, role, LOGIC_HIGH_UV);
	else if (bit == '0' || strchr("zZlL", bit))
		capture_value(vcd->capture, role, 0);
	else
		capture_unknown(vcd->capture, role);

	return true;
}

static bool set_real(struct vcd *vcd, const char *text)
{
	struct decimal volts;
	const char *end = scan_decimal(text, &volts);
	bool number = end && !*end;
	enum role role;

	if (!number && !strcasestr(text, "nan") && !strcasestr(text, "inf"))
		return line_error(vcd->input, "'%.40s' is no real value", text);
	if (!find_role(vcd, next_word(vcd), &role))
		return false;

	if (role != NUM_ROLES && number)
		capture_volts(vcd->capture, role, &volts, 0);
	else if (role != NUM_ROLES)
		capture_unknown(vcd->capture, role);

	return true;
}

static bool read_keyword(struct vcd *vcd, const char *word)
{
	char ignored[NUMBER_SIZE];

	/* The $dump sections hold plain values. */
	if (!strcmp(word, "$end") || after_prefix(word, "$dump"))
		return true;
	if (!strcmp(word, "$comment"))
		return read_section(vcd, ignored, sizeof(ignored));

	return line_error(vcd->input, "'%.40s' comes after $enddefinitions", word);
}

static bool read_word(struct vcd *vcd, const char *word)
{
	char bit = *word;

	if (bit == '#')
		return read_time(vcd, word);
	if (bit == '0' || bit == '1')
		return set_bit(vcd, bit, word + 1);
	if (bit == '$')
		return read_keyword(vcd, word);
	if (bit == 'r' || bit == 'R')
		return set_real(vcd, word + 1);

	if (strchr("bBsS", bit)) {
		bit = word[strlen(word) - 1];
		return set_bit(vcd, bit, next_word(vcd));
	}
	if (strchr("xXzZuUwWlLhH-", bit))
		return set_bit(vcd, bit, word + 1);

	return line_error(vcd->input, "'%.40s' is neither a time nor a value", word);
}

bool read_vcd(struct capture *capture, char *line)
{
	struct vcd vcd = {
		.capture = capture,
		.input = &capture->input,
		.signals = grow(NULL, MAX_CHANNELS, sizeof(struct signal_name)),
		.variables = grow(NULL, MAX_CHANNELS, sizeof(struct variable)),
	};
	const char *word;
	bool ok;

	capture->format = "vcd";
	vcd.rest = line;
	ok = read_header(&vcd) && choose_variables(&vcd);
	while (ok && (word = next_word(&vcd)))
		ok = read_word(&vcd, word);

	free(vcd.signals);
	free(vcd.variables);

	return ok && (capture->started ||
		      file_error(vcd.input, "the capture is cut before its first value"));
}
