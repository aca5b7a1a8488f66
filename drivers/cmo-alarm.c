// SPDX-License-Identifier: GPL-2.0-only
/*
 * Work that runs at a set time. A delayed_work would be up to an eighth late.
 *
 * An alarm is never withdrawn, as its function needs the lock that the caller
 * holds. So the function may run for nothing, and has to check what is due.
 */

#include "cmo-alarm.h"

void cmo_alarm_run_now(struct cmo_alarm *alarm)
{
	queue_work(system_highpri_wq, &alarm->work);
}

static enum hrtimer_restart cmo_alarm_expired(struct hrtimer *timer)
{
	cmo_alarm_run_now(container_of(timer, struct cmo_alarm, timer));

	return HRTIMER_NORESTART;
}

void cmo_alarm_init(struct cmo_alarm *alarm, work_func_t function)
{
	hrtimer_setup(&alarm->timer, cmo_alarm_expired, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);
	INIT_WORK(&alarm->work, function);
}

/* This replaces any time that was set before. */
void cmo_alarm_set(struct cmo_alarm *alarm, ktime_t boot_time)
{
	hrtimer_start(&alarm->timer, boot_time, HRTIMER_MODE_ABS);
}

/* For when the function has nothing left to do, and so will not set the alarm again */
void cmo_alarm_stop(struct cmo_alarm *alarm)
{
	hrtimer_cancel(&alarm->timer);
	cancel_work_sync(&alarm->work);
}
