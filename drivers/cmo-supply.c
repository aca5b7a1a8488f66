// SPDX-License-Identifier: GPL-2.0-only
/* Switch a supply, and keep track of when it really went on and off. */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/regulator/consumer.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>

#include "cmo-supply.h"

static s64 cmo_supply_idle_us(const struct cmo_supply *supply, ktime_t now)
{
	if (!supply->idle || !supply->history.on_by)
		return supply->history.idle_us;

	return max(supply->history.idle_us, ktime_us_delta(now, supply->idle_at));
}

/* This never sleeps, so it can be called in the middle of an interval. */
struct cmo_supply_history cmo_supply_history(struct cmo_supply *supply)
{
	struct cmo_supply_history history;

	spin_lock(&supply->lock);
	history = supply->history;
	history.idle_us = cmo_supply_idle_us(supply, ktime_get_boottime());
	spin_unlock(&supply->lock);

	return history;
}

/* The regulator core tells of this only after the startup delay. */
static void cmo_supply_rose(struct cmo_supply *supply, enum cmo_on_by on_by)
{
	struct cmo_supply_history *history = &supply->history;

	spin_lock(&supply->lock);
	history->on_by = on_by;
	history->settled_at = ktime_get_boottime();
	history->rose_at = max(ktime_sub_us(history->settled_at, supply->startup_us),
			       max(history->fell_at, history->asked_at));
	supply->idle_at = history->rose_at;
	if (on_by == CMO_BY_OTHER)
		history->off_us = min(history->off_us,
				      ktime_us_delta(history->rose_at, history->fell_at));
	spin_unlock(&supply->lock);

	wake_up(&supply->switched);
}

static void cmo_supply_fell(struct cmo_supply *supply)
{
	struct cmo_supply_history *history = &supply->history;

	spin_lock(&supply->lock);
	history->fell_at = ktime_get_boottime();
	history->idle_us = cmo_supply_idle_us(supply, history->fell_at);
	history->on_by = CMO_BY_NOBODY;
	spin_unlock(&supply->lock);
}

/* It runs in the task of the consumer that is switching. */
static int cmo_supply_notify(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct cmo_supply *supply = container_of(notifier, struct cmo_supply, notifier);
	bool ours = READ_ONCE(supply->caller) == current;

	if (event & REGULATOR_EVENT_ENABLE)
		cmo_supply_rose(supply, ours ? CMO_BY_DRIVER : CMO_BY_OTHER);
	if (event & REGULATOR_EVENT_DISABLE)
		cmo_supply_fell(supply);
	if (ours && event & (REGULATOR_EVENT_PRE_DISABLE | REGULATOR_EVENT_DISABLE))
		supply->refused = event & REGULATOR_EVENT_PRE_DISABLE;

	return NOTIFY_OK;
}

static int cmo_supply_call(struct cmo_supply *supply, int (*call)(struct regulator *))
{
	int ret;

	supply->refused = false;
	WRITE_ONCE(supply->caller, current);
	ret = call(supply->regulator);
	WRITE_ONCE(supply->caller, NULL);

	return ret;
}

/*
 * Wait until it has been off for so long, or another consumer has switched it on.
 * The regulator's own delay is waited here too, where it does not look like T2.
 */
void cmo_supply_wait_off(struct cmo_supply *supply, u32 us)
{
	/* A change of system state can cut a supply without notice. */
	if (!supply->held && cmo_supply_history(supply).on_by &&
	    !regulator_is_enabled(supply->regulator))
		cmo_supply_fell(supply);

	while (!supply->held) {
		struct cmo_supply_history history = cmo_supply_history(supply);
		ktime_t left = ktime_sub(ktime_add_us(history.fell_at, max(us, supply->off_on_us)),
					 ktime_get_boottime());

		if (left <= 0 || history.on_by == CMO_BY_OTHER)
			break;

		wait_event_hrtimeout(supply->switched,
				     cmo_supply_history(supply).on_by == CMO_BY_OTHER, left);
	}
}

int cmo_supply_on(struct cmo_supply *supply)
{
	struct cmo_supply_history *history = &supply->history;
	int ret;

	if (!supply->held) {
		spin_lock(&supply->lock);
		history->asked_at = ktime_get_boottime();
		spin_unlock(&supply->lock);

		ret = cmo_supply_call(supply, regulator_enable);
		if (ret) {
			/* Even a failure may have raised it for a moment. */
			if (!cmo_supply_history(supply).on_by)
				cmo_supply_fell(supply);
			dev_err(supply->dev, "%s: cannot switch it on: %pe\n", supply->property,
				ERR_PTR(ret));
			return ret;
		}
		supply->held = true;
	}

	/* The core found it on already, though nobody was heard to switch it. */
	if (!cmo_supply_history(supply).on_by)
		cmo_supply_rose(supply, CMO_BY_OTHER);

	spin_lock(&supply->lock);
	history->idle_us = cmo_supply_idle_us(supply, ktime_get_boottime());
	supply->idle = false;
	/* A regulator with no switch of its own reads as on, but follows its parent. */
	if (history->on_by == CMO_BY_KEPT && history->fell_at > history->rose_at)
		history->rose_at = ktime_get_boottime();
	spin_unlock(&supply->lock);

	return 0;
}

/*
 * If the regulator's parent fails, the call returns an error although the supply is
 * off and the count is gone. Only a refusal by the regulator itself leaves the count.
 */
static void cmo_supply_let_go(struct cmo_supply *supply)
{
	int ret = cmo_supply_call(supply, regulator_disable);

	/* Supplies are often behind I2C, and one that is left on does harm. */
	if (ret && supply->refused)
		ret = cmo_supply_call(supply, regulator_disable);

	supply->held = ret && supply->refused;
	if (ret)
		dev_err(supply->dev, "%s: cannot switch %s off: %pe\n", supply->property,
			supply->held ? "it" : "its parent", ERR_PTR(ret));
}

static void cmo_supply_begin_idle(struct cmo_supply *supply, ktime_t since)
{
	spin_lock(&supply->lock);
	supply->idle = true;
	supply->idle_at = since;
	supply->history.idle_us = 0;
	supply->history.off_us = S64_MAX;
	spin_unlock(&supply->lock);
}

/* Returns whether it went off. */
bool cmo_supply_off(struct cmo_supply *supply)
{
	bool kept;

	if (supply->held)
		cmo_supply_let_go(supply);
	cmo_supply_begin_idle(supply, ktime_get_boottime());
	kept = supply->held || regulator_is_enabled(supply->regulator) > 0;

	spin_lock(&supply->lock);
	kept |= supply->history.on_by != CMO_BY_NOBODY;
	if (kept)
		supply->history.on_by = CMO_BY_KEPT;
	spin_unlock(&supply->lock);

	return !kept;
}

/* The driver holds on to a supply that it has had no use for. */
void cmo_supply_keep(struct cmo_supply *supply, ktime_t idle_since)
{
	cmo_supply_begin_idle(supply, idle_since);

	spin_lock(&supply->lock);
	supply->history.on_by = CMO_BY_KEPT;
	spin_unlock(&supply->lock);
}

/* Hold it if it is on, as the regulator core cuts what nobody holds. */
int cmo_supply_take_over(struct cmo_supply *supply)
{
	int ret = regulator_is_enabled(supply->regulator);

	if (ret < 0)
		return dev_err_probe(supply->dev, ret, "%s: cannot read its state\n",
				     supply->property);
	if (!ret)
		return 0;

	ret = cmo_supply_call(supply, regulator_enable);
	if (ret)
		return dev_err_probe(supply->dev, ret, "%s: cannot take it over\n",
				     supply->property);

	supply->held = true;
	cmo_supply_rose(supply, CMO_BY_BOOT);

	spin_lock(&supply->lock);
	supply->idle = false;
	supply->history.fell_at = 0;
	spin_unlock(&supply->lock);

	return 0;
}

/* The consumer API does not tell these. Where a regulator has its own, the waits add up. */
static void cmo_supply_read_delays(struct cmo_supply *supply)
{
	struct device_node *np = of_parse_phandle(supply->dev->of_node, supply->property, 0);

	if (of_property_read_u32(np, "regulator-enable-ramp-delay", &supply->startup_us))
		of_property_read_u32(np, "startup-delay-us", &supply->startup_us);
	of_property_read_u32(np, "off-on-delay-us", &supply->off_on_us);
	of_node_put(np);
}

/* This switches nothing. For all that is known, the supply went off just now. */
int cmo_supply_init(struct cmo_supply *supply, struct device *dev, struct regulator *regulator,
		    const char *property)
{
	supply->dev = dev;
	supply->regulator = regulator;
	supply->property = property;
	cmo_supply_read_delays(supply);
	init_waitqueue_head(&supply->switched);
	spin_lock_init(&supply->lock);
	cmo_supply_fell(supply);
	cmo_supply_begin_idle(supply, ktime_get_boottime());

	supply->notifier.notifier_call = cmo_supply_notify;
	/* Ahead of any listener that could veto a switch */
	supply->notifier.priority = INT_MAX;

	return devm_regulator_register_notifier(regulator, &supply->notifier);
}
