// SPDX-License-Identifier: GPL-2.0-only
/*
 * The lab's board: a recorder for every edge, in guest time, and a way to make
 * any call to a supplier fail. In debugfs, under lab/:
 *
 *   edges	"NANOSECONDS SIGNAL LEVEL" lines; time 0 is a starting level.
 *		A write forgets the past and keeps the levels.
 *   fail_at	fail the Nth call from now; it counts down to 0
 *   fail_times	how many times in a row that call then fails
 *   linger_ms	how long a supply takes to shut down, after the panel has
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/reboot.h>
#include <linux/seq_file.h>
#include <linux/spinlock.h>
#include <linux/syscore_ops.h>
#include <linux/timekeeping.h>
#include <linux/version.h>

#include "lab.h"

#define MAX_SIGNALS	64
#define MAX_EDGES	65536

struct lab_signal {
	char name[24];
	u32 level;
};

struct lab_edge {
	u64 ns;
	u32 signal, level;
};

static DEFINE_SPINLOCK(lab_lock);
static struct lab_signal signals[MAX_SIGNALS];
static struct lab_edge edges[MAX_EDGES];
static unsigned int num_signals, num_edges;
static u32 fail_at, fail_times = 1, fails_left;
static const char *failing_call;

u32 lab_linger_ms;
struct dentry *lab_debugfs;
EXPORT_SYMBOL_GPL(lab_debugfs);
bool (*lab_sample_lvds)(void);
EXPORT_SYMBOL_GPL(lab_sample_lvds);

/* Returns num_signals for a new name. */
static unsigned int lab_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < num_signals && strcmp(signals[i].name, name); i++)
		;

	return i;
}

static void lab_record_at(struct device *dev, const char *signal, u32 level, u64 ns)
{
	char name[sizeof(signals[0].name)];
	const char *prefix = "";
	unsigned long flags;
	unsigned int i;

	if (dev)
		of_property_read_string(dev->of_node, "lab,prefix", &prefix);
	snprintf(name, sizeof(name), "%s%s", prefix, signal);

	spin_lock_irqsave(&lab_lock, flags);

	i = lab_find(name);
	/* A driver that binds again has no say in how things started. */
	if (i < num_signals && (!ns || signals[i].level == level))
		goto unlock;
	if (WARN(i == MAX_SIGNALS || num_edges == MAX_EDGES, "the recorder is full\n"))
		goto unlock;

	if (i == num_signals)
		strscpy(signals[num_signals++].name, name, sizeof(name));
	signals[i].level = level;
	edges[num_edges++] = (struct lab_edge){ ns, i, level };
unlock:
	spin_unlock_irqrestore(&lab_lock, flags);
}

void lab_record(struct device *dev, const char *signal, u32 level)
{
	if (lab_sample_lvds)
		lab_record_at(NULL, "lvds", lab_sample_lvds(), ktime_get_boottime_ns());
	lab_record_at(dev, signal, level, ktime_get_boottime_ns());
}
EXPORT_SYMBOL_GPL(lab_record);

void lab_record_initial(struct device *dev, const char *signal, u32 level)
{
	lab_record_at(dev, signal, level, 0);
}
EXPORT_SYMBOL_GPL(lab_record_initial);

u32 lab_level(const char *signal)
{
	unsigned long flags;
	unsigned int i;
	u32 level;

	spin_lock_irqsave(&lab_lock, flags);
	i = lab_find(signal);
	level = i < num_signals ? signals[i].level : 0;
	spin_unlock_irqrestore(&lab_lock, flags);

	return level;
}
EXPORT_SYMBOL_GPL(lab_level);

int lab_fault(const char *call)
{
	bool fail;

	spin_lock_irq(&lab_lock);
	if (fail_at && !--fail_at) {
		failing_call = call;
		fails_left = fail_times;
	} else if (call != failing_call) {
		fails_left = 0;
	}
	fail = fails_left && fail_times;
	fails_left -= fail;
	spin_unlock_irq(&lab_lock);

	if (fail)
		pr_info("lab: failing %s\n", call);

	return fail ? -EIO : 0;
}

static int lab_edges_show(struct seq_file *file, void *unused)
{
	unsigned int i;

	spin_lock_irq(&lab_lock);
	for (i = 0; i < num_edges; i++)
		seq_printf(file, "%llu %s %u\n", edges[i].ns, signals[edges[i].signal].name,
			   edges[i].level);
	spin_unlock_irq(&lab_lock);
	seq_printf(file, "%llu end 1\n", ktime_get_boottime_ns());

	return 0;
}

static int lab_edges_open(struct inode *inode, struct file *file)
{
	return single_open_size(file, lab_edges_show, NULL, PAGE_SIZE + num_edges * 48);
}

static ssize_t lab_edges_write(struct file *file, const char __user *text, size_t size, loff_t *at)
{
	spin_lock_irq(&lab_lock);
	for (num_edges = 0; num_edges < num_signals; num_edges++)
		edges[num_edges] = (struct lab_edge){ 0, num_edges, signals[num_edges].level };
	spin_unlock_irq(&lab_lock);

	return size;
}

static const struct file_operations lab_edges_fops = {
	.owner = THIS_MODULE,
	.open = lab_edges_open,
	.read = seq_read,
	.write = lab_edges_write,
	.release = single_release,
};

/* Userspace is gone by now, so the console is the only way out. */
static void lab_last_words(void)
{
	unsigned int i;

	lab_record(NULL, "halt", 1);
	for (i = 0; i < num_edges; i++)
		pr_emerg("lab-edge: %llu %s %u\n", edges[i].ns, signals[edges[i].signal].name,
			 edges[i].level);
}

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
static void lab_speak_last(void)
{
	static struct syscore_ops ops = { .shutdown = lab_last_words };

	register_syscore_ops(&ops);
}
#else
static int lab_sys_off(struct sys_off_data *data)
{
	lab_last_words();

	return NOTIFY_DONE;
}

static void lab_speak_last(void)
{
	WARN_ON(IS_ERR(register_sys_off_handler(SYS_OFF_MODE_RESTART, SYS_OFF_PRIO_HIGH,
						lab_sys_off, NULL)));
	WARN_ON(IS_ERR(register_sys_off_handler(SYS_OFF_MODE_POWER_OFF, SYS_OFF_PRIO_HIGH,
						lab_sys_off, NULL)));
}
#endif

static struct platform_driver * const lab_drivers[] = {
	&lab_clock_driver,
	&lab_pins_driver,
	&lab_pwm_driver,
	&lab_supply_driver,
	&lab_switches_driver,
};

/* There is no way out: a board does not go away. */
static int __init lab_board_init(void)
{
	lab_debugfs = debugfs_create_dir("lab", NULL);
	debugfs_create_file("edges", 0600, lab_debugfs, NULL, &lab_edges_fops);
	debugfs_create_u32("fail_at", 0600, lab_debugfs, &fail_at);
	debugfs_create_u32("fail_times", 0600, lab_debugfs, &fail_times);
	debugfs_create_u32("linger_ms", 0600, lab_debugfs, &lab_linger_ms);
	lab_speak_last();
	if (lab_has_splash())
		lab_record_initial(NULL, "lvds", 1);

	return platform_register_drivers(lab_drivers, ARRAY_SIZE(lab_drivers));
}
module_init(lab_board_init);

MODULE_DESCRIPTION("A simulated panel board that records its edges");
MODULE_LICENSE("GPL");
