// SPDX-License-Identifier: GPL-2.0-only
/* A backlight of the board's own, which the driver holds dark while there is no picture */

#include <linux/backlight.h>

#include "cmo-lvds.h"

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
	ret = on ? backlight_enable(backlight) : backlight_disable(backlight);
	if (ret)
		ret = backlight_update_status(backlight);
	mutex_unlock(&backlight->ops_lock);

	return cmo_record_error(&cmo->record, CMO_WIRE_BACKLIGHT, ret);
}

/*
 * The backlight class clears BL_CORE_SUSPENDED when it resumes. This is called on
 * both sides of that while userspace is frozen, and undoes what it has written.
 */
void cmo_backlight_hold_again(struct cmo_lvds *cmo)
{
	if (cmo->held_dark)
		cmo_backlight_set(cmo, false);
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
