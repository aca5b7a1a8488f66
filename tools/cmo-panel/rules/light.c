// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the backlight: it must come on, only in its turn, and as the inverter allows. */

#include <strings.h>

#include "panel/panels.h"
#include "rules/rules.h"

static void check_frequency(struct rule_run *run)
{
	const struct cmo_spec *spec = run->board->panel.spec;
	const struct light *light = &run->board->light;
	const struct cmo_range *hz = &spec->dimming_hz;
	struct where where = AT(light->node, "pwms");
	bool inside = light->has_period && cmo_dims_at(spec, light->period_ns);
	struct check *check;

	if (!light->has_period)
		check = unknown(run, where, "the period in the pwms of %s is not known",
				DT_PATH(light->node));
	else
		check = add_finding(run, inside ? CMO_PASS : CMO_WARN, where,
				    "the pwms of %s has a period of %u ns, %s the %s's %u to %u Hz",
				    DT_PATH(light->node), light->period_ns,
				    inside ? "inside" : "outside",
				    spec->inverter ? "inverter" : "panel", hz->min, hz->max);

	if (!inside)
		cure(check, "%smake the period in its pwms %u ns",
		     spec->inverter ? "if it dims the panel's own inverter, " : "",
		     cmo_dimming_period_ns(spec));
}

static void check_duty(struct rule_run *run, u32 least_pct)
{
	const struct light *light = &run->board->light;
	struct where where = AT(light->node, "brightness-levels");

	if (light->has_too_many_levels)
		cure(unknown(run, where, "%s has more levels than the tool reads",
			     DT_PATH(light->node)), "use num-interpolated-steps");
	else if (light->least_level * 100 < light->most_level * least_pct)
		cure(warn(run, where,
			  "%s can dim to %u %%, under the panel's least duty of %u %%",
			  DT_PATH(light->node), (u32)(light->least_level * 100 / light->most_level),
			  least_pct),
		     "%sgive it brightness-levels that all keep to that, but for a first 0",
		     run->board->panel.spec->inverter ? "if it dims the panel's own inverter, " :
							"");
}

static void check_device(struct rule_run *run)
{
	const struct cmo_spec *spec = run->board->panel.spec;
	const struct light *light = &run->board->light;
	bool dims = light->is_pwm && spec->dimming_hz.max;

	if (dims)
		check_frequency(run);

	if (light->other_user)
		cure(warn(run, AT(light->other_user, "backlight"),
			  "%s uses %s too, so it can light this panel out of turn",
			  DT_PATH(light->other_user), DT_PATH(light->node)),
		     "give each panel a backlight of its own");
	else if (light->starts_dark)
		cure(warn(run, AT(light->node, "default-brightness-level"),
			  "%s starts at no brightness, so the panel stays dark until a program sets one",
			  DT_PATH(light->node)),
		     "set default-brightness-level to a level that is lit");
	else if (light->self_lit)
		cure(warn(run, AT_NODE(light->self_lit),
			  "%s lights by itself, whether or not the panel has a picture",
			  DT_PATH(light->self_lit)),
		     "remove its default-state and its trigger");
	else if (light->is_pwm && spec->least_duty_pct)
		check_duty(run, spec->least_duty_pct);
}

/* A backlight that nothing names is lit from its own probe on. */
static void check_unnamed(struct rule_run *run)
{
	const struct board *board = run->board;
	struct where where = AT_PANEL(board, "backlight");

	/* Something outside the kernel may hold them. */
	if (is_own(&board->panel))
		cure(warn(run, where,
			  "without backlight or blon-gpios, nothing holds T5 and T6"),
		     "name the light's device in backlight%s", board->panel.spec->inverter ?
		     ", or the inverter's BLON pin in blon-gpios" : "");
	else if (board->hides_power)
		cure(unknown(run, AT_PANEL(board, NULL),
			     "the tree does not show how a vendor's driver switches the light"),
		     "judge a capture with 'cmo-panel sequence'; then waive this");
	else if (board->panel.driver->in_host &&
		 (board->panel.has_datasheet || board->light.unnamed))
		cure(warn(run, AT_PANEL(board, NULL),
			  "with no node to name it, the light does not follow the picture"),
		     DESCRIBE_CURE);
	else if (board->panel.has_datasheet)
		cure(warn(run, where, "the node has no backlight, so nothing holds T5 and T6"),
		     "name the light's device in backlight");
	else if (board->light.unnamed)
		cure(warn(run, where,
			  "the panel does not name %s, so the light does not follow the picture",
			  DT_PATH(board->light.unnamed)),
		     "if that lights this panel, name it in backlight");
}

static void check_backlight(struct rule_run *run)
{
	const struct cmo_board_facts *wiring = &run->board->panel.wiring;
	const struct light *light = &run->board->light;

	if (light->is_inverter) {
		if (wiring->has_brightness && !wiring->brightness)
			cure(warn(run, AT_PANEL(run->board, "default-brightness"),
				  "default-brightness is 0, so the panel starts dark"),
			     "remove it, or waive this");
	} else if (!light->is_named) {
		check_unnamed(run);
	} else if (light->node) {
		check_device(run);
	}
}

const struct rule backlight_rule = { CHECK_BACKLIGHT, check_backlight };

/* With no PWM, the voltage on the inverter's I_PWM pin sets the brightness. */
static void note_dimming_straps(struct rule_run *run)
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
	const struct panel *panel = &run->board->panel;

	if (!run->board->light.is_inverter || panel->wiring.wired[CMO_WIRE_PWM])
		return;

	for (size_t i = 0; i < ARRAY_SIZE(inverters); i++)
		if (!strcasecmp(panel_compatible(panel->spec), inverters[i].compatible))
			result_note(run->result, "there is no pwms, so strap the dimming pins: %s",
				    inverters[i].straps);
}

const struct rule dimming_straps_rule = { CHECK_BACKLIGHT, note_dimming_straps, UNLESS_MEASURED };
