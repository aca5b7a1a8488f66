// SPDX-License-Identifier: GPL-2.0-only
/* From the node to a bound driver */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"
#include "doctor/doctor.h"
#include "panel/panels.h"

void test_node(struct patient *patient)
{
	const char *name = dt_name(patient->node);
	char compatible[64];

	patient->spec = dt_panel(patient->node);
	if (!patient->spec) {
		sysfs_read(patient->node, "compatible", compatible, sizeof(compatible));
		FOUND(patient, "%s is a \"%s\", which the driver does not know", name, compatible);
		CURE(patient, "use the compatible of one of %s; see 'cmo-panel list'",
		     panel_names());
	} else if (!dt_is_enabled(patient->node)) {
		FOUND(patient, "%s is disabled", name);
		CURE(patient, "set its status to \"okay\"");
	} else if (!live_device(patient->node, &patient->device)) {
		FOUND(patient, "the kernel made no device for %s", name);
		CURE(patient, "move the node to the root of the tree, or onto a simple-bus");
	} else {
		FOUND(patient, "%s is a %s", name, patient->spec->name);
	}
}

void test_module(struct patient *patient)
{
	if (sysfs_has("/sys/bus/platform/drivers", DRIVER_NAME)) {
		FOUND(patient, DRIVER_NAME " is loaded");
	} else {
		FOUND(patient, DRIVER_NAME " is not loaded");
		CURE(patient, "run 'modprobe " DRIVER_NAME "'; install it if that fails");
	}
}

const char *why_not_ready(struct path *node)
{
	struct path device, parent;

	while (!sysfs_has(node->text, "compatible") && dt_is_enabled(node->text) && dt_parent(node))
		;
	if (!dt_is_enabled(node->text))
		return "is disabled";

	/* Some drivers serve a child node without making a device for it. */
	for (parent = *node; !live_device(parent.text, &device);)
		if (!dt_parent(&parent))
			return "has no device";

	return sysfs_has(device.text, "driver") ? NULL : "has no driver bound";
}

static bool find_missing_supplier(struct patient *patient)
{
	static const char * const properties[] = {
		"power-supply", "sellvds-gpios", "odsel-gpios", "rpf-gpios", "backlight",
		"inverter-supply", "pwms", "blon-gpios", "sel-gpios", "err-gpios",
	};

	for (size_t i = 0; i < ARRAY_SIZE(properties); i++) {
		struct path supplier;
		const char *why;

		if (!live_follow(patient->node, properties[i], &supplier))
			continue;
		why = why_not_ready(&supplier);
		if (!why)
			continue;

		FOUND(patient, "deferred on %s: %s %s", properties[i], dt_name(supplier.text), why);
		CURE(patient, "enable that node and load its driver");

		return true;
	}

	return false;
}

/* The kernel's own list, which only root can read and only with debugfs */
static bool find_in_deferred_list(struct patient *patient)
{
	const char *name = last_name(patient->device.text);
	FILE *list = fopen("/sys/kernel/debug/devices_deferred", "re");
	size_t length = strlen(name);
	char line[MESSAGE_SIZE];
	bool found = false;

	while (list && !found && fgets(line, sizeof(line), list))
		found = !strncmp(line, name, length) && line[length] == '\t';
	if (list)
		fclose(list);
	if (!found)
		return false;

	line[strcspn(line, "\n")] = '\0';
	FOUND(patient, "deferred: %s", line + length + 1);
	CURE(patient, "enable that supplier and load its driver");

	return true;
}

/* The driver's last error about this device, from the kernel's log */
static void find_refusal(struct patient *patient)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char prefix[MESSAGE_SIZE] = "", record[8192], reason[MESSAGE_SIZE] = "";

	append(prefix, sizeof(prefix), ";" DRIVER_NAME " %s: error ",
	       last_name(patient->device.text));
	while (fd >= 0) {
		ssize_t size = read(fd, record, sizeof(record) - 1);
		const char *text;

		/* EPIPE only says that older records were overwritten. */
		if (size < 0 && errno == EPIPE)
			continue;
		if (size <= 0)
			break;

		record[size] = '\0';
		text = strstr(record, prefix);
		text = text ? strstr(text + strlen(prefix), ": ") : NULL;
		if (text)
			snprintf(reason, sizeof(reason), "%.*s", (int)strcspn(text + 2, "\n"),
				 text + 2);
	}
	if (fd >= 0)
		close(fd);

	if (reason[0]) {
		FOUND(patient, "refused: %s", reason);
		CURE(patient,
		     "correct that property, and check the wiring against the panel's datasheet");
	} else {
		FOUND(patient, "refused, for a reason that is in the kernel's log");
		CURE(patient, "run 'dmesg | grep " DRIVER_NAME "' as root");
	}
}

void test_probe(struct patient *patient)
{
	struct path driver;

	if (!sysfs_resolve(patient->device.text, "driver", &driver)) {
		if (!find_missing_supplier(patient) && !find_in_deferred_list(patient))
			find_refusal(patient);
	} else if (strcmp(last_name(driver.text), DRIVER_NAME) != 0) {
		FOUND(patient, "%s took the panel first", last_name(driver.text));
		CURE(patient, "remove the second string from the node's compatible");
	} else {
		FOUND(patient, "the driver accepted the board");
	}
}
