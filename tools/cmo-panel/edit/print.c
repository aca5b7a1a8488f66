// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <string.h>

#include "core/cmo-mapping.h"
#include "dt/graph.h"
#include "edit/comment.h"
#include "edit/print.h"
#include "edit/source.h"
#include "panel/description.h"

#define GPIO_ACTIVE_LOW 1U

/* What the description now says, or what this driver would not act on */
#define REPLACED "@(ddc-i2c-bus|bpc|bus-format|" \
		 "@(prepare|reset|init|enable|disable|unprepare)-delay-ms)"

static bool is_replaced(const struct plan *plan, const char *name)
{
	const struct panel_driver *driver = plan->board.panel.driver;

	/* This driver would act on these, where the old one did not. */
	if (!strcmp(name, "data-mirror"))
		return driver != &lvds_driver;
	if (!strcmp(name, "width-mm") || !strcmp(name, "height-mm"))
		return driver == &simple_driver;

	return !fnmatch(REPLACED, name, FNM_EXTMATCH);
}

static void print_reset(const struct dt_node *node, const struct dt_property *pin)
{
	size_t count = dt_count_cells(pin);
	u32 cell = 0;

	printf("\t%s = <", pin->name);
	print_reference(dt_target(node->tree, pin, 0));
	for (size_t i = 1; i < count && dt_cell(pin, i, &cell); i++)
		printf(" %u", i + 1 == count ? cell ^ GPIO_ACTIVE_LOW : cell);
	puts(">;");
}

/* The node is the one that they amend, or NULL for a new one. */
static void print_properties(const struct plan *plan, const struct dt_node *node)
{
	const struct cmo_mapping *mapping = plan->source.facts.mapping;

	/* With the model's own compatible, panel-simple could take the node. */
	printf("\tcompatible = \"" CMO_DESCRIBED "\"%s;\n",
	       node && plan->timing == TIMING_DROPPED ? ", \"panel-lvds\"" : "");
	if (mapping)
		printf("\tdata-mapping = \"%s\";\n", mapping->name);
	if (node && plan->turns_reset)
		print_reset(node, plan->reset);

	for (const struct dt_property *property = node ? node->properties : NULL; property;
	     property = property->next)
		if (dt_get(node, property->name) == property && is_replaced(plan, property->name))
			printf("\t/delete-property/ %s;\n", property->name);
}

static void print_datasheet(const struct cmo_spec *spec)
{
	char *text = DESCRIPTION(spec), *rest = NULL;

	putchar('\n');
	for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
		printf("\t%s\n", line);
}

static void print_timing(const struct dt_timing *timing)
{
	puts("\n\tpanel-timing {");
	for (int i = 0; i < DT_TIMING_NUMBERS; i++)
		printf("\t\t%s = <%u>;\n", dt_timing_names[i], timing->numbers[i].typ);
	for (int i = 0; i < DT_POLARITIES; i++)
		if (timing->active[i])
			printf("\t\t%s = <%d>;\n", dt_polarity_names[i],
			       timing->active[i] == CMO_HIGH);
	puts("\t};");
}

/* The first port stays where it is, as the host's endpoint has its phandle. */
static void print_marks(const struct dt_node *first)
{
	putchar('\n');
	open_node(first->parent);
	puts("\t#address-cells = <1>;\n\t#size-cells = <0>;\n");
	printf("\t%s {\n\t\tdual-lvds-odd-pixels;\n\t};\n\n", first->name);
	puts("\tport@1 {\n\t\treg = <1>;\n\t\tdual-lvds-even-pixels;\n\t};\n};");
}

/* Where the channel's ports are */
static const struct dt_node *ports_of(const struct dt_node *channel)
{
	const struct dt_node *ports = dt_child(channel, "ports");

	return ports ? ports : channel;
}

/* A disabled panel that the output led to must not lead back to it. */
static void print_output(const struct plan *plan, const char *port, const char *endpoint)
{
	const struct new_panel *added = &plan->added;
	const struct dt_node *old = dt_remote(added->endpoint);

	if (old && dt_remote(old) == added->endpoint) {
		open_node(old);
		puts("\t/delete-property/ remote-endpoint;\n};\n");
	}

	open_node(ports_of(plan->board.panel.node));
	printf("\t%s {\n\t\treg = <%u>;\n\n\t\t%s {\n", port, added->port_id, endpoint);
	printf("\t\t\tremote-endpoint = <&{/%s/%s/endpoint}>;\n\t\t};\n\t};\n};\n\n", added->name,
	       plan->source.links == 2 ? "ports/port@0" : "port");
}

static void print_new_panel(const struct plan *plan)
{
	const struct dt_node *channel = plan->board.panel.node;
	const struct new_panel *added = &plan->added;
	const char *endpoint = added->endpoint ? added->endpoint->name : "endpoint";
	bool two_links = plan->source.links == 2;
	const char *tabs = two_links ? "\t\t\t" : "\t\t";
	char port[DT_NAME_SIZE];

	if (added->port)
		snprintf(port, sizeof(port), "%s", added->port->name);
	else
		snprintf(port, sizeof(port), "port@%u", added->port_id);

	print_deletion(dt_child(channel, "display-timings"));
	print_output(plan, port, endpoint);

	/* An amendment has the depth that the other panels are printed at. */
	printf("/ {\n\t%s {\n\t};\n};\n\n&{/%s} {\n", added->name, added->name);
	print_properties(plan, NULL);
	print_datasheet(&plan->sheet.spec);
	print_timing(&plan->source.facts.timing);

	if (two_links)
		puts("\n\tports {\n\t\t#address-cells = <1>;\n\t\t#size-cells = <0>;\n\n"
		     "\t\tport@0 {\n\t\t\treg = <0>;\n\t\t\tdual-lvds-odd-pixels;\n");
	else
		puts("\n\tport {");
	printf("%sendpoint {\n%s\tremote-endpoint = <&{", tabs, tabs);
	print_path(ports_of(channel));
	printf("/%s/%s}>;\n%s};\n", port, endpoint, tabs);
	if (two_links)
		puts("\t\t};\n\n\t\tport@1 {\n\t\t\treg = <1>;\n"
		     "\t\t\tdual-lvds-even-pixels;\n\t\t};");
	puts("\t};\n};");
}

void print_plan(const struct plan *plan)
{
	const struct dt_node *node = plan->board.panel.node;

	print_notes(plan);
	if (plan->added.name[0]) {
		print_new_panel(plan);
		return;
	}

	print_deletion(dt_child(node, "display-timings"));
	if (plan->timing != TIMING_KEPT)
		print_deletion(dt_child(node, "panel-timing"));

	if (node)
		open_node(node);
	else
		puts("panel {");
	print_properties(plan, node);
	print_datasheet(&plan->sheet.spec);
	if (plan->timing == TIMING_WRITTEN)
		print_timing(&plan->source.facts.timing);
	puts("};");

	if (plan->marks_ports)
		print_marks(dt_port(node, 0));
}
