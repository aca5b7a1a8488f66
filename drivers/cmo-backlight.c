// SPDX-License-Identifier: GPL-2.0-only
/* A backlight of the board's own, which the driver holds dark while there is no picture */

#include <linux/backlight.h>
#include <linux/delay.h>

#include "cmo-lvds.h"

/* Any bl_power but 0 is dark. Programs write 1 or 4 for that, so a write replaces this one. */
#define CMO_POWER_AWAITS_T5	3
#define CMO_LIGHT_LAG_US	5000

static struct backlight_device *cmo_backlight(struct cmo_lvds *cmo)
{
	return cmo->board.inverter ? NULL : cmo->board.backlight;
}

/* The caller holds the backlight's ops_lock. */
static void cmo_backlight_look(struct cmo_lvds *cmo, struct backlight_device *backlight)
{
	if (cmo->held_dark && backlight_get_brightness(backlight))
		cmo_record_warn(&cmo->record, CMO_WARN_STRAY_LIGHT);
}

/* The picture has come. With other panel drivers, a write to bl_power counts from here on. */
void cmo_backlight_await_t5(struct cmo_lvds *cmo)
{
	struct backlight_device *backlight = cmo_backlight(cmo);

	if (!backlight || !cmo->held_dark)
		return;

	mutex_lock(&backlight->ops_lock);
	backlight->props.power = CMO_POWER_AWAITS_T5;
	cmo->awaits_t5 = true;
	mutex_unlock(&backlight->ops_lock);
}

/* If userspace has switched it off during T5, leave that as all that keeps it dark. */
static int cmo_backlight_enable(struct cmo_lvds *cmo, struct backlight_device *backlight)
{
	struct backlight_properties before = backlight->props;
	int ret;

	if (!cmo->awaits_t5 || !before.power || before.power == CMO_POWER_AWAITS_T5)
		return backlight_enable(backlight);

	backlight->props.brightness = 0;
	ret = backlight_enable(backlight);
	backlight->props.brightness = before.brightness;
	backlight->props.power = before.power;

	return ret;
}

/*
 * Userspace can undo both halves of backlight_disable(), through bl_power and
 * fb0/blank. It has no way to clear BL_CORE_SUSPENDED, so that is set as well.
 */
int cmo_backlight_set(struct cmo_lvds *cmo, bool on)
{
	struct backlight_device *backlight = cmo_backlight(cmo);
	int ret;

	if (!backlight)
		return 0;

	mutex_lock(&backlight->ops_lock);
	cmo_backlight_look(cmo, backlight);
	cmo->held_dark = !on;
	if (on)
		backlight->props.state &= ~BL_CORE_SUSPENDED;
	else
		backlight->props.state |= BL_CORE_SUSPENDED;
	ret = on ? cmo_backlight_enable(cmo, backlight) : backlight_disable(backlight);
	cmo->awaits_t5 = false;
	if (ret)
		ret = backlight_update_status(backlight);
	mutex_unlock(&backlight->ops_lock);

	/* T6 counts from the return. */
	if (!on && cmo->board.light_lags)
		usleep_range(CMO_LIGHT_LAG_US, CMO_LIGHT_LAG_US + 100);

	return cmo_record_error(&cmo->record, CMO_WIRE_BACKLIGHT, ret);
}

/*
 * The backlight class clears BL_CORE_SUSPENDED when it resumes. This is called on
 * both sides of that while userspace is frozen, and undoes what it has written.
 */
void cmo_backlight_hold_again(struct cmo_lvds *cmo)
{
	bool awaits_t5 = cmo->awaits_t5;

	if (cmo->held_dark)
		cmo_backlight_set(cmo, false);
	if (awaits_t5)
		cmo_backlight_await_t5(cmo);
}

/* Note whether another driver has lit it. This needs no lock, and never waits. */
void cmo_backlight_check(struct cmo_lvds *cmo)
{
	struct backlight_device *backlight = cmo_backlight(cmo);

	if (backlight && mutex_trylock(&backlight->ops_lock)) {
		cmo_backlight_look(cmo, backlight);
		mutex_unlock(&backlight->ops_lock);
	}
}

/* Hand it back switched off, whatever was written to it meanwhile. */
void cmo_backlight_release(struct cmo_lvds *cmo)
{
	struct backlight_device *backlight = cmo_backlight(cmo);

	if (!backlight)
		return;

	mutex_lock(&backlight->ops_lock);
	backlight_disable(backlight);
	backlight->props.state &= ~BL_CORE_SUSPENDED;
	mutex_unlock(&backlight->ops_lock);
}
