// SPDX-License-Identifier: GPL-2.0-only

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "base/fixed.h"
#include "base/text.h"
#include "live/kms/card.h"
#include "live/kms/driver.h"
#include "live/kms/machine.h"
#include "live/others.h"
#include "live/outputs.h"
#include "model/panel.h"
#include "panel/panels.h"

#define PROBLEM(outputs, ...) append((outputs)->problem, sizeof((outputs)->problem), __VA_ARGS__)

static const struct cmo_spec *panel_of(const struct dt_node *node)
{
	char why[MESSAGE_SIZE];

	return is_panel_node(node) ? panel_in_node(node, why) : NULL;
}

static void drop_all(struct outputs *outputs)
{
	while (outputs->count)
		output_close(&outputs->list[--outputs->count]);
}

/* Turn "/dev/dri/by-path/...", "card1" or "1" into "card1". */
static bool find_card(struct outputs *outputs, const char *device, struct path *card)
{
	const char *path = device;
	struct path named = { "" };
	char numbers[NUMBER_SIZE] = "";
	struct stat status;

	if (!strchr(device, '/')) {
		append(named.text, sizeof(named.text), "/dev/dri/%s%s",
		       starts_with(device, "card") ? "" : "card", device);
		path = named.text;
	}
	if (stat(path, &status)) {
		PROBLEM(outputs, "%s: %s; the cards are in /dev/dri", path, strerror(errno));
		return false;
	}

	append(numbers, sizeof(numbers), "%u:%u", major(status.st_rdev), minor(status.st_rdev));
	if (S_ISCHR(status.st_mode) &&
	    sysfs_resolve(ROOTED("/sys/dev/char"), numbers, card) &&
	    starts_with(last_name(card->text), "card"))
		return true;

	PROBLEM(outputs, "%s is not a DRM card; use one of /dev/dri/card*", path);

	return false;
}

static bool is_named(const struct output *output, const char *connector)
{
	u64 wanted, id;

	if (!parse_fixed(connector, 0, &wanted))
		return !strcasecmp(connector, output->name) ||
		       !strcasecmp(connector, output_connector(output));

	/* Before Linux 6.5 only the card knows the id, and a dark card is left unopened. */
	if (!sysfs_number_at(output->dir, "connector_id", &id)) {
		if (!output_is_on(output))
			return true;
		id = card_connector_id(output);
	}

	return id == wanted;
}

static bool is_selected(const struct output *output, const char *card, const char *connector)
{
	if (*card && strcmp(card, last_name(output->card)) != 0)
		return false;

	return connector ? is_named(output, connector) :
	       output->node || output->contested ||
	       (output_can_be_lvds(output) && !starts_with(output_connector(output), "DSI-"));
}

static struct outputs *open_outputs(const struct simple_table *simple)
{
	static struct outputs outputs;
	glob_t dirs = sysfs_glob("/sys/class/drm/card*-*");

	drop_all(&outputs);
	outputs.problem[0] = '\0';
	for (size_t i = 0; i < dirs.gl_pathc && outputs.count < MAX_OUTPUTS; i++)
		output_open(&outputs.list[outputs.count++], dirs.gl_pathv[i]);
	globfree(&dirs);

	find_other_panels(outputs.list, outputs.count, simple);
	for (struct output *output = outputs.list; output < outputs.list + outputs.count;
	     output++) {
		output->simple = simple;
		output->described = panel_of(output->node);
		output->spec = output->described;
	}

	return &outputs;
}

/* Keep the connectors that the user's device and connector leave. */
static void keep_selected(struct outputs *outputs, const struct selection *selection,
			  const char *card)
{
	char names[MESSAGE_SIZE / 2] = "";
	unsigned int kept = 0;

	for (unsigned int i = 0; i < outputs->count; i++) {
		append(names, sizeof(names), " %s", outputs->list[i].name);
		if (is_selected(&outputs->list[i], card, selection->connector))
			outputs->list[kept++] = outputs->list[i];
		else
			output_close(&outputs->list[i]);
	}

	if (!outputs->count)
		PROBLEM(outputs, "no DRM card with a connector; 'cmo-panel doctor' says why");
	else if (!kept)
		PROBLEM(outputs, "no %s connector; give --connector one of%s",
			selection->connector ? "such" : "LVDS", names);
	outputs->count = kept;
}

static bool has_panel(const struct output *output, const struct selection *selection)
{
	return output->spec && (!selection->spec || same_panel(output->spec, selection->spec));
}

static bool has_other_panel(const struct output *output,
			    const struct selection *selection __always_unused)
{
	return output->contested || (output->node && output->panel < 0);
}

/* Without a node, only the connector's type or the user says that there is a panel. */
static bool is_meant(const struct output *output, const struct selection *selection)
{
	return selection->connector || output_is_lvds(output);
}

/* Keep the outputs that are wanted; false if that would be none. */
static bool narrow(struct outputs *outputs, const struct selection *selection,
		   bool (*wanted)(const struct output *output, const struct selection *selection))
{
	unsigned int kept = 0;
	bool any = false;

	for (unsigned int i = 0; i < outputs->count; i++)
		any |= wanted(&outputs->list[i], selection);
	if (!any)
		return false;

	for (unsigned int i = 0; i < outputs->count; i++) {
		if (wanted(&outputs->list[i], selection))
			outputs->list[kept++] = outputs->list[i];
		else
			output_close(&outputs->list[i]);
	}
	outputs->count = kept;

	return true;
}

static bool is_linked(const struct outputs *outputs, int driver, const char *device)
{
	for (unsigned int i = 0; i < outputs->count; i++)
		if (sysfs_same_at(driver, device, outputs->list[i].panel))
			return true;

	return false;
}

/* A bound panel that no connector leads to, or NULL */
static const struct cmo_spec *find_stray_panel(const struct outputs *outputs)
{
	DIR *driver = opendir(ROOTED("/sys/bus/platform/drivers/" DRIVER_NAME));
	const struct cmo_spec *stray = NULL;
	const struct dirent *entry;

	if (!driver)
		return NULL;

	while (!stray && (entry = readdir(driver))) {
		const char *name = entry->d_name;

		if (entry->d_type == DT_LNK && strcmp(name, "module") != 0 &&
		    !is_linked(outputs, dirfd(driver), name))
			stray = panel_of(linked_node(dirfd(driver), JOIN(name, "of_node")));
	}
	closedir(driver);

	return stray;
}

static bool is_unprobed(const struct output *output)
{
	return sysfs_is_at(output->dir, "status", "unknown") && !output_is_on(output);
}

static void choose_one(struct outputs *outputs, const struct cmo_spec *spec)
{
	if (outputs->count == 1) {
		outputs->list[0].spec = spec;
		return;
	}

	PROBLEM(outputs, "the panel could be on any of");
	for (unsigned int i = 0; i < outputs->count; i++)
		PROBLEM(outputs, " %s", outputs->list[i].name);
	PROBLEM(outputs, "; pick one with --connector");
	drop_all(outputs);
}

/* A connector may be meant for a node that this driver has refused, or never got. */
static bool expects_own_panel(void)
{
	dt_for_each_node(node, running_tree())
		if (is_panel_node(node) && !dt_disabled(node))
			return true;

	return false;
}

static void select_outputs(struct outputs *outputs, const struct selection *selection)
{
	const struct cmo_spec *stray = selection->device || selection->connector ? NULL :
				       find_stray_panel(outputs);

	if (narrow(outputs, selection, has_panel) ||
	    (!selection->spec && narrow(outputs, selection, has_other_panel))) {
		if (stray && !selection->spec)
			PROBLEM(outputs,
				"no connector leads to the %s; 'cmo-panel doctor' says why",
				stray->name);
	} else if (selection->spec) {
		narrow(outputs, selection, has_other_panel);
		choose_one(outputs, selection->spec);
	} else if (stray && outputs->count == 1 && is_unprobed(&outputs->list[0])) {
		/* The driver links the two at the host's first call. */
		outputs->list[0].spec = stray;
	} else if (!selection->connector && expects_own_panel()) {
		drop_all(outputs);
		PROBLEM(outputs,
			"no connector has a CMO panel; 'cmo-panel doctor' says why, and --panel names one behind another driver");
	} else if (!narrow(outputs, selection, is_meant)) {
		drop_all(outputs);
		PROBLEM(outputs,
			"no connector is known to have an LVDS panel; 'cmo-panel doctor' says why, and --connector names one");
	}
}

static const struct outputs *note_hosts(const struct outputs *outputs)
{
	for (unsigned int i = 0; i < outputs->count; i++)
		note_host_driver(outputs->list[i].dir);

	return outputs;
}

const struct outputs *list_outputs(const struct simple_table *simple)
{
	struct outputs *outputs = open_outputs(simple);

	keep_selected(outputs, &(struct selection){ 0 }, "");

	return note_hosts(outputs);
}

const struct outputs *find_outputs(const struct selection *selection)
{
	struct outputs *outputs = open_outputs(selection->simple);
	struct path card = { "" };

	if (selection->device && !find_card(outputs, selection->device, &card))
		drop_all(outputs);
	else
		keep_selected(outputs, selection, last_name(card.text));
	if (outputs->count)
		select_outputs(outputs, selection);

	return note_hosts(outputs);
}

const struct output *find_one_output(const struct selection *selection, char why[MESSAGE_SIZE])
{
	const struct outputs *outputs = find_outputs(selection);

	if (outputs->count == 1)
		return &outputs->list[0];

	if (outputs->count)
		snprintf(why, MESSAGE_SIZE,
			 "there is more than one panel; pick one, as in --connector %s",
			 outputs->list[0].name);
	else
		snprintf(why, MESSAGE_SIZE, "%s", outputs->problem);

	return NULL;
}

const char *output_panel_name(const struct output *output)
{
	if (output->spec)
		return output->spec->name;

	return output->node ? read_panel(output->node, NULL,
			  &(struct kernel){ .simple = output->simple }).name : "panel";
}
