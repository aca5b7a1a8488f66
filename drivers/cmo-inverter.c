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
 *
 * Callers only say what they want. A worker takes whichever steps are due, and
 * sets an alarm for the next, so that nobody waits for the lamps to come on.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/pwm.h>
#include <linux/timekeeping.h>
#include <linux/workqueue.h>

#include "cmo-lvds.h"

/* BLON on to ERR being valid. The datasheets say only "over a second". */
#define CMO_STRIKE_MS		2000
#define CMO_ERR_POLL_MS		1000

enum cmo_stage {
	CMO_STAGE_DARK,		/* BLON and the PWM are low; VBL may be on until Toff is over */
	CMO_STAGE_POWERED,	/* VBL is on and SEL is set */
	CMO_STAGE_DIMMING,	/* the PWM runs too */
	CMO_STAGE_LIT,		/* BLON is high, or the bootloader may have left it so */
};

/**
 * struct cmo_inverter - the state of one inverter
 * @dev: the panel's device
 * @spec: its limits
 * @vbl: its supply, or NULL if the board keeps that on
 * @supply: switches @vbl
 * @record: takes T5 and the readings of the PWM delay
 * @pwm: E_PWM, or NULL if the lamps are only on or off
 * @blon: switches the lamps on
 * @sel: selects @pwm
 * @err: high on a fault
 * @alarm: takes the steps that are due
 * @err_work: watches @err while the lamps are on
 * @wanted: the last brightness that was asked for; written without @lock
 * @gave_up: a step has failed since then; cleared without @lock
 * @lock: guards what follows, and is held through no wait but VBL's own
 * @stage: how far up the lamps are
 * @brightness: what the PWM is set to
 * @allowed: the panel shows a picture, so the lamps may be on
 * @powered: VBL is on
 * @signals_at: the start of T5, or 0 once the lamps have been lit; all times are boot time
 * @not_before: the end of T5
 * @powering_at: when VBL began to rise
 * @powered_at: when it had risen
 * @dimming_at: when the PWM began to start
 * @dimmed_at: when it had started
 * @blon_at: when BLON last rose, or @stage went back to dark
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
	struct cmo_alarm alarm;
	struct delayed_work err_work;
	unsigned int wanted;
	bool gave_up;

	struct mutex lock; /* the inverter's order */
	enum cmo_stage stage;
	unsigned int brightness;
	bool allowed, powered;
	ktime_t signals_at, not_before, powering_at, powered_at, dimming_at, dimmed_at;
	ktime_t blon_at;
	unsigned long warned;
	const char *lamps;
};

static const char cmo_lamps_unknown[] = "unknown";
static const char cmo_lamps_ok[] = "ok";
static const char cmo_lamps_fault[] = "fault";

static int cmo_inverter_dim(struct cmo_inverter *inv, unsigned int brightness)
{
	int ret;

	if (!inv->pwm)
		return 0;

	ret = cmo_dimming_set(inv->pwm, inv->spec, brightness);
	/* As with the pins, going off is worth a second try. */
	if (ret && !brightness)
		ret = cmo_dimming_set(inv->pwm, inv->spec, brightness);
	if (ret)
		dev_err(inv->dev, "pwms: cannot set the duty: %pe\n", ERR_PTR(ret));
	else
		inv->brightness = brightness;

	return ret;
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

static ktime_t cmo_inverter_toff_end(const struct cmo_inverter *inv)
{
	return ktime_add_ms(inv->blon_at, inv->spec->toff_ms);
}

static void cmo_inverter_power_off(struct cmo_inverter *inv)
{
	if (inv->vbl)
		cmo_supply_off(&inv->supply);
	inv->powered = inv->supply.held;
}

static void cmo_inverter_down(struct cmo_inverter *inv)
{
	bool dark;

	if (inv->stage == CMO_STAGE_DARK)
		return;

	/* If BLON is stuck, stopping the PWM and then VBL still puts the lamps out. */
	dark = !cmo_set_pin(inv->dev, &inv->blon, false);
	inv->blon_at = ktime_get_boottime();
	if (inv->stage == CMO_STAGE_LIT && !dark && inv->powered)
		cmo_record_stray_light(inv->record, true);

	inv->stage = CMO_STAGE_DARK;
	cmo_inverter_dim(inv, 0);
	if (dark)
		cmo_set_pin(inv->dev, &inv->sel, false);

	if (inv->lamps == cmo_lamps_ok)
		WRITE_ONCE(inv->lamps, cmo_lamps_unknown);
}

static ktime_t cmo_inverter_power_due(struct cmo_inverter *inv)
{
	const struct cmo_range *delay_ms = &inv->spec->pwm_delay_ms;
	ktime_t due = 0;

	/* VBL has to have fallen, and the regulator's own pause is no part of the PWM delay. */
	if (inv->vbl && !inv->powered)
		due = ktime_add_us(cmo_supply_history(&inv->supply).fell_at,
				   max_t(u32, inv->spec->vbl_ramp_ms * USEC_PER_MSEC,
					 inv->supply.off_on_us));

	/* A long T5 would stretch both PWM delays. Keep each a quarter short of its window. */
	if (delay_ms->max)
		due = max(due, ktime_sub_ms(inv->not_before,
					    (3 * delay_ms->max + delay_ms->min) / 2));

	return due;
}

static int cmo_inverter_power_on(struct cmo_inverter *inv, unsigned int brightness)
{
	int ret;

	/* Either level is in doubt if the last attempt to lower it failed. */
	ret = cmo_set_pin(inv->dev, &inv->blon, false) ?: cmo_inverter_dim(inv, 0);
	if (ret)
		return ret;

	if (!inv->powered) {
		inv->powering_at = ktime_get_boottime();
		ret = inv->vbl ? cmo_supply_on(&inv->supply) : 0;
		if (ret)
			return ret;

		inv->powered = true;
		inv->powered_at = ktime_get_boottime();
	}

	inv->stage = CMO_STAGE_POWERED;

	return cmo_set_pin(inv->dev, &inv->sel, inv->pwm);
}

static ktime_t cmo_inverter_ton_end(const struct cmo_inverter *inv)
{
	return max(inv->not_before, ktime_add_ms(inv->powered_at, inv->spec->ton_ms));
}

/* The datasheet's PWM delay may end or begin with the PWM, so keep it on both sides. */
static ktime_t cmo_inverter_pwm_due(struct cmo_inverter *inv)
{
	ktime_t half = ktime_sub(cmo_inverter_ton_end(inv), inv->powering_at) >> 1;

	if (!inv->spec->pwm_delay_ms.max)
		return 0;

	return max(ktime_add_ms(inv->powered_at, inv->spec->pwm_delay_ms.min),
		   ktime_add(inv->powering_at, half));
}

static int cmo_inverter_start_pwm(struct cmo_inverter *inv, unsigned int brightness)
{
	int ret;

	inv->dimming_at = ktime_get_boottime();
	ret = cmo_inverter_dim(inv, brightness);
	if (ret)
		return ret;

	inv->stage = CMO_STAGE_DIMMING;
	inv->dimmed_at = ktime_get_boottime();
	cmo_inverter_delay_seen(inv, CMO_PWM_AFTER_VBL, inv->powering_at);

	return 0;
}

static ktime_t cmo_inverter_blon_due(struct cmo_inverter *inv)
{
	return max(cmo_inverter_ton_end(inv),
		   ktime_add_ms(inv->dimmed_at, inv->spec->pwm_delay_ms.min));
}

static int cmo_inverter_strike(struct cmo_inverter *inv, unsigned int brightness)
{
	int ret;

	/* Even a failure may have raised BLON. */
	inv->stage = CMO_STAGE_LIT;
	ret = cmo_set_pin(inv->dev, &inv->blon, true);
	if (ret)
		return ret;

	inv->blon_at = ktime_get_boottime();
	cmo_inverter_delay_seen(inv, CMO_BLON_AFTER_PWM, inv->dimming_at);
	WRITE_ONCE(inv->lamps, cmo_lamps_unknown);
	if (inv->signals_at)
		cmo_record_lighting_over(inv->record, inv->signals_at);
	inv->signals_at = 0;

	if (inv->err.gpio)
		mod_delayed_work(system_power_efficient_wq, &inv->err_work,
				 msecs_to_jiffies(CMO_STRIKE_MS));

	return 0;
}

/* The step that leads on from each stage, and the earliest time for it */
static const struct {
	ktime_t (*due)(struct cmo_inverter *inv);
	int (*take)(struct cmo_inverter *inv, unsigned int brightness);
} cmo_steps_up[CMO_STAGE_LIT] = {
	[CMO_STAGE_DARK] = { cmo_inverter_power_due, cmo_inverter_power_on },
	[CMO_STAGE_POWERED] = { cmo_inverter_pwm_due, cmo_inverter_start_pwm },
	[CMO_STAGE_DIMMING] = { cmo_inverter_blon_due, cmo_inverter_strike },
};

/* Whether the time has come. If not, the worker runs again when it has. */
static bool cmo_inverter_reached(struct cmo_inverter *inv, ktime_t due)
{
	if (!ktime_before(ktime_get_boottime(), due))
		return true;

	cmo_alarm_set(&inv->alarm, due);

	return false;
}

/* Switch VBL off if Toff is over. Returns false if that has to wait. */
static bool cmo_inverter_rest(struct cmo_inverter *inv)
{
	if (inv->stage != CMO_STAGE_DARK || !inv->powered)
		return true;
	if (!cmo_inverter_reached(inv, cmo_inverter_toff_end(inv)))
		return false;

	cmo_inverter_power_off(inv);

	return true;
}

static int cmo_inverter_up(struct cmo_inverter *inv, unsigned int brightness)
{
	int ret = 0;

	/* The PWM delay has a maximum from VBL's rise, so VBL has to rise again. */
	if (inv->spec->pwm_delay_ms.max && !cmo_inverter_rest(inv))
		return 0;

	/* Lamps that cannot be dimmed are better left as they are than put out. */
	if (inv->stage >= CMO_STAGE_DIMMING && brightness != inv->brightness)
		cmo_inverter_dim(inv, brightness);

	while (!ret && inv->stage != CMO_STAGE_LIT &&
	       cmo_inverter_reached(inv, cmo_steps_up[inv->stage].due(inv)))
		ret = cmo_steps_up[inv->stage].take(inv, brightness);

	return ret;
}

static void cmo_inverter_work(struct work_struct *work)
{
	struct cmo_inverter *inv = container_of(work, struct cmo_inverter, alarm.work);
	unsigned int brightness;

	mutex_lock(&inv->lock);

	/* While the lamps are not allowed, a brightness is only stored for later. */
	brightness = inv->allowed && !READ_ONCE(inv->gave_up) ? READ_ONCE(inv->wanted) : 0;
	if (brightness) {
		if (!cmo_inverter_up(inv, brightness))
			goto unlock;
		WRITE_ONCE(inv->gave_up, true);
	}

	if (inv->allowed) {
		cmo_inverter_down(inv);
		if (inv->signals_at)
			cmo_record_lighting_over(inv->record, 0);
	}
	cmo_inverter_rest(inv);
unlock:
	mutex_unlock(&inv->lock);
}

static int cmo_inverter_update_status(struct backlight_device *backlight)
{
	struct cmo_inverter *inv = bl_get_data(backlight);

	WRITE_ONCE(inv->wanted, backlight_get_brightness(backlight));
	WRITE_ONCE(inv->gave_up, false);
	cmo_alarm_run_now(&inv->alarm);

	return 0;
}

static const struct backlight_ops cmo_inverter_ops = {
	.update_status = cmo_inverter_update_status,
};

/* The lamps may come on, though not before the end of T5. */
void cmo_inverter_allow(struct cmo_inverter *inv, ktime_t signals_at, ktime_t not_before)
{
	mutex_lock(&inv->lock);
	inv->allowed = true;
	inv->signals_at = signals_at;
	inv->not_before = not_before;
	mutex_unlock(&inv->lock);

	cmo_alarm_run_now(&inv->alarm);
}

/* Put the lamps out and keep them so. Toff runs on in the background. */
void cmo_inverter_forbid(struct cmo_inverter *inv)
{
	mutex_lock(&inv->lock);
	inv->allowed = false;
	cmo_inverter_down(inv);
	mutex_unlock(&inv->lock);

	cmo_alarm_run_now(&inv->alarm);
}

/* Wait out any Toff, and switch VBL off. The lamps have been forbidden. */
void cmo_inverter_finish(struct cmo_inverter *inv)
{
	mutex_lock(&inv->lock);

	if (inv->powered) {
		cmo_wait_until(cmo_inverter_toff_end(inv));
		cmo_inverter_power_off(inv);
	}

	/* Some PWMs refuse to suspend while enabled. One that probe never set is left alone. */
	if (inv->pwm && inv->vbl && inv->blon_at && !cmo_supply_history(&inv->supply).on_by)
		pwm_disable(inv->pwm);

	mutex_unlock(&inv->lock);
}

static void cmo_inverter_err_work(struct work_struct *work)
{
	struct cmo_inverter *inv = container_of(work, struct cmo_inverter, err_work.work);
	int fault;

	mutex_lock(&inv->lock);

	if (inv->stage != CMO_STAGE_LIT)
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
int cmo_inverter_take_over(struct cmo_inverter *inv, struct backlight_device *backlight)
{
	int ret = inv->vbl ? cmo_supply_take_over(&inv->supply) : 0;
	unsigned int brightness = 0;

	if (ret)
		return ret;

	mutex_lock(&inv->lock);
	inv->stage = CMO_STAGE_LIT;
	inv->powered = inv->supply.held;
	inv->powered_at = ktime_get_boottime();
	if (inv->pwm && (inv->powered || !inv->vbl))
		brightness = cmo_dimming_get(inv->pwm, inv->spec);
	mutex_unlock(&inv->lock);

	/* The first modeset then comes back as bright as the bootloader was. */
	mutex_lock(&backlight->ops_lock);
	if (brightness)
		backlight->props.brightness = brightness;
	mutex_unlock(&backlight->ops_lock);

	return 0;
}

static void cmo_inverter_release(void *data)
{
	struct cmo_inverter *inv = data;

	cmo_inverter_forbid(inv);
	cmo_inverter_finish(inv);
	cmo_alarm_stop(&inv->alarm);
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
	u32 brightness = CMO_MAX_BRIGHTNESS;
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
	cmo_alarm_init(&inv->alarm, cmo_inverter_work);
	INIT_DELAYED_WORK(&inv->err_work, cmo_inverter_err_work);

	ret = cmo_inverter_get_pins(inv) ?:
	      (inv->vbl ? cmo_supply_init(&inv->supply, dev, inv->vbl, "inverter-supply") : 0) ?:
	      devm_add_action_or_reset(dev, cmo_inverter_release, inv);
	if (ret)
		return ret;

	props.max_brightness = inv->pwm ? CMO_MAX_BRIGHTNESS : 1;
	of_property_read_u32(dev->of_node, "default-brightness", &brightness);
	props.brightness = min_t(u32, brightness, props.max_brightness);
	cmo->backlight = devm_backlight_device_register(dev, dev_name(dev), dev, inv,
							&cmo_inverter_ops, &props);
	if (IS_ERR(cmo->backlight))
		return dev_err_probe(dev, PTR_ERR(cmo->backlight), "cannot add the backlight\n");

	cmo->inverter = inv;

	return 0;
}
