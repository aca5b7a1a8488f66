// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>

#include "base/text.h"
#include "dt/graph.h"
#include "dt/users.h"
#include "model/board.h"
#include "panel/panels.h"

/* It is the host that looks for the panel, so its word counts where the two disagree. */
static void find_channel(struct board *board)
{
	const struct dt_node *first = dt_next_endpoint(board->node, NULL), *from = NULL;

	board->remote = dt_remote(first);
	board->channel = dt_port_owner(board->remote);
	if (first && board->node->tree->partial)
		return;

	if (board_links(board) == 2)
		from = dt_named_by(dt_endpoint(board->node, 0, 0));
	else if (first && dt_remote(board->remote) == first)
		return;
	if (!from && (!first || board_links(board) == 1))
		from = dt_linked_from(board->node, board->node);
	if (!from)
		return;

	board->remote = dt_remote(from) ? from : NULL;
	board->channel = board->remote ? dt_port_owner(from) : from;
}

static bool marks_two_links(const struct dt_node *node)
{
	const struct dt_node *port = dt_port(node, 1);

	return dt_get(port, "dual-lvds-odd-pixels") || dt_get(port, "dual-lvds-even-pixels") ||
	       (dt_remote(dt_endpoint(node, 0, 0)) && dt_remote(dt_endpoint(node, 1, 0)));
}

/* Whether only the transmitter can have its supply switched on */
static bool has_own_switch(const struct dt_node *transmitter, const struct supply *supply)
{
	const struct dt_node *user = transmitter;

	for (unsigned int i = 0; i < supply->count; i++) {
		for (const struct dt_use *use = dt_users(supply->chain[i]); use; use = use->next)
			if (use->user != user)
				return false;
		user = supply->chain[i];
	}

	return supply_switches(supply);
}

static enum host_order transmitter_order(struct board *board)
{
	const struct dt_node *source = dt_port_owner(dt_remote(dt_endpoint(board->device, 0, 0)));
	struct supply supply = read_supply(board->device, "power-supply");

	if (regulator_pin(board->device, "powerdown-gpios", "powerdown-gpio") ||
	    device_habits(dt_device(source), board->kernel) & CMO_GATES_RGB)
		return ORDER_GOOD;

	/* Its signals then start somewhere in Vcc's rise. */
	if (supply_switches(&supply) && supply.last == board->vcc.last)
		return ORDER_UNKNOWN;

	board->gated_by_supply = has_own_switch(board->device, &supply);

	return board->gated_by_supply ? ORDER_GOOD : ORDER_EARLY;
}

static enum host_order find_order(struct board *board)
{
	enum host_order order = host_order(board->host, board->habits);
	u32 t2_max_us = board->spec ? board->spec->interval[CMO_T2].max_us : 0;
	bool is_early = order == ORDER_EARLY || dt_get(board->node, "cmo,early-signals");

	board->bridged = !board->is_other && is_early && board->habits & CMO_TAKES_BRIDGE;
	if (board->bridged)
		return ORDER_GOOD;
	if (order == ORDER_BY_GATE)
		return transmitter_order(board);

	/* Slow is a matter of the panel's T2. */
	if (order == ORDER_SLOW && (!t2_max_us || board->host->t2_least_ms * 1000 <= t2_max_us))
		return ORDER_GOOD;

	return order;
}

struct board read_board(const struct dt_node *node, const struct cmo_spec *spec, u32 kernel,
			const struct simple_table *simple)
{
	struct board board = {
		.node = node, .spec = spec, .simple = simple,
		.kernel = kernel ? kernel : parse_kernel(source_release(simple)),
		.is_other = !is_panel_node(node), .two_links = marks_two_links(node),
	};

	if (board.is_other)
		board.other = read_other_panel(node, simple);
	else
		board.other.row = find_simple_row(simple, node);

	board.vcc = read_supply(node, "power-supply");
	find_channel(&board);
	board.device = dt_device(board.channel);
	board.host = find_host(board.channel, board.kernel);
	if (!board.host)
		board.host = find_rgb_host(board.channel, board.kernel);
	board.two_links |= link_selector(&board) ||
			   dt_string_is(board.device, "rockchip,output", "duallvds");

	board.habits = device_habits(board.device, board.kernel);
	board.order = find_order(&board);

	return board;
}

u32 board_links(const struct board *board)
{
	return board->spec ? board->spec->links : 1U + board->two_links;
}

const char *link_selector(const struct board *board)
{
	const struct host *host = board->host;

	if (host && host->two_links && dt_get(board->device, host->two_links))
		return host->two_links;
	if (host && host->two_links_6_1 && dt_get(board->device, host->two_links_6_1) &&
	    (!board->kernel || board->kernel >= LINUX(6, 1)))
		return host->two_links_6_1;

	return NULL;
}

bool board_offers_mode(const struct board *board, unsigned int index, struct cmo_mode *mode)
{
	if (!board->is_other)
		return node_offers_mode(board->node, board->spec, index, mode);

	*mode = board->other.facts.timing.mode;

	return !index && board->other.facts.num_modes;
}

bool limits_idle_vcc(const struct board *board)
{
	return board->spec && cmo_needs_vcc_switch(board->spec);
}

bool vcc_is_constant(const struct board *board)
{
	return !supply_switches(&board->vcc) && !dt_get(board->node, "enable-gpios") &&
	       !dt_get(board->node, "enable-gpio") &&
	       (board->vcc.count || !dt_get(board->node, "power-supply"));
}

bool result_has_failed(struct result *result, enum check_id id)
{
	const struct check *check = result_find_check(result, id);

	return check && check->verdict == CMO_FAIL;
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
	if (board->order == ORDER_UNKNOWN || (board->order == ORDER_LATE && !board->is_other))
		return "probe Vcc and the LVDS clock, and judge the capture with 'cmo-panel sequence'; then waive this";
	if (board->order == ORDER_SLOW)
		return "use another bridge, or a parallel output with a gated transmitter";
	if (board->is_other && board->habits & CMO_TAKES_BRIDGE)
		return "move the panel to panel-cmo-lvds, which keeps the order behind this host; 'cmo-panel describe' prints the change";
	if (board->host && board->host->order == ORDER_BY_GATE)
		return "name the transmitter's power-down pin in powerdown-gpios, or give it a switched power-supply of its own";

	return "take a parallel output through a gated transmitter, an lvds-encoder with powerdown-gpios; or waive this if the datasheet allows signals without Vcc";
}
