// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power sequence. Each caller changes an input, the signals that are wanted follow from
 * the inputs, and one loop takes the edges that the core's table says are due.
 *
 * LVDS is the host's. Its edges here are when prepare() and disable() let the host go on,
 * and they are marked again at enable() and unprepare(), by when the host has done so.
 */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/pwm.h>

#include "cmo-lvds.h"

#define CMO_PINS	(BIT(CMO_STRAPS) | BIT(CMO_ENABLE) | BIT(CMO_RUN))
#define CMO_POWERED	(BIT(CMO_VCC) | CMO_PINS)
#define CMO_LAMPS	(BIT(CMO_VBL) | BIT(CMO_SEL) | BIT(CMO_PWM) | BIT(CMO_LIGHT))

/* unprepare() to LVDS off, for a host that stops late. It may finish its frame, in up to 22 ms. */
#define CMO_LINGER_US		35000
/* The same if the commit will prepare the panel again. It runs out only if that fails to happen. */
#define CMO_MODE_CHANGE_US	500000
/* The same for an early host and no T3, so that a quick relight needs no power cycle */
#define CMO_STAY_ON_US		1000000
/* T4 where the description has none. It is assumed, from the longest of the five panels. */
#define CMO_ASSUMED_T4_US	1000000

static const struct {
	unsigned int wanted;
	enum cmo_state state;
} cmo_steps[] = {
	[CMO_HOST_OFF] = { 0, CMO_STATE_OFF },
	[CMO_HOST_BOOT] = { CMO_POWERED | BIT(CMO_LVDS), CMO_STATE_BOOT },
	[CMO_HOST_STARTING] = { CMO_POWERED, CMO_STATE_BOOT },
	[CMO_HOST_PREPARED] = { CMO_POWERED | BIT(CMO_LVDS), CMO_STATE_STARTING },
	[CMO_HOST_ENABLED] = { CMO_POWERED | BIT(CMO_LVDS), CMO_STATE_ON },
	[CMO_HOST_DISABLED] = { CMO_POWERED, CMO_STATE_STOPPING },
	[CMO_HOST_FAILED] = { 0, CMO_STATE_FAILED },
};

static bool cmo_has_picture(const struct cmo_inputs *in)
{
	return READ_ONCE(in->system) == CMO_RUNNING &&
	       (in->host == CMO_HOST_ENABLED || (in->host == CMO_HOST_BOOT && in->splash));
}

static bool cmo_wants_light(const struct cmo_inputs *in)
{
	return cmo_has_picture(in) && READ_ONCE(in->brightness) && !READ_ONCE(in->gave_up);
}

static unsigned int cmo_wanted(const struct cmo_lvds *cmo)
{
	const struct cmo_inputs *in = &cmo->in;
	unsigned int wanted = cmo_steps[in->host].wanted, on = cmo->seq.on;

	if (cmo_wants_light(in) && !in->draining)
		return wanted | CMO_LAMPS;
	if (READ_ONCE(in->system) != CMO_RUNNING || in->host == CMO_HOST_STARTING)
		return wanted;
	if (in->host == CMO_HOST_BOOT && !READ_ONCE(in->gave_up) && cmo_is_on(cmo, CMO_LIGHT))
		return wanted | (on & CMO_LAMPS);

	/* VBL may be slow to switch, and T2 and T3 have no time for that. */
	if (cmo_is_on(cmo, CMO_VCC) && (in->host == CMO_HOST_PREPARED || !cmo_is_on(cmo, CMO_LVDS)))
		return wanted | (on & BIT(CMO_VBL));

	return wanted;
}

static bool cmo_was_lit(const struct cmo_sequence *seq)
{
	return seq->begun_us[CMO_RISE(CMO_LIGHT)] >= seq->done_us[CMO_RISE(CMO_LVDS)];
}

static void cmo_publish_state(struct cmo_lvds *cmo)
{
	enum cmo_state state = cmo_steps[cmo->in.host].state;

	if (state == CMO_STATE_ON && cmo_wants_light(&cmo->in) && !cmo_was_lit(&cmo->seq))
		state = CMO_STATE_LIGHTING;
	if (state == CMO_STATE_OFF && cmo_is_on(cmo, CMO_VCC))
		state = CMO_STATE_STOPPING;

	cmo_record_state(&cmo->record, state);
}

static void cmo_wake(struct cmo_lvds *cmo)
{
	atomic_inc(&cmo->wakes);
	wake_up(&cmo->moved);
}

static void cmo_take(struct cmo_lvds *cmo, int edge)
{
	unsigned int signal = BIT(CMO_SIGNAL_OF(edge));
	bool relit = edge == CMO_RISE(CMO_LIGHT) && cmo_was_lit(&cmo->seq);
	int ret = cmo_drive(cmo, edge);

	if (!CMO_RISES(edge) && ret)
		cmo->stuck |= signal;
	else
		cmo->stuck &= ~signal;

	/* A pin that fails spoils the picture at worst, so the sequence goes on without it. */
	if (ret && edge == CMO_RISE(CMO_VCC)) {
		cmo_sequence_mark(&cmo->seq, CMO_FALL(CMO_VCC), cmo_now_us());
		cmo->in.host = CMO_HOST_FAILED;
	} else if (ret && CMO_RISES(edge) && signal & CMO_LAMPS) {
		WRITE_ONCE(cmo->in.gave_up, true);
	} else if (edge != CMO_RISE(CMO_LVDS)) {
		cmo_record_edge(&cmo->record, &cmo->seq, edge);
	}

	/* T5 is that of the first light, which a backlight at brightness 0 does not give. */
	if (edge == CMO_RISE(CMO_LIGHT) && !ret && !relit && cmo->in.host == CMO_HOST_ENABLED &&
	    (!cmo->board.backlight || backlight_get_brightness(cmo->board.backlight)))
		cmo_record_delay(&cmo->record, &cmo->seq, CMO_T5);

	cmo_wake(cmo);
}

/* Where Vcc has not fallen, enable-gpios may be the panel's real switch. */
static s64 cmo_off_since(struct cmo_lvds *cmo)
{
	if (cmo->board.pins[CMO_WIRE_ENABLE] && cmo_supply_history(&cmo->vcc).on_by)
		return cmo->seq.done_us[CMO_FALL(CMO_ENABLE)];

	return cmo_supply_off_since(&cmo->vcc);
}

static int cmo_next_edge(struct cmo_lvds *cmo, s64 *due_us)
{
	struct cmo_sequence *seq = &cmo->seq;

	/* Another consumer may have switched a supply. */
	if (!cmo_is_on(cmo, CMO_VCC))
		cmo_sequence_mark(seq, CMO_FALL(CMO_VCC), cmo_off_since(cmo));
	if (!cmo_is_on(cmo, CMO_VBL) && cmo->board.vbl.regulator)
		cmo_sequence_mark(seq, CMO_FALL(CMO_VBL), cmo_supply_off_since(&cmo->vbl));

	/* The PWM delay has a maximum from VBL's rise, so VBL has to rise again for each light. */
	if (!cmo_is_on(cmo, CMO_VBL))
		cmo->in.draining = false;
	else if (seq->limits[CMO_VBL_TO_PWM].max_us && (cmo_wanted(cmo) & CMO_LAMPS) != CMO_LAMPS)
		cmo->in.draining = true;

	return cmo_sequence_next(seq, cmo_wanted(cmo), due_us);
}

static void cmo_run(struct cmo_lvds *cmo)
{
	unsigned int brightness;
	s64 due_us;
	int edge;

	while ((edge = cmo_next_edge(cmo, &due_us)) != CMO_NO_EDGE && due_us <= cmo_now_us())
		cmo_take(cmo, edge);
	if (edge != CMO_NO_EDGE)
		hrtimer_start(&cmo->alarm, ns_to_ktime(due_us * NSEC_PER_USEC), HRTIMER_MODE_ABS);

	/* Lamps that cannot be dimmed are better left as they are than put out. */
	brightness = READ_ONCE(cmo->in.brightness);
	if (cmo->in.host == CMO_HOST_ENABLED && cmo_is_on(cmo, CMO_PWM) && brightness &&
	    brightness != cmo->dimmed_to)
		cmo_inverter_dim(cmo, brightness);

	cmo_publish_state(cmo);
}

static void cmo_work(struct work_struct *work)
{
	struct cmo_lvds *cmo = container_of(work, struct cmo_lvds, work);

	mutex_lock(&cmo->lock);
	if (cmo->waiters)
		cmo_wake(cmo);
	else
		cmo_run(cmo);
	mutex_unlock(&cmo->lock);
}

/* A delayed_work would be up to an eighth late. */
static enum hrtimer_restart cmo_alarm(struct hrtimer *timer)
{
	struct cmo_lvds *cmo = container_of(timer, struct cmo_lvds, alarm);

	cmo_wake(cmo);
	queue_work(system_highpri_wq, &cmo->work);

	return HRTIMER_NORESTART;
}

/*
 * Wait until these signals are as wanted, and drop the lock meanwhile. The caller takes the
 * edges itself, as a real-time task can keep a worker from the CPU for longer than T2.
 */
static void cmo_await(struct cmo_lvds *cmo, unsigned int signals)
{
	int wakes;

	cmo->waiters++;
	for (;;) {
		wakes = atomic_read(&cmo->wakes);
		cmo_run(cmo);
		if (!((cmo->seq.on ^ cmo_wanted(cmo)) & signals))
			break;

		mutex_unlock(&cmo->lock);
		wait_event(cmo->moved, atomic_read(&cmo->wakes) != wakes);
		mutex_lock(&cmo->lock);
	}
	cmo->waiters--;
}

/* Wait for the time at which the edge could come, and do not take it. */
static void cmo_await_due(struct cmo_lvds *cmo, int edge)
{
	s64 left_us;

	while ((left_us = cmo_sequence_due(&cmo->seq, edge) - cmo_now_us()) > 0) {
		mutex_unlock(&cmo->lock);
		usleep_range(left_us, left_us + 100);
		mutex_lock(&cmo->lock);
	}
}

/* Each step of the host or the system is a fresh start for whatever has failed. */
static void cmo_step(struct cmo_lvds *cmo, enum cmo_host_step host)
{
	int signal;

	cmo->in.host = host;
	WRITE_ONCE(cmo->in.gave_up, false);
	if (cmo->board.inverter && cmo_has_picture(&cmo->in))
		backlight_enable(cmo->board.backlight);
	else if (cmo->board.inverter)
		backlight_disable(cmo->board.backlight);
	cmo_publish_state(cmo);
	cmo_wake(cmo);

	for (signal = CMO_NUM_SIGNALS - 1; signal >= 0; signal--)
		if (cmo->stuck & ~cmo_steps[host].wanted & BIT(signal))
			cmo_take(cmo, CMO_FALL(signal));

	if (cmo_has_picture(&cmo->in))
		cmo_backlight_await_t5(cmo);
}

/* Two hosts may probe side by side, and the second must wait for T6 too. */
static void cmo_hand_over(struct cmo_lvds *cmo, bool in_time)
{
	bool is_first = cmo->in.host == CMO_HOST_BOOT;

	if (is_first)
		cmo_step(cmo, CMO_HOST_STARTING);
	if (cmo->in.host == CMO_HOST_STARTING)
		cmo_await(cmo, BIT(CMO_LVDS));

	if (is_first && !in_time) {
		cmo_sequence_assume(&cmo->seq, CMO_FALL(CMO_LVDS));
		cmo_record_delay(&cmo->record, &cmo->seq, CMO_T6);
	}
}

/* End the bootloader's picture, and return once T6 allows a host to stop its signals. */
void cmo_power_hand_over(struct cmo_lvds *cmo, bool in_time)
{
	mutex_lock(&cmo->lock);
	cmo_hand_over(cmo, in_time);
	mutex_unlock(&cmo->lock);
}

static bool cmo_has_t4(const struct cmo_lvds *cmo)
{
	return cmo_interval_given(&cmo->seq.limits[CMO_T4]);
}

/* The signals have stopped, or will have in @linger_us. */
static void cmo_power_down(struct cmo_lvds *cmo, u32 linger_us)
{
	u32 *rest_us = &cmo->seq.settle_us[CMO_FALL(CMO_VCC)];

	/* Only from here on, so that a guess does not delay the first light. */
	if (!cmo_has_t4(cmo))
		*rest_us = max_t(u32, *rest_us, CMO_ASSUMED_T4_US);

	cmo_sequence_mark(&cmo->seq, CMO_FALL(CMO_LVDS), cmo_now_us() + linger_us);
	cmo_step(cmo, CMO_HOST_OFF);
	cmo_await(cmo, linger_us ? 0 : BIT(CMO_VCC));
}

static void cmo_stop_lingering(struct cmo_lvds *cmo)
{
	if (cmo->in.host == CMO_HOST_OFF && cmo_is_on(cmo, CMO_VCC))
		cmo_power_down(cmo, 0);
}

void cmo_power_signals_stopped(struct cmo_lvds *cmo)
{
	mutex_lock(&cmo->lock);
	cmo_stop_lingering(cmo);
	mutex_unlock(&cmo->lock);
}

/* Returns -EALREADY for a second call, which the bridge makes and some kernels let through. */
int cmo_power_prepare(struct cmo_lvds *cmo, bool is_50hz, bool signals_run)
{
	struct cmo_sequence *seq = &cmo->seq;
	int signal, ret = 0;

	mutex_lock(&cmo->lock);

	if (cmo->in.host >= CMO_HOST_PREPARED && cmo->in.host <= CMO_HOST_DISABLED) {
		ret = -EALREADY;
		goto unlock;
	}

	if (!signals_run)
		cmo_stop_lingering(cmo);
	cmo_hand_over(cmo, false);
	cmo_record_power_up(&cmo->record, signals_run);
	cmo_supply_refresh(&cmo->vcc);
	if (cmo_is_on(cmo, CMO_VCC)) {
		if (cmo->in.host == CMO_HOST_OFF)
			cmo_supply_keep(&cmo->vcc, seq->begun_us[CMO_FALL(CMO_LVDS)]);
		/* Vcc stays on, but the pins are set afresh for this mode. */
		cmo_take(cmo, CMO_RISE(CMO_VCC));
		for (signal = CMO_STRAPS; signal <= CMO_RUN; signal++)
			cmo_sequence_assume(seq, CMO_FALL(signal));
	}

	cmo->in.is_50hz = is_50hz;
	cmo_step(cmo, CMO_HOST_PREPARED);

	/* A short T4 may upset the panel, but signals without Vcc can damage it. */
	if (signals_run && !cmo_is_on(cmo, CMO_VCC))
		cmo_take(cmo, CMO_RISE(CMO_VCC));

	cmo_await(cmo, BIT(CMO_LVDS));
	if (cmo->in.host == CMO_HOST_FAILED)
		ret = -EIO;
unlock:
	mutex_unlock(&cmo->lock);

	return ret;
}

/* This returns at once, and the light comes on by itself. */
int cmo_power_enable(struct cmo_lvds *cmo)
{
	int ret = 0;

	mutex_lock(&cmo->lock);

	if (cmo->in.host == CMO_HOST_PREPARED || cmo->in.host == CMO_HOST_DISABLED) {
		cmo_sequence_mark(&cmo->seq, CMO_RISE(CMO_LVDS), cmo_now_us());
		cmo_record_signals(&cmo->record, &cmo->seq, cmo->in.host == CMO_HOST_DISABLED);
		cmo_step(cmo, CMO_HOST_ENABLED);
		queue_work(system_highpri_wq, &cmo->work);
	}

	/* Hosts call this even after prepare() has failed. */
	if (cmo->in.host != CMO_HOST_ENABLED)
		ret = -EIO;

	mutex_unlock(&cmo->lock);

	return ret;
}

/* Returns whether a power-down begins with this call. It may be of the bootloader's picture. */
static bool cmo_begin_stopping(struct cmo_lvds *cmo)
{
	if (!(cmo_steps[cmo->in.host].wanted & BIT(CMO_LVDS)))
		return false;

	cmo_record_power_down(&cmo->record);
	cmo_step(cmo, CMO_HOST_DISABLED);

	return true;
}

void cmo_power_disable(struct cmo_lvds *cmo)
{
	mutex_lock(&cmo->lock);
	if (cmo_begin_stopping(cmo))
		cmo_await(cmo, BIT(CMO_LVDS));
	mutex_unlock(&cmo->lock);
}

/* Leave nothing to the alarm, and nothing for the next bootloader, which cannot know of T4. */
static void cmo_finish(struct cmo_lvds *cmo)
{
	s64 *stopped_us = &cmo->seq.done_us[CMO_FALL(CMO_LVDS)];

	/* No relight is coming, so Vcc lingers only for the host's last frame. */
	*stopped_us = min_t(s64, *stopped_us, cmo_now_us() + CMO_LINGER_US);

	cmo_await(cmo, ~0U);
	if (cmo_is_on(cmo, CMO_VCC))
		cmo_await_due(cmo, CMO_FALL(CMO_LVDS));
	else if (READ_ONCE(cmo->in.system) == CMO_SHUT_DOWN && cmo_has_t4(cmo))
		cmo_await_due(cmo, CMO_RISE(CMO_VCC));

	/* The level of a disabled PWM is undefined, which is harmless without VBL. */
	if (cmo->board.pwm && !cmo_inverter_is_fed(cmo))
		pwm_disable(cmo->board.pwm);
}

/* How long Vcc stays on after unprepare(), unless it is learnt that the signals have stopped */
static u32 cmo_linger_us(const struct cmo_lvds *cmo, bool more_to_come)
{
	const struct cmo_interval_spec *t3 = &cmo->seq.limits[CMO_T3];
	bool early = cmo_is_early(&cmo->board);

	if (!early && cmo->board.order != CMO_BRIDGED && cmo->board.order != CMO_LATE)
		return 0;
	if (early && !t3->max_us)
		return CMO_STAY_ON_US;
	if (more_to_come)
		return CMO_MODE_CHANGE_US;
	if (!t3->max_us)
		return CMO_LINGER_US;

	/* Leave part of T3 for Vcc's fall and for a late worker. */
	return min_t(u32, CMO_LINGER_US, (t3->max_us - t3->min_us) / 10 * 7 + 1);
}

void cmo_power_unprepare(struct cmo_lvds *cmo, bool more_to_come)
{
	u32 linger_us = cmo_linger_us(cmo, more_to_come);

	mutex_lock(&cmo->lock);

	/* If the host skipped disable(), T6 is lost. Waiting would lose T3 too. */
	if (cmo_begin_stopping(cmo)) {
		cmo_run(cmo);
		cmo_take(cmo, CMO_FALL(CMO_LVDS));
		cmo_sequence_assume(&cmo->seq, CMO_FALL(CMO_LVDS));
	}

	if (cmo_steps[cmo->in.host].wanted)
		cmo_power_down(cmo, linger_us);

	/* The host is shutting down after the panel, so nobody else will wait. */
	if (READ_ONCE(cmo->in.system) == CMO_SHUT_DOWN && !linger_us)
		cmo_finish(cmo);

	mutex_unlock(&cmo->lock);
}

/* The bootloader's signals have certainly stopped, so Vcc need not stay on without them. */
void cmo_power_end_handover(struct cmo_lvds *cmo)
{
	mutex_lock(&cmo->lock);
	if (cmo->in.host == CMO_HOST_STARTING)
		cmo_power_down(cmo, 0);
	mutex_unlock(&cmo->lock);
}

/* At suspend and shutdown, the host has normally unprepared the panel by now. */
void cmo_power_set_system(struct cmo_lvds *cmo, enum cmo_system_state system)
{
	/* At once, as a racing commit can win the lock again between its steps. */
	WRITE_ONCE(cmo->in.system, system);

	mutex_lock(&cmo->lock);

	/* Signals that were left running may have paused, so T5 begins again. */
	if (system == CMO_RUNNING && cmo_is_on(cmo, CMO_LVDS))
		cmo_sequence_mark(&cmo->seq, CMO_RISE(CMO_LVDS), cmo_now_us());
	cmo_step(cmo, cmo->in.host);

	if (system == CMO_RUNNING) {
		if (cmo_inverter_is_fed(cmo) && !cmo_is_on(cmo, CMO_PWM) &&
		    cmo_inverter_dim(cmo, 0))
			cmo->stuck |= BIT(CMO_PWM);
		queue_work(system_highpri_wq, &cmo->work);
	} else {
		cmo_supply_refresh(&cmo->vcc);
		cmo_finish(cmo);
		cmo_backlight_hold_again(cmo);
		/* Signals into an unpowered panel would be worse than a Vcc left on. */
		if (cmo_is_on(cmo, CMO_VCC))
			cmo_record_warn(&cmo->record, CMO_WARN_HALT);
	}

	/* Some PWMs refuse to suspend while enabled. Under VBL, BLON alone keeps the lamps out. */
	if (system == CMO_SUSPENDED && cmo->board.pwm && !(cmo->stuck & BIT(CMO_LIGHT)))
		pwm_disable(cmo->board.pwm);

	mutex_unlock(&cmo->lock);
}

/* Vcc is still on only if no host ever took over from the bootloader. */
static void cmo_power_release(void *data)
{
	struct cmo_lvds *cmo = data;

	mutex_lock(&cmo->lock);
	cmo_step(cmo, CMO_HOST_OFF);
	cmo_finish(cmo);

	/* The next probe will find Vcc on, and cannot know when enable-gpios fell. */
	if (cmo_has_t4(cmo) && cmo_supply_history(&cmo->vcc).on_by)
		cmo_await_due(cmo, CMO_RISE(CMO_VCC));
	cmo_backlight_release(cmo);
	mutex_unlock(&cmo->lock);
}

static void cmo_stop_alarm(void *data)
{
	struct cmo_lvds *cmo = data;

	hrtimer_cancel(&cmo->alarm);
	cancel_work_sync(&cmo->work);
}

static bool cmo_light_is_on(struct cmo_lvds *cmo)
{
	const struct cmo_board *board = &cmo->board;

	if (!board->inverter)
		return board->backlight && backlight_get_brightness(board->backlight);

	return cmo_is_on(cmo, CMO_VBL) && gpiod_get_value_cansleep(board->pins[CMO_WIRE_BLON]) > 0;
}

/* No pin has been driven yet, so for all that is known, each is on. */
static void cmo_take_over(struct cmo_lvds *cmo)
{
	unsigned int on = CMO_PINS | CMO_LAMPS;
	int signal;

	if (cmo->vcc.held)
		on |= BIT(CMO_VCC) | BIT(CMO_LVDS);
	if (cmo->board.vbl.regulator && !cmo->vbl.held)
		on &= ~BIT(CMO_VBL);
	for (signal = 0; signal < CMO_NUM_SIGNALS; signal++)
		if (on & BIT(signal))
			cmo_sequence_assume(&cmo->seq, CMO_RISE(signal));

	cmo->in.splash = cmo_light_is_on(cmo);
	if (cmo->in.splash && !cmo->vcc.held)
		cmo_record_warn(&cmo->record, CMO_WARN_STRAY_LIGHT);

	cmo_step(cmo, cmo->vcc.held ? CMO_HOST_BOOT : CMO_HOST_OFF);
	cmo_run(cmo);

	/* prepare() will be too late for T4. The host cannot start until probe is over. */
	if (cmo_is_early(&cmo->board) && !cmo->vcc.held)
		cmo_await_due(cmo, CMO_RISE(CMO_VCC));
}

/* A regulator's own pause is waited out before the call, where it does not look like T2. */
static void cmo_allow_for_supplies(struct cmo_lvds *cmo)
{
	const struct cmo_board *board = &cmo->board;
	struct cmo_sequence *seq = &cmo->seq;

	if (board->vcc.off_on_us > cmo_off_on_us(cmo->spec))
		seq->settle_us[CMO_FALL(CMO_VCC)] +=
			board->vcc.off_on_us - cmo_off_on_us(cmo->spec);
	if (board->vbl.regulator) {
		seq->settle_us[CMO_RISE(CMO_VBL)] = cmo_vbl_rise_us(cmo->spec);
		seq->settle_us[CMO_FALL(CMO_VBL)] = max(seq->limits[CMO_VBL_FALL].min_us,
							board->vbl.off_on_us);
	}
}

int cmo_power_init(struct cmo_lvds *cmo)
{
	struct device *dev = cmo->panel.dev;
	int ret;

	mutex_init(&cmo->lock);
	init_waitqueue_head(&cmo->moved);
	INIT_WORK(&cmo->work, cmo_work);
	hrtimer_setup(&cmo->alarm, cmo_alarm, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);
	cmo_sequence_init(&cmo->seq, cmo->spec, cmo->board.inverter);
	cmo_allow_for_supplies(cmo);
	cmo->in.brightness = !cmo->board.inverter;

	/* The lock keeps the work out until the supplies are known. */
	mutex_lock(&cmo->lock);
	ret = devm_add_action(dev, cmo_stop_alarm, cmo) ?:
	      cmo_supply_init(&cmo->vcc, dev, &cmo->board.vcc, &cmo->work) ?:
	      cmo_supply_init(&cmo->vbl, dev, &cmo->board.vbl, &cmo->work) ?:
	      cmo_inverter_register(cmo) ?:
	      devm_add_action(dev, cmo_power_release, cmo);
	if (!ret) {
		ret = cmo_supply_take_over(&cmo->vcc) ?: cmo_supply_take_over(&cmo->vbl);
		cmo_take_over(cmo);
	}
	mutex_unlock(&cmo->lock);

	return ret;
}
