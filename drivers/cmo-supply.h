/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef __CMO_SUPPLY_H__
#define __CMO_SUPPLY_H__

#include <linux/notifier.h>
#include <linux/spinlock.h>
#include <linux/timekeeping.h>

#include "core/cmo-rules.h"

struct device;
struct device_node;
struct regulator;
struct work_struct;

/* All of the driver's times are these. */
static inline s64 cmo_now_us(void)
{
	return ktime_to_us(ktime_get_boottime());
}

/**
 * struct cmo_switch - the regulator that switches Vcc or VBL
 * @regulator: the one that the panel's node names, or the one behind that if it is a plain rail
 * @wire: the property that names it
 * @startup_us: how long it sleeps after it has switched on
 * @off_on_us: how long it keeps itself off
 * @holds_first_t4: that covers T4, and counts from before probe too
 */
struct cmo_switch {
	struct regulator *regulator;
	enum cmo_wire wire;
	u32 startup_us, off_on_us;
	bool holds_first_t4;
};

/* Why a supply is on */
enum cmo_on_by {
	CMO_BY_NOBODY,
	CMO_BY_DRIVER,
	CMO_BY_BOOT,	/* it was on at probe */
	CMO_BY_OTHER,	/* another consumer switched it on */
	CMO_BY_KEPT,	/* it did not go off when the driver let it go */
};

/**
 * struct cmo_supply_history - what a supply has done
 * @on_by: why it is on, or CMO_BY_NOBODY while it is off
 * @asked_us: the earliest time at which the driver can last have switched it on
 * @rose_us: the latest time at which it can have been switched on
 * @fell_us: when it last went off
 * @idle_us: its longest stretch on, since the driver last let it go
 * @off_us: its shortest stretch off that another consumer ended, since then;
 *	S64_MAX if there was none
 */
struct cmo_supply_history {
	enum cmo_on_by on_by;
	s64 asked_us, rose_us, fell_us;
	s64 idle_us, off_us;
};

/**
 * struct cmo_supply - Vcc or VBL, which other consumers may switch too
 * @dev: the panel's device
 * @sw: its regulator
 * @notifier: hears of each switch, whoever made it
 * @switched: is queued when another consumer made it
 * @caller: the task that is in a regulator call for this driver, or NULL
 * @held: the driver holds an enable count; the owner's lock guards this and the next
 * @refused: the regulator began to switch off for @caller, and did not finish
 * @lock: guards what follows
 * @core_waits: it has not been on since probe, and the regulator core holds its T4
 * @idle: the driver has no use for the supply
 * @idle_since_us: since when it has been both idle and on
 * @history: what it has done
 */
struct cmo_supply {
	struct device *dev;
	const struct cmo_switch *sw;
	struct notifier_block notifier;
	struct work_struct *switched;
	struct task_struct *caller;
	bool held, refused;

	spinlock_t lock; /* the history */
	bool core_waits, idle;
	s64 idle_since_us;
	struct cmo_supply_history history;
};

/* cmo-switch.c */
int cmo_switch_get(struct device *dev, enum cmo_wire wire, struct cmo_switch *sw,
		   struct cmo_voltage *voltage);
struct regulator *cmo_switch_get_other(struct device *dev, struct device_node *user);

/* cmo-supply.c */
int cmo_supply_init(struct cmo_supply *supply, struct device *dev, const struct cmo_switch *sw,
		    struct work_struct *switched);
int cmo_supply_take_over(struct cmo_supply *supply);
void cmo_supply_refresh(struct cmo_supply *supply);
int cmo_supply_on(struct cmo_supply *supply);
int cmo_supply_off(struct cmo_supply *supply);
void cmo_supply_keep(struct cmo_supply *supply, s64 idle_since_us);
s64 cmo_supply_off_since(struct cmo_supply *supply);
struct cmo_supply_history cmo_supply_history(struct cmo_supply *supply);

#endif /* __CMO_SUPPLY_H__ */
