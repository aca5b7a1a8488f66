/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of the kernel as the driver's sequencing uses, on one thread and in virtual time */

#ifndef SEQUENCE_KERNEL_H
#define SEQUENCE_KERNEL_H

#include <errno.h>
#include <limits.h>
#include <string.h>

#include <linux/kernel.h>
#include <linux/types.h>

#define BIT(n)			(1U << (n))
#define S64_MAX			INT64_MAX
#define NSEC_PER_USEC		1000
#define READ_ONCE(x)		(x)
#define WRITE_ONCE(x, value)	((x) = (value))
#define ERR_PTR(error)		((void *)(intptr_t)(error))
#define PTR_ERR(pointer)	((int)(intptr_t)(pointer))
#define IS_ERR(pointer)		((uintptr_t)(pointer) > (uintptr_t)-4096)
#define min(a, b)		({ __auto_type e_ = (a); __auto_type f_ = (b); e_ < f_ ? e_ : f_; })
#define max(a, b)		({ __auto_type g_ = (a); __auto_type h_ = (b); g_ > h_ ? g_ : h_; })
#define max3(a, b, c)		max(max(a, b), c)
#define swap(a, b)		({ __auto_type i_ = (a); (a) = (b); (b) = i_; })
#define DIV_ROUND_UP_ULL(a, b)	(((u64)(a) + (b) - 1) / (b))
#define DIV_ROUND_CLOSEST(a, b)	(((a) + (b) / 2) / (b))
#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))

static inline bool __test_and_set_bit(unsigned int bit, unsigned long *bits)
{
	bool was = *bits >> bit & 1;

	*bits |= 1UL << bit;

	return was;
}

/* Time */
typedef s64 ktime_t;
ktime_t ktime_get_boottime(void);
void usleep_range(unsigned long min_us, unsigned long max_us);
#define ktime_to_us(time)	((time) / 1000)
#define ns_to_ktime(ns)		(ns)

/* Locks */
struct mutex {
	bool held;
};

typedef int spinlock_t;
void mutex_lock(struct mutex *mutex);
void mutex_unlock(struct mutex *mutex);
#define mutex_init(mutex)	((mutex)->held = false)
#define mutex_trylock(mutex)	(!(mutex)->held && ((mutex)->held = true))
#define spin_lock_init(lock)	((void)(lock))
#define spin_lock(lock)		((void)(lock))
#define spin_unlock(lock)	((void)(lock))

/* Timers, work and waits */
struct work_struct;
typedef void (*work_func_t)(struct work_struct *work);
struct work_struct {
	work_func_t function;
	bool queued;
};

struct delayed_work {
	struct work_struct work;
};

enum hrtimer_restart { HRTIMER_NORESTART };

struct hrtimer {
	enum hrtimer_restart (*function)(struct hrtimer *timer);
	ktime_t due;	/* or 0 */
};

#define hrtimer_setup(timer, call, ...)		((timer)->function = (call))
#define hrtimer_start(timer, time, ...)		((timer)->due = (time))
#define hrtimer_cancel(timer)			((timer)->due = 0)
#define system_highpri_wq			NULL
#define INIT_WORK(work, call)			((work)->function = (call))
#define queue_work(queue, work)			((void)(queue), (work)->queued = true)
#define cancel_work_sync(work)			((work)->queued = false)
/* ERR, which is what these poll, is left to the lab. */
#define INIT_DELAYED_WORK(work, function)	((void)(work), (void)(function))
#define mod_delayed_work(...)			((void)0)
#define queue_delayed_work(...)			((void)0)
#define delayed_work_pending(...)		false
#define cancel_delayed_work_sync(...)		((void)0)

typedef int wait_queue_head_t;
#define init_waitqueue_head(queue)		((void)(queue))
#define wake_up(queue)				((void)(queue))
void schedule(void);
#define wait_event(queue, done)	({ (void)&(queue); while (!(done)) schedule(); })

typedef int atomic_t;
#define atomic_inc(counter)			(++*(counter))
#define atomic_read(counter)			(*(counter))

struct task_struct;
#define current ((struct task_struct *)1)

struct list_head {
	int unused;
};

#define __always_unused __attribute__((unused))

/* Devices */
struct device_node;
struct device {
	struct device_node *of_node;
};

int devm_add_action(struct device *dev, void (*action)(void *), void *data);
void note_message(const struct device *dev, const char *format, ...);
#define devm_add_action_or_reset	devm_add_action
#define dev_name(...)			"panel"
#define dev_err				note_message
#define dev_warn			note_message
#define dev_err_probe(dev, error, ...)	(note_message(dev, __VA_ARGS__), error)

#define sysfs_notify(...)		((void)0)
#define of_property_read_u32(...)	((void)0)

/* Supplies */
#define NOTIFY_OK			1
#define REGULATOR_EVENT_DISABLE		BIT(0)
#define REGULATOR_EVENT_PRE_DISABLE	BIT(1)
#define REGULATOR_EVENT_ENABLE		BIT(2)

struct notifier_block {
	int (*notifier_call)(struct notifier_block *notifier, unsigned long event, void *data);
	int priority;
};

struct regulator;
int regulator_enable(struct regulator *regulator);
int regulator_disable(struct regulator *regulator);
int regulator_is_enabled(struct regulator *regulator);
int regulator_register_notifier(struct regulator *regulator, struct notifier_block *notifier);
#define regulator_unregister_notifier(regulator, ...) regulator_register_notifier(regulator, NULL)

/* Pins and the PWM */
struct gpio_desc;
int gpiod_direction_output(struct gpio_desc *gpio, int value);
int gpiod_get_value_cansleep(const struct gpio_desc *gpio);

struct pwm_state {
	u64 period, duty_cycle;
	int polarity;
	bool enabled;
};

struct pwm_args {
	u64 period;
	int polarity;
};

struct pwm_device {
	struct pwm_args args;
	struct pwm_state state;
};

int pwm_apply_might_sleep(struct pwm_device *pwm, const struct pwm_state *state);
#define pwm_get_args(pwm, to)	(*(to) = (pwm)->args)
#define pwm_get_state(pwm, to)	(*(to) = (pwm)->state)
#define pwm_init_state(pwm, to)	(*(to) = (struct pwm_state){ (pwm)->args.period })
#define pwm_disable(pwm) \
	pwm_apply_might_sleep(pwm, &(struct pwm_state){ (pwm)->args.period })
#define pwm_get_relative_duty_cycle(state, scale) ((state)->duty_cycle * (scale) / (state)->period)

/* Backlights */
#define BL_CORE_SUSPENDED	BIT(0)
#define BL_CORE_FBBLANK		BIT(1)
#define BACKLIGHT_POWER_OFF	4
#define BACKLIGHT_RAW		1
#define BACKLIGHT_SCALE_LINEAR	1

struct backlight_properties {
	int brightness, max_brightness, power, type, scale;
	unsigned int state;
};

struct backlight_device {
	struct backlight_properties props;
	const struct backlight_ops *ops;
	struct mutex ops_lock;	/* the driver takes it to read props */
	void *data;
};

struct backlight_ops {
	int (*update_status)(struct backlight_device *backlight);
};

struct backlight_device *devm_backlight_device_register(struct device *dev, const char *name,
							struct device *parent, void *data,
							const struct backlight_ops *ops,
							const struct backlight_properties *props);
int backlight_get_brightness(const struct backlight_device *backlight);
int backlight_enable(struct backlight_device *backlight);
int backlight_disable(struct backlight_device *backlight);
#define backlight_update_status(backlight)	((backlight)->ops->update_status(backlight))
#define bl_get_data(backlight)			((backlight)->data)

/* DRM */
struct drm_connector;
enum drm_panel_orientation { DRM_MODE_PANEL_ORIENTATION_NORMAL };

struct drm_panel {
	struct device *dev;
};

struct drm_display_mode {
	u32 clock, flags;
	u32 hdisplay, hsync_start, hsync_end, htotal, vdisplay, vsync_start, vsync_end, vtotal;
};

#endif
