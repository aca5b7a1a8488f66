// SPDX-License-Identifier: GPL-2.0-only
/* The suppliers and the rest of the driver. The lab's own judge sees each edge as it comes. */

#include <assert.h>
#include <math.h>

#include "world.h"

const struct rig *rig;

/* The host that starts early breaks these, whatever the driver does. */
static bool is_excused(const struct finding *finding)
{
	const char *name = finding->name;

	if (!rig->early)
		return false;

	return !strcmp(name, "T2") || !strcmp(name, "T4") || !strcmp(name, "gap") ||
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

int devm_regulator_register_notifier(struct regulator *regulator, struct notifier_block *notifier)
{
	regulator->notifier = notifier;

	return 0;
}

struct gpio_desc *devm_gpiod_get_optional(struct device *dev, const char *name, int flags)
{
	static struct gpio_desc pins[NUM_SIGNALS];

	for (enum signal signal = 0; signal < NUM_SIGNALS; signal++) {
		pins[signal].signal = signal;
		if (world.board.wired[signal] &&
		    !strcmp(name, signal == BACKLIGHT ? "blon" : signal_names[signal]))
			return &pins[signal];
	}

	return NULL;
}

int gpiod_direction_output(struct gpio_desc *gpio, int value)
{
	if (fault(__func__))
		return -EIO;

	record(gpio->signal, !!value);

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

struct backlight_device *devm_backlight_device_register(struct device *dev, const char *name,
							struct device *parent, void *data,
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

bool of_property_read_bool(const struct device_node *node, const char *name)
{
	return rig->early;
}

struct device_node *of_parse_phandle(const struct device_node *node, const char *name, int index)
{
	return (struct device_node *)(strcmp(name, "power-supply") ? &world.vbl : &world.vcc);
}

int of_property_read_u32(const struct device_node *node, const char *name, u32 *value)
{
	if (strcmp(name, "startup-delay-us") != 0)
		return -EINVAL;

	*value = ((const struct regulator *)node)->startup_us;

	return 0;
}

int cmo_host_committed_mode(struct cmo_lvds *cmo, struct drm_display_mode *mode)
{
	const struct cmo_spec *spec = rig->spec;

	*mode = (struct drm_display_mode) {
		.clock = world.rate_hz * spec->th.typ * spec->tv.typ / 1000,
		.htotal = spec->th.typ,
		.vtotal = spec->tv.typ,
	};

	return world.rate_hz ? 0 : -ENOENT;
}

void cmo_mode_from_drm(const struct drm_display_mode *drm_mode, struct cmo_mode *mode)
{
	*mode = (struct cmo_mode) {
		.clock_khz = drm_mode->clock,
		.htotal = drm_mode->htotal,
		.vtotal = drm_mode->vtotal,
	};
}

void cmo_preferred_mode(const struct cmo_lvds *cmo, struct cmo_mode *mode)
{
	cmo_offered_mode(rig->spec, 0, mode);
}

void cmo_log_unfit_mode(const struct cmo_lvds *cmo, const struct cmo_mode *mode)
{
}

/* Vcc is as slow as the driver allows for. */
void power_up_board(void)
{
	static const struct backlight_ops gpio_backlight = { update_gpio_backlight };
	const struct cmo_spec *spec = rig->spec;
	const struct {
		enum signal signal;
		bool wired;
		double level;
	} signals[] = {
		{ VCC, true },
		{ VCC_MV, true, spec->vcc_mv.typ },
		{ VCC_RISE_US, true, rig->sheet->t1_ms.max * 1200 },
		{ VCC_FALL_US, true, 55000 },
		{ LVDS, true },
		{ BACKLIGHT, true },
		{ SELLVDS, spec->sellvds_jeida },
		{ ODSEL, spec->odsel_50hz },
		{ RPF, spec->rpf_turned },
		{ VBL, rig->inverter && !rig->no_vbl },
		{ SEL, rig->inverter && spec->inverter->has_sel },
		{ PWM, rig->inverter && !rig->no_pwm },
	};

	world = (struct world) {
		.vcc = { VCC },
		.vbl = { VBL, rig->vbl_startup_us },
		.backlight = { { .brightness = 1, .power = BACKLIGHT_POWER_OFF }, &gpio_backlight },
		.pwm.args.period = rig->inverter ? 1000000000 / spec->inverter->dimming_hz.typ : 0,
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
	static const char * const straps[] = { "sellvds", "odsel", "rpf" };
	struct cmo_lvds *cmo = &world.cmo;

	*cmo = (struct cmo_lvds) {
		.panel.dev = &world.dev,
		.spec = rig->spec,
		.vcc = &world.vcc,
		.vbl = world.board.wired[VBL] ? &world.vbl : NULL,
		.pwm = world.board.wired[PWM] ? &world.pwm : NULL,
		.backlight = &world.backlight,
	};
	cmo_record_init(&cmo->record);
	for (int i = 0; i < CMO_NUM_STRAPS; i++)
		cmo_get_pin(&world.dev, &cmo->straps[i], straps[i]);

	return (rig->inverter ? cmo_inverter_get(cmo) : 0) ?: cmo_power_init(cmo);
}
