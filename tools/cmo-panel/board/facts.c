// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>

#include "base/text.h"
#include "board/facts.h"
#include "dt/graph.h"

/* Only a fixed regulator needs a GPIO for it. Any other has a register or a clock. */
bool can_switch(const struct dt_node *regulator)
{
	if (dt_is_compatible(regulator, "regulator-gpio"))
		return dt_get(regulator, "enable-gpios") || dt_get(regulator, "enable-gpio");

	return !dt_is_compatible(regulator, "regulator-fixed") || dt_get(regulator, "gpio") ||
	       dt_get(regulator, "gpios");
}

struct board read_board(const struct dt_node *node, const struct cmo_spec *spec, u32 kernel)
{
	struct board board = { .node = node, .spec = spec, .kernel = kernel };

	for (const struct dt_node *regulator = dt_follow(node, "power-supply");
	     regulator && !board.vcc_switched && board.vcc_count < CMO_MAX_CHAIN;
	     regulator = dt_follow(regulator, "vin-supply")) {
		board.vcc[board.vcc_count++] = regulator;
		board.vcc_switched = can_switch(regulator);
	}

	board.remote = dt_remote(dt_next_endpoint(node, NULL));
	board.channel = dt_port_owner(board.remote);
	board.device = dt_device(board.channel);
	board.host = find_host(board.channel, kernel);
	board.order = board.host ? board.host->order : ORDER_UNKNOWN;
	if (board.order == ORDER_BY_GATE)
		board.order = dt_get(board.device, "powerdown-gpios") ||
			      dt_get(board.device, "powerdown-gpio") ? ORDER_GOOD : ORDER_EARLY;

	/* Slow is a matter of the panel's T2. */
	if (board.order == ORDER_SLOW && !spec->interval[CMO_T2].max_us)
		board.order = ORDER_GOOD;

	return board;
}

void regulator_range(const struct dt_node *regulator, u32 *min_uv, u32 *max_uv)
{
	/* A switch without a voltage of its own has that of its input. */
	for (int i = 0; i < CMO_MAX_CHAIN && dt_is_compatible(regulator, "regulator-fixed") &&
	     !dt_get(regulator, "regulator-min-microvolt") &&
	     !dt_get(regulator, "regulator-max-microvolt"); i++)
		regulator = dt_follow(regulator, "vin-supply");

	if (!dt_u32(regulator, "regulator-min-microvolt", min_uv) ||
	    !dt_u32(regulator, "regulator-max-microvolt", max_uv)) {
		*min_uv = 0;
		*max_uv = 0;
	}
}

const struct dt_property *regulator_delay(const struct dt_node *regulator)
{
	const struct dt_property *delay = dt_get(regulator, "regulator-enable-ramp-delay");

	return delay ? delay : dt_get(regulator, "startup-delay-us");
}

bool pwm_period(const struct dt_node *node, u32 *period_ns)
{
	const struct dt_property *pwms = dt_get(node, "pwms");

	/* A controller with one output may leave out its number. */
	return dt_cell(pwms, dt_count_cells(pwms) == 2 ? 1 : 2, period_ns);
}

void judge_lack(const struct board *board, struct check *check)
{
	check->verdict = board->node->tree->partial ? CMO_UNKNOWN : CMO_FAIL;
	if (board->node->tree->partial)
		append(check->note, NOTE_SIZE, " (as far as this file shows)");
}

struct check *add_lack(const struct board *board, struct result *result, enum check_id id,
		       const char *format, ...)
{
	char text[NOTE_SIZE];
	struct check *check;
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	check = result_add_finding(result, id, CMO_FAIL, "%s", text);
	judge_lack(board, check);

	return check;
}

const char *order_cure(const struct board *board)
{
	static const char * const cures[] = {
		[ORDER_UNKNOWN] =
			"probe Vcc and the LVDS clock, and judge the capture with 'cmo-panel sequence'; then waive this",
		[ORDER_SLOW] = "use another bridge, or a parallel output with a gated transmitter",
	};
	/* Without cmo,early-signals, and with it */
	static const char * const gates[] = {
		"use a gated transmitter, an lvds-encoder with powerdown-gpios; if the board cannot have one, add cmo,early-signals to the panel to lessen the harm",
		"cmo,early-signals only lessens this; to end it, take a parallel output through a gated transmitter, an lvds-encoder with powerdown-gpios",
	};

	if (board->order == ORDER_UNKNOWN || board->order == ORDER_SLOW)
		return cures[board->order];

	return gates[!!dt_get(board->node, "cmo,early-signals")];
}
