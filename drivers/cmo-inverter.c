// SPDX-License-Identifier: GPL-2.0-only
/* The panel's own CCFL inverter, as a backlight device: its brightness, and its ERR output */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/pwm.h>

#include "cmo-lvds.h"

/* BLON on to ERR being valid. The datasheets say only "over a second". */
#define CMO_STRIKE_MS		2000
#define CMO_ERR_POLL_MS		1000

/* Brightness 1 is the least duty. In these units, the duty is a whole number at each step. */
#define CMO_STEPS		(CMO_MAX_BRIGHTNESS - 1)
#define CMO_FULL_DUTY		(100 * CMO_STEPS)

/* Whether VBL is on, as it always is where the driver has no switch for it */
bool cmo_inverter_is_fed(struct cmo_lvds *cmo)
{
	return !cmo->board.vbl.regulator || cmo_supply_history(&cmo->vbl).on_by;
}

int cmo_inverter_dim(struct cmo_lvds *cmo, unsigned int brightness)
{
	struct pwm_device *pwm = cmo->board.pwm;
	struct pwm_state state;
	u32 least, duty;
	int ret;

	if (!pwm)
		return 0;

	least = cmo->spec->least_duty_pct;
	duty = brightness ? least * CMO_STEPS + (100 - least) * (brightness - 1) : 0;
	pwm_init_state(pwm, &state);
	state.duty_cycle = DIV_ROUND_UP_ULL(state.period * duty, CMO_FULL_DUTY);
	/* Even for 0, because the level of a disabled PWM is undefined. */
	state.enabled = true;

	ret = pwm_apply_might_sleep(pwm, &state);
	if (ret)
		ret = pwm_apply_might_sleep(pwm, &state);
	if (!ret)
		cmo->dimmed_to = brightness;

	return cmo_record_error(&cmo->record, CMO_WIRE_PWM, ret);
}

/* The brightness that is nearest to what the PWM does now, or 0 if it is not running */
static unsigned int cmo_inverter_read_pwm(struct cmo_lvds *cmo)
{
	u32 least = cmo->spec->least_duty_pct, duty;
	struct pwm_state state;
	struct pwm_args args;

	pwm_get_state(cmo->board.pwm, &state);
	pwm_get_args(cmo->board.pwm, &args);
	if (!state.enabled || !state.period || state.duty_cycle > state.period)
		return 0;

	if (state.polarity != args.polarity)
		state.duty_cycle = state.period - state.duty_cycle;

	duty = pwm_get_relative_duty_cycle(&state, CMO_FULL_DUTY);
	if (duty <= least * CMO_STEPS)
		return !!duty;

	return 1 + DIV_ROUND_CLOSEST(duty - least * CMO_STEPS, 100 - least);
}

static void cmo_inverter_err_work(struct work_struct *work)
{
	struct cmo_lvds *cmo = container_of(work, struct cmo_lvds, err_work.work);
	int fault = 0;

	mutex_lock(&cmo->lock);

	/* If it is pending again, the lamps have been relit since this poll came due. */
	if (cmo_is_on(cmo, CMO_LIGHT) && !delayed_work_pending(&cmo->err_work)) {
		fault = gpiod_get_value_cansleep(cmo->board.pins[CMO_WIRE_ERR]);
		cmo_record_lamps(&cmo->record, fault > 0 ? CMO_LAMPS_FAULT :
					       fault ? CMO_LAMPS_UNKNOWN : CMO_LAMPS_OK);
		if (fault <= 0)
			queue_delayed_work(system_power_efficient_wq, &cmo->err_work,
					   msecs_to_jiffies(CMO_ERR_POLL_MS));
	}

	mutex_unlock(&cmo->lock);

	if (fault > 0)
		dev_err(cmo->panel.dev, "the inverter reports a lamp fault on ERR\n");
}

/* BLON has moved. A fault stays on record until the lamps are lit again. */
void cmo_inverter_watch(struct cmo_lvds *cmo, bool lit)
{
	if (lit || cmo_record_read(&cmo->record).lamps == CMO_LAMPS_OK)
		cmo_record_lamps(&cmo->record, CMO_LAMPS_UNKNOWN);
	if (lit && cmo->board.pins[CMO_WIRE_ERR])
		mod_delayed_work(system_power_efficient_wq, &cmo->err_work,
				 msecs_to_jiffies(CMO_STRIKE_MS));
}

static void cmo_inverter_stop_watching(void *work)
{
	cancel_delayed_work_sync(work);
}

/* The power sequence carries this out, so that nobody waits for the lamps. */
static int cmo_inverter_update_status(struct backlight_device *backlight)
{
	struct cmo_lvds *cmo = bl_get_data(backlight);

	WRITE_ONCE(cmo->in.brightness, backlight_get_brightness(backlight));
	WRITE_ONCE(cmo->in.gave_up, false);
	queue_work(system_highpri_wq, &cmo->work);

	return 0;
}

static const struct backlight_ops cmo_inverter_ops = {
	.update_status = cmo_inverter_update_status,
};

int cmo_inverter_register(struct cmo_lvds *cmo)
{
	struct cmo_board *board = &cmo->board;
	struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.power = BACKLIGHT_POWER_OFF,
		.scale = BACKLIGHT_SCALE_LINEAR,
		.max_brightness = board->pwm ? CMO_MAX_BRIGHTNESS : 1,
	};
	struct device *dev = cmo->panel.dev;
	u32 brightness = CMO_MAX_BRIGHTNESS;

	if (!board->inverter)
		return 0;

	/* The first modeset comes back as bright as the bootloader was. */
	of_property_read_u32(dev->of_node, "default-brightness", &brightness);
	if (board->pwm && cmo_inverter_is_fed(cmo))
		brightness = cmo_inverter_read_pwm(cmo) ?: brightness;
	props.brightness = min_t(u32, brightness, props.max_brightness);

	INIT_DELAYED_WORK(&cmo->err_work, cmo_inverter_err_work);
	board->backlight = devm_backlight_device_register(dev, dev_name(dev), dev, cmo,
							  &cmo_inverter_ops, &props);
	if (IS_ERR(board->backlight))
		return dev_err_probe(dev, PTR_ERR(board->backlight), "cannot add the backlight\n");

	return devm_add_action(dev, cmo_inverter_stop_watching, &cmo->err_work);
}
