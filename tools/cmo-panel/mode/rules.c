// SPDX-License-Identifier: GPL-2.0-only

#include "base/fixed.h"
#include "base/text.h"
#include "core/cmo-rules.h"
#include "mode/fit.h"
#include "mode/rules.h"
#include "panel/panels.h"
#include "report/window.h"

static void describe_size(char text[NUMBER_SIZE], const struct cmo_mode *mode)
{
	snprintf(text, NUMBER_SIZE, "%sx%s%s", mode->hdisplay ? FIXED(mode->hdisplay, 0) : "?",
		 mode->vdisplay ? FIXED(mode->vdisplay, 0) : "?", mode->interlace ? "i" : "");
}

static struct check *add_finding(struct result *result, enum check_id id,
				 const struct cmo_finding *finding)
{
	struct check *check = result_add_check(result, id);

	check->verdict = finding->verdict;
	check_assume(check, finding->assumed || finding->typical_only);
	check->section = cmo_section(result->spec, CMO_SECTION_TIMING);
	check->decimals = finding->milli ? 3 : 0;
	if (finding->why)
		append(check->note, NOTE_SIZE, "%s", finding->why);

	if (!finding->unit) {
		enum cmo_level level = (enum cmo_level)finding->value;

		append(check->value_text, NUMBER_SIZE, "%s",
		       level ? cmo_level_name(level) : "not given");
		append(check->window_text, NUMBER_SIZE, "%s",
		       cmo_level_name((enum cmo_level)finding->min));
	} else if (id != CHECK_ACTIVE) {
		/* A porch may be 0. */
		if (finding->value || (finding->verdict != CMO_UNKNOWN && !finding->why))
			check->value = (s64)finding->value;
		check->window.min = finding->min;
		check->window.max = finding->max;
		check->window.typical_only = finding->typical_only;
	}
	if (finding->absent) {
		check->verdict = CMO_UNKNOWN;
		check->value = finding->value ? (s64)finding->value : NONE;
		lack_limits(check);
	}

	return check;
}

/* Lamps that run at a multiple of the line rate can send bars rolling through the picture. */
static void judge_lamp_beat(struct result *result, const struct cmo_mode *mode)
{
	const struct cmo_range *lamp_hz = &result->spec->lamp_hz;
	u32 harmonic = cmo_lamp_harmonic(result->spec, mode->clock_khz, mode->htotal);
	struct check *check = result_add_check(result, CHECK_LAMP_BEAT);
	u64 line_hz;

	check->section = cmo_section(result->spec, CMO_SECTION_LAMPS);
	append(check->window_text, NUMBER_SIZE, "not %s to %s", CMO_MILLI(lamp_hz->min),
	       CMO_MILLI(lamp_hz->max));
	if (!mode->clock_khz || !mode->htotal)
		return;

	line_hz = div_nearest(mode->clock_khz * 1000ULL, mode->htotal);
	append(check->value_text, NUMBER_SIZE, "%s kHz", FIXED(line_hz, 3));
	check->verdict = harmonic ? CMO_WARN : CMO_PASS;
	check_assume(check, lamp_hz->assumed);
	if (!harmonic)
		return;

	if (harmonic > 1)
		append(check->note, NOTE_SIZE, "%u times ", harmonic);
	append(check->note, NOTE_SIZE,
	       "the line rate is inside the lamps' range, which can show as rolling bars");
	check_cure(check, "choose other totals; 'cmo-panel fit' avoids the lamps where it can");
}

void judge_mode(struct result *result, const struct cmo_mode *mode)
{
	const struct cmo_spec *spec = result->spec;
	struct cmo_finding findings[CMO_NUM_LIMITS];
	enum cmo_verdict verdict = cmo_check_mode(spec, mode, findings);

	result->mode = *mode;
	result->has_mode = true;

	for (int limit = 0; limit < CMO_NUM_LIMITS; limit++) {
		struct check *check;

		/* Every panel has a frame rate, so the lack of its limit must show. */
		if (findings[limit].absent && limit != CMO_FRAME_RATE)
			continue;

		check = add_finding(result, check_id_of(findings[limit].name), &findings[limit]);
		if (limit == CMO_ACTIVE) {
			check->section = cmo_section(spec, CMO_SECTION_ACTIVE);
			describe_size(check->value_text, mode);
			append(check->window_text, NUMBER_SIZE, "%ux%u",
			       spec->hactive, spec->vactive);
		}
		if (limit == CMO_FRAME_RATE && check->verdict == CMO_FAIL &&
		    spec->rate_millihz[1].max)
			append(check->note, NOTE_SIZE, "the panel takes %s Hz", RATES_TEXT(spec));
	}
	if (spec->lamp_hz.max)
		judge_lamp_beat(result, mode);

	if (verdict == CMO_FAIL)
		result->has_nearest = fit_nearest(spec, mode->clock_khz,
						  findings[CMO_FRAME_RATE].value, &result->nearest);
}

/* No measurement could show that a mode exactly on a limit keeps to it, so agreeing is enough. */
static struct check *add_measured(struct result *result, enum check_id id,
				  const struct cmo_finding *window,
				  const struct cmo_finding *nominal, u64 value, u64 uncertainty)
{
	struct check *check = add_finding(result, id, window);

	check->value = (s64)value;
	check->uncertainty = (s64)uncertainty;
	judge_window(check);
	if (check->verdict == CMO_UNKNOWN && distance(value, nominal->value) <= uncertainty &&
	    uncertainty <= clock_slack(value)) {
		check->verdict = nominal->verdict;
		snprintf(check->note, NOTE_SIZE, "it agrees with its mode, which is near a limit");
	}

	return check;
}

static u64 scale_uncertainty(u64 value, u64 period_ns, u64 uncertainty_ns)
{
	return (value * uncertainty_ns + period_ns - 1) / period_ns;
}

void note_real_clock(struct check *clock, u32 asked_khz)
{
	u64 real_khz = (u64)clock->value;

	snprintf(clock->note, NOTE_SIZE, "the host runs %s %% %s the %s MHz of its mode",
		 FIXED(div_nearest(distance(real_khz, asked_khz) * 1000, asked_khz), 1),
		 real_khz > asked_khz ? "above" : "below", FIXED(asked_khz, 3));
}

void judge_frame_period(struct result *result, u64 period_ns, u64 uncertainty_ns)
{
	const struct cmo_spec *spec = result->spec;
	const struct cmo_mode *asked = &result->mode;
	u64 pixels = (u64)asked->htotal * asked->vtotal;
	u64 clock_khz = div_nearest(pixels * 1000000, period_ns * (asked->interlace ? 2 : 1));
	u64 rate_millihz = div_nearest(1000000000000, period_ns);
	struct cmo_finding nominal[CMO_NUM_LIMITS], findings[CMO_NUM_LIMITS];
	struct cmo_mode real = *asked;
	struct check *clock, *rate;
	bool failed;
	u64 error;

	real.clock_khz = clock_khz > UINT32_MAX ? UINT32_MAX : (u32)clock_khz;
	cmo_check_mode(spec, &real, findings);
	cmo_check_mode(spec, asked, nominal);
	clock = add_measured(result, CHECK_MEASURED_CLOCK, &findings[CMO_CLOCK],
			     &nominal[CMO_CLOCK], clock_khz,
			     scale_uncertainty(clock_khz, period_ns, uncertainty_ns));
	failed = clock->verdict == CMO_FAIL;
	if (!findings[CMO_FRAME_RATE].absent) {
		rate = add_measured(result, CHECK_MEASURED_RATE, &findings[CMO_FRAME_RATE],
				    &nominal[CMO_FRAME_RATE], rate_millihz,
				    scale_uncertainty(rate_millihz, period_ns, uncertainty_ns));
		failed |= rate->verdict == CMO_FAIL;
	}
	if (!findings[CMO_LINE_RATE].absent) {
		u64 hz = findings[CMO_LINE_RATE].value;

		rate = add_measured(result, CHECK_MEASURED_LINE_RATE, &findings[CMO_LINE_RATE],
				    &nominal[CMO_LINE_RATE], hz,
				    scale_uncertainty(hz, period_ns, uncertainty_ns));
		failed |= rate->verdict == CMO_FAIL;
	}

	error = asked->clock_khz ? distance(clock_khz, asked->clock_khz) : 0;
	if (error > (u64)clock->uncertainty &&
	    error - (u64)clock->uncertainty > clock_slack(asked->clock_khz)) {
		if (clock->verdict == CMO_PASS)
			clock->verdict = CMO_WARN;
		note_real_clock(clock, asked->clock_khz);
	} else if (clock->verdict == CMO_PASS && asked->clock_khz &&
		   error + (u64)clock->uncertainty > clock_slack(asked->clock_khz)) {
		clock->verdict = CMO_UNKNOWN;
		snprintf(clock->note, NOTE_SIZE,
			 "too rough to tell whether the host makes the clock of its mode");
	}

	if (failed)
		result->has_nearest = fit_nearest(spec, real.clock_khz,
						  nominal[CMO_FRAME_RATE].value, &result->nearest);
}

struct check *judge_interval(struct result *result, enum cmo_interval interval,
			     s64 value_ns, s64 uncertainty_ns)
{
	struct check *check = result_add_check(result, check_id_of(cmo_delays[interval].check));

	*check = unmeasured_interval(result->spec, interval);
	if (value_ns == NONE)
		return check;

	set_value(check, value_ns, uncertainty_ns);
	judge_window(check);

	return check;
}

static void note_strap(struct result *result, const char *pin, enum cmo_level level, bool wanted,
		       const char *purpose)
{
	if (level != CMO_NO_PIN)
		result_note(result, "no GPIO drives %s: strap it %s for %s", pin,
			    cmo_strap_high(level, wanted) ? "high" : "low", purpose);
}

/* One strap cannot suit both rates, so all of a driver's modes share one note. */
static void note_odsel(struct result *result, bool has_every_mode)
{
	enum cmo_level level = result->spec->odsel_50hz;
	bool is_50hz = cmo_is_50hz(result->spec, &result->mode);

	if (!has_every_mode)
		note_strap(result, "ODSEL", level, is_50hz, is_50hz ? "50 Hz" : "60 Hz");
	else if (level != CMO_NO_PIN)
		result_note(result,
			    "no GPIO drives ODSEL, so keep to one rate: strap it %s for 60 Hz, or %s for 50 Hz",
			    level == CMO_HIGH ? "low" : "high", cmo_level_name(level));
}

void note_straps(struct result *result, const struct dt_node *node, bool has_every_mode)
{
	const struct cmo_mapping *mapping = cmo_mapping_by_name(dt_string(node, "data-mapping"));
	const struct cmo_spec *spec = result->spec;
	const struct cmo_mode *mode = &result->mode;

	if (!dt_get(node, "sellvds-gpios") && mapping)
		note_strap(result, "SELLVDS", spec->sellvds_jeida, mapping->jeida, mapping->name);
	if (!dt_get(node, "odsel-gpios") && mode->clock_khz && mode->htotal && mode->vtotal)
		note_odsel(result, has_every_mode);
	if (node && !dt_get(node, "rpf-gpios"))
		note_strap(result, "RPF", spec->rpf_turned, false, "an upright picture");
	if (spec->inverter && spec->inverter->has_sel && dt_get(node, "pwms") &&
	    !dt_get(node, "sel-gpios"))
		note_strap(result, "SEL", CMO_HIGH, true, "E_PWM");
}
