// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "cli/commands.h"
#include "model/hosts.h"
#include "report/json.h"

#define INDENT	"  "
#define COLUMNS	96

static const char help[] =
	"Usage: cmo-panel hosts [--json]\n"
	"List the LVDS hosts that this tool knows, and what each does.\n\n"
	"  --json            print the list as JSON\n"
	EXAMPLE("hosts --json");

static const struct option options[] = {
	{ "json", no_argument, NULL, 'j' },
	{ 0 }
};

static const char * const orders[] = {
	[ORDER_UNKNOWN] = "The order of its signals is not known.",
	[ORDER_GOOD] = "Its signals are in order.",
	[ORDER_EARLY] = "Its signals start early and stop late.",
	[ORDER_LATE] = "Its signals stop late.",
	[ORDER_SLOW] = "Its signals start too slowly for a T2 of 50 ms.",
	[ORDER_BY_GATE] =
		"Its signals are in order with powerdown-gpios or a switched supply, and early without.",
};

static const struct {
	unsigned int quirk;
	const char *text;
} quirks[] = {
	{ HOST_HALVES_PORCHES, "On two links, it can be twice that long." },
	{ HOST_ODD_FIRST, "It cannot swap its links." },
	{ HOST_PADS_LINES, "It pads each line to a multiple of 8 pixels." },
	{ HOST_ONLY_VESA, "Of the mappings for 8 bits, it sends only VESA." },
	{ HOST_ONLY_JEIDA, "It always sends JEIDA." },
	{ HOST_ONLY_8_BITS, "Its driver has no mapping for 6 bits." },
	{ HOST_WANTS_PANEL_LVDS,
	  "It sends LVDS only to a node that is compatible with panel-lvds." },
	{ HOST_SENDS_RGB, "It sends parallel RGB, so the board's wiring sets the mapping." },
	{ HOST_FIXED_MAPPING, "The tree does not show its mapping." },
	{ HOST_DIVIDES_DSI, "It divides its clock from the DSI host's." },
	{ HOST_TAKES_TIMING | HOST_VENDOR_TIMING,
	  "Without a panel, it takes display-timings from its own node." },
	{ HOST_IGNORES_MARKS, "It does not read the marks for odd and even pixels." },
	{ HOST_NEEDS_SYNCS, "It refuses a sync of length 0." },
	{ HOST_MIRRORS, "It acts on data-mirror." },
};

static const struct {
	unsigned int habits;
	const char *text;
} habits[] = {
	{ CMO_STARTS_EARLY | CMO_TAKES_BRIDGE, "This driver's bridge puts them in order." },
	{ CMO_LOSES_PANEL, "Its driver loses the panel at bind, so it does not work." },
	{ CMO_RESETS_AT_PROBE, "It stops a splash as it probes." },
};

static void print_wrapped(const char *text)
{
	while (*text) {
		size_t length = strlen(text);

		if (length > COLUMNS)
			for (length = COLUMNS; length > 1 && text[length] != ' ';)
				length--;
		printf(INDENT "%.*s\n", (int)length, text);
		text += length + (text[length] == ' ');
	}
}

static char *list_compatibles(char text[MESSAGE_SIZE], const struct host *host)
{
	if (host->compatible)
		append(text, MESSAGE_SIZE, " %s", host->compatible);
	for (const char * const *name = cmo_transmitters; !host->compatible && *name; name++)
		append(text, MESSAGE_SIZE, " %s", *name);

	return text;
}

static void print_heading(const struct host *host)
{
	char text[MESSAGE_SIZE] = "compatible:";

	printf("%s", host->name);
	if (host->before)
		printf(", before Linux %u.%u", LINUX_MAJOR(host->before),
		       LINUX_MINOR(host->before));
	if (host->since)
		printf(", from Linux %u.%u", LINUX_MAJOR(host->since), LINUX_MINOR(host->since));
	puts(host->ran ? " (run in the lab)" : " (only read)");

	print_wrapped(list_compatibles(text, host));
}

static void describe_clock(char *text, size_t size, const struct host *host)
{
	static const char * const others[] = {
		[CLOCK_REFUSED] = "It refuses other modes.",
		[CLOCK_CLAMPED] = "It gives other modes the nearest clock that it has.",
		[CLOCK_OVERRUN] = "It does not refuse faster modes.",
	};

	if (host->clock == CLOCK_REWRITTEN) {
		append(text, size, " It runs every mode at %g MHz, or on two links at %g.",
		       host->min_khz / 1000.0, host->max_link_khz / 500.0);
		return;
	}

	if (host->max_link_khz)
		append(text, size, " A link runs at up to %g MHz.", host->max_link_khz / 1000.0);
	if (host->min_khz)
		append(text, size, " The pixel clock is from %g to %g MHz.", host->min_khz / 1000.0,
		       host->max_khz / 1000.0);
	else if (host->max_khz)
		append(text, size, " The pixel clock is at most %g MHz.", host->max_khz / 1000.0);
	if (host->max_link_khz || host->max_khz)
		append(text, size, " %s", others[host->clock]);
}

static char *describe_traits(char text[MESSAGE_SIZE], const struct host *host)
{
	*text = '\0';
	append(text, MESSAGE_SIZE, "%s", orders[host_order(host, row_habits(host))]);
	for (size_t i = 0; i < ARRAY_SIZE(habits); i++)
		if ((row_habits(host) & habits[i].habits) == habits[i].habits)
			append(text, MESSAGE_SIZE, " %s", habits[i].text);
	if (host->t2_ms)
		append(text, MESSAGE_SIZE, " It uses about %u ms of T2.", host->t2_ms);
	append(text, MESSAGE_SIZE, " It has %s", host->links == 1 ? "one link" : "up to two links");
	append(text, MESSAGE_SIZE, ".");
	if (host->links == 2 && (host->two_links || host->companion))
		append(text, MESSAGE_SIZE, " Two need %s.",
		       host->two_links ? host->two_links : host->companion);
	if (host->links == 2 && host->two_links_6_1)
		append(text, MESSAGE_SIZE, " Linux 6.1 also takes %s.", host->two_links_6_1);
	if (host->ports)
		append(text, MESSAGE_SIZE, " Its first output is port %d.",
		       __builtin_ctz(host->ports));
	describe_clock(text, MESSAGE_SIZE, host);
	if (host->max_porch)
		append(text, MESSAGE_SIZE, " The horizontal back porch can be at most %u.",
		       host->max_porch);
	for (size_t i = 0; i < ARRAY_SIZE(quirks); i++)
		if (host->quirks & quirks[i].quirk)
			append(text, MESSAGE_SIZE, " %s", quirks[i].text);
	if (host->caveat)
		append(text, MESSAGE_SIZE, " %s", host->caveat);
	if (host->remark)
		append(text, MESSAGE_SIZE, " %s", host->remark);

	return text;
}

static void add_kernel(json_object *object, const char *key, u32 version)
{
	char text[NUMBER_SIZE];

	snprintf(text, sizeof(text), "%u.%u", LINUX_MAJOR(version), LINUX_MINOR(version));
	add_text(object, key, version ? text : NULL);
}

static json_object *host_object(const struct host *host)
{
	static const char * const names[] = {
		[ORDER_GOOD] = "good", [ORDER_EARLY] = "early", [ORDER_LATE] = "late",
		[ORDER_SLOW] = "slow", [ORDER_BY_GATE] = "gated",
	};
	json_object *object = json_object_new_object(), *patterns = json_object_new_array();
	char text[MESSAGE_SIZE] = "", *rest = list_compatibles(text, host);

	for (const char *pattern; (pattern = strtok_r(NULL, " ", &rest));)
		json_object_array_add(patterns, json_object_new_string(pattern));

	add_text(object, "name", host->name);
	json_object_object_add(object, "compatible", patterns);
	add_kernel(object, "since", host->since);
	add_kernel(object, "before", host->before);
	add_text(object, "order", names[host_order(host, row_habits(host))]);
	add_known(object, "links", host->links);
	add_known(object, "min_khz", host->min_khz);
	add_known(object, "max_khz", host->max_khz);
	add_known(object, "max_link_khz", host->max_link_khz);
	add_known(object, "t2_ms", host->t2_ms);
	json_object_object_add(object, "ran", json_object_new_boolean(host->ran));
	add_text(object, "note", describe_traits(text, host));

	return object;
}

static void list_as_json(void)
{
	json_object *document = start_document(), *list = json_object_new_array();

	for (unsigned int i = 0; host_at(i); i++)
		json_object_array_add(list, host_object(host_at(i)));
	json_object_object_add(document, "hosts", list);
	print_document(document);
}

enum exit_code hosts_main(int argc, char **argv)
{
	char text[MESSAGE_SIZE];
	const struct host *host;
	bool json = false;

	while (next_option(argc, argv, &(struct syntax){ .help = help, .options = options }) != -1)
		json = true;
	refuse_operands(argc, argv);

	if (json)
		list_as_json();
	for (unsigned int i = 0; !json && (host = host_at(i)); i++) {
		if (i)
			putchar('\n');
		print_heading(host);
		print_wrapped(describe_traits(text, host));
	}

	return EXIT_PASS;
}
