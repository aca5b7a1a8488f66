// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the power sequence, from the delays that the board has */

#include "base/number.h"
#include "base/text.h"
#include "report/window.h"
#include "rules/delays.h"
#include "rules/rules.h"

#define MS(us) ((double)(us) / 1000)

static void check_t2_overrun(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct t2_parts *parts = &board->t2;
	u32 max_us = board->panel.spec->interval[CMO_T2].max_us;
	s64 least_us = board->intervals[CMO_T2].least_us;
	const char *path;
	struct check *check;

	if (board->host.order != ORDER_GOOD || !max_us || least_us <= max_us)
		return;

	path = DT_PATH(board->host.node);
	check = add_finding(run, judge_overrun_us(board->panel.spec, CMO_T2, least_us),
			    AT_HOST(board, parts->pin_us ? "enable-gpios" : NULL),
			    "the panel's least delay of %g ms and at least %g ms for %s to start break T2's %g ms",
			    MS(parts->panel_us), MS(least_us - (s64)parts->panel_us), path,
			    MS(max_us));
	if (parts->pin_us)
		cure(check, "shorten the delay on the enable-gpios of %s", path);
	else if (parts->supply_least_us)
		cure(check, "give %s a supply that starts sooner, or is always on", path);
	else
		cure(check, "use a faster host, such as a gated transmitter");
}

const struct rule t2_overrun_rule = { CHECK_HOST_ORDER, check_t2_overrun, WITH_OWN_DRIVER };

static void check_startup_delay(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct cmo_interval_spec *limits = board->panel.spec->interval;
	const struct t2_parts *parts = &board->t2;
	const struct supply *slowest = parts->vcc_us < parts->supply_us ? &board->host.supply :
									  &board->vcc;
	struct where where = AT(slowest->last, "startup-delay-us");
	u64 startup_us = parts->vcc_us + parts->supply_us;
	s64 most_us = board->intervals[CMO_T2].most_us;
	u32 max_us = limits[CMO_T2].max_us;
	/* Where the driver's wait alone is too long, the probe's rule has said so. */
	bool is_drivers = parts->rise_us + parts->panel_us >= max_us + limits[CMO_T1].min_us;
	struct check *check;

	if (!max_us || (!startup_us && (most_us < max_us || is_drivers)))
		return;

	if (most_us < max_us) {
		pass(run, where,
		     "startup-delay-us: with %g ms, the signals start within %g of T2's %g ms",
		     MS(startup_us), MS(most_us), MS(max_us));
		return;
	}

	check = warn(run, where,
		     "T2 can reach %g ms and pass its %g ms, from startup delays of %g ms, the %g ms allowed for Vcc to rise, the panel's least delay of %g ms and the host's %g ms",
		     MS(most_us), MS(max_us), MS(startup_us), MS(parts->rise_us),
		     MS(parts->panel_us), MS(parts->host_most_us));
	if (parts->vcc_us > parts->rise_us || parts->supply_us)
		cure(check,
		     "set each startup-delay-us to the time that its supply really takes to rise; the driver allows %g ms without it",
		     MS(parts->rise_us));
	else
		cure(check, "judge a capture with 'cmo-panel sequence'; then waive this");
}

const struct rule startup_delay_rule = {
	CHECK_STARTUP_DELAY_US, check_startup_delay, WITH_VCC | WITH_OWN_DRIVER, &t2_overrun_rule
};

static void check_first_light(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct supply *vcc = &board->vcc;
	u32 wanted_us = cmo_off_on_us(board->panel.spec), version = board->kernel.version;

	if (!vcc->holds_off_on)
		return;

	if (board->host.order == ORDER_EARLY && vcc->off_on_us)
		cure(warn(run, AT(vcc->last, "off-on-delay-us"),
			  "%s can hold Vcc off for %g ms while this host's early signals run",
			  DT_PATH(vcc->last), MS(vcc->off_on_us)), "remove off-on-delay-us");
	else if (board->host.order == ORDER_GOOD && vcc->off_on_us < wanted_us && !board->splash &&
		 (!version || version >= LINUX(6, 1)))
		result_note(run->result,
			    "off-on-delay-us = <%u> in %s would bring the first light after boot up to %g ms sooner, from Linux 6.1",
			    wanted_us, DT_PATH(vcc->last), MS(wanted_us));
}

const struct rule first_light_rule = {
	CHECK_OFF_ON_DELAY_US, check_first_light, WITH_VCC | WITH_OWN_DRIVER
};

/* The driver starts the PWM only once VBL's regulator has returned, and the least delay is over. */
static void check_vbl_delay(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;
	struct cmo_interval_spec window = cmo_limits(panel->spec, CMO_VBL_TO_PWM);
	const struct supply *vbl = &run->board->vbl;

	if (!window.max_us || !panel->wiring.wired[CMO_WIRE_PWM] ||
	    vbl->startup_us + window.min_us < window.max_us)
		return;

	cure(warn(run, AT(vbl->last, "startup-delay-us"),
		  "VBL may be up for nearly all of its startup-delay-us of %g ms, and the PWM starts %g ms after that, but must within %g",
		  MS(vbl->startup_us), MS(window.min_us), MS(window.max_us)),
	     "set it to the time that VBL really takes to rise; the driver allows %g ms without it",
	     MS(cmo_vbl_rise_us(panel->spec)));
}

const struct rule vbl_delay_rule = { CHECK_PWM_DELAY, check_vbl_delay, WITH_OWN_DRIVER };

/* A wait that may break a limit warns, and software always overruns one that ends on the limit. */
static enum cmo_verdict weigh_span(const struct cmo_spec *spec, enum cmo_interval interval,
				   const struct span *span)
{
	enum cmo_verdict verdict = judge_span_us(spec, interval, span->least_us, span->most_us);

	if (verdict == CMO_UNKNOWN ||
	    (span->most_us && span->most_us == spec->interval[interval].max_us))
		return CMO_WARN;
	/* It is broken only by a program that switches the display off and on at once. */
	if (interval == CMO_T4 && !span->waited_us && verdict == CMO_FAIL)
		return CMO_WARN;

	return verdict;
}

static const char * const whens[] = {
	[CMO_T2] = "from Vcc to the signals",
	[CMO_T3] = "from the signals' end to Vcc's",
	[CMO_T4] = "before Vcc comes back",
	[CMO_T5] = "from the signals to the light",
	[CMO_T6] = "from the light's end to the signals'",
};

void note_delays(struct result *result, const struct board *board)
{
	char text[NOTE_SIZE] = "";

	for (enum cmo_interval interval = CMO_T2; interval <= CMO_T6; interval++) {
		const struct span *span = &board->intervals[interval];

		if (span->exists && span->known)
			append(text, sizeof(text), "%s%g ms %s (T%d)", *text ? ", " : "",
			       MS(span->waited_us), whens[interval], 2 + (int)(interval - CMO_T2));
	}
	if (*text)
		result_note(result, "the board waits %s", text);
}

/* Where a tree can add a wait, whatever the panel's driver */
static const char * const longer_waits[] = {
	[CMO_T2] = ", or raise the startup-delay-us of Vcc's regulator",
	[CMO_T3] = "",
	[CMO_T4] = ", or give Vcc's regulator-fixed an off-on-delay-us of that and 50 ms more",
	[CMO_T5] = ", or give a pwm-backlight enable-gpios and post-pwm-on-delay-ms",
	[CMO_T6] = ", or give a pwm-backlight enable-gpios and pwm-off-delay-ms",
};

static void check_interval(struct rule_run *run, enum cmo_interval interval)
{
	const struct cmo_spec *spec = run->board->panel.spec;
	const struct cmo_interval_spec *limits = &spec->interval[interval];
	const struct span *span = &run->board->intervals[interval];
	struct check *check;

	/* Where the board has no edge to time, the rule for that edge says so. */
	if ((!limits->min_us && !limits->max_us) || !span->exists)
		return;

	check = result_add_check(run->result, check_id_of(cmo_delays[interval].check));
	*check = unmeasured_interval(spec, interval);
	locate(check, AT_PANEL(run->board, NULL));
	if (!span->known) {
		append(check->note, NOTE_SIZE, "no delay %s is known", whens[interval]);
		cure(check,
		     "judge a capture with 'cmo-panel sequence', or move the panel to this driver with 'cmo-panel describe'");
		return;
	}

	set_value(check, span->waited_us * NS_PER_US, 0);
	check->verdict = weigh_span(spec, interval, span);
	append(check->note, NOTE_SIZE, "the board waits %g ms %s, and the panel takes %g ms %s",
	       MS(span->waited_us), whens[interval], MS(limits->min_us),
	       limits->max_us ? TEXT("to %g ms", MS(limits->max_us)) : "or more");
	if (check->verdict == CMO_WARN && span->waited_us && span->least_us < span->waited_us)
		append(check->note, NOTE_SIZE, "; Vcc's own slope may use %g ms of that wait",
		       MS(span->waited_us - span->least_us));
	if (check->verdict != CMO_PASS)
		cure(check, "put the panel on this driver with 'cmo-panel describe --panel'%s",
		     span->least_us < (s64)limits->min_us ? longer_waits[interval] : "");
}

static void check_intervals(struct rule_run *run)
{
	for (enum cmo_interval interval = CMO_T2; interval <= CMO_T6; interval++)
		check_interval(run, interval);
	if (!run->board->panel.has_datasheet)
		note_delays(run->result, run->board);
}

const struct rule intervals_rule = { CHECK_T2, check_intervals, WITH_OTHER_DRIVER };
