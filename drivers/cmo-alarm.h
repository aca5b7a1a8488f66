/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef __CMO_ALARM_H__
#define __CMO_ALARM_H__

#include <linux/hrtimer.h>
#include <linux/workqueue.h>

struct cmo_alarm {
	struct hrtimer timer;
	struct work_struct work;
};

void cmo_alarm_init(struct cmo_alarm *alarm, work_func_t function);
void cmo_alarm_set(struct cmo_alarm *alarm, ktime_t boot_time);
void cmo_alarm_run_now(struct cmo_alarm *alarm);
void cmo_alarm_stop(struct cmo_alarm *alarm);

#endif /* __CMO_ALARM_H__ */
