// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the backlight: it must come on, only in its turn, and as the inverter allows. */

#include "dt/users.h"
#include "model/suppliers.h"
#include "rules/rules.h"

#define MAX_LEVELS 4096
#define MAX_BACKLIGHTS 16

/* A level of a pwm-backlight, after interpolation */
static u64 pwm_level(const struct dt_node *backlight, u32 brightness)
{
	const struct dt_property *levels = dt_get(backlight, "brightness-levels");
	u32 steps = 1, below = 0, above = 0;
	size_t last = dt_count_cells(levels) - 1, index;

	if (!dt_u32(backlight, "num-interpolated-steps", &steps) || !steps)
		steps = 1;
	index = brightness / steps < last ? brightness / steps : last;
	dt_cell(levels, index, &below);
	if (!dt_cell(levels, index + 1, &above))
		return below;

	brightness %= steps;

	return ((u64)below * (steps - brightness) + (u64)above * brightness) / steps;
}

static bool pwm_starts_dark(const struct dt_node *backlight)
{
	size_t levels = dt_count_cells(dt_get(backlight, "brightness-levels"));
	u32 brightness;

	/* Levels that fall are for an input that is brightest at no duty. */
	return levels && dt_u32(backlight, "default-brightness-level", &brightness) &&
	       (!brightness || levels == 1 ||
		(!pwm_level(backlight, brightness) && !pwm_level(backlight, 0)));
}

/* Without a usable default it takes its first LED's brightness, and an LED starts off. */
static bool led_starts_dark(const struct dt_node *backlight)
{
	const struct dt_property *levels = dt_get(backlight, "brightness-levels");
	u32 brightness = 0, most = 1, level = 1;

	dt_u32(backlight, "default-brightness-level", &brightness);
	dt_u32(dt_follow(backlight, "leds"), "max-brightness", &most);
	if (dt_count_cells(levels) > 1)
		return !brightness || !dt_cell(levels, brightness, &level) || !level;

	return !brightness || brightness > most;
}

static void judge_start(const struct dt_node *backlight, struct fault *fault)
{
	struct dt_reference led = { backlight, dt_get(backlight, "leds") };
	bool is_led = dt_is_compatible(backlight, "led-backlight");

	if (dt_is_hidden(dt_get(backlight, "default-brightness-level")) ||
	    dt_is_hidden(dt_get(backlight, "brightness-levels")))
		note_fault(fault, CMO_UNKNOWN, "check the compiled tree",
			   "a macro or an #ifdef hides the brightness of %s", DT_PATH(backlight));
	else if (is_led ? led_starts_dark(backlight) :
		 dt_is_compatible(backlight, "pwm-backlight") && pwm_starts_dark(backlight))
		note_fault(fault, CMO_WARN, "set default-brightness-level to a level that is lit",
			   "%s starts at no brightness, so the panel stays dark until a program sets one",
			   DT_PATH(backlight));

	while (is_led && led.number < MAX_LINKS && dt_next_reference(&led))
		if (dt_string_is(led.target, "default-state", "on") ||
		    (dt_get(led.target, "linux,default-trigger") &&
		     !dt_string_is(led.target, "linux,default-trigger", "none")))
			note_fault(fault, CMO_WARN, "remove its default-state and its trigger",
				   "%s lights by itself, whether or not the panel has a picture",
				   DT_PATH(led.target));
}

static void judge_duty(const struct dt_node *backlight, u32 least_pct, struct fault *fault)
{
	const struct dt_property *levels = dt_get(backlight, "brightness-levels");
	/* The driver's own table starts next to 0. */
	u64 least = levels ? pwm_level(backlight, 1) : 0;
	u32 most = 1, level;

	for (size_t i = 0; i < MAX_LEVELS && dt_cell(levels, i, &level); i++) {
		most = level > most ? level : most;
		least = i && level < least ? level : least;
	}

	if (dt_count_cells(levels) > MAX_LEVELS)
		note_fault(fault, CMO_UNKNOWN, "use num-interpolated-steps",
			   "%s has more levels than the tool reads", DT_PATH(backlight));
	else if (!dt_is_hidden(levels) && least * 100 < (u64)most * least_pct)
		note_fault(fault, CMO_WARN,
			   "if it dims the panel's own inverter, give brightness-levels that all keep to that, but for a first 0",
			   "%s can dim to %u %%, under the inverter's least duty of %u %%",
			   DT_PATH(backlight), (u32)(least * 100 / most), least_pct);
}

static void judge_dimming(const struct cmo_spec *spec, const struct dt_node *backlight,
			  struct result *result)
{
	const struct cmo_range *hz = &spec->dimming_hz;
	struct check *check;
	u32 period_ns;
	bool inside;

	if (!pwm_period(backlight, &period_ns)) {
		check = result_add_finding(result, CHECK_BACKLIGHT, CMO_UNKNOWN,
					   "the period in the pwms of %s is not known",
					   DT_PATH(backlight));
	} else {
		inside = cmo_dims_at(spec, period_ns);
		check = result_add_finding(result, CHECK_BACKLIGHT, inside ? CMO_PASS : CMO_WARN,
					   "the pwms of %s has a period of %u ns, %s the %s's %u to %u Hz",
					   DT_PATH(backlight), period_ns,
					   inside ? "inside" : "outside",
					   spec->inverter ? "inverter" : "panel", hz->min, hz->max);
	}

	if (check->verdict != CMO_PASS && !spec->inverter)
		check_cure(check, "use %u ns", 1000000000 / hz->typ);
	else if (check->verdict != CMO_PASS)
		check_cure(check,
			   "if it dims the panel's own inverter, use %u ns, or let the driver run that with blon-gpios",
			   1000000000 / hz->typ);
}

static void judge_device(const struct board *board, struct result *result)
{
	const struct cmo_inverter_spec *inverter = board->spec ? board->spec->inverter : NULL;
	const struct dt_node *backlight = dt_follow(board->node, "backlight");
	const struct dt_use *other = dt_users(backlight);
	bool dims = board->spec && board->spec->dimming_hz.max &&
		    dt_is_compatible(backlight, "pwm-backlight");
	struct fault fault = { CMO_PASS };

	if (other && other->user == board->node)
		other = other->next;
	if (other)
		note_fault(&fault, CMO_WARN, "give each panel a backlight of its own",
			   "%s uses %s too, so it can light this panel out of turn",
			   DT_PATH(other->user), DT_PATH(backlight));
	judge_start(backlight, &fault);
	if (dims && inverter)
		judge_duty(backlight, inverter->least_duty_pct, &fault);

	if (dims)
		judge_dimming(board->spec, backlight, result);
	if (fault.verdict != CMO_PASS)
		report_fault(board, result, CHECK_BACKLIGHT, &fault);
}

/* A backlight that nothing names is lit from its own probe on. */
static void judge_unnamed(const struct board *board, struct result *result)
{
	static const char * const kinds[] = { "pwm-backlight", "gpio-backlight", "led-backlight" };

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		const struct dt_use *use = dt_compatibles(board->node->tree, kinds[i]);

		for (int count = 0; use && count < MAX_BACKLIGHTS; count++, use = use->next) {
			if (dt_users(use->user))
				continue;

			check_cure(result_add_finding(result, CHECK_BACKLIGHT, CMO_WARN,
						      "the panel does not name %s, so the light does not follow the picture",
						      DT_PATH(use->user)),
				   "if that lights this panel, name it in backlight");
			return;
		}
	}
}

void rule_backlight(const struct board *board, struct result *result)
{
	struct check *check;
	u32 brightness;

	if (!board->is_other && dt_get(board->node, "blon-gpios")) {
		if (dt_u32(board->node, "default-brightness", &brightness) && !brightness)
			check_cure(result_add_finding(result, CHECK_BACKLIGHT, CMO_WARN,
						      "default-brightness is %u, so the panel stays dark until a program sets another",
						      brightness),
				   "remove it, or waive this");
	} else if (!dt_get(board->node, "backlight") && !board->spec) {
		judge_unnamed(board, result);
	} else if (!dt_get(board->node, "backlight")) {
		check = add_lack(board, result, CHECK_BACKLIGHT,
				 "the node has %s, so nothing holds T5 and T6",
				 board->is_other ? "no backlight" :
						   "neither backlight nor blon-gpios");
		/* Something outside the kernel may hold them. */
		if (check->verdict == CMO_FAIL)
			check->verdict = CMO_WARN;
		check_cure(check, board->is_other ? "add one" : "add one of the two");
	} else if (dt_follow(board->node, "backlight") &&
		   judge_supplier(board, "backlight") != CMO_FAIL) {
		judge_device(board, result);
	}
}

/* With no PWM, the voltage on the inverter's I_PWM pin sets the brightness. */
void rule_dimming_straps(const struct board *board, struct result *result)
{
	static const struct {
		const char *compatible, *straps;
	} inverters[] = {
		{
			"cmo,v315b1-l07",
			"leave E_PWM open, and tie I_PWM to 3.3 V for full brightness; 0 V gives the least, and both pins may not be open",
		},
		{
			"cmo,v320b1-l04",
			"with SEL low, ground E_PWM, and ground I_PWM for full brightness; 3 V gives the least",
		},
		{
			"cmo,v420h1-l03",
			"with SEL low, ground E_PWM, and tie I_PWM to 3 V for full brightness; 0 V gives the least",
		},
	};

	if (!dt_get(board->node, "blon-gpios") || dt_get(board->node, "pwms"))
		return;

	for (size_t i = 0; i < ARRAY_SIZE(inverters); i++)
		if (dt_is_compatible(board->node, inverters[i].compatible))
			result_note(result, "there is no pwms, so strap the dimming pins: %s",
				    inverters[i].straps);
}
