// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight's part in the power sequence: on by itself when T5 is over, and
 * off at once. It is the board's, the panel's own inverter, or missing.
 *
 * The caller holds the panel's lock, except where a comment says otherwise.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/timekeeping.h>

#include "cmo-lvds.h"

/* The board's own backlight, or NULL */
static struct backlight_device *cmo_board_light(struct cmo_lvds *cmo)
{
	return cmo->inverter ? NULL : cmo->backlight;
}

static void cmo_light_strayed(struct cmo_lvds *cmo)
{
	if (cmo_record_stray_light(&cmo->record, true))
		dev_warn(cmo->panel.dev, "backlight: it is on while the panel shows no picture\n");
}

/* The caller holds the backlight's ops_lock. */
static void cmo_light_look(struct cmo_lvds *cmo, struct backlight_device *backlight)
{
	if (cmo->light.held_dark && backlight_get_brightness(backlight))
		cmo_light_strayed(cmo);
}

/*
 * Userspace can undo both halves of backlight_disable(), through bl_power and
 * fb0/blank. It has no way to clear BL_CORE_SUSPENDED, so that is set as well.
 */
static int cmo_board_light_set(struct cmo_lvds *cmo, bool on)
{
	struct backlight_device *backlight = cmo_board_light(cmo);
	int ret;

	if (!backlight)
		return 0;

	mutex_lock(&backlight->ops_lock);
	cmo_light_look(cmo, backlight);
	cmo->light.held_dark = !on;
	if (on) {
		backlight->props.state &= ~BL_CORE_SUSPENDED;
		ret = backlight_enable(backlight);
	} else {
		backlight->props.state |= BL_CORE_SUSPENDED;
		ret = backlight_disable(backlight);
	}
	mutex_unlock(&backlight->ops_lock);

	if (ret)
		dev_err(cmo->panel.dev, "backlight: cannot switch it %s: %pe\n", on ? "on" : "off",
			ERR_PTR(ret));

	return ret;
}

/* Note whether another driver has lit the backlight. This needs no lock, and never waits. */
void cmo_light_check(struct cmo_lvds *cmo)
{
	struct backlight_device *backlight = cmo_board_light(cmo);

	if (backlight && mutex_trylock(&backlight->ops_lock)) {
		cmo_light_look(cmo, backlight);
		mutex_unlock(&backlight->ops_lock);
	}
}

static void cmo_light_work(struct work_struct *work)
{
	struct cmo_lvds *cmo = container_of(work, struct cmo_lvds, light.alarm.work);
	struct cmo_light *light = &cmo->light;

	mutex_lock(&cmo->lock);

	if (light->due && !ktime_before(ktime_get_boottime(), light->due)) {
		light->due = 0;
		cmo_record_lighting_over(&cmo->record,
					 cmo_board_light_set(cmo, true) ? 0 : light->signals_at);
	}

	mutex_unlock(&cmo->lock);
}

/* The host's signals run from now on, at the latest. This returns at once. */
void cmo_light_allow(struct cmo_lvds *cmo)
{
	struct cmo_light *light = &cmo->light;
	ktime_t now = ktime_get_boottime();
	ktime_t due = ktime_add_us(now, cmo->spec->interval[CMO_T5].min_us);

	cmo_record_state(&cmo->record, CMO_STATE_LIGHTING);
	light->lit = true;

	/* The inverter keeps its own time, so that its delays overlap T5. */
	if (cmo->inverter) {
		backlight_enable(cmo->backlight);
		cmo_inverter_allow(cmo->inverter, now, due);
		return;
	}

	light->signals_at = now;
	light->due = due;
	cmo_alarm_set(&light->alarm, due);
}

/* Go dark and stay so, even in the middle of T5. Returns the time from which T6 counts. */
ktime_t cmo_light_forbid(struct cmo_lvds *cmo)
{
	struct cmo_light *light = &cmo->light;

	if (!light->lit)
		return light->dark_at;

	light->due = 0;
	light->lit = false;
	if (cmo->inverter) {
		cmo_inverter_forbid(cmo->inverter);
		backlight_disable(cmo->backlight);
	} else if (cmo_board_light_set(cmo, false)) {
		/* The next step tries again. */
		light->lit = true;
		cmo_light_strayed(cmo);
	}
	light->dark_at = ktime_get_boottime();

	return light->dark_at;
}

/*
 * The backlight class clears BL_CORE_SUSPENDED when it resumes. This is called on
 * both sides of that while userspace is frozen, and undoes what it has written.
 */
void cmo_light_hold_again(struct cmo_lvds *cmo)
{
	if (cmo->light.held_dark)
		cmo_board_light_set(cmo, false);
}

/* Vcc is off at probe, so a light that is on has no picture behind it. */
void cmo_light_start_dark(struct cmo_lvds *cmo)
{
	cmo->light.held_dark = true;
	cmo_light_forbid(cmo);
}

static void cmo_light_release(void *data)
{
	struct cmo_lvds *cmo = data;
	struct backlight_device *backlight = cmo_board_light(cmo);

	cmo_alarm_stop(&cmo->light.alarm);
	if (!backlight || !cmo->light.held_dark)
		return;

	/* Hand it back switched off, whatever was written to it meanwhile. */
	mutex_lock(&backlight->ops_lock);
	backlight_disable(backlight);
	backlight->props.state &= ~BL_CORE_SUSPENDED;
	mutex_unlock(&backlight->ops_lock);
}

/* This changes nothing. For all that is known here, the backlight is on. */
int cmo_light_init(struct cmo_lvds *cmo)
{
	int ret;

	cmo->light.lit = true;
	cmo_alarm_init(&cmo->light.alarm, cmo_light_work);

	ret = devm_add_action_or_reset(cmo->panel.dev, cmo_light_release, cmo);
	if (ret || !cmo->inverter)
		return ret;

	return cmo_inverter_take_over(cmo->inverter, cmo->backlight);
}
