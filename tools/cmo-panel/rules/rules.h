/* SPDX-License-Identifier: GPL-2.0-only */
/* A rule is a function with its row beside it. It reads the model, and adds findings. */

#ifndef RULES_RULES_H
#define RULES_RULES_H

#include "model/board.h"

/* When a rule applies. Where something is missing, an earlier rule has said so. */
enum condition {
	WITH_OWN_DRIVER = 1 << 0,
	WITH_OTHER_DRIVER = 1 << 1,
	WITH_DATASHEET = 1 << 2,
	WITH_VCC = 1 << 3,
	WITH_HOST = 1 << 4,
	WITH_KNOWN_HOST = 1 << 5,
	WITH_SPLASH = 1 << 6,
	WITHOUT_SPLASH = 1 << 7,
	/* On a running board, this driver shows the outcome itself. */
	UNLESS_MEASURED = 1 << 8,
};

struct rule_run {
	const struct board *board;
	struct result *result;
	enum check_id id;	/* of the findings; a rule with several changes it */
	bool running;		/* the board runs, and its clock is measured */
	struct remedy *remedies;	/* one for each of the result's checks, or NULL */
};

struct rule {
	enum check_id id;
	void (*run)(struct rule_run *run);
	unsigned int conditions;
	const struct rule *after;	/* it runs only if that one has found no fault */
};

struct check *add_finding(struct rule_run *run, enum cmo_verdict verdict, struct where where,
			  const char *format, ...) PRINTF(4);
#define fail(run, ...)		add_finding(run, CMO_FAIL, __VA_ARGS__)
#define warn(run, ...)		add_finding(run, CMO_WARN, __VA_ARGS__)
#define unknown(run, ...)	add_finding(run, CMO_UNKNOWN, __VA_ARGS__)
#define pass(run, ...)		add_finding(run, CMO_PASS, __VA_ARGS__)
#define cure(...)		check_cure(__VA_ARGS__)

/* Give the last finding the edits that end it. */
void mend(struct rule_run *run, struct remedy remedy);
/* Add a finding for each of the worst so many. Returns whether there was any. */
bool add_obstacles(struct rule_run *run, const struct obstacles *obstacles, unsigned int most);
/* Add an unknown for something that only the panel's driver knows. */
void add_unread(struct rule_run *run, const char *what);
void locate(struct check *check, struct where where);

/* For a panel whose timing is in the host's node */
#define DESCRIBE_CURE "give the panel a node of its own; 'cmo-panel describe' prints one"

#define AT_PANEL(board, property)	AT((board)->panel.node, property)
#define AT_HOST(board, property)	AT((board)->host.node, property)

/* panel.c */
extern const struct rule status_rule, datasheet_rule, probe_rule, other_probe_rule;
extern const struct rule rival_rule, spelling_rule;
/* plausible.c */
extern const struct rule plausible_timing_rule, plausible_power_rule;
/* timing.c */
extern const struct rule timing_rule;
/* supply.c */
extern const struct rule vcc_switch_rule, vbl_switch_rule, boot_on_rule, shared_supply_rule;
extern const struct rule reset_rule;
/* light.c */
extern const struct rule backlight_rule, dimming_straps_rule;
/* suppliers.c */
extern const struct rule suppliers_rule, shared_pins_rule, pads_rule, polarity_rule;
/* path.c */
extern const struct rule port_rule, controller_rule;
/* host.c */
extern const struct rule host_rule, host_order_rule, boot_logo_rule;
/* links.c */
extern const struct rule links_rule;
/* mapping.c */
extern const struct rule drivers_mapping_rule, hosts_mapping_rule, mirror_rule;
/* clock.c */
extern const struct rule clock_rule;
/* sequence.c */
extern const struct rule t2_overrun_rule, startup_delay_rule, first_light_rule, vbl_delay_rule;
extern const struct rule intervals_rule;
/* splash.c */
extern const struct rule splash_supplies_rule, splash_host_rule, splash_clocks_rule;

#endif
