// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power sequence, datasheet section 6.2:
 *
 *               prepare     enable      disable    unprepare     prepare
 *   Vcc        __/-------------------------------------\___________/--
 *   LVDS       ________|-------------------------|____________________
 *   backlight  _______________|--------|______________________________
 *               T1  T2    T5                T6     T3       T4
 *
 * T2 and T3 are maxima, and the host has most of each to spend. So nothing
 * slow follows Vcc's rise in prepare(), or precedes its fall in unprepare().
 */

#include <linux/backlight.h>
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/timekeeping.h>

#include "cmo-lvds.h"

/* Bits of cmo_lvds.warned, after one for each interval */
#define CMO_WARNED_SUPPLY	CMO_NUM_INTERVALS
#define CMO_WARNED_HALT		(CMO_NUM_INTERVALS + 1)
#define CMO_WARNED_SHARED	(CMO_NUM_INTERVALS + 2)

static ktime_t cmo_earliest_end(const struct cmo_lvds *cmo, enum cmo_interval interval,
				ktime_t start)
{
	return ktime_add_us(start, cmo->spec->interval[interval].min_us);
}

static void cmo_wait_t4(struct cmo_lvds *cmo)
{
	cmo_supply_wait_off(&cmo->supply, CMO_DISCHARGE_US + cmo->spec->interval[CMO_T4].min_us);
}

/* The driver keeps its own side of each interval, so it blames the host. */
static void cmo_interval_took(struct cmo_lvds *cmo, enum cmo_interval interval, s64 us)
{
	const struct cmo_interval_spec *window = &cmo->spec->interval[interval];
	bool too_long = window->max_us && us > window->max_us;
	bool assumed = too_long ? window->max_assumed : window->min_assumed;

	cmo_record_us(&cmo->record, interval, us);

	if ((too_long || us < window->min_us) && !__test_and_set_bit(interval, &cmo->warned))
		dev_warn(cmo->panel.dev, "the host broke T%d: %lld us, but %s %u us%s\n",
			 interval + 1, us, too_long ? "at most" : "at least",
			 too_long ? window->max_us : window->min_us, assumed ? " (assumed)" : "");
}

/* The interval ends now. */
static void cmo_interval_seen(struct cmo_lvds *cmo, enum cmo_interval interval, ktime_t start)
{
	cmo_interval_took(cmo, interval, ktime_us_delta(ktime_get_boottime(), start));
}

/* A strap that cannot be set spoils the picture at worst, so the sequence goes on. */
static void cmo_set_straps(struct cmo_lvds *cmo, const struct cmo_mode *mode)
{
	const struct cmo_spec *spec = cmo->spec;
	struct device *dev = cmo->panel.dev;

	cmo_set_pin(dev, &cmo->straps[CMO_SELLVDS],
		    cmo_strap_high(spec->sellvds_jeida, cmo->jeida));
	cmo_set_pin(dev, &cmo->straps[CMO_ODSEL],
		    cmo_strap_high(spec->odsel_50hz, cmo_is_50hz(spec, mode)));
	cmo_set_pin(dev, &cmo->straps[CMO_RPF], cmo_strap_high(spec->rpf_turned, cmo->turned));
}

static void cmo_clear_straps(struct cmo_lvds *cmo)
{
	int i;

	for (i = 0; i < CMO_NUM_STRAPS; i++)
		cmo_set_pin(cmo->panel.dev, &cmo->straps[i], false);
}

static void cmo_go_dark(struct cmo_lvds *cmo)
{
	int ret;

	if (!cmo->lit)
		return;

	if (cmo->inverter)
		cmo_inverter_forbid(cmo->inverter);

	ret = backlight_disable(cmo->backlight);
	if (ret)
		dev_err(cmo->panel.dev, "backlight: cannot switch it off: %pe\n", ERR_PTR(ret));

	cmo->lit = false;
	cmo->dark_at = ktime_get_boottime();
}

static void cmo_go_dark_for_t6(struct cmo_lvds *cmo)
{
	cmo_go_dark(cmo);
	cmo_wait_until(cmo_earliest_end(cmo, CMO_T6, cmo->dark_at));
}

/* The host's signals run from now on, at the latest. */
static void cmo_light_after_t5(struct cmo_lvds *cmo)
{
	ktime_t start = ktime_get_boottime();
	ktime_t due = cmo_earliest_end(cmo, CMO_T5, start);
	int ret;

	cmo_record_state(&cmo->record, CMO_STATE_LIGHTING);

	/* The inverter waits for itself, so that its own delays overlap T5. */
	if (cmo->inverter)
		cmo_inverter_allow(cmo->inverter, due);
	else
		cmo_wait_until(due);

	cmo->lit = true;
	ret = backlight_enable(cmo->backlight);
	if (ret)
		dev_err(cmo->panel.dev, "backlight: cannot switch it on: %pe\n", ERR_PTR(ret));

	/* An inverter that stays dark has not waited, and has no T5 to show. */
	if (ret || ktime_before(ktime_get_boottime(), due))
		cmo_record_us(&cmo->record, CMO_T5, CMO_NOT_SEEN);
	else
		cmo_interval_seen(cmo, CMO_T5, start);
	cmo_record_state(&cmo->record, CMO_STATE_ON);
}

static void cmo_t4_seen(struct cmo_lvds *cmo, ktime_t fell_at, ktime_t asked_at)
{
	s64 us = ktime_us_delta(asked_at, fell_at) - CMO_DISCHARGE_US;

	cmo_interval_took(cmo, CMO_T4, max_t(s64, us, 0));
}

/* Returns once Vcc has risen. */
static int cmo_vcc_on(struct cmo_lvds *cmo)
{
	struct cmo_supply_history before, vcc;
	int ret;

	cmo_wait_t4(cmo);
	before = cmo_supply_history(&cmo->supply);
	ret = cmo_supply_on(&cmo->supply);
	vcc = cmo_supply_history(&cmo->supply);
	if (ret) {
		/* Older tools know a failure by a T4 without a T2. */
		cmo_t4_seen(cmo, before.fell_at, vcc.asked_at);
		return ret;
	}

	if (vcc.on_by == CMO_BY_DRIVER)
		cmo_t4_seen(cmo, vcc.fell_at, vcc.asked_at);
	cmo_record_vcc_on_by(&cmo->record, vcc.on_by);

	if (vcc.off_us != S64_MAX && !__test_and_set_bit(CMO_WARNED_SHARED, &cmo->warned))
		dev_warn(cmo->panel.dev,
			 "power-supply: another consumer switched it on without signals\n");

	/* The regulator's startup delay has used up some of this, or all of it. */
	cmo_wait_until(ktime_add_us(vcc.rose_at, cmo_rise_us(cmo->spec)));

	return 0;
}

/* Returns whether it went off. The signals have stopped by now, at the latest. */
static bool cmo_vcc_off(struct cmo_lvds *cmo)
{
	cmo_wait_until(cmo_earliest_end(cmo, CMO_T3, ktime_get_boottime()));
	cmo_clear_straps(cmo);
	if (cmo_supply_off(&cmo->supply))
		return true;

	if (!__test_and_set_bit(CMO_WARNED_SUPPLY, &cmo->warned))
		dev_warn(cmo->panel.dev,
			 "power-supply: it stays on without signals, which breaks T2 and T3\n");

	return false;
}

/* Vcc may have risen at any time in regulator_enable(), so T2 counts from its start. */
static void cmo_t2_seen(struct cmo_lvds *cmo)
{
	struct cmo_supply_history vcc = cmo_supply_history(&cmo->supply);

	/* A host that enables again without a power cycle may have paused its signals. */
	if (vcc.on_by == CMO_BY_DRIVER)
		cmo_interval_seen(cmo, CMO_T2, cmo->disabled_at ?: vcc.asked_at);
}

int cmo_prepare(struct drm_panel *panel)
{
	struct cmo_lvds *cmo = to_cmo_lvds(panel);
	struct drm_display_mode committed;
	struct cmo_mode mode;
	int crtc, ret = 0;

	mutex_lock(&cmo->lock);

	/* The panel core does not balance calls on every kernel. */
	if (cmo->prepared)
		goto unlock;

	cmo_record_power_up(&cmo->record);

	crtc = cmo_host_committed_mode(cmo, &committed);
	if (crtc >= 0) {
		cmo_mode_from_drm(&committed, &mode);
		cmo_log_unfit_mode(cmo, &mode);
	} else {
		cmo_preferred_mode(cmo, &mode);
	}

	/* A panel that was taken over keeps its Vcc, but its signals are about to change. */
	if (cmo->supply.held)
		cmo_go_dark_for_t6(cmo);

	ret = cmo_vcc_on(cmo);
	if (ret) {
		cmo_record_state(&cmo->record, CMO_STATE_FAILED);
		goto unlock;
	}

	cmo_set_straps(cmo, &mode);
	cmo_wait_until(cmo_earliest_end(cmo, CMO_T2, ktime_get_boottime()));
	if (crtc >= 0)
		cmo_record_mode(&cmo->record, &committed, crtc);
	cmo->prepared = true;
	cmo->disabled_at = 0;
unlock:
	mutex_unlock(&cmo->lock);

	return ret;
}

int cmo_enable(struct drm_panel *panel)
{
	struct cmo_lvds *cmo = to_cmo_lvds(panel);
	int ret = 0;

	mutex_lock(&cmo->lock);

	/* Hosts call this even after prepare() has failed. */
	if (!cmo->prepared) {
		ret = -EIO;
	} else if (!cmo->enabled) {
		cmo->enabled = true;
		cmo_t2_seen(cmo);
		if (READ_ONCE(cmo->system) == CMO_RUNNING)
			cmo_light_after_t5(cmo);
	}

	mutex_unlock(&cmo->lock);

	return ret;
}

/* This and unprepare() never fail, or the core would skip the next power-up. */
int cmo_disable(struct drm_panel *panel)
{
	struct cmo_lvds *cmo = to_cmo_lvds(panel);

	mutex_lock(&cmo->lock);

	if (cmo->prepared || cmo->lit)
		cmo_record_state(&cmo->record, CMO_STATE_STOPPING);

	if (cmo->enabled || cmo->lit) {
		cmo_go_dark_for_t6(cmo);
		cmo_interval_seen(cmo, CMO_T6, cmo->dark_at);
		cmo->enabled = false;
		cmo->disabled_at = ktime_get_boottime();
	}

	mutex_unlock(&cmo->lock);

	return 0;
}

int cmo_unprepare(struct drm_panel *panel)
{
	struct cmo_lvds *cmo = to_cmo_lvds(panel);
	bool disabled;

	mutex_lock(&cmo->lock);

	if (!cmo->supply.held)
		goto unlock;

	cmo_record_state(&cmo->record, CMO_STATE_STOPPING);

	/* If the host skipped disable(), T6 is lost. Waiting would lose T3 too. */
	disabled = cmo->disabled_at && !cmo->enabled;
	if (cmo->lit) {
		cmo_go_dark(cmo);
		cmo_interval_seen(cmo, CMO_T6, cmo->dark_at);
	}

	if (cmo_vcc_off(cmo) && disabled)
		cmo_interval_seen(cmo, CMO_T3, cmo->disabled_at);
	else
		cmo_record_us(&cmo->record, CMO_T3, CMO_NOT_SEEN);

	cmo_record_mode(&cmo->record, NULL, 0);
	cmo->prepared = false;
	cmo->enabled = false;
	cmo_record_state(&cmo->record, CMO_STATE_OFF);

	/* The host is shutting down after the panel, so nobody else will wait. */
	if (READ_ONCE(cmo->system) == CMO_SHUT_DOWN)
		cmo_wait_t4(cmo);
unlock:
	mutex_unlock(&cmo->lock);

	return 0;
}

/* The host has normally unprepared the panel by now. */
void cmo_power_halt(struct cmo_lvds *cmo, enum cmo_system_state system)
{
	/* At once, as a racing commit can win the lock again between its steps. */
	WRITE_ONCE(cmo->system, system);

	mutex_lock(&cmo->lock);

	/* Signals into an unpowered panel would be worse than a Vcc left on. */
	if (cmo->supply.held)
		cmo_go_dark_for_t6(cmo);
	if (cmo->prepared && !__test_and_set_bit(CMO_WARNED_HALT, &cmo->warned))
		dev_warn(cmo->panel.dev,
			 "the host left its signals running at suspend or shutdown, so Vcc stays on\n");

	if (cmo->inverter)
		cmo_inverter_finish(cmo->inverter);

	/* The next bootloader cannot know when Vcc fell. */
	if (system == CMO_SHUT_DOWN)
		cmo_wait_t4(cmo);

	mutex_unlock(&cmo->lock);
}

void cmo_power_resume(struct cmo_lvds *cmo)
{
	mutex_lock(&cmo->lock);

	WRITE_ONCE(cmo->system, CMO_RUNNING);
	if (cmo->enabled)
		cmo_light_after_t5(cmo);

	mutex_unlock(&cmo->lock);
}

/* Vcc is still held only if no host ever took over from the bootloader. */
static void cmo_power_release(void *data)
{
	struct cmo_lvds *cmo = data;

	mutex_lock(&cmo->lock);

	if (cmo->supply.held) {
		cmo_go_dark_for_t6(cmo);
		cmo_vcc_off(cmo);
	}
	cmo->prepared = false;
	cmo->enabled = false;

	mutex_unlock(&cmo->lock);
}

int cmo_power_init(struct cmo_lvds *cmo)
{
	struct device *dev = cmo->panel.dev;
	int ret;

	ret = cmo_supply_init(&cmo->supply, dev, cmo->vcc, "power-supply") ?:
	      devm_add_action_or_reset(dev, cmo_power_release, cmo);
	if (!ret && cmo->inverter)
		ret = cmo_inverter_take_over(cmo->inverter);
	if (!ret)
		ret = cmo_supply_take_over(&cmo->supply);
	if (ret)
		return ret;

	/* For all that is known here, the backlight is on. */
	cmo->lit = true;

	/* Keep the bootloader's picture. */
	if (cmo->supply.held) {
		cmo_record_state(&cmo->record, CMO_STATE_BOOT);
		return 0;
	}

	/* This also keeps sysfs from lighting the board's backlight. */
	cmo_go_dark(cmo);
	cmo_clear_straps(cmo);

	return 0;
}
