// SPDX-License-Identifier: GPL-2.0-only
/* The panel's backlight */

#include "dt/users.h"
#include "model/parts.h"

#define MAX_LEVELS	4096
#define MAX_BACKLIGHTS	16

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

static const struct dt_node *find_self_lit(const struct dt_node *backlight)
{
	struct dt_reference led = { backlight, dt_get(backlight, "leds") };

	while (led.number < MAX_LINKS && dt_next_reference(&led))
		if (dt_string_is(led.target, "default-state", "on") ||
		    (dt_get(led.target, "linux,default-trigger") &&
		     !dt_string_is(led.target, "linux,default-trigger", "none")))
			return led.target;

	return NULL;
}

static void read_levels(struct light *light)
{
	const struct dt_property *levels = dt_get(light->node, "brightness-levels");
	u32 level;

	/* The driver's own table starts next to 0. */
	light->least_level = levels ? pwm_level(light->node, 1) : 0;
	light->most_level = 1;
	light->has_too_many_levels = dt_count_cells(levels) > MAX_LEVELS;
	for (size_t i = 0; i < MAX_LEVELS && dt_cell(levels, i, &level); i++) {
		light->most_level = max_t(u64, light->most_level, level);
		if (i)
			light->least_level = min_t(u64, light->least_level, level);
	}
}

static void read_pwm(struct light *light)
{
	light->is_pwm = true;
	light->has_period = pwm_period(light->node, &light->period_ns);
	light->starts_dark = pwm_starts_dark(light->node);
	read_levels(light);
	dt_u32(light->node, "post-pwm-on-delay-ms", &light->written_on_ms);
	dt_u32(light->node, "pwm-off-delay-ms", &light->written_off_ms);

	/* It waits between its PWM and its enable pin, so only that pin delays the light. */
	if (!find_pin(light->node, "enable-gpios"))
		return;

	light->on_delay_ms = light->written_on_ms;
	light->off_delay_ms = light->written_off_ms;
}

static const struct dt_node *find_unnamed(const struct dt_tree *tree)
{
	static const char * const kinds[] = { "pwm-backlight", "gpio-backlight", "led-backlight" };

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		const struct dt_use *use = dt_compatibles(tree, kinds[i]);

		for (int count = 0; use && count < MAX_BACKLIGHTS; count++, use = use->next)
			if (!dt_users(use->user))
				return use->user;
	}

	return NULL;
}

void read_light(struct board *board)
{
	const struct dt_node *panel = board->panel.node;
	struct light *light = &board->light;

	light->is_inverter = is_own(&board->panel) && board->panel.wiring.wired[CMO_WIRE_BLON];
	light->is_named = dt_get(panel, "backlight");
	if (!light->is_named)
		light->unnamed = find_unnamed(panel->tree);
	if (!light->is_named || supplier_probes(panel, "backlight") == CMO_FAIL)
		return;

	light->node = dt_follow(panel, "backlight");
	for (const struct dt_use *use = dt_users(light->node); use && !light->other_user;
	     use = use->next)
		if (use->user != panel)
			light->other_user = use->user;

	light->is_known = dt_is_compatible(light->node,
					   "pwm-backlight gpio-backlight led-backlight");
	if (dt_is_compatible(light->node, "pwm-backlight"))
		read_pwm(light);
	if (dt_is_compatible(light->node, "led-backlight")) {
		light->starts_dark = led_starts_dark(light->node);
		light->self_lit = find_self_lit(light->node);
	}
}
