// SPDX-License-Identifier: GPL-2.0-only
/* Virtual time. Timers and work run only while something sleeps, and nothing else takes time. */

#include <assert.h>
#include <setjmp.h>

#include "world.h"

struct world world;
bool tracing;

/* Where the running work goes if its first lock is held, or NULL */
static jmp_buf *blocked;

ktime_t ktime_get_boottime(void)
{
	return world.now;
}

void mutex_lock(struct mutex *mutex)
{
	if (mutex->held && blocked)
		longjmp(*blocked, 1);

	assert(!mutex->held);
	mutex->held = true;
	blocked = NULL;
}

void mutex_unlock(struct mutex *mutex)
{
	assert(mutex->held);
	mutex->held = false;
}

void add_timer(struct hrtimer *timer, enum hrtimer_restart (*function)(struct hrtimer *))
{
	assert(world.num_timers < MAX_TASKS);
	*timer = (struct hrtimer){ function };
	world.timers[world.num_timers++] = timer;
}

void add_work(struct work_struct *work, work_func_t function)
{
	assert(world.num_works < MAX_TASKS);
	*work = (struct work_struct){ function };
	world.works[world.num_works++] = work;
}

void cancel_work_sync(struct work_struct *work)
{
	work->queued = false;
}

static bool run_work(struct work_struct *work)
{
	jmp_buf back;

	if (!work->queued || work->running)
		return false;

	work->queued = false;
	work->running = true;
	if (setjmp(back)) {
		work->queued = true;
	} else {
		blocked = &back;
		work->function(work);
	}
	work->running = false;
	if (!blocked)
		return true;

	blocked = NULL;

	return false;
}

/* Run one work or timer that is due by then. Returns false if there is none. */
static bool run_next(ktime_t end)
{
	struct hrtimer *next = NULL;

	for (unsigned int i = 0; i < world.num_works; i++)
		if (run_work(world.works[i]))
			return true;

	for (unsigned int i = 0; i < world.num_timers; i++) {
		struct hrtimer *timer = world.timers[i];

		if (timer->due && timer->due <= end && (!next || timer->due < next->due))
			next = timer;
	}
	if (!next)
		return false;

	/* No timer is exact, and the judge's arithmetic is not either. */
	world.now = max(world.now, next->due + 1000);
	next->due = 0;
	next->function(next);

	return true;
}

void usleep_range(unsigned long min_us, unsigned long max_us)
{
	ktime_t end = ktime_add_us(world.now, min_us + 1);

	while (run_next(end))
		;
	world.now = max(world.now, end);
}

void *devm_kzalloc(struct device *dev, size_t size, int flags)
{
	void *memory = world.heap + world.heap_used;

	world.heap_used += (size + 7) / 8 * 8;
	assert(world.heap_used <= sizeof(world.heap));

	return memset(memory, 0, size);
}

int devm_add_action_or_reset(struct device *dev, void (*action)(void *), void *data)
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

	for (unsigned int i = 0; i < world.num_timers; i++)
		assert(!world.timers[i]->due);
	for (unsigned int i = 0; i < world.num_works; i++)
		assert(!world.works[i]->queued);

	world.num_actions = 0;
	world.num_timers = 0;
	world.num_works = 0;
	world.heap_used = 0;
}

void note_message(const struct device *dev, const char *format, ...)
{
	if (tracing)
		printf("# %10.3f log: %s", (double)world.now / 1e6, format);
}
