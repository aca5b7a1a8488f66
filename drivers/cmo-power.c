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
 *
 * With cmo,early-signals the host's signals start before prepare() and stop after
 * unprepare(). Vcc then rises at once, falls late, and stays on between two modes.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/of.h>
#include <linux/timekeeping.h>

#include "cmo-lvds.h"

/* With early signals, unprepare() to Vcc off. A host may finish its frame, in up to 22 ms. */
#define CMO_LINGER_US		35000
/* The same if the commit will prepare the panel again. It runs out only if that fails to happen. */
#define CMO_MODE_CHANGE_US	500000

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

/* Returns when the light went off. */
static ktime_t cmo_go_dark_for_t6(struct cmo_lvds *cmo)
{
	ktime_t dark_at = cmo_light_forbid(cmo);

	cmo_wait_until(cmo_earliest_end(cmo, CMO_T6, dark_at));

	return dark_at;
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

	if (cmo->off_due) {
		cmo->off_due = 0;
		cmo_supply_keep(&cmo->supply, cmo->unprepared_at);
	}

	/* A short T4 may upset the panel, but signals without Vcc can damage it. */
	if (cmo->early_signals)
		cmo_supply_wait_off(&cmo->supply, 0);
	else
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
		cmo_record_state(&cmo->record, CMO_STATE_LIGHTING);
		if (READ_ONCE(cmo->system) == CMO_RUNNING)
			cmo_light_allow(cmo);
	}

	mutex_unlock(&cmo->lock);

	return ret;
}

/* Returns whether a power-down begins with this call. It may be of the bootloader's picture. */
static bool cmo_begin_stopping(struct cmo_lvds *cmo)
{
	enum cmo_state state = cmo_record_read(&cmo->record).state;

	if (state == CMO_STATE_OFF || state == CMO_STATE_FAILED || state == CMO_STATE_STOPPING)
		return false;

	cmo_record_stray_light(&cmo->record, false);
	cmo_record_state(&cmo->record, CMO_STATE_STOPPING);

	return true;
}

/* This and unprepare() never fail, or the core would skip the next power-up. */
int cmo_disable(struct drm_panel *panel)
{
	struct cmo_lvds *cmo = to_cmo_lvds(panel);

	mutex_lock(&cmo->lock);

	if (cmo_begin_stopping(cmo)) {
		cmo_interval_seen(cmo, CMO_T6, cmo_go_dark_for_t6(cmo));
		cmo->enabled = false;
		cmo->disabled_at = ktime_get_boottime();
	}

	mutex_unlock(&cmo->lock);

	return 0;
}

static void cmo_power_down(struct cmo_lvds *cmo)
{
	cmo->off_due = 0;
	if (cmo_vcc_off(cmo) && cmo->disabled_at)
		cmo_interval_seen(cmo, CMO_T3, cmo->disabled_at);
	else
		cmo_record_us(&cmo->record, CMO_T3, CMO_NOT_SEEN);
	cmo_record_state(&cmo->record, CMO_STATE_OFF);
}

static void cmo_power_down_if_due(struct cmo_lvds *cmo)
{
	if (cmo->off_due && !ktime_before(ktime_get_boottime(), cmo->off_due))
		cmo_power_down(cmo);
}

static void cmo_off_work(struct work_struct *work)
{
	struct cmo_lvds *cmo = container_of(work, struct cmo_lvds, off_alarm.work);

	mutex_lock(&cmo->lock);
	cmo_power_down_if_due(cmo);
	mutex_unlock(&cmo->lock);
}

/* The signals still run, and cannot stop until unprepare() has returned. */
static void cmo_power_down_later(struct cmo_lvds *cmo)
{
	const struct cmo_interval_spec *t3 = &cmo->spec->interval[CMO_T3];
	struct drm_display_mode next;
	u32 us = CMO_LINGER_US;

	/* Leave part of T3 for Vcc's fall and for a late worker. */
	if (t3->max_us)
		us = min(us, (t3->max_us - t3->min_us) / 10 * 7);
	if (cmo_host_committed_mode(cmo, &next) >= 0)
		us = CMO_MODE_CHANGE_US;

	cmo->unprepared_at = ktime_get_boottime();
	cmo->off_due = ktime_add_us(cmo->unprepared_at, us);
	cmo_alarm_set(&cmo->off_alarm, cmo->off_due);
}

/* Take the lock, once a late power-down is over or prepare() has called it off. */
static void cmo_lock_settled(struct cmo_lvds *cmo)
{
	ktime_t due;

	mutex_lock(&cmo->lock);
	due = cmo->off_due;
	mutex_unlock(&cmo->lock);

	cmo_wait_until(due);

	mutex_lock(&cmo->lock);
	cmo_power_down_if_due(cmo);
}

int cmo_unprepare(struct drm_panel *panel)
{
	struct cmo_lvds *cmo = to_cmo_lvds(panel);

	mutex_lock(&cmo->lock);

	if (!cmo->supply.held || cmo->off_due)
		goto unlock;

	/* If the host skipped disable(), T6 is lost. Waiting would lose T3 too. */
	if (cmo_begin_stopping(cmo)) {
		cmo_interval_seen(cmo, CMO_T6, cmo_light_forbid(cmo));
		cmo->disabled_at = 0;
	}

	cmo_record_mode(&cmo->record, NULL, 0);
	cmo->prepared = false;
	cmo->enabled = false;

	if (cmo->early_signals) {
		cmo_power_down_later(cmo);
		goto unlock;
	}

	cmo_power_down(cmo);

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

	cmo_lock_settled(cmo);

	/* Signals into an unpowered panel would be worse than a Vcc left on. */
	if (cmo->supply.held)
		cmo_go_dark_for_t6(cmo);
	if (cmo->prepared && !__test_and_set_bit(CMO_WARNED_HALT, &cmo->warned))
		dev_warn(cmo->panel.dev,
			 "the host left its signals running at suspend or shutdown, so Vcc stays on\n");

	cmo_light_hold_again(cmo);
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
		cmo_light_allow(cmo);

	mutex_unlock(&cmo->lock);
}

/* Every device has resumed. */
void cmo_power_complete(struct cmo_lvds *cmo)
{
	mutex_lock(&cmo->lock);
	cmo_light_hold_again(cmo);
	mutex_unlock(&cmo->lock);
}

/* Vcc is still held only if no host ever took over from the bootloader. */
static void cmo_power_release(void *data)
{
	struct cmo_lvds *cmo = data;

	cmo_lock_settled(cmo);

	if (cmo->supply.held) {
		cmo_go_dark_for_t6(cmo);
		cmo_power_down(cmo);
	}
	cmo->prepared = false;
	cmo->enabled = false;

	mutex_unlock(&cmo->lock);

	cmo_alarm_stop(&cmo->off_alarm);
}

int cmo_power_init(struct cmo_lvds *cmo)
{
	struct device *dev = cmo->panel.dev;
	int ret;

	cmo->early_signals = of_property_read_bool(dev->of_node, "cmo,early-signals");
	cmo_alarm_init(&cmo->off_alarm, cmo_off_work);

	ret = cmo_supply_init(&cmo->supply, dev, cmo->vcc, "power-supply") ?:
	      cmo_light_init(cmo) ?:
	      devm_add_action_or_reset(dev, cmo_power_release, cmo) ?:
	      cmo_supply_take_over(&cmo->supply);
	if (ret)
		return ret;

	/* Keep the bootloader's picture. */
	if (cmo->supply.held) {
		cmo_record_state(&cmo->record, CMO_STATE_BOOT);
		return 0;
	}

	cmo_light_start_dark(cmo);
	cmo_clear_straps(cmo);

	/* prepare() will be too late for T4. The host cannot start until probe is over. */
	if (cmo->early_signals)
		cmo_wait_t4(cmo);

	return 0;
}
