// SPDX-License-Identifier: GPL-2.0-only
/* Read a description, and refuse one that the driver could not follow. */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "cmo-description.h"
#include "cmo-offers.h"

/* No interval has a maximum under 1 ms, but one that is given in ms looks as if it did. */
#define CMO_LEAST_MAX_US	1000

/* Returns false, for the caller to pass on. */
static __printf(3, 4) bool cmo_refuse(struct cmo_faults *faults, const char *property,
				      const char *format, ...)
{
	char text[CMO_TEXT_SIZE];
	size_t used = (size_t)scnprintf(text, sizeof(text), "%.64s: ", property);
	va_list args;

	va_start(args, format);
	vsnprintf(text + used, sizeof(text) - used, format, args);
	va_end(args);

	faults->count++;
	faults->report(faults->context, property, text);

	return false;
}

/* Whether the key may have a typical value in place of its window */
static bool cmo_may_be_typical(const struct cmo_key *key)
{
	return key->kind == CMO_KEY_RANGE || (key->kind == CMO_KEY_WINDOWS && key->count > 2);
}

/* NULL if the key takes this many numbers, or else what it does take */
static const char *cmo_wanted_form(const struct cmo_key *key, size_t count)
{
	if (count == 1 && cmo_may_be_typical(key))
		return NULL;

	switch (key->kind) {
	case CMO_KEY_RANGE:
		if (key->may_lack_typical)
			return count == 2 || count == 3 ? NULL : "<min typ max> or <min max>";
		return count == 3 ? NULL : "<min typ max> or <typ>";
	case CMO_KEY_INTERVAL:
		return count && count <= 3 ? NULL : "<min>, <min max> or <min typ max>";
	case CMO_KEY_WINDOWS:
		if (count && count <= key->count && count % 2 == 0)
			return NULL;
		return key->count == 2 ? "<min max>" : "up to eight pairs of <min max>, or <typ>";
	case CMO_KEY_TYPICALS:
		return count && count <= key->count ? NULL : "one number for each window";
	default:
		return count == key->count ? NULL : key->count == 1 ? "one number" : "two numbers";
	}
}

static bool cmo_check_count(const struct cmo_key *key, size_t size, struct cmo_faults *faults)
{
	const char *form = cmo_wanted_form(key, size % 4 ? 0 : size / 4);

	if (form && size % 4)
		return cmo_refuse(faults, key->name, "must be %s, not %zu bytes", form, size);

	return !form || cmo_refuse(faults, key->name, "must be %s, not %zu number%s", form,
				   size / 4, size == 4 ? "" : "s");
}

static bool cmo_check_number(const struct cmo_key *key, const u8 *bytes, u32 index, u32 count,
			     struct cmo_faults *faults)
{
	bool rises = key->kind != CMO_KEY_NUMBERS && index;
	u32 value = cmo_cell(bytes, index), before = rises ? cmo_cell(bytes, index - 1) : 0;
	u32 min = key->min;

	if (key->kind == CMO_KEY_INTERVAL && index == 1 && count == 3)
		min = 0;
	else if (key->kind == CMO_KEY_INTERVAL && index)
		min = max_t(u32, min, CMO_LEAST_MAX_US);

	if ((value < min || value > key->max) && (value || index || !key->may_be_0))
		return cmo_refuse(faults, key->name, "%u is outside %u to %u %s%s%s", value, min,
				  key->max, key->unit, key->beyond && value > min ? "; " : "",
				  key->beyond && value > min ? key->beyond : "");
	if (key->microvolts && value % 1000)
		return cmo_refuse(faults, key->name, "%u is no whole number of millivolts", value);
	if (value < before || (key->kind == CMO_KEY_WINDOWS && index % 2 == 0 && value == before &&
			       rises))
		return cmo_refuse(faults, key->name, "%u after %u is out of order", value, before);

	return true;
}

/* A faulty property is left as if it were not given, so that it causes no second fault. */
static bool cmo_read_numbers(const struct cmo_key *key, const struct cmo_property *property,
			     u32 *numbers, struct cmo_faults *faults)
{
	u32 count = (u32)(property->size / 4), i;

	if (!cmo_check_count(key, property->size, faults))
		return false;

	for (i = 0; i < count; i++)
		if (!cmo_check_number(key, property->bytes, i, count, faults))
			return false;

	for (i = 0; i < count; i++)
		numbers[cmo_key_slot(key, i, count)] = cmo_cell(property->bytes, i) /
						       (key->microvolts ? 1000 : 1);

	return true;
}

/* The text goes into logs and reports, and back between quotes. */
static void cmo_read_text(const struct cmo_key *key, const struct cmo_property *property,
			  char *text, struct cmo_faults *faults)
{
	const u8 *bytes = property->bytes;
	size_t length = 0;

	while (length < property->size && bytes[length] >= ' ' && bytes[length] <= '~' &&
	       bytes[length] != '"' && bytes[length] != '\\')
		length++;

	if (!length || length >= key->count || length + 1 != property->size || bytes[length])
		cmo_refuse(faults, key->name, "must be one string of 1 to %u plain characters",
			   key->count - 1);
	else
		memcpy(text, bytes, length);
}

static void cmo_read_key(struct cmo_description *panel, const struct cmo_key *key,
			 const struct cmo_property *property, struct cmo_faults *faults)
{
	void *field = (char *)panel + key->offset;
	struct cmo_interval_spec *interval = field;
	struct cmo_range *range = field;
	u32 level = 0;

	switch (key->kind) {
	case CMO_KEY_TEXT:
		cmo_read_text(key, property, field, faults);
		break;
	case CMO_KEY_FLAG:
		*(bool *)field = !property->size || cmo_refuse(faults, key->name, "takes no value");
		break;
	case CMO_KEY_LEVEL:
		if (cmo_read_numbers(key, property, &level, faults))
			*(enum cmo_level *)field = level ? CMO_HIGH : CMO_LOW;
		break;
	case CMO_KEY_INTERVAL:
		if (cmo_read_numbers(key, property, field, faults))
			interval->given_as_0 = !cmo_interval_given(interval);
		break;
	default:
		if (!cmo_read_numbers(key, property, field, faults) || !cmo_may_be_typical(key))
			break;
		if (property->size == 4)
			*range = (struct cmo_range) {
				range->min, range->min, range->min, .typical_only = true
			};
		range->given_as_0 = !range->max;
	}
}

static void cmo_read_assumed(struct cmo_description *panel, const struct cmo_property *property,
			     struct cmo_faults *faults)
{
	const char *name = (const char *)property->bytes;
	const struct cmo_assumption *known;
	size_t at;

	if (!property->size || name[property->size - 1] || !name[0]) {
		cmo_refuse(faults, CMO_ASSUMED, "must be a list of strings");
		return;
	}

	for (at = 0; at < property->size; at += strlen(name + at) + 1) {
		for (known = cmo_assumptions; known->name; known++)
			if (!strcmp(known->name, name + at))
				break;
		if (known->name)
			memset((char *)panel + known->offset, true, 1U + known->and_next);
		else
			cmo_refuse(faults, CMO_ASSUMED, "'%.64s' is no limit that can be assumed",
				   name + at);
	}
}

/* A misspelt limit would otherwise go unchecked. */
static void cmo_read_name(struct cmo_description *panel, const char *name,
			  struct cmo_faults *faults)
{
	static const char * const others[] = { CMO_ASSUMED, "name", "phandle", "linux,phandle" };
	const struct cmo_key *key;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(others); i++)
		if (!strcmp(name, others[i]))
			return;

	for (key = cmo_keys; key->name; key++) {
		if (strcmp(name, key->name) != 0)
			continue;
		if (cmo_key_is_inverters(key))
			panel->spec.inverter = &panel->inverter;
		return;
	}

	cmo_refuse(faults, name, "a datasheet has no such property");
}

static const struct cmo_property *cmo_find(const struct cmo_property *properties, size_t count,
					   const char *name)
{
	while (count--)
		if (!strcmp(properties[count].name, name))
			return &properties[count];

	return NULL;
}

static void cmo_read_properties(struct cmo_description *panel,
				const struct cmo_property *properties, size_t count,
				struct cmo_faults *faults)
{
	const struct cmo_property *property;
	const struct cmo_key *key;
	size_t i;

	for (i = 0; i < count; i++)
		cmo_read_name(panel, properties[i].name, faults);

	for (key = cmo_keys; key->name; key++) {
		property = cmo_find(properties, count, key->name);
		/* Typical rates go into the windows, so with those at fault they have no place. */
		if (key->kind == CMO_KEY_TYPICALS && !cmo_range_given(panel->spec.rate_millihz) &&
		    cmo_find(properties, count, "frame-rate-millihertz"))
			continue;

		if (property)
			cmo_read_key(panel, key, property, faults);
		else if (key->required)
			cmo_refuse(faults, key->name, "the datasheet node needs it");
		else if (key->inverter_needs && panel->spec.inverter)
			cmo_refuse(faults, key->name, "a datasheet with an inverter needs it");
	}

	if (!cmo_find(properties, count, "links"))
		panel->spec.links = 1;
	if (!cmo_find(properties, count, "bits"))
		panel->spec.bits = 8;

	property = cmo_find(properties, count, CMO_ASSUMED);
	if (property)
		cmo_read_assumed(panel, property, faults);
}

static bool cmo_check_supply(const struct cmo_range *mv, const char *property,
			     struct cmo_faults *faults)
{
	return 2 * mv->max <= 3 * mv->min ||
	       cmo_refuse(faults, property, "%s to %s V is too wide to be one supply's tolerance",
			  CMO_MILLI(mv->min), CMO_MILLI(mv->max));
}

static void cmo_check_connector(const struct cmo_spec *spec, struct cmo_faults *faults)
{
	if (cmo_check_supply(&spec->vcc_mv, "vcc-microvolt", faults) && spec->vcc_abs_max_mv &&
	    spec->vcc_abs_max_mv < spec->vcc_mv.max)
		cmo_refuse(faults, "vcc-absolute-max-microvolt",
			   "%s V is below the %s V that vcc-microvolt allows",
			   CMO_MILLI(spec->vcc_abs_max_mv), CMO_MILLI(spec->vcc_mv.max));
	if (spec->bits % 2)
		cmo_refuse(faults, "bits", "%u is neither 6 nor 8", spec->bits);
	if (spec->jeida_only && spec->sellvds_jeida)
		cmo_refuse(faults, "jeida-only", "cannot be used with sellvds-jeida-level");
}

static void cmo_check_reset(const struct cmo_spec *spec, struct cmo_faults *faults)
{
	const struct cmo_interval_spec *t2 = &spec->interval[CMO_T2];

	if (t2->max_us && cmo_reset_us(spec) > t2->max_us)
		cmo_refuse(faults, "reset-to-signals-us",
			   "with vcc-to-reset-us it takes %s ms, but vcc-to-signals-us allows %s",
			   CMO_MILLI(cmo_reset_us(spec)), CMO_MILLI(t2->max_us));
}

static void cmo_check_inverter(const struct cmo_inverter_spec *inverter, struct cmo_faults *faults)
{
	cmo_check_supply(&inverter->vbl_mv, "inverter-microvolt", faults);
	if (inverter->pwm_delay_ms.max && inverter->ton_ms > 2 * inverter->pwm_delay_ms.max)
		cmo_refuse(faults, "pwm-delay-ms",
			   "two delays of %u ms are shorter than inverter-to-light-ms, %u",
			   inverter->pwm_delay_ms.max, inverter->ton_ms);
}

/* This and the next two return whether their limits are sound, so that others can use them. */
static bool cmo_check_total(const struct cmo_spec *spec, enum cmo_porch front,
			    struct cmo_faults *faults)
{
	bool across = front == CMO_HFRONT;
	const char *property = across ? "line-pixels" : "frame-lines";
	const struct cmo_range *total = across ? &spec->th : &spec->tv;
	struct cmo_range blanking = cmo_blanking(spec, front);
	u32 active = across ? spec->hactive : spec->vactive;

	if (!active || !total->max)
		return false;

	if (total->min <= active)
		return cmo_refuse(faults, property, "%u is not more than the %u active %s%s",
				  total->min, active, across ? "pixels" : "lines",
				  across && spec->links > 1 ?
				  "; count the pixels of both links" : "");
	if (total->typ - active < blanking.min)
		return cmo_refuse(faults, property,
				  "%u leaves no room for a sync and porches, which take at least %u beside the %u active",
				  total->typ, blanking.min, active);
	if (total->typ - active > blanking.max)
		return cmo_refuse(faults, property,
				  "%u leaves %u beside the %u active, but the sync and the porches take at most %u",
				  total->typ, total->typ - active, active, blanking.max);

	return true;
}

static bool cmo_check_links(const struct cmo_spec *spec, struct cmo_faults *faults)
{
	bool sound = spec->links && spec->clock_khz.max;

	if (spec->links > 1 && spec->hactive % 2)
		sound = cmo_refuse(faults, "active-pixels", "two links need an even width, not %u",
				   spec->hactive);
	if (spec->links > 1 && spec->th.min == spec->th.max && spec->th.min % 2)
		sound = cmo_refuse(faults, "line-pixels", "two links need an even total, not %u",
				   spec->th.min);
	if (spec->links && spec->clock_khz.typ > spec->links * CMO_MAX_LINK_KHZ)
		sound = cmo_refuse(faults, spec->links > 1 ? "clock-khz" : "links",
				   "%s MHz on a link is more than LVDS carries, which is %u%s",
				   CMO_MILLI(spec->clock_khz.typ / spec->links),
				   CMO_MAX_LINK_KHZ / 1000,
				   spec->links > 1 ? "; four links are not supported" : "");

	return sound;
}

/* A datasheet rounds its typical values, which can take a rate a little past its window. */
static bool cmo_is_near(u32 value, const struct cmo_range *window)
{
	return value >= window->min - window->min / 50 && value <= window->max + window->max / 50;
}

static bool cmo_check_rates(struct cmo_spec *spec, struct cmo_faults *faults)
{
	u32 clock_khz = spec->clock_khz.typ, line_hz = clock_khz * 1000 / spec->th.typ;
	u32 millihz = (u32)div64_u64(clock_khz * 1000000ULL, (u64)spec->th.typ * spec->tv.typ);
	const struct cmo_range *window = cmo_nearest_rates(spec, millihz);
	const char *advice = spec->links > 1 ? "; the clock is the sum over both links" : "";
	struct cmo_range *only = spec->rate_millihz;

	if (window->max && !cmo_is_near(millihz, window))
		return cmo_refuse(faults, "clock-khz",
				  "the typical %s MHz, over %u line-pixels and %u frame-lines, gives %s Hz, which is outside the %s to %s Hz of frame-rate-millihertz%s",
				  CMO_MILLI(clock_khz), spec->th.typ, spec->tv.typ,
				  CMO_MILLI(millihz), CMO_MILLI(window->min),
				  CMO_MILLI(window->max), advice);
	if (!window->max && (millihz < CMO_MIN_RATE_MILLIHZ || millihz > CMO_MAX_RATE_MILLIHZ))
		return cmo_refuse(faults, "clock-khz",
				  "the typical %s MHz, over %u line-pixels and %u frame-lines, gives %s Hz, which no panel takes%s",
				  CMO_MILLI(clock_khz), spec->th.typ, spec->tv.typ,
				  CMO_MILLI(millihz), advice);
	if (spec->line_rate_hz.max && !cmo_is_near(line_hz, &spec->line_rate_hz))
		return cmo_refuse(faults, "line-rate-hz",
				  "the typical %s MHz, over %u line-pixels, gives %u Hz, which is outside %u to %u",
				  CMO_MILLI(clock_khz), spec->th.typ, line_hz,
				  spec->line_rate_hz.min, spec->line_rate_hz.max);

	/* The typical timing is no departure from the typical rate, which is its rounded figure. */
	if (only->typical_only) {
		only->min = min_t(u32, only->typ, millihz);
		only->max = max_t(u32, only->typ, millihz + 1);
	}

	return true;
}

static void cmo_check_typical_rates(const struct cmo_spec *spec, struct cmo_faults *faults)
{
	const char *property = "typical-frame-rate-millihertz";
	const struct cmo_range *window = spec->rate_millihz;

	for (; spec->rate_millihz[0].typ && window < spec->rate_millihz + CMO_MAX_RATE_WINDOWS;
	     window++) {
		if (window->typ && !window->max)
			cmo_refuse(faults, property,
				   "%u has no window in frame-rate-millihertz to be inside",
				   window->typ);
		else if (window->typ < window->min || window->typ > window->max)
			cmo_refuse(faults, property,
				   "must be one number inside each window, but %u to %u has %u",
				   window->min, window->max, window->typ);
	}
}

static void cmo_check_timing(struct cmo_spec *spec, struct cmo_faults *faults)
{
	bool sound = cmo_check_total(spec, CMO_HFRONT, faults);
	bool sound_links;

	sound &= cmo_check_total(spec, CMO_VFRONT, faults);
	sound_links = cmo_check_links(spec, faults);
	cmo_check_typical_rates(spec, faults);
	if (!sound || !spec->clock_khz.max || !cmo_check_rates(spec, faults) || !sound_links ||
	    cmo_fit_own_offers(spec, spec->offers))
		return;

	cmo_refuse(faults, spec->rate_millihz[0].max ? "frame-rate-millihertz" : "clock-khz",
		   "no mode is inside all the windows at once, with %s to %s MHz, %u to %u line-pixels and %u to %u frame-lines",
		   CMO_MILLI(spec->clock_khz.min), CMO_MILLI(spec->clock_khz.max), spec->th.min,
		   spec->th.max, spec->tv.min, spec->tv.max);
}

/* Neither the compatible nor the child means anything without the other. */
bool cmo_check_described(bool compatible, bool has_datasheet, struct cmo_faults *faults)
{
	if (compatible && !has_datasheet)
		return cmo_refuse(faults, CMO_DATASHEET,
				  "a " CMO_DESCRIBED " node needs this child");
	if (has_datasheet && !compatible)
		return cmo_refuse(faults, CMO_DATASHEET, "needs " CMO_DESCRIBED " in compatible");

	return true;
}

/**
 * cmo_describe - read a panel from its description, validate it and fit its modes
 * @panel: the result, whose spec may point into it
 * @properties: all that the datasheet node has, and its children as empty ones
 * @count: how many there are
 * @faults: gets every fault
 *
 * Return: false if the description is refused.
 */
bool cmo_describe(struct cmo_description *panel, const struct cmo_property *properties,
		  size_t count, struct cmo_faults *faults)
{
	unsigned int before = faults->count;
	struct cmo_spec *spec = &panel->spec;

	memset(panel, 0, sizeof(*panel));
	cmo_read_properties(panel, properties, count, faults);
	cmo_check_connector(spec, faults);
	cmo_check_timing(spec, faults);
	cmo_check_reset(spec, faults);
	if (spec->inverter)
		cmo_check_inverter(spec->inverter, faults);

	return faults->count == before;
}
