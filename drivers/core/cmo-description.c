// SPDX-License-Identifier: GPL-2.0-only
/* Read a description, and refuse one that the driver could not follow. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "cmo-description.h"
#include "cmo-offers.h"

/* No interval has a maximum under 1 ms, but one that is given in ms looks as if it did. */
#define CMO_LEAST_MAX_US	1000
/* What the fastest LVDS receivers take */
#define CMO_MAX_LINK_KHZ	135000

/* Returns false, for the caller to pass on. */
static __printf(3, 4) bool cmo_refuse(char *why, const char *property, const char *format, ...)
{
	size_t used = (size_t)scnprintf(why, CMO_TEXT_SIZE, "%.64s: ", property);
	va_list args;

	va_start(args, format);
	vsnprintf(why + used, CMO_TEXT_SIZE - used, format, args);
	va_end(args);

	return false;
}

static bool cmo_check_count(const struct cmo_key *key, size_t size, char *why)
{
	size_t count = size % 4 ? 0 : size / 4;

	switch (key->kind) {
	case CMO_KEY_RANGE:
		return count == 3 || cmo_refuse(why, key->name, "must be <min typ max>");
	case CMO_KEY_INTERVAL:
		return count == 1 || count == 2 ||
		       cmo_refuse(why, key->name, "must be <min> or <min max>");
	case CMO_KEY_WINDOWS:
		if (count && count <= key->count && count % 2 == 0)
			return true;
		if (key->count == 2)
			return cmo_refuse(why, key->name, "must be <min max>");
		return cmo_refuse(why, key->name, "must be 1 to %u pairs of <min max>",
				  key->count / 2);
	case CMO_KEY_TYPICALS:
		return (count && count <= key->count) ||
		       cmo_refuse(why, key->name, "must be one number for each window");
	default:
		return count == key->count ||
		       cmo_refuse(why, key->name, "must be %s",
				  key->count == 1 ? "one number" : "two numbers");
	}
}

static bool cmo_check_number(const struct cmo_key *key, const u8 *bytes, u32 index, char *why)
{
	bool rises = key->kind != CMO_KEY_NUMBERS && index;
	u32 value = cmo_cell(bytes, index), before = rises ? cmo_cell(bytes, index - 1) : 0;
	u32 min = key->min;

	if (key->kind == CMO_KEY_INTERVAL && index)
		min = max_t(u32, min, CMO_LEAST_MAX_US);

	if ((value < min || value > key->max) && (value || index || !key->may_be_0))
		return cmo_refuse(why, key->name, "%u is outside %u to %u %s", value, min, key->max,
				  key->unit);
	if (key->microvolts && value % 1000)
		return cmo_refuse(why, key->name, "%u is no whole number of millivolts", value);
	if (value < before || (key->kind == CMO_KEY_WINDOWS && index % 2 == 0 && value == before &&
			       rises))
		return cmo_refuse(why, key->name, "%u after %u is out of order", value, before);

	return true;
}

static bool cmo_read_numbers(const struct cmo_key *key, const struct cmo_property *property,
			     u32 *numbers, char *why)
{
	u32 i;

	if (!cmo_check_count(key, property->size, why))
		return false;

	for (i = 0; i < property->size / 4; i++) {
		if (!cmo_check_number(key, property->bytes, i, why))
			return false;
		numbers[cmo_key_slot(key, i)] = cmo_cell(property->bytes, i) /
						(key->microvolts ? 1000 : 1);
	}

	return true;
}

/* The text goes into logs and reports, and back between quotes. */
static bool cmo_read_text(const struct cmo_key *key, const struct cmo_property *property,
			  char *text, char *why)
{
	const u8 *bytes = property->bytes;
	size_t length = 0;

	while (length < property->size && bytes[length] >= ' ' && bytes[length] <= '~' &&
	       bytes[length] != '"' && bytes[length] != '\\')
		length++;
	if (!length || length >= key->count || length + 1 != property->size || bytes[length])
		return cmo_refuse(why, key->name, "must be one string of 1 to %u plain characters",
				  key->count - 1);

	memcpy(text, bytes, length);

	return true;
}

static bool cmo_read_key(struct cmo_description *panel, const struct cmo_key *key,
			 const struct cmo_property *property, char *why)
{
	void *field = (char *)panel + key->offset;
	u32 level = 0;

	switch (key->kind) {
	case CMO_KEY_TEXT:
		return cmo_read_text(key, property, field, why);
	case CMO_KEY_FLAG:
		*(bool *)field = true;
		return !property->size || cmo_refuse(why, key->name, "takes no value");
	case CMO_KEY_LEVEL:
		if (!cmo_read_numbers(key, property, &level, why))
			return false;
		*(enum cmo_level *)field = level ? CMO_HIGH : CMO_LOW;
		return true;
	default:
		return cmo_read_numbers(key, property, field, why);
	}
}

static bool cmo_read_assumed(struct cmo_description *panel, const struct cmo_property *property,
			     char *why)
{
	const char *name = (const char *)property->bytes;
	const struct cmo_assumption *known;
	size_t at;

	if (!property->size || name[property->size - 1])
		return cmo_refuse(why, CMO_ASSUMED, "must be a list of strings");

	for (at = 0; at < property->size; at += strlen(name + at) + 1) {
		for (known = cmo_assumptions; known->name; known++)
			if (!strcmp(known->name, name + at))
				break;
		if (!known->name)
			return cmo_refuse(why, CMO_ASSUMED,
					  "'%.64s' is no limit that can be assumed", name + at);
		*((bool *)panel + known->offset) = true;
	}

	return true;
}

/* A misspelt limit would otherwise go unchecked. */
static bool cmo_read_name(struct cmo_description *panel, const char *name, char *why)
{
	static const char * const others[] = { CMO_ASSUMED, "name", "phandle", "linux,phandle" };
	const struct cmo_key *key;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(others); i++)
		if (!strcmp(name, others[i]))
			return true;

	for (key = cmo_keys; key->name; key++) {
		if (strcmp(name, key->name) != 0)
			continue;
		if (cmo_key_is_inverters(key))
			panel->spec.inverter = &panel->inverter;
		return true;
	}

	return cmo_refuse(why, name, "a datasheet has no such property");
}

static const struct cmo_property *cmo_find(const struct cmo_property *properties, size_t count,
					   const char *name)
{
	while (count--)
		if (!strcmp(properties[count].name, name))
			return &properties[count];

	return NULL;
}

static bool cmo_read_properties(struct cmo_description *panel,
				const struct cmo_property *properties, size_t count, char *why)
{
	const struct cmo_property *property;
	const struct cmo_key *key;
	size_t i;

	for (i = 0; i < count; i++)
		if (!cmo_read_name(panel, properties[i].name, why))
			return false;

	for (key = cmo_keys; key->name; key++) {
		property = cmo_find(properties, count, key->name);
		if (property && !cmo_read_key(panel, key, property, why))
			return false;
		if (property || !key->required)
			continue;
		if (!cmo_key_is_inverters(key))
			return cmo_refuse(why, key->name, "the datasheet node needs it");
		if (panel->spec.inverter)
			return cmo_refuse(why, key->name, "a datasheet with an inverter needs it");
	}

	property = cmo_find(properties, count, CMO_ASSUMED);

	return !property || cmo_read_assumed(panel, property, why);
}

static bool cmo_check_supply(const struct cmo_range *mv, const char *property, char *why)
{
	return 2 * mv->max <= 3 * mv->min ||
	       cmo_refuse(why, property, "%s to %s V is too wide to be one supply's tolerance",
			  CMO_MILLI(mv->min), CMO_MILLI(mv->max));
}

static bool cmo_check_connector(const struct cmo_spec *spec, char *why)
{
	if (spec->vcc_abs_max_mv && spec->vcc_abs_max_mv < spec->vcc_mv.max)
		return cmo_refuse(why, "vcc-absolute-max-microvolt",
				  "%s V is below the %s V that vcc-microvolt allows",
				  CMO_MILLI(spec->vcc_abs_max_mv), CMO_MILLI(spec->vcc_mv.max));
	if (spec->jeida_only && spec->sellvds_jeida)
		return cmo_refuse(why, "jeida-only", "cannot be used with sellvds-jeida-level");

	return cmo_check_supply(&spec->vcc_mv, "vcc-microvolt", why);
}

static bool cmo_check_reset(const struct cmo_spec *spec, char *why)
{
	const struct cmo_interval_spec *t2 = &spec->interval[CMO_T2];

	return !t2->max_us || cmo_reset_us(spec) <= t2->max_us ||
	       cmo_refuse(why, "reset-to-signals-us",
			  "with vcc-to-reset-us it takes %s ms, but vcc-to-signals-us allows %s",
			  CMO_MILLI(cmo_reset_us(spec)), CMO_MILLI(t2->max_us));
}

static bool cmo_check_inverter(const struct cmo_inverter_spec *inverter, char *why)
{
	if (inverter->pwm_delay_ms.max && inverter->ton_ms > 2 * inverter->pwm_delay_ms.max)
		return cmo_refuse(why, "pwm-delay-ms",
				  "two delays of %u ms are shorter than inverter-to-light-ms",
				  inverter->pwm_delay_ms.max);

	return cmo_check_supply(&inverter->vbl_mv, "inverter-microvolt", why);
}

static bool cmo_check_totals(const struct cmo_spec *spec, char *why)
{
	const char *advice = spec->links > 1 ? "; count the pixels of both links" : "";

	if (spec->th.min <= spec->hactive)
		return cmo_refuse(why, "line-pixels", "%u is not more than the %u active pixels%s",
				  spec->th.min, spec->hactive, advice);
	if (spec->tv.min <= spec->vactive)
		return cmo_refuse(why, "frame-lines", "%u is not more than the %u active lines",
				  spec->tv.min, spec->vactive);
	if (spec->th.typ < spec->hactive + CMO_MIN_HBLANK)
		return cmo_refuse(why, "line-pixels", "%u leaves no room for a sync and porches",
				  spec->th.typ);
	if (spec->tv.typ < spec->vactive + CMO_MIN_VBLANK)
		return cmo_refuse(why, "frame-lines", "%u leaves no room for a sync and porches",
				  spec->tv.typ);
	if (spec->hactive % spec->links)
		return cmo_refuse(why, "active-pixels", "two links need an even width");
	if (spec->clock_khz.typ > spec->links * CMO_MAX_LINK_KHZ)
		return cmo_refuse(why, spec->links > 1 ? "clock-khz" : "links",
				  "%s MHz on a link is more than LVDS carries",
				  CMO_MILLI(spec->clock_khz.typ / spec->links));

	return true;
}

/* A datasheet rounds its typical values, which can take a rate a little past its window. */
static bool cmo_is_near(u32 value, const struct cmo_range *window)
{
	return value >= window->min - window->min / 50 && value <= window->max + window->max / 50;
}

static bool cmo_check_rates(const struct cmo_spec *spec, char *why)
{
	u32 clock_khz = spec->clock_khz.typ, line_hz = clock_khz * 1000 / spec->th.typ;
	u32 millihz = line_hz * 1000 / spec->tv.typ, i;
	const struct cmo_range *window;

	for (i = 0; i < CMO_MAX_RATE_WINDOWS; i++) {
		window = &spec->rate_millihz[i];
		if (spec->rate_millihz[0].typ && (window->typ < window->min ||
						  window->typ > window->max))
			return cmo_refuse(why, "typical-frame-rate-millihertz",
					  "must be one number inside each window");
	}

	if (!cmo_is_near(millihz, cmo_nearest_rates(spec, millihz)))
		return cmo_refuse(why, "clock-khz",
				  "the typical %s MHz, over %u line-pixels and %u frame-lines, gives %s Hz, which is outside frame-rate-millihertz%s",
				  CMO_MILLI(clock_khz), spec->th.typ, spec->tv.typ,
				  CMO_MILLI(millihz),
				  spec->links > 1 ? "; the clock is the sum over both links" : "");
	if (spec->line_rate_hz.max && !cmo_is_near(line_hz, &spec->line_rate_hz))
		return cmo_refuse(why, "line-rate-hz",
				  "the typical %s MHz, over %u line-pixels, gives %u Hz, which is outside it",
				  CMO_MILLI(clock_khz), spec->th.typ, line_hz);

	return true;
}

/* Neither the compatible nor the child means anything without the other. */
bool cmo_check_described(bool compatible, bool has_datasheet, char why[CMO_TEXT_SIZE])
{
	if (compatible && !has_datasheet)
		return cmo_refuse(why, CMO_DATASHEET, "a " CMO_DESCRIBED " node needs this child");
	if (has_datasheet && !compatible)
		return cmo_refuse(why, CMO_DATASHEET, "needs " CMO_DESCRIBED " in compatible");

	return true;
}

/**
 * cmo_describe - read a panel from its description, validate it and fit its modes
 * @panel: the result, whose spec may point into it
 * @properties: all that the datasheet node has, and its children as empty ones
 * @count: how many there are
 * @why: after a refusal, the name of the property at fault and the reason
 *
 * Return: false if the description is refused.
 */
bool cmo_describe(struct cmo_description *panel, const struct cmo_property *properties,
		  size_t count, char why[CMO_TEXT_SIZE])
{
	struct cmo_spec *spec = &panel->spec;

	memset(panel, 0, sizeof(*panel));
	if (!cmo_read_properties(panel, properties, count, why) ||
	    !cmo_check_connector(spec, why) || !cmo_check_totals(spec, why) ||
	    !cmo_check_rates(spec, why) || !cmo_check_reset(spec, why) ||
	    (spec->inverter && !cmo_check_inverter(spec->inverter, why)))
		return false;

	return cmo_fit_own_offers(spec, spec->offers) ||
	       cmo_refuse(why, "frame-rate-millihertz",
			  "no mode has such a rate and is inside clock-khz, line-pixels%s",
			  spec->line_rate_hz.max ? ", frame-lines and line-rate-hz" :
						   " and frame-lines");
}
