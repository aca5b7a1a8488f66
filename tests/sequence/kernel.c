// SPDX-License-Identifier: GPL-2.0-only
/* Virtual time. Timers and work run only while something sleeps, and nothing else takes time. */

#include <assert.h>

#include "world.h"

struct world world;
bool tracing;

ktime_t ktime_get_boottime(void)
{
	return world.now;
}

void mutex_lock(struct mutex *mutex)
{
	assert(!mutex->held);
	mutex->held = true;
}

void mutex_unlock(struct mutex *mutex)
{
	assert(mutex->held);
	mutex->held = false;
}

/* Run the work, or the alarm if it is due by then. Returns false if there is neither. */
static bool run_next(ktime_t end)
{
	struct hrtimer *alarm = &world.cmo.alarm;
	struct work_struct *work = &world.cmo.work;

	if (work->queued && !world.cmo.lock.held && !world.worker_starves) {
		work->queued = false;
		work->function(work);
		return true;
	}
	if (!alarm->due || alarm->due > end)
		return false;

	/* No timer is exact, and the judge's arithmetic is not either. */
	world.now = max(world.now, alarm->due + 1000);
	alarm->due = 0;
	alarm->function(alarm);

	return true;
}

void usleep_range(unsigned long min_us, unsigned long max_us __always_unused)
{
	ktime_t end = world.now + ((ktime_t)min_us + 1) * 1000;

	while (run_next(end))
		;
	world.now = max(world.now, end);
}

/* A wait that nothing will end is a hang. */
void schedule(void)
{
	bool ran = run_next(S64_MAX);

	assert(ran);
}

int devm_add_action(struct device *dev __always_unused, void (*action)(void *), void *data)
{
	assert(world.num_actions < MAX_ACTIONS);
	world.actions[world.num_actions].action = action;
	world.actions[world.num_actions++].data = data;

	return 0;
}

/* Nothing of the driver may be left to run afterwards. */
void release_device(void)
{
	while (world.num_actions--)
		world.actions[world.num_actions].action(world.actions[world.num_actions].data);

	assert(!world.cmo.alarm.due && !world.cmo.work.queued);
	world.num_actions = 0;
}

void note_message(const struct device *dev __always_unused, const char *format, ...)
{
	world.published |= world.cmo.record.seen.failed;
	if (tracing)
		printf("# %10.3f log: %s", (double)world.now / 1e6, format);
}
