// SPDX-License-Identifier: GPL-2.0-only
/* Doctor's steps on whether a driver has taken the panel, and why not */

#include <string.h>

#include "base/text.h"
#include "core/cmo-description.h"
#include "core/cmo-rules.h"
#include "live/kms/devices.h"
#include "live/kms/machine.h"
#include "live/kms/modules.h"
#include "live/steps.h"
#include "panel/panels.h"

static bool expects_simple(const struct progress *progress)
{
	return !strcmp(progress->board->panel.driver->module, simple_driver.module);
}

static bool is_loaded(const char *name)
{
	return sysfs_has(ROOTED("/sys/bus/platform/drivers"), name);
}

/* Any driver may have a row for a model, so the one that is expected is only a guess. */
static bool find_unloaded_module(const struct progress *progress, char name[DT_NAME_SIZE])
{
	return progress->board->panel.driver == &unknown_driver &&
	       find_module_for(progress->board->panel.node, name) &&
	       !sysfs_has(ROOTED("/sys/module"), name);
}

void step_module(struct progress *progress)
{
	const struct panel_driver *driver = progress->board->panel.driver;
	bool own = driver == &own_driver;
	char module[DT_NAME_SIZE];
	struct path bound;

	if (!own && sysfs_resolve(progress->device.text, "driver", &bound)) {
		FIND(progress, CMO_PASS, "%s is loaded", last_name(bound.text));
	} else if (!own && find_unloaded_module(progress, module)) {
		FIND(progress, CMO_FAIL, "%s is not loaded", module);
		CURE(progress, "run 'modprobe %s'", module);
	} else if (is_loaded(driver->module)) {
		FIND(progress, CMO_PASS, "%s is loaded", driver->module);
	} else if (own) {
		FIND(progress, CMO_FAIL, "%s is not loaded", driver->module);
		CURE(progress, "run 'modprobe %s'; install it if that fails, or build it with %s",
		     driver->module, driver->option);
	} else if (find_module(driver->module) == MODULE_ABSENT) {
		FIND(progress, CMO_FAIL, "%s is not built for this kernel, or not installed",
		     driver->module);
		CURE(progress, "build the kernel with %s, and install its modules", driver->option);
	} else {
		FIND(progress, CMO_FAIL, "%s is not loaded", driver->module);
		CURE(progress, "run 'modprobe %s'; if that fails, build the kernel with %s",
		     driver->module, driver->option);
	}
}

static bool waits_for(struct progress *progress, const char *property)
{
	const struct dt_node *supplier = dt_follow(progress->board->panel.node, property);
	const char *why = supplier ? why_not_ready(&supplier) : NULL;
	char reason[MESSAGE_SIZE];
	struct path device;

	if (!why)
		return false;

	FIND(progress, CMO_FAIL, "deferred on %s: %s %s", property, DT_PATH(supplier), why);
	if (find_device(supplier, &device) && find_deferral(last_name(device.text), reason)) {
		FIND(progress, CMO_FAIL, ", as it is deferred too%s%s", *reason ? ": " : "",
		     reason);
		CURE(progress, "enable what that node needs, and load its driver");
	} else {
		CURE(progress, "enable that node and load its driver");
	}

	return true;
}

static bool find_missing_supplier(struct progress *progress)
{
	for (size_t i = 0; i < CMO_NUM_WIRES; i++)
		if (waits_for(progress, cmo_wires[i].property))
			return true;

	return expects_simple(progress) && waits_for(progress, "ddc-i2c-bus");
}

/* The last thing that the driver logged for the panel, or NULL */
static const char *find_refusal(const struct progress *progress, char message[MESSAGE_SIZE])
{
	const struct panel_driver *driver = progress->board->panel.driver;
	char prefix[MESSAGE_SIZE] = "";
	const char *reason;

	append(prefix, sizeof(prefix), ";%s %s: %s", driver->module,
	       last_name(progress->device.text), driver == &own_driver ? "error " : "");
	if (search_kernel_log(prefix, "probe with driver", message) != LOG_HAS_IT)
		return NULL;

	reason = message + strlen(prefix) - 1;
	if (driver != &own_driver)
		return reason;

	reason = strstr(reason, ": ");

	return reason ? reason + 2 : NULL;
}

/* A driver that has no row for a compatible never hears of the device, and logs nothing. */
static void explain_silence(struct progress *progress)
{
	const struct panel_driver *driver = progress->board->panel.driver;
	const struct panel *other = &progress->board->panel;
	char module[DT_NAME_SIZE];

	if (!expects_simple(progress)) {
		FIND(progress, CMO_FAIL, "refused, for a reason that is in the kernel's log");
		CURE(progress, "see the board's findings, or run 'dmesg | grep %s' as root",
		     driver->module);
	} else if (find_module(driver->module) == MODULE_LOADABLE &&
		   !find_module_for(progress->board->panel.node, module)) {
		FIND(progress, CMO_FAIL, "this kernel's panel-simple does not know %s",
		     other->name);
		CURE(progress,
		     "correct the compatible, or use a kernel that has it, or describe the panel to panel-lvds or to %s",
		     DRIVER_NAME);
	} else {
		FIND(progress, CMO_FAIL, "panel-simple has refused the panel, or does not know %s",
		     other->name);
		CURE(progress,
		     "run 'dmesg | grep panel-simple' as root, and look for the compatible in this kernel's panel-simple.c");
	}
}

static void explain_unbound(struct progress *progress)
{
	char message[MESSAGE_SIZE];
	const char *reason;

	if (find_deferral(last_name(progress->device.text), message)) {
		FIND(progress, CMO_FAIL, "deferred: %s",
		     *message ? message : "the driver waits for a supplier that it does not name");
		CURE(progress, "enable that supplier and load its driver");
		return;
	}

	reason = find_refusal(progress, message);
	if (!reason) {
		explain_silence(progress);
		return;
	}

	FIND(progress, CMO_FAIL, "refused: %s", reason);
	CURE(progress, "correct that property, and check the wiring against the panel's datasheet");
}

/* The string by which another driver has taken a node that was meant for this one, or NULL */
static const char *rival_compatible(const struct dt_node *node, const char *driver)
{
	bool by_lvds = !strcmp(driver, lvds_driver.module);

	dt_for_each_string(compatible, dt_get(node, "compatible"))
		if (by_lvds == !strcmp(compatible, "panel-lvds") &&
		    strcmp(compatible, CMO_DESCRIBED) != 0 &&
		    !after_prefix(compatible, VENDOR_PREFIX))
			return compatible;

	return NULL;
}

static void explain_rival(struct progress *progress, const char *driver)
{
	const struct board *board = progress->board;
	const char *compatible = rival_compatible(board->panel.node, driver);

	FIND(progress, CMO_FAIL, "%s took the panel first", driver);
	if (!compatible)
		CURE(progress, "clear %s/driver_override, and bind the panel again",
		     progress->device.text);
	else if (!strcmp(compatible, "panel-lvds") && board->host.row &&
		 board->host.quirks & HOST_WANTS_PANEL_LVDS)
		CURE(progress,
		     "remove the node's panel-timing, without which panel-lvds refuses it; the host needs that compatible");
	else
		CURE(progress, "remove \"%s\" from the node's compatible", compatible);
}

void step_probe(struct progress *progress)
{
	struct path driver;

	if (!sysfs_resolve(progress->device.text, "driver", &driver)) {
		if (!find_missing_supplier(progress))
			explain_unbound(progress);
	} else if (is_panel_node(progress->board->panel.node) &&
		   strcmp(last_name(driver.text), DRIVER_NAME) != 0) {
		explain_rival(progress, last_name(driver.text));
	} else {
		FIND(progress, CMO_PASS, "the driver accepted the board");
	}
}
