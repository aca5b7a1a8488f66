// SPDX-License-Identifier: GPL-2.0-only
/* Switch a supply, and keep track of when it really went on and off. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/regulator/consumer.h>
#include <linux/sched.h>
#include <linux/workqueue.h>

#include "cmo-supply.h"

/* For a pin behind I2C, and for a sleep that ends on a tick */
#define CMO_NOTICE_US	10000

static s64 cmo_supply_idle_us(const struct cmo_supply *supply)
{
	if (!supply->idle || !supply->history.on_by)
		return supply->history.idle_us;

	return max(supply->history.idle_us, cmo_now_us() - supply->idle_since_us);
}

/* This never sleeps, so it can be called in the middle of an interval. */
struct cmo_supply_history cmo_supply_history(struct cmo_supply *supply)
{
	struct cmo_supply_history history;

	spin_lock(&supply->lock);
	history = supply->history;
	history.idle_us = cmo_supply_idle_us(supply);
	spin_unlock(&supply->lock);

	return history;
}

/* The time from which its least time off counts. There is nothing to wait for if it is on. */
s64 cmo_supply_off_since(struct cmo_supply *supply)
{
	s64 us;

	spin_lock(&supply->lock);
	us = supply->history.on_by || supply->core_waits ? CMO_LONG_AGO : supply->history.fell_us;
	spin_unlock(&supply->lock);

	return us;
}

/* The regulator core tells of this only after the startup delay. */
static void cmo_supply_rose(struct cmo_supply *supply, enum cmo_on_by on_by)
{
	struct cmo_supply_history *history = &supply->history;
	const struct cmo_switch *sw = supply->sw;

	spin_lock(&supply->lock);
	history->on_by = on_by;
	history->rose_us = max3(cmo_now_us() - sw->startup_us, history->fell_us, history->asked_us);

	/* The call may have slept first. A sleep may last a quarter longer than it is meant to. */
	if (supply->core_waits) {
		history->asked_us = max(history->asked_us,
					history->rose_us - sw->startup_us / 4 - CMO_NOTICE_US);
		history->fell_us = min(history->fell_us, history->asked_us - sw->off_on_us);
		supply->core_waits = false;
	}

	supply->idle_since_us = history->rose_us;
	if (on_by == CMO_BY_OTHER)
		history->off_us = min(history->off_us, history->rose_us - history->fell_us);
	else
		supply->idle = false;
	spin_unlock(&supply->lock);
}

static void cmo_supply_fell(struct cmo_supply *supply)
{
	struct cmo_supply_history *history = &supply->history;

	spin_lock(&supply->lock);
	history->fell_us = cmo_now_us();
	history->idle_us = cmo_supply_idle_us(supply);
	history->on_by = CMO_BY_NOBODY;
	supply->core_waits = false;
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
	if (!ours)
		queue_work(system_highpri_wq, supply->switched);
	else if (event & (REGULATOR_EVENT_PRE_DISABLE | REGULATOR_EVENT_DISABLE))
		supply->refused = event & REGULATOR_EVENT_PRE_DISABLE;

	return NOTIFY_OK;
}

static int cmo_supply_call(struct cmo_supply *supply, int (*call)(struct regulator *))
{
	int ret;

	supply->refused = false;
	WRITE_ONCE(supply->caller, current);
	ret = call(supply->sw->regulator);
	WRITE_ONCE(supply->caller, NULL);

	return ret;
}

/* A change of system state can cut a supply without notice. */
void cmo_supply_refresh(struct cmo_supply *supply)
{
	if (!supply->held && cmo_supply_history(supply).on_by &&
	    !regulator_is_enabled(supply->sw->regulator))
		cmo_supply_fell(supply);
}

int cmo_supply_on(struct cmo_supply *supply)
{
	int ret;

	if (!supply->held) {
		spin_lock(&supply->lock);
		supply->history.asked_us = cmo_now_us();
		spin_unlock(&supply->lock);

		/* Supplies are often behind I2C, and a host sends its signals regardless. */
		ret = cmo_supply_call(supply, regulator_enable);
		if (ret)
			ret = cmo_supply_call(supply, regulator_enable);
		if (ret) {
			/* Even a failure may have raised it for a moment. */
			if (!cmo_supply_history(supply).on_by)
				cmo_supply_fell(supply);
			return ret;
		}
		supply->held = true;
	}

	/* The core found it on already, though nobody was heard to switch it. */
	if (!cmo_supply_history(supply).on_by)
		cmo_supply_rose(supply, CMO_BY_OTHER);

	spin_lock(&supply->lock);
	supply->history.idle_us = cmo_supply_idle_us(supply);
	supply->idle = false;
	spin_unlock(&supply->lock);

	return 0;
}

static void cmo_supply_begin_idle(struct cmo_supply *supply, s64 since_us, bool on)
{
	spin_lock(&supply->lock);
	supply->idle = true;
	supply->idle_since_us = since_us;
	supply->history.idle_us = 0;
	supply->history.off_us = S64_MAX;
	if (on || supply->history.on_by)
		supply->history.on_by = CMO_BY_KEPT;
	spin_unlock(&supply->lock);
}

/*
 * If the regulator's parent fails, the call returns an error although the supply is
 * off and the count is gone. Only a refusal by the regulator itself leaves the count.
 */
int cmo_supply_off(struct cmo_supply *supply)
{
	int ret = supply->held ? cmo_supply_call(supply, regulator_disable) : 0;

	/* One that is left on does harm. */
	if (ret && supply->refused)
		ret = cmo_supply_call(supply, regulator_disable);
	supply->held = ret && supply->refused;

	cmo_supply_begin_idle(supply, cmo_now_us(),
			      supply->held || regulator_is_enabled(supply->sw->regulator) > 0);

	return ret;
}

/* The driver holds on to a supply that it has had no use for. */
void cmo_supply_keep(struct cmo_supply *supply, s64 idle_since_us)
{
	cmo_supply_begin_idle(supply, idle_since_us, true);
}

/* Hold it if it is on, as the regulator core cuts what nobody holds. */
int cmo_supply_take_over(struct cmo_supply *supply)
{
	int ret;

	if (!cmo_supply_history(supply).on_by)
		return 0;

	ret = cmo_supply_on(supply);
	if (ret)
		return dev_err_probe(supply->dev, ret, "%s: cannot take it over\n",
				     cmo_wires[supply->sw->wire].property);

	return 0;
}

/* The regulator core's own devm helper would tie this to the device that names the supply. */
static void cmo_supply_unregister(void *data)
{
	struct cmo_supply *supply = data;

	regulator_unregister_notifier(supply->sw->regulator, &supply->notifier);
}

/* This switches nothing. For all that is known, a supply that is off went off just now. */
int cmo_supply_init(struct cmo_supply *supply, struct device *dev, const struct cmo_switch *sw,
		    struct work_struct *switched)
{
	int ret;

	supply->dev = dev;
	supply->sw = sw;
	supply->switched = switched;
	spin_lock_init(&supply->lock);
	cmo_supply_fell(supply);
	cmo_supply_begin_idle(supply, cmo_now_us(), false);
	supply->core_waits = sw->holds_first_t4;
	if (!sw->regulator)
		return 0;

	supply->notifier.notifier_call = cmo_supply_notify;
	/* Ahead of any listener that could veto a switch */
	supply->notifier.priority = INT_MAX;
	ret = regulator_register_notifier(sw->regulator, &supply->notifier) ?:
	      devm_add_action_or_reset(dev, cmo_supply_unregister, supply) ?:
	      regulator_is_enabled(sw->regulator);
	if (ret < 0)
		return dev_err_probe(dev, ret, "%s: cannot read its state\n",
				     cmo_wires[sw->wire].property);
	if (ret)
		cmo_supply_rose(supply, CMO_BY_BOOT);

	return 0;
}
