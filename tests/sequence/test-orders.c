// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every order of steps, to a depth, through the driver's own sequencing. The lab's judge must
 * find nothing broken, and the light must come on. In the environment, DEPTH=7 goes deeper, and
 * TRACE=1 prints every order's edges, to compare two versions of the driver.
 */

#include <math.h>

#include "../unit/unit.h"
#include "world.h"

#define MAX_DEPTH	10
/* What the host takes of T2 and of T3 */
#define HOST_MS		20
/* Long enough for any light to come on, and for any supply to go off */
#define SETTLE_MS	1100

static struct cmo_lvds *const cmo = &world.cmo;

static void require(bool holds, const char *name)
{
	if (!holds && !world.broken)
		world.broken = name;
}

static void pause_ms(unsigned long ms)
{
	usleep_range(ms * 1000, ms * 1000);
}

static void start_signals(void)
{
	const struct cmo_spec *spec = rig->spec;

	record(CLOCK, (double)spec->th.typ * spec->tv.typ * world.rate_hz);
	record(HACTIVE, spec->hactive);
	record(VACTIVE, spec->vactive);
	record(TH, spec->th.typ);
	record(TV, spec->tv.typ);
	record(LINKS, spec->links);
	record(LVDS, 1);
}

/* As a host that resets its controller at probe */
static bool probe_host(unsigned int unused __always_unused)
{
	if (!world.boot_signals)
		return false;

	cmo_power_hand_over(cmo, true);
	record(LVDS, 0);
	world.boot_signals = false;

	return true;
}

/* After a failed prepare() a real one drives the panel too. */
static void host_up(u32 rate_hz)
{
	probe_host(0);
	world.rate_hz = rate_hz;
	if (rig->order == CMO_EARLY)
		start_signals();
	world.worker_starves = true;
	world.prepared = !cmo_power_prepare(cmo, rate_hz == 50, rig->order == CMO_EARLY);
	world.worker_starves = false;
	pause_ms(HOST_MS);
	if (world.prepared)
		start_signals();
	cmo_power_enable(cmo);
}

static void host_down(u32 next_hz)
{
	bool was_on = world.rate_hz;

	world.rate_hz = next_hz;
	if (!was_on)
		return;

	cmo_power_disable(cmo);
	if (rig->order == CMO_IN_ORDER)
		record(LVDS, 0);
	pause_ms(HOST_MS);
	cmo_power_unprepare(cmo, next_hz);
	world.prepared = false;
	pause_ms(rig->order == CMO_IN_ORDER ? 0 : 20);
	record(LVDS, 0);
}

/* Each step returns false if it would change nothing, or cannot be taken now. */
static bool set_mode(unsigned int rate_hz)
{
	if (rate_hz == 50 && !rig->spec->odsel_50hz)
		return false;
	if (!rate_hz && !world.rate_hz)
		return false;

	host_down(rate_hz);
	if (rate_hz)
		host_up(rate_hz);

	return true;
}

static bool pause_signals(unsigned int ms)
{
	if (!world.prepared || rig->order != CMO_IN_ORDER)
		return false;

	cmo_power_disable(cmo);
	record(LVDS, 0);
	pause_ms(ms);
	record(LVDS, 1);
	cmo_power_enable(cmo);

	return true;
}

static bool suspend(unsigned int with_host)
{
	u32 rate_hz = world.rate_hz;

	if (with_host && !set_mode(0))
		return false;

	cmo_power_set_system(cmo, CMO_SUSPENDED);
	require(!world.board.wired[PWM] || !world.pwm.state.enabled || world.faulted,
		"the PWM lets the machine sleep");
	record(ASLEEP, 1);
	pause_ms(1);
	record(ASLEEP, 0);
	/* As the backlight class does */
	world.backlight.props.state &= ~BL_CORE_SUSPENDED;
	cmo_power_set_system(cmo, CMO_RUNNING);
	if (with_host)
		set_mode(rate_hz);
	cmo_backlight_hold_again(cmo);

	return true;
}

/* A board's own backlight would come on at once, so it is only asked to light out of turn. */
static bool write_brightness(unsigned int unused __always_unused)
{
	struct backlight_device *backlight = &world.backlight;

	if (world.boot_signals)
		return false;
	if (rig->inverter)
		backlight->props.brightness = !backlight->props.brightness;
	else if (is_high(BACKLIGHT))
		return false;
	backlight->props.power = 0;
	backlight->props.state &= ~BL_CORE_FBBLANK;
	backlight->ops->update_status(backlight);
	pause_ms(0);

	return true;
}

static bool wait(unsigned int ms)
{
	pause_ms(ms);

	return true;
}

/* Inside T4 the other consumer would break that itself. */
static bool pulse_vcc(unsigned int ms)
{
	if (is_high(VCC) || rig->order == CMO_EARLY)
		return false;

	pause_ms(SETTLE_MS);
	if (regulator_enable(&world.vcc))
		return false;
	pause_ms(ms);

	return !regulator_disable(&world.vcc);
}

static bool reload(unsigned int unused __always_unused)
{
	if (world.rate_hz || world.fail_times || cmo->in.host != CMO_HOST_OFF)
		return false;

	release_device();
	assert_int_equal(world.vcc.users + world.vbl.users, 0);
	assert_int_equal(probe(), 0);

	return true;
}

static const struct step {
	const char *name;
	bool (*take)(unsigned int argument);
	unsigned int argument;
} steps[] = {
	{ "the host probes", probe_host },
	{ "60 Hz", set_mode, 60 },
	{ "50 Hz", set_mode, 50 },
	{ "off", set_mode, 0 },
	{ "disable and enable", pause_signals, 10 },
	{ "suspend", suspend, true },
	{ "suspend without the host", suspend, false },
	{ "brightness", write_brightness },
	{ "wait 190 ms", wait, 190 },
	{ "wait 600 ms", wait, 600 },
	{ "another consumer", pulse_vcc, 30 },
	{ "reload", reload },
};

static const struct step *order[MAX_DEPTH];
static unsigned long num_orders;
static bool print_all;

static void require_rest(void)
{
	bool lit = world.rate_hz && world.backlight.props.brightness;

	pause_ms(SETTLE_MS);
	require(is_high(BACKLIGHT) == lit, "the light follows the host and the brightness");
	require(is_high(VCC) == !!world.rate_hz, "Vcc follows the host");
	require(lit || !is_high(VBL), "VBL goes off");
	require(cmo_record_read(&cmo->record).state ==
		(world.rate_hz ? CMO_STATE_ON : CMO_STATE_OFF), "the state comes to rest");
}

/*
 * What a failed call breaks has to be published. Lamps may be left on only with a picture,
 * and the next modeset has to work.
 */
static void require_recovery(void)
{
	world.fail_at = 0;
	world.fails_left = 0;
	pause_ms(SETTLE_MS);
	if (world.fail_times == 1 && world.published)
		fail_msg("%s: %s failed once, and was not tried again", rig->name,
			 world.failing_call);
	if (world.published)
		world.broken = NULL;
	require(!world.board.wired[VBL] || is_high(LVDS) || !is_high(VBL) || !is_high(BACKLIGHT),
		"the lamps are out");
	if (world.broken)
		return;

	set_mode(60);
	set_mode(0);
	pause_ms(SETTLE_MS);
	world.broken = NULL;
	set_mode(60);
}

/* Bring the order to an end, and return the first rule that was broken, or NULL. */
static const char *finish(void)
{
	if (world.faulted)
		require_recovery();
	world.fail_at = 0;
	if (world.boot_signals) {
		pause_ms(SETTLE_MS);
		require(is_high(BACKLIGHT), "the splash stays, or comes back");
	}
	if (cmo->in.host == CMO_HOST_BOOT || cmo->in.host == CMO_HOST_STARTING)
		set_mode(60);
	require_rest();

	set_mode(0);
	cmo_power_set_system(cmo, CMO_SHUT_DOWN);
	record(HALT, 1);

	return world.broken;
}

static void begin(unsigned int fail_at, unsigned int fail_times)
{
	power_up_board();
	assert_int_equal(probe(), 0);
	world.fail_at = fail_at;
	world.fail_times = fail_times;
}

struct search {
	unsigned int depth, fail_at, fail_times;
};

static void replay(const struct search *search, unsigned int length)
{
	tracing = true;
	printf("# == %s\n", rig->name);
	begin(search->fail_at, search->fail_times);
	for (unsigned int i = 0; i < length; i++) {
		printf("# -- %s\n", order[i]->name);
		order[i]->take(order[i]->argument);
	}
	printf("# -- the end\n");
	finish();
	tracing = false;
}

// NOLINTNEXTLINE(misc-no-recursion)
static void try_orders(const struct search *search, unsigned int length)
{
	struct world before = world;

	num_orders++;
	if (finish() || print_all)
		replay(search, length);
	if (world.broken)
		fail_msg("%s, with call %u failing %u times: %s", rig->name, search->fail_at,
			 search->fail_times, world.broken);

	for (size_t i = 0; length < search->depth && i < ARRAY_SIZE(steps); i++) {
		world = before;
		order[length] = &steps[i];
		if (steps[i].take(steps[i].argument))
			try_orders(search, length + 1);
	}
}

/* As from a description without T2 to T6. Only the order of the edges is left to judge. */
static void forget_limits(struct cmo_spec *spec, struct datasheet *sheet)
{
	for (int i = CMO_T2; i < CMO_NUM_INTERVALS; i++)
		spec->interval[i] = (struct cmo_interval_spec){ 0 };

	sheet->t2_ms = (struct window){ 0, INFINITY };
	sheet->t3_ms = sheet->t2_ms;
	sheet->t4_ms = -INFINITY;
	sheet->t5_ms = 0;
	sheet->t6_ms = 0;
	sheet->vcc_to_reset_ms = 0;
	sheet->reset_to_lvds_ms = 0;
}

static void on_every_rig(void (*run)(void))
{
	static const struct rig boards[] = {
		{ "a backlight" },
		{ "an early host", .order = CMO_EARLY },
		{ "a host that stops late, or has the bridge", .order = CMO_LATE, .pins = true },
		{ "the inverter", .inverter = true },
		{ "the inverter, and a slow VBL", .inverter = true, .vbl_startup_us = 60000 },
		{ "the inverter, always fed", .inverter = true, .no_vbl = true },
		{ "BLON alone", .inverter = true, .no_pwm = true, .no_vbl = true },
		{ "the inverter, and an early host", .inverter = true, .order = CMO_EARLY },
		{ "enable and reset", .pins = true },
		{ "no limits", .pins = true, .no_limits = true },
		{ "a splash", .splash = true, .pins = true },
		{ "the inverter, and a splash", .inverter = true, .splash = true },
	};

	num_orders = 0;
	for (const struct of_device_id *id = cmo_of_match; id->data; id++) {
		for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
			struct rig each = boards[i];
			struct cmo_spec spec = *(const struct cmo_spec *)id->data;
			struct datasheet sheet = *find_datasheet(spec.name);
			char name[128];

			/* None of the five has a reset pin, so these delays are invented. */
			if (each.pins) {
				spec.interval[CMO_VCC_TO_RESET].min_us = 10000;
				spec.interval[CMO_RESET_TO_LVDS].min_us = 5000;
				sheet.vcc_to_reset_ms = 10;
				sheet.reset_to_lvds_ms = 5 + HOST_MS;
			}
			if (each.no_limits && id != cmo_of_match)
				continue;
			if (each.no_limits)
				forget_limits(&spec, &sheet);
			each.spec = &spec;
			each.sheet = &sheet;
			if (each.inverter && !each.spec->inverter)
				continue;
			snprintf(name, sizeof(name), "%s with %s", each.spec->name, each.name);
			each.name = name;
			rig = &each;
			run();
			rig = NULL;
		}
	}
	printf("# %lu orders\n", num_orders);
}

static unsigned int depth(void)
{
	const char *text = getenv("DEPTH");

	return text ? (unsigned int)min(max(strtoul(text, NULL, 10), 2), MAX_DEPTH) : 5;
}

static void try_without_faults(void)
{
	begin(0, 0);
	try_orders(&(struct search){ depth() }, 0);
}

TEST(every_order_holds_and_lights_the_panel)
{
	on_every_rig(try_without_faults);
	assert_true(num_orders > 500);
}

static void try_with_faults(void)
{
	struct search search = { depth() - 2 };

	for (search.fail_times = 1; search.fail_times <= 2; search.fail_times++) {
		for (search.fail_at = 1; search.fail_at <= 24; search.fail_at++) {
			begin(search.fail_at, search.fail_times);
			try_orders(&search, 0);
		}
	}
}

TEST(every_order_recovers_from_each_failing_call)
{
	on_every_rig(try_with_faults);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_order_holds_and_lights_the_panel),
		cmocka_unit_test(every_order_recovers_from_each_failing_call),
	};

	print_all = getenv("TRACE");

	return cmocka_run_group_tests(tests, NULL, NULL);
}
