// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's own CCFL inverter, as a backlight device. Datasheet section 3.2:
 *
 *   VBL    __/------------------------------------\__
 *   E_PWM  _________|||||||||||||||||||||____________
 *   BLON   ________________|----------|______________
 *            |<--- Ton --->|          |<-- Toff ->|
 *
 * The order is assumed from the table of delays and its notes.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>
#include <linux/timekeeping.h>
#include <linux/workqueue.h>

#include "cmo-lvds.h"

#define CMO_MAX_BRIGHTNESS	255
/* BLON on to ERR being valid. The datasheets say only "over a second". */
#define CMO_STRIKE_MS		2000
#define CMO_ERR_POLL_MS		1000

/**
 * struct cmo_inverter - the state of one inverter
 * @dev: the panel's device
 * @spec: its limits
 * @vbl: its supply, or NULL if the board keeps that on
 * @supply: switches @vbl
 * @record: takes the readings of the PWM delay
 * @pwm: E_PWM, or NULL if the lamps are only on or off
 * @blon: switches the lamps on
 * @sel: selects @pwm
 * @err: high on a fault
 * @toff_work: switches VBL off once Toff is over
 * @err_work: watches @err while the lamps are on
 * @lock: guards what follows, and is held through the waits on the way up
 * @allowed: the panel shows a picture, so the lamps may be on
 * @powered: VBL is on
 * @lit: BLON, the PWM or SEL may be on
 * @not_before: the end of T5; this and the next three are boot time
 * @powering_at: when VBL began to rise
 * @powered_at: when it had risen
 * @blon_at: when BLON last changed
 * @warned: a bit for each reading that has overrun
 * @lamps: what @err has shown, in sysfs's words; read without @lock
 */
struct cmo_inverter {
	struct device *dev;
	const struct cmo_inverter_spec *spec;
	struct regulator *vbl;
	struct cmo_supply supply;
	struct cmo_record *record;
	struct pwm_device *pwm;
	struct cmo_pin blon, sel, err;
	struct delayed_work toff_work, err_work;

	struct mutex lock; /* the inverter's order */
	bool allowed, powered, lit;
	ktime_t not_before, powering_at, powered_at, blon_at;
	unsigned long warned;
	const char *lamps;
};

static const char cmo_lamps_unknown[] = "unknown";
static const char cmo_lamps_ok[] = "ok";
static const char cmo_lamps_fault[] = "fault";

/* Brightness 1 is the least duty, and 0 stops the PWM. */
static int cmo_inverter_dim(struct cmo_inverter *inv, unsigned int brightness)
{
	const u32 steps = CMO_MAX_BRIGHTNESS - 1, least = inv->spec->least_duty_pct;
	struct pwm_state state;
	int ret;

	if (!inv->pwm)
		return 0;

	pwm_init_state(inv->pwm, &state);
	state.enabled = brightness;
	if (brightness)
		state.duty_cycle = DIV_ROUND_UP_ULL(state.period * (least * steps +
						    (100 - least) * (brightness - 1)), 100 * steps);

	ret = pwm_apply_might_sleep(inv->pwm, &state);
	/* As with the pins, going off is worth a second try. */
	if (ret && !brightness)
		ret = pwm_apply_might_sleep(inv->pwm, &state);
	if (ret)
		dev_err(inv->dev, "pwms: cannot set the duty: %pe\n", ERR_PTR(ret));

	return ret;
}

static void cmo_inverter_power_off(struct cmo_inverter *inv)
{
	if (inv->lit || !inv->powered)
		return;

	cmo_wait_until(ktime_add_ms(inv->blon_at, inv->spec->toff_ms));
	if (inv->vbl)
		cmo_supply_off(&inv->supply);
	inv->powered = inv->supply.held;
}

static int cmo_inverter_power_on(struct cmo_inverter *inv)
{
	int ret;

	/* The PWM delay has a maximum from VBL's rise, so VBL has to rise again. */
	if (inv->spec->pwm_delay_ms.max)
		cmo_inverter_power_off(inv);
	if (inv->powered)
		return 0;

	inv->powering_at = ktime_get_boottime();
	ret = inv->vbl ? cmo_supply_on(&inv->supply) : 0;
	if (ret)
		return ret;

	inv->powered = true;
	inv->powered_at = ktime_get_boottime();

	return 0;
}

static void cmo_inverter_down(struct cmo_inverter *inv)
{
	bool dark;

	if (!inv->lit)
		return;

	/* If BLON is stuck, stopping the PWM and then VBL still puts the lamps out. */
	dark = !cmo_set_pin(inv->dev, &inv->blon, false);
	inv->blon_at = ktime_get_boottime();
	inv->lit = false;
	cmo_inverter_dim(inv, 0);
	if (dark)
		cmo_set_pin(inv->dev, &inv->sel, false);

	if (inv->lamps == cmo_lamps_ok)
		WRITE_ONCE(inv->lamps, cmo_lamps_unknown);
	mod_delayed_work(system_power_efficient_wq, &inv->toff_work,
			 msecs_to_jiffies(inv->spec->toff_ms));
}

bool cmo_inverter_has_reading(struct cmo_inverter *inv, enum cmo_reading reading)
{
	return inv && inv->spec->pwm_delay_ms.max && inv->pwm &&
	       (inv->vbl || reading != CMO_PWM_AFTER_VBL);
}

/* One reading of the PWM delay ends now. A busy CPU can make it overrun. */
static void cmo_inverter_delay_seen(struct cmo_inverter *inv, enum cmo_reading reading,
				    ktime_t start)
{
	s64 us = ktime_us_delta(ktime_get_boottime(), start);
	u32 max_ms = inv->spec->pwm_delay_ms.max;

	if (!cmo_inverter_has_reading(inv, reading))
		return;

	/* Nothing tells when a VBL that the driver did not switch began to rise. */
	if (reading == CMO_PWM_AFTER_VBL && cmo_supply_history(&inv->supply).on_by != CMO_BY_DRIVER)
		us = CMO_NOT_SEEN;
	cmo_record_us(inv->record, reading, us);

	if (us > (s64)max_ms * USEC_PER_MSEC && !__test_and_set_bit(reading, &inv->warned))
		dev_warn(inv->dev, "the PWM delay overran: %lld us from %s, but at most %u ms\n",
			 us, reading == CMO_PWM_AFTER_VBL ? "VBL to PWM" : "PWM to BLON", max_ms);
}

static int cmo_inverter_strike(struct cmo_inverter *inv, unsigned int brightness)
{
	const struct cmo_range *pwm_delay_ms = &inv->spec->pwm_delay_ms;
	ktime_t due = max(inv->not_before, ktime_add_ms(inv->powered_at, inv->spec->ton_ms));
	ktime_t pwm_at;
	int ret;

	/* BLON's level is in doubt if the last attempt to lower it failed. */
	ret = cmo_set_pin(inv->dev, &inv->blon, false) ?:
	      cmo_set_pin(inv->dev, &inv->sel, inv->pwm);
	if (ret)
		return ret;

	/* The datasheet's PWM delay may end or begin with the PWM, so keep it on both sides. */
	if (pwm_delay_ms->max) {
		cmo_wait_until(ktime_add_ms(inv->powered_at, pwm_delay_ms->min));
		cmo_wait_until(ktime_add(inv->powering_at, ktime_sub(due, inv->powering_at) >> 1));
	}

	pwm_at = ktime_get_boottime();
	ret = cmo_inverter_dim(inv, brightness);
	if (ret)
		return ret;
	cmo_inverter_delay_seen(inv, CMO_PWM_AFTER_VBL, inv->powering_at);

	cmo_wait_until(max(due, ktime_add_ms(ktime_get_boottime(), pwm_delay_ms->min)));

	ret = cmo_set_pin(inv->dev, &inv->blon, true);
	if (!ret)
		cmo_inverter_delay_seen(inv, CMO_BLON_AFTER_PWM, pwm_at);

	return ret;
}

static int cmo_inverter_up(struct cmo_inverter *inv, unsigned int brightness)
{
	int ret;

	ret = cmo_inverter_power_on(inv);
	if (ret)
		return ret;

	inv->lit = true;
	ret = cmo_inverter_strike(inv, brightness);
	if (ret) {
		cmo_inverter_down(inv);
		return ret;
	}

	inv->blon_at = ktime_get_boottime();
	WRITE_ONCE(inv->lamps, cmo_lamps_unknown);
	if (inv->err.gpio)
		mod_delayed_work(system_power_efficient_wq, &inv->err_work,
				 msecs_to_jiffies(CMO_STRIKE_MS));

	return 0;
}

static int cmo_inverter_update_status(struct backlight_device *backlight)
{
	struct cmo_inverter *inv = bl_get_data(backlight);
	int brightness = backlight_get_brightness(backlight);
	int ret = 0;

	mutex_lock(&inv->lock);

	/* While the lamps are not allowed, a brightness is only stored for later. */
	if (inv->allowed && !brightness)
		cmo_inverter_down(inv);
	else if (inv->allowed && inv->lit)
		ret = cmo_inverter_dim(inv, brightness);
	else if (inv->allowed)
		ret = cmo_inverter_up(inv, brightness);

	mutex_unlock(&inv->lock);

	return ret;
}

static const struct backlight_ops cmo_inverter_ops = {
	.update_status = cmo_inverter_update_status,
};

/* The next update of the backlight may light the lamps, though not before this time. */
void cmo_inverter_allow(struct cmo_inverter *inv, ktime_t not_before)
{
	mutex_lock(&inv->lock);
	inv->allowed = true;
	inv->not_before = not_before;
	mutex_unlock(&inv->lock);
}

/* Put the lamps out and keep them so. Toff runs on in the background. */
void cmo_inverter_forbid(struct cmo_inverter *inv)
{
	mutex_lock(&inv->lock);
	inv->allowed = false;
	cmo_inverter_down(inv);
	mutex_unlock(&inv->lock);
}

/* Wait out any Toff, and switch VBL off. */
void cmo_inverter_finish(struct cmo_inverter *inv)
{
	mutex_lock(&inv->lock);
	cmo_inverter_power_off(inv);
	mutex_unlock(&inv->lock);
}

static void cmo_inverter_toff_work(struct work_struct *work)
{
	cmo_inverter_finish(container_of(work, struct cmo_inverter, toff_work.work));
}

static void cmo_inverter_err_work(struct work_struct *work)
{
	struct cmo_inverter *inv = container_of(work, struct cmo_inverter, err_work.work);
	int fault;

	mutex_lock(&inv->lock);

	if (!inv->lit)
		goto unlock;

	/* A poll from before the lamps were last relit can arrive early. */
	if (ktime_ms_delta(ktime_get_boottime(), inv->blon_at) >= CMO_STRIKE_MS) {
		fault = gpiod_get_value_cansleep(inv->err.gpio);
		if (fault > 0) {
			dev_err(inv->dev, "the inverter reports a lamp fault on ERR\n");
			WRITE_ONCE(inv->lamps, cmo_lamps_fault);
			goto unlock;
		}
		WRITE_ONCE(inv->lamps, fault ? cmo_lamps_unknown : cmo_lamps_ok);
	}

	queue_delayed_work(system_power_efficient_wq, &inv->err_work,
			   msecs_to_jiffies(CMO_ERR_POLL_MS));
unlock:
	mutex_unlock(&inv->lock);
}

/* What ERR has shown since the lamps were last lit, or NULL if it is not wired */
const char *cmo_inverter_lamps(struct cmo_inverter *inv)
{
	return inv && inv->err.gpio ? READ_ONCE(inv->lamps) : NULL;
}

/* Change nothing, but assume that the lamps are on. */
int cmo_inverter_take_over(struct cmo_inverter *inv)
{
	int ret = inv->vbl ? cmo_supply_take_over(&inv->supply) : 0;

	if (ret)
		return ret;

	mutex_lock(&inv->lock);
	inv->lit = true;
	inv->powered = inv->supply.held;
	inv->powered_at = ktime_get_boottime();
	mutex_unlock(&inv->lock);

	return 0;
}

static void cmo_inverter_release(void *data)
{
	struct cmo_inverter *inv = data;

	cmo_inverter_forbid(inv);
	cmo_inverter_finish(inv);
	cancel_delayed_work_sync(&inv->toff_work);
	cancel_delayed_work_sync(&inv->err_work);
}

static int cmo_inverter_get_pins(struct cmo_inverter *inv)
{
	int ret;

	ret = cmo_get_pin(inv->dev, &inv->blon, "blon") ?:
	      cmo_get_pin(inv->dev, &inv->sel, "sel") ?:
	      cmo_get_pin(inv->dev, &inv->err, "err");
	if (ret || !inv->err.gpio)
		return ret;

	ret = gpiod_direction_input(inv->err.gpio);
	if (ret)
		return dev_err_probe(inv->dev, ret, "err-gpios: cannot make it an input\n");

	return 0;
}

int cmo_inverter_get(struct cmo_lvds *cmo)
{
	struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.power = BACKLIGHT_POWER_OFF,
		.scale = BACKLIGHT_SCALE_LINEAR,
	};
	struct device *dev = cmo->panel.dev;
	struct cmo_inverter *inv;
	int ret;

	inv = devm_kzalloc(dev, sizeof(*inv), GFP_KERNEL);
	if (!inv)
		return -ENOMEM;

	inv->dev = dev;
	inv->record = &cmo->record;
	inv->spec = cmo->spec->inverter;
	inv->vbl = cmo->vbl;
	inv->pwm = cmo->pwm;
	inv->lamps = cmo_lamps_unknown;
	mutex_init(&inv->lock);
	INIT_DELAYED_WORK(&inv->toff_work, cmo_inverter_toff_work);
	INIT_DELAYED_WORK(&inv->err_work, cmo_inverter_err_work);

	ret = cmo_inverter_get_pins(inv) ?:
	      (inv->vbl ? cmo_supply_init(&inv->supply, dev, inv->vbl, "inverter-supply") : 0) ?:
	      devm_add_action_or_reset(dev, cmo_inverter_release, inv);
	if (ret)
		return ret;

	props.max_brightness = inv->pwm ? CMO_MAX_BRIGHTNESS : 1;
	props.brightness = props.max_brightness;
	cmo->backlight = devm_backlight_device_register(dev, dev_name(dev), dev, inv,
							&cmo_inverter_ops, &props);
	if (IS_ERR(cmo->backlight))
		return dev_err_probe(dev, PTR_ERR(cmo->backlight), "cannot add the backlight\n");

	cmo->inverter = inv;

	return 0;
}
