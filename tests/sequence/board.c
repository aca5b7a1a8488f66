// SPDX-License-Identifier: GPL-2.0-only
/* The suppliers, and what probe finds of them. The lab's own judge sees each edge as it comes. */

#include <assert.h>
#include <math.h>

#include "world.h"

const struct rig *rig;

/* A host that starts early, and gives no notice, breaks these, whatever the driver does. */
static bool is_excused(const struct finding *finding)
{
	const char *name = finding->name;

	/* The driver can only report how long a host leaves the bootloader's signals off. */
	if (!strcmp(name, "gap") && (rig->order == CMO_EARLY || rig->splash))
		return true;
	if (rig->order != CMO_EARLY)
		return false;

	return !strcmp(name, "T2") || !strcmp(name, "T4") ||
	       (!strcmp(name, "signals-without-vcc") && world.board.signal == LVDS);
}

static void found(const struct board *board, const struct finding *finding)
{
	if (finding->holds || is_excused(finding))
		return;

	if (tracing)
		printf("# %10.3f BROKEN: %s %g\n", board->now_ms, finding->name, finding->ms);
	if (!world.broken)
		world.broken = finding->name;
}

void record(enum signal signal, double level)
{
	if (world.board.wired[signal] && world.board.level[signal] == level)
		return;

	if (tracing && world.now)
		printf("# %10.3f %s %g\n", (double)world.now / 1e6, signal_names[signal], level);
	take_edge(&world.board, signal, (double)world.now / 1e6, level);
	judge_edge(rig->sheet, &world.board, rig->inverter, found);
}

bool is_high(enum signal signal)
{
	return world.board.level[signal] > 0;
}

static int fault(const char *call)
{
	if (world.fail_at && !--world.fail_at) {
		world.failing_call = call;
		world.fails_left = world.fail_times;
	} else if (call != world.failing_call) {
		world.fails_left = 0;
	}
	if (!world.fails_left)
		return 0;

	world.fails_left--;
	world.faulted = true;

	return -EIO;
}

static void notify(struct regulator *regulator, unsigned long event)
{
	if (regulator->notifier)
		regulator->notifier->notifier_call(regulator->notifier, event, NULL);
}

int regulator_enable(struct regulator *regulator)
{
	if (!is_high(regulator->signal)) {
		if (fault(__func__))
			return -EIO;
		record(regulator->signal, 1);
		if (regulator->startup_us)
			usleep_range(regulator->startup_us, regulator->startup_us);
		notify(regulator, REGULATOR_EVENT_ENABLE);
	}
	regulator->users++;

	return 0;
}

int regulator_disable(struct regulator *regulator)
{
	assert(regulator->users);
	if (regulator->users == 1) {
		notify(regulator, REGULATOR_EVENT_PRE_DISABLE);
		if (fault(__func__))
			return -EIO;
		record(regulator->signal, 0);
		notify(regulator, REGULATOR_EVENT_DISABLE);
	}
	regulator->users--;

	return 0;
}

int regulator_is_enabled(struct regulator *regulator)
{
	return is_high(regulator->signal);
}

int regulator_register_notifier(struct regulator *regulator, struct notifier_block *notifier)
{
	regulator->notifier = notifier;

	return 0;
}

int gpiod_direction_output(struct gpio_desc *gpio, int value)
{
	if (fault(__func__))
		return -EIO;

	/* Reset is active low. */
	record(gpio->signal, !value == (gpio->signal == RESET));

	return 0;
}

int gpiod_get_value_cansleep(const struct gpio_desc *gpio)
{
	return is_high(gpio->signal);
}

int pwm_apply_might_sleep(struct pwm_device *pwm, const struct pwm_state *state)
{
	if (fault(__func__))
		return -EIO;

	pwm->state = *state;
	record(PWM_PERIOD, (double)state->period);
	record(PWM_UNDEFINED, !state->enabled);
	record(PWM, state->enabled ? (double)state->duty_cycle : 0);

	return 0;
}

struct backlight_device *
devm_backlight_device_register(struct device *dev __always_unused, const char *name __always_unused,
			       struct device *parent __always_unused, void *data,
			       const struct backlight_ops *ops,
			       const struct backlight_properties *props)
{
	world.backlight = (struct backlight_device){ .props = *props, .ops = ops, .data = data };

	return &world.backlight;
}

int backlight_get_brightness(const struct backlight_device *backlight)
{
	return backlight->props.power || backlight->props.state ? 0 : backlight->props.brightness;
}

int backlight_enable(struct backlight_device *backlight)
{
	backlight->props.power = 0;
	backlight->props.state &= ~BL_CORE_FBBLANK;

	return backlight->ops->update_status(backlight);
}

int backlight_disable(struct backlight_device *backlight)
{
	backlight->props.power = BACKLIGHT_POWER_OFF;
	backlight->props.state |= BL_CORE_FBBLANK;

	return backlight->ops->update_status(backlight);
}

static int update_gpio_backlight(struct backlight_device *backlight)
{
	return gpiod_direction_output(&(struct gpio_desc){ BACKLIGHT },
				      backlight_get_brightness(backlight));
}

/* The supplies are about as slow as the driver allows for. */
void power_up_board(void)
{
	static const struct backlight_ops gpio_backlight = { update_gpio_backlight };
	const struct cmo_spec *spec = rig->spec;
	bool lit = rig->splash, has_vbl = rig->inverter && !rig->no_vbl;
	bool has_pwm = rig->inverter && !rig->no_pwm;
	u64 period_ns = has_pwm ? 1000000000 / spec->dimming_hz.typ : 0;
	const struct {
		enum signal signal;
		bool wired;
		double level;
	} signals[] = {
		{ VCC, true, lit },
		{ VCC_MV, true, spec->vcc_mv.typ },
		{ VCC_RISE_US, true, rig->sheet->t1_ms.max * 1200 },
		{ VCC_FALL_US, true, 55000 },
		{ LVDS, true, lit },
		{ BACKLIGHT, true, lit },
		{ SELLVDS, spec->sellvds_jeida, lit && rig->sheet->sellvds_for_vesa == H },
		{ ODSEL, spec->odsel_50hz, lit && rig->sheet->odsel_for_60hz == H },
		{ RPF, spec->rpf_turned },
		{ ENABLE, rig->pins, lit },
		{ RESET, rig->pins, lit },
		{ VBL, has_vbl, lit },
		{ VBL_RISE_US, has_vbl, has_vbl && spec->inverter->vbl_ramp_ms ? 37500 : 12000 },
		{ SEL, rig->inverter && spec->inverter->has_sel, lit && has_pwm },
		{ PWM, has_pwm, lit ? (double)period_ns : 0 },
		{ PWM_PERIOD, has_pwm, (double)period_ns },
	};

	world = (struct world) {
		.vcc = { VCC },
		.vbl = { VBL, rig->vbl_startup_us },
		.backlight = { { 1, .power = lit ? 0 : BACKLIGHT_POWER_OFF }, &gpio_backlight },
		.pwm = { { period_ns }, { period_ns, lit ? period_ns : 0, .enabled = lit } },
		.boot_signals = lit,
	};
	reset_board(&world.board);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (signals[i].wired)
			record(signals[i].signal, signals[i].level);
	world.now = 1000000000;
}

/* What cmo-drv.c and cmo-board.c do */
int probe(void)
{
	static struct gpio_desc pins[CMO_NUM_WIRES] = {
		[CMO_WIRE_SELLVDS] = { SELLVDS }, [CMO_WIRE_ODSEL] = { ODSEL },
		[CMO_WIRE_RPF] = { RPF }, [CMO_WIRE_ENABLE] = { ENABLE },
		[CMO_WIRE_RESET] = { RESET }, [CMO_WIRE_SEL] = { SEL },
		[CMO_WIRE_BLON] = { BACKLIGHT },
	};
	struct cmo_lvds *cmo = &world.cmo;
	const bool *wired = world.board.wired;

	*cmo = (struct cmo_lvds){ .panel.dev = &world.dev, .spec = rig->spec };
	cmo->board = (struct cmo_board) {
		.mapping = cmo_mapping_by_name("vesa-24"),
		.vcc = { &world.vcc, CMO_WIRE_VCC },
		.vbl = { wired[VBL] ? &world.vbl : NULL, CMO_WIRE_VBL, rig->vbl_startup_us },
		.pwm = wired[PWM] ? &world.pwm : NULL,
		.backlight = rig->inverter ? NULL : &world.backlight,
		.inverter = rig->inverter,
		.order = rig->order,
	};
	for (int i = 0; i < CMO_NUM_WIRES; i++)
		if (pins[i].signal && wired[pins[i].signal] &&
		    (i != CMO_WIRE_BLON || rig->inverter))
			cmo->board.pins[i] = &pins[i];
	cmo_record_init(&cmo->record, &world.dev);

	return cmo_power_init(cmo);
}
