// SPDX-License-Identifier: GPL-2.0-only
/* The rules for a board. Each is a row of the table at the end. */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "cmo-rules.h"

const struct cmo_wiring cmo_wires[CMO_NUM_WIRES] = {
	[CMO_WIRE_SELLVDS] = { "sellvds-gpios", "sellvds", CMO_STRAPS, .gpio = true },
	[CMO_WIRE_ODSEL] = { "odsel-gpios", "odsel", CMO_STRAPS, .gpio = true },
	[CMO_WIRE_RPF] = { "rpf-gpios", "rpf", CMO_STRAPS, .gpio = true },
	[CMO_WIRE_ENABLE] = { "enable-gpios", "enable", CMO_ENABLE, .gpio = true },
	[CMO_WIRE_RESET] = { "reset-gpios", "reset", CMO_RUN, .gpio = true },
	[CMO_WIRE_BLON] = { "blon-gpios", "blon", CMO_LIGHT, .gpio = true, .of_inverter = true },
	[CMO_WIRE_VBL] = { "inverter-supply", "inverter", CMO_VBL, .of_inverter = true },
	[CMO_WIRE_PWM] = { "pwms", NULL, CMO_PWM, .of_inverter = true },
	[CMO_WIRE_SEL] = { "sel-gpios", "sel", CMO_SEL, .gpio = true, .of_inverter = true },
	[CMO_WIRE_ERR] = { "err-gpios", "err", CMO_NUM_SIGNALS, .gpio = true, .of_inverter = true },
	[CMO_WIRE_BACKLIGHT] = { "backlight", NULL, CMO_LIGHT },
	[CMO_WIRE_VCC] = { "power-supply", "power", CMO_VCC },
};

static const char *cmo_mark(bool assumed)
{
	return assumed ? " (assumed)" : "";
}

static int cmo_print_finding(char *text, size_t size, const struct cmo_finding *finding)
{
	u32 scale = finding->milli ? 1 : 1000;
	u64 whole = finding->milli ? div64_u64(finding->value, 1000) : finding->value;
	char value[2 * CMO_MILLI_SIZE + 2];

	if (finding->verdict == CMO_UNKNOWN)
		return scnprintf(text, size, "the mode does not give it");
	if (!finding->unit)
		return scnprintf(text, size, "the panel needs it %s%s",
				 cmo_level_name((enum cmo_level)finding->min),
				 cmo_mark(finding->assumed));

	if (finding->milli)
		scnprintf(value, sizeof(value), "%llu.%03u", (unsigned long long)whole,
			  (u32)(finding->value - whole * 1000));
	else
		scnprintf(value, sizeof(value), "%llu", (unsigned long long)whole);

	if (finding->typical_only)
		return scnprintf(text, size, "%s is not the typical %s %s", value,
				 CMO_MILLI(finding->min * scale), finding->unit);

	return scnprintf(text, size, "%s is outside %s to %s %s%s", value,
			 CMO_MILLI(finding->min * scale), CMO_MILLI(finding->max * scale),
			 finding->unit, cmo_mark(finding->assumed));
}

enum cmo_verdict cmo_explain_mode(const struct cmo_spec *spec, const struct cmo_mode *mode,
				  char *text, size_t size)
{
	struct cmo_finding findings[CMO_NUM_LIMITS];
	enum cmo_verdict verdict = cmo_check_mode(spec, mode, findings);
	size_t used = 0;
	int i;

	*text = '\0';
	for (i = 0; i < CMO_NUM_LIMITS; i++) {
		const struct cmo_finding *finding = &findings[i];

		if (finding->verdict == CMO_PASS)
			continue;

		used += (size_t)scnprintf(text + used, size - used, "%s%s: ", used ? "; " : "",
					  finding->name);
		if (finding->why)
			used += (size_t)scnprintf(text + used, size - used, "%s", finding->why);
		else if (i == CMO_ACTIVE)
			used += (size_t)scnprintf(text + used, size - used, "%ux%u is not %ux%u",
						  mode->hdisplay, mode->vdisplay, spec->hactive,
						  spec->vactive);
		else
			used += (size_t)cmo_print_finding(text + used, size - used, finding);
	}

	return verdict;
}

static __printf(3, 4) void cmo_rule(struct cmo_ruling *ruling, enum cmo_verdict verdict,
				    const char *format, ...)
{
	size_t used = (size_t)scnprintf(ruling->text, CMO_TEXT_SIZE, "%s: ", ruling->property);
	va_list args;

	ruling->verdict = verdict;
	va_start(args, format);
	vsnprintf(ruling->text + used, CMO_TEXT_SIZE - used, format, args);
	va_end(args);
}

static void cmo_judge_mapping(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
			      struct cmo_ruling *ruling)
{
	const struct cmo_mapping *mapping = cmo_mapping_by_name(facts->mapping), *other;
	char taken[CMO_NAME_SIZE];
	size_t used = 0;

	for (other = cmo_mappings; other->name; other++)
		if (cmo_takes_mapping(spec, other))
			used += (size_t)scnprintf(taken + used, sizeof(taken) - used, "%s%s",
						  used ? " or " : "", other->name);

	if (!mapping)
		cmo_rule(ruling, CMO_FAIL, "the %s needs %s%s", spec->name, taken,
			 facts->mapping && strstr(facts->mapping, "-30") ?
			 "; ten bits are not supported" : "");
	else if (cmo_takes_mapping(spec, mapping))
		cmo_rule(ruling, CMO_PASS, "the %s takes %s", spec->name, mapping->name);
	else if (mapping->bits < spec->bits)
		cmo_rule(ruling, CMO_FAIL,
			 "the %s needs %s, as it has %u bits; %s is for a datasheet with bits = <%u>",
			 spec->name, taken, spec->bits, mapping->name, mapping->bits);
	else if (mapping->bits > spec->bits && mapping->jeida)
		cmo_rule(ruling, CMO_WARN,
			 "the %s has %u bits, so it drops the fourth lane of %s, which the host does not dither for; its own mapping is %s",
			 spec->name, spec->bits, mapping->name, taken);
	else if (mapping->bits > spec->bits)
		cmo_rule(ruling, CMO_FAIL,
			 "the %s needs %s, as it has %u bits and would lose the highest two of %s",
			 spec->name, taken, spec->bits, mapping->name);
	else if (spec->mapping_assumed)
		cmo_rule(ruling, CMO_WARN, "the %s is assumed to take %s only", spec->name, taken);
	else
		cmo_rule(ruling, CMO_FAIL, "the %s needs %s", spec->name, taken);
}

static void cmo_judge_ports(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
			    struct cmo_ruling *ruling)
{
	const bool *odd = facts->odd_pixels, *even = facts->even_pixels;
	int marks = odd[0] + odd[1] + even[0] + even[1];
	bool opposed = marks == 2 && ((odd[0] && even[1]) || (even[0] && odd[1]));

	if (spec->links == 1 && marks)
		cmo_rule(ruling, CMO_FAIL,
			 "the %s has one link, so no dual-lvds-odd-pixels or dual-lvds-even-pixels",
			 spec->name);
	else if (spec->links == 2 && !opposed)
		cmo_rule(ruling, CMO_FAIL,
			 "the %s needs ports 0 and 1, one with dual-lvds-odd-pixels and the other with dual-lvds-even-pixels",
			 spec->name);
	else if (spec->links == 2)
		cmo_rule(ruling, CMO_PASS, "port %d has the odd pixels, and port %d the even ones",
			 odd[1], even[1]);
}

/* A pin that the panel lacks means that the board was wired for another model. */
static void cmo_judge_pins(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
			   struct cmo_ruling *ruling)
{
	const struct cmo_inverter_spec *inverter = spec->inverter;
	const bool lacks[CMO_NUM_WIRES] = {
		[CMO_WIRE_SELLVDS] = !spec->sellvds_jeida,
		[CMO_WIRE_ODSEL] = !spec->odsel_50hz,
		[CMO_WIRE_RPF] = !spec->rpf_turned,
		[CMO_WIRE_SEL] = inverter && !inverter->has_sel,
		[CMO_WIRE_ERR] = inverter && !inverter->has_err,
	};
	unsigned int i;

	for (i = 0; i < CMO_NUM_WIRES && ruling->verdict == CMO_PASS; i++) {
		bool of_inverter = cmo_wires[i].of_inverter;

		if (!facts->wired[i])
			continue;

		ruling->property = cmo_wires[i].property;
		if (lacks[i] || (of_inverter && !inverter))
			cmo_rule(ruling, CMO_FAIL, "the %s has no such pin", spec->name);
		else if (of_inverter && facts->wired[CMO_WIRE_BACKLIGHT])
			cmo_rule(ruling, CMO_FAIL, "cannot be used with backlight");
		else if (of_inverter && !facts->wired[CMO_WIRE_BLON])
			cmo_rule(ruling, CMO_FAIL, "needs blon-gpios");
	}
}

static void cmo_judge_timing(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
			     struct cmo_ruling *ruling)
{
	const struct cmo_polarity *de = &spec->de_active;
	bool de_differs = facts->de_active && de->level && facts->de_active != de->level;
	struct cmo_mode mode = facts->timing;
	char text[CMO_TEXT_SIZE];
	enum cmo_verdict verdict;

	if (facts->timing_node == CMO_PARTIAL_TIMING)
		cmo_rule(ruling, CMO_FAIL, "a property is missing or malformed");
	if (facts->timing_node != CMO_WHOLE_TIMING)
		return;

	cmo_fill_polarities(spec, &mode);
	verdict = cmo_explain_mode(spec, &mode, text, sizeof(text));
	if (de_differs)
		cmo_rule(ruling, verdict > CMO_WARN || !de->assumed ? CMO_FAIL : CMO_WARN,
			 "de-active must be %d%s%s%s", de->level == CMO_HIGH, cmo_mark(de->assumed),
			 *text ? "; " : "", text);
	else
		cmo_rule(ruling, verdict > CMO_WARN ? CMO_FAIL : verdict, "%s",
			 verdict == CMO_PASS ? "it is inside the panel's windows" : text);
}

static void cmo_judge_clocks(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
			     struct cmo_ruling *ruling)
{
	if (!facts->clocks.given)
		return;

	if (!facts->clocks.count)
		cmo_rule(ruling, CMO_FAIL, "must be 1 to %d numbers", CMO_MAX_CLOCKS);
	else if (facts->timing_node != CMO_NO_TIMING)
		cmo_rule(ruling, CMO_FAIL, "cannot be used with panel-timing");
	else if (cmo_clocks_give_a_rate(spec, &facts->clocks))
		cmo_rule(ruling, CMO_PASS, "they give the %s %s", spec->name,
			 cmo_has_rate_window(spec) ? "a broadcast rate" : "its typical timing");
	else if (!cmo_has_rate_window(spec))
		cmo_rule(ruling, CMO_FAIL,
			 "with no window in frame-rate-millihertz, the %s has only its typical timing, at %u kHz",
			 spec->name, spec->clock_khz.typ);
	else
		cmo_rule(ruling, CMO_FAIL,
			 "no broadcast rate fits the %s at %u kHz%s; its clock is %u to %u kHz%s",
			 spec->name, facts->clocks.khz[0],
			 facts->clocks.count > 1 ? " or the others" : "", spec->clock_khz.min,
			 spec->clock_khz.max, spec->links > 1 ? " over both links" : "");
}

static void cmo_judge_brightness(const struct cmo_spec *spec __always_unused,
				 const struct cmo_board_facts *facts, struct cmo_ruling *ruling)
{
	if (facts->brightness > 255)
		cmo_rule(ruling, CMO_FAIL, "must be 0 to 255");
	else if (facts->has_brightness && !facts->wired[CMO_WIRE_BLON])
		cmo_rule(ruling, CMO_FAIL, "needs blon-gpios");
}

static void cmo_judge_reset(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
			    struct cmo_ruling *ruling)
{
	if (cmo_reset_us(spec) && !facts->wired[CMO_WIRE_RESET])
		cmo_rule(ruling, CMO_UNKNOWN,
			 "the %s has a reset pin with delays, which the board is left to hold",
			 spec->name);
}

/* The driver cannot see Vcc rise, so it waits for the slowest rise, and a fast one adds to T2. */
static void cmo_judge_rise(const struct cmo_spec *spec,
			   const struct cmo_board_facts *facts __always_unused,
			   struct cmo_ruling *ruling)
{
	const struct cmo_interval_spec *t2 = &spec->interval[CMO_T2];
	u32 wait_us = cmo_rise_us(spec) + max_t(u32, t2->min_us, cmo_reset_us(spec));

	if (t2->max_us && wait_us > t2->max_us + spec->interval[CMO_T1].min_us)
		cmo_rule(ruling, CMO_UNKNOWN,
			 "the driver waits %s ms before the signals, so T2 holds only if Vcc takes over %s ms to rise",
			 CMO_MILLI(wait_us), CMO_MILLI(wait_us - t2->max_us));
}

static void cmo_judge_rotation(const struct cmo_spec *spec __always_unused,
			       const struct cmo_board_facts *facts, struct cmo_ruling *ruling)
{
	if (facts->rotation % 90 || facts->rotation > 270)
		cmo_rule(ruling, CMO_FAIL, "must be 0, 90, 180 or 270");
}

/* Too much can destroy a panel, so a guessed limit counts here. U32_MAX if there is none. */
u32 cmo_most_uv(const struct cmo_range *mv)
{
	if (!cmo_range_given(mv))
		return U32_MAX;

	return mv->typical_only ? mv->typ * 1100 : mv->max * 1000;
}

static void cmo_judge_window(const struct cmo_range *mv, u32 uv, struct cmo_ruling *ruling)
{
	bool inside = uv >= mv->min * 1000 && uv <= mv->max * 1000;
	enum cmo_verdict verdict = inside ? CMO_PASS : CMO_FAIL;

	if (!inside && cmo_range_warns(mv) && uv <= cmo_most_uv(mv))
		verdict = CMO_WARN;

	/* A dummy supply, or a switch whose input is not described */
	if (!uv && mv->typical_only)
		cmo_rule(ruling, CMO_UNKNOWN, "its voltage is unknown; the panel takes %u mV",
			 mv->typ);
	else if (!uv)
		cmo_rule(ruling, CMO_UNKNOWN, "its voltage is unknown; the panel takes %u to %u mV",
			 mv->min, mv->max);
	else if (mv->typical_only && verdict == CMO_FAIL)
		cmo_rule(ruling, verdict, "%u mV is more than 10 %% over the panel's typical %u mV",
			 uv / 1000, mv->typ);
	else if (mv->typical_only)
		cmo_rule(ruling, verdict, "%u mV is %sthe panel's typical %u mV",
			 uv / 1000, inside ? "" : "not ", mv->typ);
	else
		cmo_rule(ruling, verdict, "%u mV is %s the panel's %u to %u mV%s", uv / 1000,
			 inside ? "inside" : "outside", mv->min, mv->max, cmo_mark(mv->assumed));
}

static void cmo_judge_start(const struct cmo_voltage *voltage, u32 most_uv,
			    struct cmo_ruling *ruling)
{
	if (voltage->start_uv > most_uv && ruling->verdict != CMO_FAIL)
		cmo_rule(ruling, CMO_FAIL,
			 "by its gpios-states the regulator starts at %u mV, and the panel takes at most %u mV",
			 voltage->start_uv / 1000, most_uv / 1000);
}

static void cmo_judge_vcc(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
			  struct cmo_ruling *ruling)
{
	u32 abs_max_uv = spec->vcc_abs_max_mv ? spec->vcc_abs_max_mv * 1000 : U32_MAX;

	if (cmo_range_given(&spec->vcc_mv))
		cmo_judge_window(&spec->vcc_mv, facts->vcc.uv, ruling);

	/* This holds even where the window is only a guess, or is not given. */
	if (facts->vcc.uv > abs_max_uv && ruling->verdict != CMO_FAIL)
		cmo_rule(ruling, CMO_FAIL, "%u mV is over the panel's absolute maximum of %u mV%s",
			 facts->vcc.uv / 1000, spec->vcc_abs_max_mv,
			 cmo_mark(spec->abs_max_assumed));

	cmo_judge_start(&facts->vcc, min_t(u32, cmo_most_uv(&spec->vcc_mv), abs_max_uv), ruling);
}

static void cmo_judge_vbl(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
			  struct cmo_ruling *ruling)
{
	if (!spec->inverter || !facts->wired[CMO_WIRE_VBL])
		return;

	cmo_judge_window(&spec->inverter->vbl_mv, facts->vbl.uv, ruling);
	cmo_judge_start(&facts->vbl, cmo_most_uv(&spec->inverter->vbl_mv), ruling);
}

bool cmo_dims_at(const struct cmo_spec *spec, u32 period_ns)
{
	const struct cmo_range *hz = &spec->dimming_hz;

	return period_ns >= CMO_NS_PER_S / hz->max &&
	       period_ns <= (CMO_NS_PER_S + hz->min - 1) / hz->min;
}

static void cmo_judge_pwm(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
			  struct cmo_ruling *ruling)
{
	const struct cmo_range *hz = &spec->dimming_hz;

	if (!spec->inverter || !facts->wired[CMO_WIRE_PWM])
		return;

	if (cmo_dims_at(spec, facts->pwm_period_ns))
		cmo_rule(ruling, CMO_PASS, "a period of %u ns is inside the inverter's %u to %u Hz",
			 facts->pwm_period_ns, hz->min, hz->max);
	else
		cmo_rule(ruling, cmo_range_warns(hz) ? CMO_WARN : CMO_FAIL,
			 "a period of %u ns is outside the inverter's %u to %u Hz; use %u ns",
			 facts->pwm_period_ns, hz->min, hz->max, cmo_dimming_period_ns(spec));
}

bool cmo_missing_limits(const struct cmo_spec *spec, char text[CMO_TEXT_SIZE])
{
	const struct {
		const char *name;
		bool given;
	} limits[] = {
		{ "Vcc (vcc-microvolt)", cmo_range_given(&spec->vcc_mv) },
		{ "the frame rate (frame-rate-millihertz)", cmo_range_given(spec->rate_millihz) },
		{ "T1 (vcc-rise-us)", cmo_interval_given(&spec->interval[CMO_T1]) },
		{ "T2 (vcc-to-signals-us)", cmo_interval_given(&spec->interval[CMO_T2]) },
		{ "T3 (signals-to-vcc-off-us)", cmo_interval_given(&spec->interval[CMO_T3]) },
		{ "T4 (vcc-off-us)", cmo_interval_given(&spec->interval[CMO_T4]) },
		{ "T5 (signals-to-light-us)", cmo_interval_given(&spec->interval[CMO_T5]) },
		{ "T6 (dark-to-signals-off-us)", cmo_interval_given(&spec->interval[CMO_T6]) },
	};
	const char *before = "datasheet: these limits are not given, so nothing holds them: ";
	size_t used = 0, i;

	*text = '\0';
	for (i = 0; i < ARRAY_SIZE(limits); i++)
		if (!limits[i].given)
			used += (size_t)scnprintf(text + used, CMO_TEXT_SIZE - used, "%s%s",
						  used ? ", " : before, limits[i].name);

	return used;
}

static const struct {
	const char *property;
	void (*judge)(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
		      struct cmo_ruling *ruling);
} cmo_rules[CMO_NUM_RULES] = {
	[CMO_RULE_MAPPING] = { "data-mapping", cmo_judge_mapping },
	[CMO_RULE_PORTS] = { "ports", cmo_judge_ports },
	[CMO_RULE_PINS] = { "gpios", cmo_judge_pins },
	[CMO_RULE_TIMING] = { "panel-timing", cmo_judge_timing },
	[CMO_RULE_CLOCKS] = { CMO_CLOCKS, cmo_judge_clocks },
	[CMO_RULE_ROTATION] = { "rotation", cmo_judge_rotation },
	[CMO_RULE_BRIGHTNESS] = { "default-brightness", cmo_judge_brightness },
	[CMO_RULE_RESET] = { "reset-gpios", cmo_judge_reset },
	[CMO_RULE_RISE] = { "vcc-rise-us", cmo_judge_rise },
	[CMO_RULE_VCC] = { "power-supply", cmo_judge_vcc },
	[CMO_RULE_VBL] = { "inverter-supply", cmo_judge_vbl },
	[CMO_RULE_PWM] = { "pwms", cmo_judge_pwm },
};

void cmo_judge_board(const struct cmo_spec *spec, const struct cmo_board_facts *facts,
		     enum cmo_rule rule, struct cmo_ruling *ruling)
{
	*ruling = (struct cmo_ruling){ .property = cmo_rules[rule].property };
	cmo_rules[rule].judge(spec, facts, ruling);
}
