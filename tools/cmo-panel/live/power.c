// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver sees its own calls, and neither Vcc's ramps nor the signals. Its
 * figures are bounds, and those for T2 and T3 hold only if the host is in order.
 */

#include "base/text.h"
#include "live/power.h"
#include "mode/rules.h"
#include "report/window.h"
#include "rules/host.h"

/* From Vcc's switch to 90 %, on a supply that takes the 50 ms that the driver allows to 10 % */
#define FALL_US 6000

#define US_AS_MS(us) FIXED(us, 3)

static struct check *add_unseen(struct result *result, enum cmo_interval interval, const char *why)
{
	struct check *check = judge_interval(result, interval, NONE, 0);

	append(check->note, NOTE_SIZE, "%s", why);

	return check;
}

static struct check *add_bound(struct result *result, enum cmo_interval interval, s64 us,
			       enum bound bound)
{
	struct check *check = judge_interval(result, interval, us * 1000, 0);

	check->bound = bound;
	append(check->note, NOTE_SIZE, "%sseen by software, not probed",
	       check->note[0] ? "; " : "");

	return check;
}

static void overrule(struct check *check, enum cmo_verdict verdict, const char *why)
{
	check->verdict = verdict;
	snprintf(check->note, NOTE_SIZE, "%s", why);
}

static bool is_broken(const struct check *check)
{
	return check->verdict == CMO_FAIL || check->verdict == CMO_WARN;
}

/*
 * The driver's figure for T2 or T3. The true value can be as much as shorter_us
 * less or longer_us more, for the part of Vcc's ramp that it does not see.
 */
static void add_host_interval(struct result *result, const struct board *board,
			      enum cmo_interval interval, s64 us, s64 shorter_us, s64 longer_us)
{
	s64 max_us = result->spec->interval[interval].max_us;
	struct check *check = add_bound(result, interval, us, BOUND_UPPER);

	if (max_us && us - shorter_us > max_us) {
		check->verdict = judge_overrun_us(result->spec, interval, us - shorter_us);
		check_cure(check,
			   "look for a slow bridge, a long startup-delay-us, or another output in the same commit; a capture shows the true value");
	} else if (board->host.order == ORDER_UNKNOWN) {
		overrule(check, CMO_UNKNOWN,
			 "this holds only if the host runs its signals in order, which is not known");
		check_cure(check, "%s", order_cure(board));
	} else if (max_us && us + longer_us > max_us) {
		overrule(check, CMO_UNKNOWN,
			 "too near the limit to tell, as Vcc's ramp is not seen");
		check_cure(check, "judge a capture with 'cmo-panel sequence'");
	}
}

static void add_out_of_order(struct result *result, const struct board *board,
			     enum cmo_interval interval, const char *why)
{
	struct check *check = add_unseen(result, interval, why);

	check->verdict = has_limits(check) ? CMO_FAIL : CMO_WARN;
	snprintf(check->value_text, NUMBER_SIZE, "below 0");
	check_cure(check, "%s", order_cure(board));
}

static const char * const not_switched[] = {
	[BY_UNKNOWN] = "the driver did not get so far",
	[BY_DRIVER] = "the host has not enabled the panel",
	[BY_BOOT] = "Vcc was already on at boot, so the driver did not see it rise",
	[BY_OTHER] = "another consumer had switched Vcc on",
	[BY_KEPT] = "Vcc had stayed on since the last mode",
};

/* The driver's T2 includes Vcc's rise, and the start of whatever feeds Vcc's switch. */
static s64 before_t2_us(const struct board *board)
{
	return (s64)(board->t2.rise_us + board->vcc.feed_startup_us);
}

/* Where the order rests on the driver, the driver has to say that it kept it. */
static bool started_early(const struct board *board, const struct power_record *power)
{
	if (board->host.bridged || board->host.gated_by_supply)
		return power->early_signals != 0;

	return board->host.order == ORDER_EARLY;
}

static void judge_t2(struct result *result, const struct board *board,
		     const struct power_record *power)
{
	s64 us = power->interval_us[CMO_T2];

	if (started_early(board, power))
		add_out_of_order(result, board, CMO_T2,
				 "the host starts its signals before Vcc is on");
	else if (power->vcc_on_by != BY_DRIVER || us == NONE)
		add_unseen(result, CMO_T2, not_switched[power->vcc_on_by]);
	else
		add_host_interval(result, board, CMO_T2, us, before_t2_us(board), 0);
}

static void judge_t3(struct result *result, const struct board *board,
		     const struct power_record *power)
{
	bool late = started_early(board, power) || board->host.order == ORDER_LATE;
	s64 us = power->interval_us[CMO_T3];

	/* There has been no power-down. A handover from the bootloader has only a T6. */
	if (us == NONE && power->cycle <= 1 &&
	    (power->interval_us[CMO_T6] == NONE || power->vcc_on_by == BY_BOOT))
		return;

	if (late)
		add_unseen(result, CMO_T3,
			   "the driver delays Vcc for the host, but cannot see its signals stop");
	else if (us == NONE)
		add_unseen(result, CMO_T3, "Vcc stayed on, or the host never disabled the panel");
	else
		add_host_interval(result, board, CMO_T3, us, 0, FALL_US);
}

static void judge_t4(struct result *result, const struct power_record *power)
{
	s64 us = power->interval_us[CMO_T4];
	struct check *check;

	if (power->vcc_off_us != NONE && (us == NONE || power->vcc_off_us < us)) {
		check = add_bound(result, CMO_T4, power->vcc_off_us, BOUND_LOWER);
		overrule(check, check->verdict, "another consumer ended it by switching Vcc on");
		if (is_broken(check))
			check_cure(check, "give the panel a switch of its own");
	} else if (us != NONE) {
		add_bound(result, CMO_T4, us, BOUND_LOWER);
	} else if (power->vcc_on_by != BY_KEPT) {
		add_unseen(result, CMO_T4, not_switched[power->vcc_on_by]);
	}
}

static void judge_light(struct result *result, const struct board *board,
			const struct power_record *power)
{
	static const char unheld[] = "the driver has no backlight to switch";
	bool switched = board->light.is_named || board->light.is_inverter;
	const s64 *us = power->interval_us;

	if (!switched)
		add_unseen(result, CMO_T5, unheld);
	else if (us[CMO_T5] != NONE)
		add_bound(result, CMO_T5, us[CMO_T5], BOUND_LOWER);
	else if (power->state == PANEL_LIGHTING)
		add_unseen(result, CMO_T5, "the mode ended before the backlight came on");
	else
		add_unseen(result, CMO_T5, "the backlight did not come on with the mode");

	if (us[CMO_T6] == NONE && power->vcc_on_by == BY_BOOT)
		check_cure(add_unseen(result, CMO_T6,
				      "the bootloader's signals may have stopped under the light"),
			   "load the panel's driver before the host's");
	else if (us[CMO_T6] != NONE && !switched)
		add_unseen(result, CMO_T6, unheld);
	else if (us[CMO_T6] != NONE)
		add_bound(result, CMO_T6, us[CMO_T6], BOUND_LOWER);
}

static struct check *add_state(struct result *result, enum check_id id, enum cmo_section section,
			       const char *found, const char *wanted)
{
	struct check *check = result_add_check(result, id);

	check->section = cmo_section(result->spec, section);
	append(check->value_text, NUMBER_SIZE, "%s", found);
	append(check->window_text, NUMBER_SIZE, "%s", wanted);

	return check;
}

/* The driver holds the minima itself, so its figures matter for the maxima. */
static void judge_reset(struct result *result, const struct board *board,
			const struct power_record *power)
{
	for (enum cmo_interval i = CMO_VCC_TO_RESET; i <= CMO_RESET_TO_LVDS; i++) {
		const struct cmo_interval_spec *window = &result->spec->interval[i];
		bool of_host = i == CMO_RESET_TO_LVDS;

		if (!window->min_us && !window->max_us)
			continue;

		if (!board->panel.wiring.wired[CMO_WIRE_RESET])
			add_unseen(result, i, "the driver has no reset-gpios to switch");
		else if (of_host && started_early(board, power))
			add_out_of_order(result, board, i, "the host starts its signals in reset");
		else if (power->interval_us[i] == NONE)
			add_unseen(result, i, not_switched[power->vcc_on_by]);
		else
			add_host_interval(result, board, i, power->interval_us[i],
					  of_host ? 0 : before_t2_us(board), 0);
	}
}

/* Vcc may be on without signals for as long as T2 allows, and no longer. */
static void judge_gap(struct result *result, const struct board *board,
		      const struct power_record *power)
{
	const struct cmo_interval_spec *t2 = &result->spec->interval[CMO_T2];
	bool resets = board->host.habits & CMO_RESETS_AT_PROBE;
	struct check *check;

	if (power->vcc_on_by != BY_BOOT || !t2->max_us)
		return;

	check = add_bound(result, CMO_T2, power->gap_us == NONE ? 0 : power->gap_us, BOUND_UPPER);
	check->id = CHECK_GAP;
	check->name = check_kinds[CHECK_GAP].name;
	check->window.min = 0;
	if (power->gap_us == NONE) {
		check->value = NONE;
		append(check->value_text, NUMBER_SIZE, "not measured");
		overrule(check, CMO_UNKNOWN,
			 "the driver had no notice of when the host stopped the bootloader's signals");
		check_cure(check, "load the panel's driver before the host's");
	} else if (power->gap_us <= t2->max_us) {
		check->verdict = CMO_PASS;
	} else {
		overrule(check, resets ? check->verdict : CMO_UNKNOWN,
			 resets ? "no signals ran from the host's probe to its first modeset" :
				  "the signals paused at some time before the first modeset");
		check_cure(check, "set a mode as soon as the host has probed, as a console does");
	}
}

static void judge_idle_vcc(struct result *result, const struct power_record *power)
{
	const struct cmo_interval_spec *t2 = &result->spec->interval[CMO_T2];
	bool kept = power->vcc_on_by == BY_KEPT && power->early_signals != 1;
	struct check *check;

	if (!t2->max_us || (!kept && power->vcc_idle_us <= t2->max_us))
		return;

	check = add_state(result, CHECK_VCC_IDLE, CMO_SECTION_SEQUENCE, "Vcc on, no signals",
			  "off");
	check->verdict = judge_overrun_us(result->spec, CMO_T2, power->vcc_idle_us);
	check_assume(check, t2->max_assumed);
	append(check->note, NOTE_SIZE, "%s for at least %s ms without signals",
	       kept ? "Vcc stayed on" : "something else held Vcc on", US_AS_MS(power->vcc_idle_us));
	check_cure(check, "give Vcc a switch that is not always on, and that only the panel uses");
}

/* The datasheet's figure is lost, so the delay may end or begin with the PWM. */
static void judge_pwm_delay(struct result *result, const struct board *board,
			    const struct power_record *power)
{
	struct cmo_interval_spec window = cmo_limits(result->spec, CMO_VBL_TO_PWM);
	const s64 readings_us[] = {
		power->interval_us[CMO_VBL_TO_PWM], power->interval_us[CMO_PWM_TO_LIGHT]
	};
	unsigned int broken = 0, failed = 0;
	struct check *check;

	if (!window.max_us || !board->panel.wiring.wired[CMO_WIRE_PWM] ||
	    power->interval_us[CMO_T5] == NONE)
		return;

	check = add_state(result, CHECK_PWM_DELAY, CMO_SECTION_INVERTER_SEQUENCE, "", "");
	check->decimals = 3;
	check->window.min = window.min_us;
	check->window.max = window.max_us;
	check_assume(check, window.min_assumed);
	for (size_t i = 0; i < ARRAY_SIZE(readings_us); i++) {
		struct check reading = *check;

		if (readings_us[i] == NONE)
			continue;
		reading.value = readings_us[i];
		broken += check_margin(&reading) < 0;
		failed += judge_span_us(result->spec, CMO_VBL_TO_PWM, reading.value,
					reading.value) == CMO_FAIL;
		if (check->value == NONE || check_margin(&reading) < check_margin(check))
			check->value = reading.value;
	}

	if (check->value == NONE) {
		overrule(check, CMO_UNKNOWN, not_switched[BY_UNKNOWN]);
	} else if (!broken && readings_us[0] == NONE) {
		overrule(check, CMO_UNKNOWN, "VBL was on already, so only PWM to BLON was seen");
		check_cure(check, "give VBL a switch of its own, and name it in inverter-supply");
	} else if (!broken) {
		overrule(check, CMO_PASS, "seen by software, not probed");
	} else {
		overrule(check, failed == ARRAY_SIZE(readings_us) ? CMO_FAIL : CMO_WARN,
			 "this is the worse of VBL to PWM and PWM to BLON; the datasheet means one of them");
		check_cure(check, "look for real-time tasks that keep the driver from running");
	}
}

static void judge_lamps(struct result *result, enum lamps lamps)
{
	struct check *check;

	if (lamps == LAMPS_NOT_WIRED)
		return;

	check = add_state(result, CHECK_LAMPS, CMO_SECTION_LAMPS,
			  lamps == LAMPS_UNKNOWN ? "not measured" :
			  lamps == LAMPS_OK ? "ERR low" : "ERR high", "low");
	if (lamps == LAMPS_OK) {
		check->verdict = CMO_PASS;
	} else if (lamps == LAMPS_UNKNOWN) {
		overrule(check, CMO_UNKNOWN, "the lamps were off, or not on for long enough");
	} else {
		overrule(check, CMO_FAIL, "the inverter has tripped");
		check_cure(check, "switch off, and check VBL and the lamps' connectors");
	}
}

static bool is_unpowered(const struct power_record *power)
{
	return power->state == PANEL_FAILED || power->state == PANEL_OFF;
}

void judge_faults(struct result *result, const struct power_record *power)
{
	struct check *check;

	if (power->failed[0]) {
		check = add_state(result, CHECK_SWITCHING, CMO_SECTION_SEQUENCE, "failed",
				  "no error");
		check->verdict = CMO_FAIL;
		append(check->note, NOTE_SIZE, "the driver could not switch %s", power->failed);
		check_cure(check, "see the kernel's log for the error, and check that controller");
	}

	if (power->stray_light > 0) {
		check = add_state(result, CHECK_STRAY_LIGHT, CMO_SECTION_SEQUENCE,
				  "backlight on", "off");
		overrule(check, CMO_FAIL, "the backlight was on while the panel had no picture");
		check_cure(check,
			   "keep the backlight off at boot, let no other device use it, and see the kernel's log");
	}
}

void judge_power(struct result *result, const struct board *board,
		 const struct power_record *power)
{
	struct check *check;

	if (!board->panel.node) {
		for (enum cmo_interval interval = CMO_T2; interval <= CMO_T6; interval++) {
			check = add_unseen(result, interval,
					   "the panel's driver does not hold this panel's sequence");
			check_cure(check,
				   "use %s, or judge a capture with 'cmo-panel sequence' and waive these",
				   DRIVER_NAME);
		}
		return;
	}

	if (is_unpowered(power)) {
		check = add_state(result, CHECK_POWER, CMO_SECTION_SEQUENCE, "Vcc off", "on");
		overrule(check, CMO_FAIL, "the host drives an unpowered panel");
		check_cure(check, "switch the display off, and see the kernel's log");
		return;
	}

	judge_t2(result, board, power);
	judge_t3(result, board, power);
	judge_t4(result, power);
	judge_reset(result, board, power);
	judge_gap(result, board, power);
	judge_light(result, board, power);
	judge_pwm_delay(result, board, power);
	judge_idle_vcc(result, power);
	judge_lamps(result, power->lamps);
	judge_faults(result, power);
}
