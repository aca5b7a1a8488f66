/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef __CMO_SUPPLY_H__
#define __CMO_SUPPLY_H__

#include <linux/ktime.h>
#include <linux/notifier.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

struct device;
struct regulator;

/* Why a supply is on */
enum cmo_on_by {
	CMO_BY_NOBODY,
	CMO_BY_DRIVER,
	CMO_BY_BOOT,	/* it was on at probe */
	CMO_BY_OTHER,	/* another consumer switched it on */
	CMO_BY_KEPT,	/* it did not go off when the driver let it go */
};

/**
 * struct cmo_supply_history - what a supply has done; times are boot time
 * @on_by: why it is on, or CMO_BY_NOBODY while it is off
 * @asked_at: when the driver last began to switch it on
 * @rose_at: the latest time at which it can have been switched on
 * @settled_at: when the regulator's own startup delay was over
 * @fell_at: when it last went off
 * @idle_us: its longest stretch on, since the driver last let it go
 * @off_us: its shortest stretch off that another consumer ended, since then;
 *	S64_MAX if there was none
 */
struct cmo_supply_history {
	enum cmo_on_by on_by;
	ktime_t asked_at, rose_at, settled_at, fell_at;
	s64 idle_us, off_us;
};

/**
 * struct cmo_supply - Vcc or VBL, which other consumers may switch too
 * @dev: the panel's device
 * @regulator: the supply
 * @property: its name in the device tree
 * @startup_us: how long the regulator sleeps after it has switched on
 * @off_on_us: how long the regulator keeps itself off
 * @notifier: hears of each switch, whoever made it
 * @switched: is woken by @notifier
 * @caller: the task that is in a regulator call for this driver, or NULL
 * @held: the driver holds an enable count; the owner's lock guards this and the next
 * @refused: the regulator began to switch off for @caller, and did not finish
 * @lock: guards what follows
 * @idle: the driver has no use for the supply
 * @idle_at: since when it has been both idle and on
 * @history: what it has done
 */
struct cmo_supply {
	struct device *dev;
	struct regulator *regulator;
	const char *property;
	u32 startup_us, off_on_us;
	struct notifier_block notifier;
	wait_queue_head_t switched;
	struct task_struct *caller;
	bool held, refused;

	spinlock_t lock; /* the history */
	bool idle;
	ktime_t idle_at;
	struct cmo_supply_history history;
};

int cmo_supply_init(struct cmo_supply *supply, struct device *dev, struct regulator *regulator,
		    const char *property);
int cmo_supply_take_over(struct cmo_supply *supply);
void cmo_supply_wait_off(struct cmo_supply *supply, u32 us);
int cmo_supply_on(struct cmo_supply *supply);
bool cmo_supply_off(struct cmo_supply *supply);
void cmo_supply_keep(struct cmo_supply *supply, ktime_t idle_since);
struct cmo_supply_history cmo_supply_history(struct cmo_supply *supply);

#endif /* __CMO_SUPPLY_H__ */
