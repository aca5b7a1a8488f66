// SPDX-License-Identifier: GPL-2.0-only
/*
 * mutate-dtb SEED PATH... -- HOST... <BLOB >MUTANT: make one random change at or under one
 * of the paths, and say which on standard error. Of a host only the status and the graph change.
 * It knows the shapes of properties, and nothing about which changes are faults.
 *
 * With SOC_BLOB=FILE, the properties that the SoC's own tree has are kept, but for a status.
 */

#include <ctype.h>
#include <err.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include <libfdt.h>

#define COUNT(array)	(sizeof(array) / sizeof((array)[0]))
#define PICK(array)	((array)[draw(COUNT(array))])
#define MAX_CELLS	32
#define MAX_TRIES	10000

/* What the bindings allow in a node with this compatible, property or name; | parts the values. */
static const struct {
	const char *node, *property, *values;
} bindings[] = {
	{ "*", "status", "disabled|okay|ok|fail|reserved" },
	{ "cmo,*", "@(enable|reset|sellvds|odsel|rpf|blon|sel|err)-gpios",
	  "/spare 0 0|/spare 1 1|/pins 3 0|/switches 0 0" },
	{ "cmo,*", "inverter-supply", "/input|/vcc" },
	{ "cmo,*", "backlight", "/spare|/input" },
	{ "cmo,*", "rotation", "0|90|180|45" },
	{ "cmo,*", "default-brightness", "0|1|128|256" },
	{ "cmo,*", "cmo,early-signals", "" },
	{ "cmo,*", "cmo,pixel-clocks-khz", "74250|148500|50000|72000 85500" },
	{ "cmo,*", "label", "tv" },
	{ "regulator-name", "regulator-@(always-on|boot-on|pull-down|soft-start)", "" },
	{ "regulator-name", "regulator-@(enable-ramp-delay|settling-time-us)", "1000|30000|90000" },
	{ "regulator-name", "regulator-microvolt-offset", "100000|2000000" },
	{ "regulator-name", "regulator-@(min|max)-microamp", "500000" },
	{ "regulator-name", "@(startup|off-on)-delay-us", "1000|30000|90000|2000000" },
	{ "regulator-name", "vin-supply", "/input|/vcc|/spare" },
	{ "regulator-name", "@(enable-active-high|gpio-open-drain)", "" },
	{ "regulator-fixed", "@(gpio|gpios)", "/spare 2 0|/spare 2 1|/switches 0 0" },
	{ "regulator-gpio", "enable-at-boot", "" },
	{ "regulator-gpio", "regulator-type", "voltage|current" },
	{ "gpio-controller", "ngpios", "1|3|8" },
	{ "gpio-controller", "gpio-reserved-ranges", "0 1|1 1|3 1" },
	{ "gpio-backlight", "default-on", "" },
	{ "pwm-backlight", "power-supply", "/input|/vcc|/spare" },
	{ "pwm-backlight", "@(post-pwm-on|pwm-off)-delay-ms", "10|200" },
	{ "pwm-backlight", "num-interpolated-steps", "1|4" },
	{ "led-backlight", "brightness-levels", "0 1|0 0 1|1 0" },
	{ "lamp", "default-state", "on|off|keep" },
	{ "lamp", "linux,default-trigger", "default-on|heartbeat|none" },
	{ "lvds-encoder", "power-supply", "/input|/vcc|/spare" },
	{ "lvds-encoder", "pclk-sample", "0|1" },
	{ "port?(@*)", "dual-lvds-@(odd|even)-pixels", "" },
	{ "endpoint", "data-mapping", "jeida-18|jeida-24|vesa-24" },
	{ "fsl,imx6q-ldb", "fsl,dual-channel", "" },
	{ "lvds-channel@?", "fsl,data-mapping", "spwg|jeida|vesa" },
	{ "lvds-channel@?", "fsl,data-width", "18|24|16" },
	{ "@(panel|display)*", "rotation", "180|45" },
};

static const char * const compatibles[] = {
	"regulator-fixed", "regulator-gpio", "gpio-backlight", "pwm-backlight", "led-backlight",
	"gpio-leds", "simple-bus", "lvds-encoder", "lvds-decoder", "panel-lvds", "vendor,part",
	"cmo,v296w1-l01", "cmo,v260b3-p02", "cmo,v315b1-l07", "cmo,v320b1-l04", "cmo,v420h1-l03",
};

static uint64_t original[32768], blob[65536], soc[32768];
static bool has_soc;
static int nodes[256];
static bool is_host[COUNT(nodes)];
static size_t num_nodes;

static size_t draw(size_t count)
{
	return (size_t)random() % count;
}

static bool matches(const char *pattern, const char *text)
{
	return text && !fnmatch(pattern, text, FNM_EXTMATCH);
}

static const char *path_of(int node)
{
	static char paths[2][256];
	static int turn;

	turn = !turn;
	fdt_get_path(original, node, paths[turn], sizeof(paths[turn]));

	return paths[turn];
}

static bool tell(const char *kind, int node, const char *property, const char *detail)
{
	fprintf(stderr, "%s %s %s %s\n", kind, path_of(node), property, detail);

	return true;
}

/* Whether the SoC's tree has the node, and this property in it unless that is NULL */
static bool is_socs(int node, const char *name)
{
	int own = has_soc ? fdt_path_offset(soc, path_of(node)) : -1;

	return own >= 0 && (!name || fdt_getprop(soc, own, name, NULL));
}

/* One of the node's properties, or NULL. Those that begin with "lab," are the hardware. */
static const void *draw_property(int node, const char **name, int *size)
{
	int offsets[64], offset;
	size_t count = 0;

	fdt_for_each_property_offset(offset, original, node) {
		fdt_getprop_by_offset(original, offset, name, size);
		if (!matches("@(lab,*|phandle)", *name) && !is_socs(node, *name) &&
		    count < COUNT(offsets))
			offsets[count++] = offset;
	}

	return count ? fdt_getprop_by_offset(original, offsets[draw(count)], name, size) : NULL;
}

static bool is_phandle(const char *name, size_t cell)
{
	if (!strcmp(name, "gpio-map"))
		return cell % 5 == 2;
	if (matches("@(clocks|assigned-clocks|assigned-clock-parents)", name))
		return cell % 2 == 0;
	if (matches("pinctrl-[0-9]", name))
		return true;

	return !cell &&
	       matches("@(?(*-)gpio?(s)|*-supply|pwms|backlight|leds|remote-endpoint)", name);
}

static bool set_text(int node, const char *name, const char *text)
{
	return !fdt_setprop(blob, node, name, text, (int)strlen(text) + 1);
}

static bool drop(int node)
{
	const char *name;
	int size;

	return draw_property(node, &name, &size) && !fdt_delprop(blob, node, name) &&
	       tell("drop", node, name, "-");
}

static bool change_text(int node, const char *name, const char *old)
{
	static const char * const mappings[] = { "vesa-24", "jeida-24", "jeida-18", "vesa24" };
	char text[64];

	snprintf(text, sizeof(text), "%.*s", (int)strlen(old) - 1, old);
	if (!strcmp(name, "data-mapping"))
		snprintf(text, sizeof(text), "%s", PICK(mappings));

	return set_text(node, name, text) && tell("change", node, name, text);
}

/* A node of the same kind, such as another group of pins */
static int draw_sibling(int node)
{
	int sibling, found = node;
	size_t count = 0;

	fdt_for_each_subnode(sibling, original, fdt_parent_offset(original, node))
		if (!draw(++count))
			found = sibling;

	return found;
}

static bool change_cell(int node, bool phandle)
{
	fdt32_t cells[MAX_CELLS + 1] = { 0 };
	const char *name, *old;
	size_t cell, count;
	char detail[300];
	uint32_t value;
	int size;

	old = draw_property(node, &name, &size);
	if (!old || !size || size > MAX_CELLS * 4)
		return false;
	if (isalpha((unsigned char)*old))
		return !phandle && change_text(node, name, old);

	count = (size_t)size / 4;
	cell = draw(count);
	if (is_phandle(name, cell) != phandle)
		return false;

	memcpy(cells, old, (size_t)size);
	value = fdt32_to_cpu(cells[cell]);
	if (phandle) {
		int target = nodes[draw(num_nodes)];

		if (has_soc && value && draw(2))
			target = draw_sibling(fdt_node_offset_by_phandle(original, value));
		value = fdt_get_phandle(original, target);
		if (!value)
			return false;
		snprintf(detail, sizeof(detail), "%s", path_of(target));
	} else if (!draw(8)) {
		count = draw(2) ? count + 1 : count - 1;
		snprintf(detail, sizeof(detail), "cells=%zu", count);
	} else {
		const uint32_t values[] = {
			0, value ^ 1, value + 1, value + 2, value / 2, value * 2, value * 10,
			value + value / 20, value - value / 20,
		};

		value = PICK(values);
		snprintf(detail, sizeof(detail), "[%zu]=%u", cell, value);
	}
	cells[cell] = cpu_to_fdt32(value);

	return !fdt_setprop(blob, node, name, cells, (int)count * 4) &&
	       tell(phandle ? "retarget" : "change", node, name, detail);
}

static bool change(int node)
{
	return change_cell(node, false);
}

static bool retarget(int node)
{
	return change_cell(node, true);
}

static bool rename_driver(int node)
{
	const char *compatible = PICK(compatibles);

	return fdt_getprop(original, node, "compatible", NULL) && !is_socs(node, NULL) &&
	       set_text(node, "compatible", compatible) &&
	       tell("compatible", node, "compatible", compatible);
}

/* NOLINTNEXTLINE(misc-no-recursion): the lab's trees are a few nodes deep */
static void copy_node(int node, int parent)
{
	int copy = fdt_add_subnode(blob, parent, fdt_get_name(original, node, NULL)), offset;

	fdt_for_each_property_offset(offset, original, node) {
		const char *name;
		int size;
		const void *bytes = fdt_getprop_by_offset(original, offset, &name, &size);

		fdt_setprop(blob, copy, name, bytes, size);
	}
	fdt_for_each_subnode(offset, original, node)
		copy_node(offset, copy);
}

static bool move(int node)
{
	static const char * const places[] = { "/", "/bus", "/group" };
	int parent = draw(2) ? fdt_path_offset(original, PICK(places)) : nodes[draw(num_nodes)];
	bool is_fixed = is_socs(node, NULL);
	const char *from = path_of(node), *to = path_of(parent);

	if (!strncmp(from, to, strlen(from)) || parent < 0 || is_fixed ||
	    fdt_subnode_offset(original, parent, fdt_get_name(original, node, NULL)) >= 0)
		return false;

	fdt_del_node(blob, node);
	copy_node(node, fdt_path_offset(blob, to));

	return tell("move", node, "-", path_of(parent));
}

/* Copy one of the choices that | parts. */
static void draw_choice(char *out, size_t size, const char *choices, size_t length)
{
	const char *end = choices + length;
	size_t count = 1;

	for (const char *at = choices; at < end; at++)
		count += *at == '|';
	for (count = draw(count); count; count--)
		choices = strchr(choices, '|') + 1;
	snprintf(out, size, "%.*s", (int)strcspn(choices, "|)"), choices);
}

static bool has_binding(int node, const char *pattern)
{
	return matches(pattern, fdt_get_name(original, node, NULL)) ||
	       matches(pattern, fdt_getprop(original, node, "compatible", NULL)) ||
	       !fdt_node_check_compatible(original, node, pattern) ||
	       fdt_getprop(original, node, pattern, NULL);
}

static bool add_row(int node, size_t row)
{
	const char *pattern = bindings[row].property, *open = strstr(pattern, "@(");
	char name[128], choice[32], value[64], words[64], *rest = NULL;
	fdt32_t cells[MAX_CELLS];
	int count = 0;

	snprintf(name, sizeof(name), "%s", pattern);
	if (open) {
		draw_choice(choice, sizeof(choice), open + 2, strcspn(open + 2, ")"));
		snprintf(name, sizeof(name), "%.*s%s%s", (int)(open - pattern), pattern, choice,
			 strchr(open, ')') + 1);
	}
	if (!has_binding(node, bindings[row].node) ||
	    (fdt_getprop(original, node, name, NULL) && strcmp(name, "status") != 0))
		return false;

	draw_choice(value, sizeof(value), bindings[row].values, strlen(bindings[row].values));
	if (isalpha((unsigned char)*value))
		return set_text(node, name, value) && tell("add", node, name, value);

	/* Those paths are the lab board's. */
	if (has_soc && *value == '/')
		return false;

	memcpy(words, value, sizeof(words));
	for (char *word = strtok_r(words, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
		cells[count++] = cpu_to_fdt32(*word != '/' ? (uint32_t)strtoul(word, NULL, 0) :
				fdt_get_phandle(original, fdt_path_offset(original, word)));

	return !fdt_setprop(blob, node, name, cells, count * 4) && tell("add", node, name, value);
}

static bool add(int node)
{
	return add_row(node, draw(COUNT(bindings)));
}

static void add_node(int node, bool host)
{
	if (node < 0 || num_nodes == COUNT(nodes))
		return;

	is_host[num_nodes] = host;
	nodes[num_nodes++] = node;
}

/* Inside a real board's device, leave out the other devices, pins and the SoC's own wiring. */
static bool is_part(int node)
{
	const char *name;
	int size;

	if (fdt_getprop(original, node, "compatible", NULL) || strstr(path_of(node), "/pinctrl@"))
		return false;

	return draw_property(node, &name, &size) || fdt_getprop(original, node, "status", NULL);
}

static void gather(const char *path, bool host)
{
	int top = fdt_path_offset(original, path), depth = 0, size, skipped = INT_MAX;
	const fdt32_t *groups = fdt_getprop(original, top, "pinctrl-0", &size);

	for (int i = 0; groups && i < size / 4; i++)
		add_node(fdt_node_offset_by_phandle(original, fdt32_ld(&groups[i])), false);

	for (int node = top; node >= 0 && (node == top || depth > 0);
	     node = fdt_next_node(original, node, &depth)) {
		if (depth > skipped)
			continue;

		skipped = INT_MAX;
		if (node == top || !has_soc || is_part(node))
			add_node(node, host && node == top);
		else if (fdt_getprop(original, node, "compatible", NULL))
			skipped = depth;
	}
}

static void read_soc(const char *path)
{
	FILE *file = fopen(path, "rb");

	if (!file || fdt_check_full(soc, fread(soc, 1, sizeof(soc), file)) || fclose(file))
		errx(2, "%s is no blob", path);

	has_soc = true;
}

int main(int argc, char **argv)
{
	static bool (*const kinds[])(int node) = {
		drop, drop, change, change, change, retarget, retarget, move, rename_driver,
		add, add, add,
	};
	size_t size = fread(original, 1, sizeof(original), stdin), at;
	bool (*kind)(int node) = NULL;
	unsigned int tries = 0;
	const char *soc_path = getenv("SOC_BLOB");
	bool hosts = false;

	if (argc < 3 || fdt_check_full(original, size) ||
	    fdt_open_into(original, blob, sizeof(blob)))
		errx(2, "usage: mutate-dtb SEED PATH... -- HOST... <BLOB >MUTANT");

	if (soc_path)
		read_soc(soc_path);
	srandom((unsigned int)strtoul(argv[1], NULL, 0));
	for (int i = 2; i < argc; i++) {
		hosts |= !strcmp(argv[i], "--");
		gather(argv[i], hosts);
	}
	if (!num_nodes)
		errx(2, "the blob has none of these paths");

	do {
		/* A tree may have no place for one kind of change. */
		if (tries++ % MAX_TRIES == 0)
			kind = PICK(kinds);
		at = draw(num_nodes);
	} while (is_host[at] ? kind != add || draw(8) || !add_row(nodes[at], 0) : !kind(nodes[at]));

	fdt_pack(blob);

	return fwrite(blob, fdt_totalsize(blob), 1, stdout) != 1;
}
