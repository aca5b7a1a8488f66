// SPDX-License-Identifier: GPL-2.0-only
/* The inverter's brightness as a duty on E_PWM. Brightness 1 is the least duty, and 0 is low. */

#include <linux/math64.h>
#include <linux/pwm.h>

#include "cmo-lvds.h"

#define CMO_STEPS	(CMO_MAX_BRIGHTNESS - 1)
/* A duty in these units is a whole number at every brightness. */
#define CMO_FULL_DUTY	(100 * CMO_STEPS)

int cmo_dimming_set(struct pwm_device *pwm, const struct cmo_inverter_spec *spec,
		    unsigned int brightness)
{
	u32 least = spec->least_duty_pct;
	u32 duty = brightness ? least * CMO_STEPS + (100 - least) * (brightness - 1) : 0;
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	state.duty_cycle = DIV_ROUND_UP_ULL(state.period * duty, CMO_FULL_DUTY);
	/* Even for 0, because the level of a disabled PWM is undefined. */
	state.enabled = true;

	return pwm_apply_might_sleep(pwm, &state);
}

/* The brightness that is nearest to what the PWM does now, or 0 if it is not running */
unsigned int cmo_dimming_get(struct pwm_device *pwm, const struct cmo_inverter_spec *spec)
{
	u32 least = spec->least_duty_pct, duty;
	struct pwm_state state;
	struct pwm_args args;

	pwm_get_state(pwm, &state);
	pwm_get_args(pwm, &args);
	if (!state.enabled || !state.period || state.duty_cycle > state.period)
		return 0;

	if (state.polarity != args.polarity)
		state.duty_cycle = state.period - state.duty_cycle;

	duty = pwm_get_relative_duty_cycle(&state, CMO_FULL_DUTY);
	if (duty <= least * CMO_STEPS)
		return !!duty;

	return 1 + DIV_ROUND_CLOSEST(duty - least * CMO_STEPS, 100 - least);
}
