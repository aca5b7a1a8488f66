/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands, and what their option parsing shares */

#ifndef COMMANDS_H
#define COMMANDS_H

#include <getopt.h>

#include "report/report.h"

/* argv[0] is the command's name. */
enum exit_code check_main(int argc, char **argv);
enum exit_code describe_main(int argc, char **argv);
enum exit_code doctor_main(int argc, char **argv);
enum exit_code fit_main(int argc, char **argv);
enum exit_code fix_main(int argc, char **argv);
enum exit_code hosts_main(int argc, char **argv);
enum exit_code list_main(int argc, char **argv);
enum exit_code pattern_main(int argc, char **argv);
enum exit_code qualify_main(int argc, char **argv);
enum exit_code sequence_main(int argc, char **argv);
enum exit_code show_main(int argc, char **argv);
enum exit_code watch_main(int argc, char **argv);

/* Make usage_error() print a report too, if --json or --tap is among the arguments. */
void usage_notice_format(int argc, char **argv);
_Noreturn void usage_error(const char *format, ...) PRINTF(1);

struct board_options;
struct selection;

/* The options that a command takes, besides --help */
struct syntax {
	const char *help;
	const struct option *options;	/* its own, or NULL */
	struct selection *selection;	/* takes those of SELECTION_HELP, or NULL */
	struct board_options *board;	/* takes those of BOARD_HELP, or NULL */
	struct report *report;		/* takes those of REPORT_HELP, or NULL */
};

/*
 * Returns the next of the command's own options, or -1 after the last. It ends
 * the program on a bad option, and on --help.
 */
int next_option(int argc, char **argv, const struct syntax *syntax);

/* Each command's help ends with one. */
#define EXAMPLE(arguments) "\nExample:\n  cmo-panel " arguments "\n"

/* For the commands that judge */
#define REPORT_HELP \
	"  --json            print the report as JSON\n" \
	"  --tap             print it as TAP\n" \
	"  --junit FILE      also write it to FILE as JUnit XML\n" \
	"  --strict          exit 1 on a warning too\n" \
	"  --verbose         show each passing rule, also of several files\n" \
	"  --waive NAME      show that check as waived, and do not count it; repeatable\n"

/* Call this once the arguments are known to be good. It ends the program on an error. */
void start_report(struct report *report);

void refuse_operands(int argc, char **argv);
const struct cmo_spec *panel_argument(const char *name);

/* In microhertz */
u32 rate_argument(const char *text);

#define EXAMPLE_MODE "74.25 1366 1400 1432 1500 768 780 790 825"
struct cmo_mode mode_argument(const char *text);

#define PANEL_HELP \
	"  --panel MODEL     the panel or its description, to judge by behind another driver\n"
#define LINUX_HELP \
	"  --linux DIR       the kernel's source, for its includes and panel-simple's panels\n"

/* For the commands on a live display */
#define SELECTION_HELP \
	PANEL_HELP \
	LINUX_HELP \
	"  --device CARD     only this card, such as /dev/dri/card1\n" \
	"  --connector NAME  only this connector, such as LVDS-1, or its id\n"

/* For the commands that take a device tree, beside PANEL_HELP and LINUX_HELP */
#define BOARD_HELP \
	"  --kernel VERSION  the kernel that the tree is for, such as 6.12\n" \
	"  -I DIR            look there too for what a source includes; repeatable\n" \
	"  --overlay FILE    apply this .dtso or .dtbo to each tree; repeatable\n"
/* For those of them that judge it */
#define JUDGING_HELP \
	"  --splash          the bootloader lights the panel\n" \
	"  --baseline FILE   waive the findings that this report from --json has\n"

/* Without a file, end the program on an option that is not for a running board. */
void refuse_file_options(const struct board_options *board);

#endif
