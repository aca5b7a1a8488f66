// SPDX-License-Identifier: GPL-2.0-only
/* From the bound driver to a host that can drive the panel */

#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "doctor/doctor.h"

static bool find_connector(struct patient *patient)
{
	const struct outputs *outputs = find_outputs(&(struct selection){ 0 });
	const char *device = patient->device.text;

	for (unsigned int i = 0; i < outputs->count; i++) {
		const struct output *output = &outputs->list[i];

		if (output->described ? sysfs_same_at(AT_FDCWD, device, output->panel) :
					output->spec == patient->spec) {
			patient->output = *output;
			return true;
		}
	}

	return false;
}

static bool is_rockchip_lvds(const char *compatible)
{
	return starts_with(compatible, "rockchip,") && strstr(compatible, "-lvds");
}

void test_host(struct patient *patient)
{
	bool wired = dt_remote_endpoint(patient->node, &patient->host_endpoint);
	const char *why = NULL;

	patient->host = patient->host_endpoint;
	if (wired)
		why = why_not_ready(&patient->host);
	sysfs_read(patient->host.text, "compatible", patient->host_compatible,
		   sizeof(patient->host_compatible));

	if (find_connector(patient)) {
		FOUND(patient, "the panel is on %s", patient->output.name);
	} else if (!wired) {
		FOUND(patient, "no host: the panel has no port with a remote-endpoint");
		CURE(patient, "link its port and the LVDS host's to each other");
	} else if (why) {
		FOUND(patient, "no host: %s %s", dt_name(patient->host.text), why);
		CURE(patient, "enable that node and load its driver");
	} else {
		FOUND(patient,
		      "no host: %s is bound, but no DRM card has asked for the panel's modes",
		      dt_name(patient->host.text));
		CURE(patient,
		     "enable the display controller behind it, load its driver, and run 'modetest -c'");
		if (is_rockchip_lvds(patient->host_compatible))
			CURE(patient,
			     "; on Linux 7.3 rockchip_lvds loses its panel at bind, so use 6.12");
	}
}

void test_modes(struct patient *patient)
{
	char first[NUMBER_SIZE];

	if (sysfs_read_at(patient->output.dir, "modes", first, sizeof(first)) > 0) {
		FOUND(patient, "the host accepts at least one mode");
	} else if (sysfs_is_at(patient->output.dir, "status", "connected")) {
		FOUND(patient, "the host pruned every mode");
		CURE(patient,
		     "find a clock that it can make, and add the panel-timing from 'cmo-panel fit --panel %s --rate 60 --clock MHZ --format dts'",
		     patient->spec->name);
	} else {
		FOUND(patient, "nothing has asked for the modes, or the connector is forced off");
		CURE(patient, "run 'modetest -c', and check video= on the kernel's command line");
	}
}

/* Hosts that take the mapping from a property of their own, and their words for it */
static const struct {
	const char *property, *vesa, *jeida;
} host_mappings[] = {
	{ "data-mapping", "vesa-24", "jeida-24" },
	{ "fsl,data-mapping", "spwg", "jeida" },
};

static bool contradicts(struct patient *patient, const char *node, bool jeida)
{
	char value[NUMBER_SIZE];
	u32 width;

	for (size_t i = 0; i < ARRAY_SIZE(host_mappings); i++) {
		const char *wanted = jeida ? host_mappings[i].jeida : host_mappings[i].vesa;

		if (sysfs_read(node, host_mappings[i].property, value, sizeof(value)) <= 0 ||
		    !strcmp(value, wanted))
			continue;

		FOUND(patient, "the panel is %s, but %s has %s = \"%s\"", jeida ? "JEIDA" : "VESA",
		      dt_name(node), host_mappings[i].property, value);
		CURE(patient, "make that \"%s\"", wanted);

		return true;
	}

	if (live_cell(node, "fsl,data-width", &width) && width != 24) {
		FOUND(patient, "the panel takes 24 bits, but %s has fsl,data-width = <%u>",
		      dt_name(node), width);
		CURE(patient, "make that <24>");

		return true;
	}

	return false;
}

/* Hosts that would send parallel RGB, with no word of it in the log */
static bool sends_no_lvds(struct patient *patient)
{
	const char *host = patient->host.text, *compatible = patient->host_compatible;

	if (starts_with(compatible, "allwinner,")) {
		FOUND(patient, "%s sends LVDS only to panel-lvds, and RGB to this", dt_name(host));
		CURE(patient, "take its RGB through an lvds-encoder with powerdown-gpios");
	} else if (is_rockchip_lvds(compatible) && !sysfs_is(host, "rockchip,output", "lvds") &&
		   !sysfs_is(host, "rockchip,output", "duallvds")) {
		FOUND(patient, "%s sends parallel RGB", dt_name(host));
		CURE(patient, "set its rockchip,output to \"%s\"",
		     patient->spec->links == 2 ? "duallvds" : "lvds");
	}

	return patient->cure[0];
}

void test_mapping(struct patient *patient)
{
	bool jeida = sysfs_is(patient->node, "data-mapping", "jeida-24");
	struct path node = patient->host_endpoint;

	if (sends_no_lvds(patient))
		return;

	while (node.text[0] && strlen(node.text) >= strlen(patient->host.text)) {
		if (contradicts(patient, node.text, jeida))
			return;
		if (!dt_parent(&node))
			break;
	}

	FOUND(patient, "the device tree has nothing against %s", jeida ? "JEIDA" : "VESA");
}
