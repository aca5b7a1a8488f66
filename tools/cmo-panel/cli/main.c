// SPDX-License-Identifier: GPL-2.0-only
/* cmo-panel: check a board against the datasheet of its LVDS TV panel */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <json.h>

#include "base/text.h"
#include "cli/commands.h"

static const struct command {
	const char *name;
	enum exit_code (*run)(int argc, char **argv);
	const char *summary;
} commands[] = {
	{ "check", check_main, "judge the active mode, or the modes in logs and device trees" },
	{ "qualify", qualify_main, "judge the board, and a power cycle in each of its modes" },
	{ "watch", watch_main, "judge each mode as it becomes active" },
	{ "fit", fit_main, "find a mode for a frame rate and a clock" },
	{ "sequence", sequence_main, "judge the power sequence in a logic or scope capture" },
	{ "pattern", pattern_main, "show a test picture" },
	{ "doctor", doctor_main, "say why the panel is dark, or what is wrong in a device tree" },
	{ "describe", describe_main, "print the change that moves a panel, or adds a new one" },
	{ "fix", fix_main, "print the edits that mend a device tree" },
	{ "list", list_main, "list the panels" },
	{ "hosts", hosts_main, "list the LVDS hosts, and what each does" },
	{ "show", show_main, "show one panel's limits" },
};

static void print_help(FILE *out)
{
	fputs("Usage: cmo-panel COMMAND [OPTION]...\n"
	      "Check a board that has an LVDS panel, and the panel's datasheet if you have it.\n\n",
	      out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-10s%s\n", commands[i].name, commands[i].summary);
	fputs("\nSee also 'cmo-panel help COMMAND' and 'cmo-panel --version'.\n"
	      "Exit status:\n"
	      "  0  no fault was found, but checks may have warned or not been judged;\n"
	      "     with --strict, every check that counts has passed\n"
	      "  1  a check failed, or with --strict warned or was not judged\n"
	      "  2  no verdict, as after an error\n", out);
}

static const struct command *find_command(const char *name)
{
	struct guess guess = { name };

	for (const struct command *command = commands; command < commands + ARRAY_SIZE(commands);
	     command++) {
		if (!strcmp(name, command->name))
			return command;
		guess_try(&guess, command->name);
	}
	guess_try(&guess, "help");
	guess_try(&guess, "--version");

	usage_error("unknown command '%s'; %ssee 'cmo-panel --help'", name, SUGGESTION(&guess, ""));
}

static enum exit_code run(int argc, char **argv)
{
	char option[] = "--help";

	if (!argc) {
		print_help(stderr);
		return EXIT_TROUBLE;
	}
	if (argc > 1 && !strcmp(argv[0], "help") && *argv[1] != '-' && strcmp(argv[1], "help") != 0)
		return find_command(argv[1])->run(2, (char *[]){ argv[1], option, NULL });
	if (!strcmp(argv[0], "--help") || !strcmp(argv[0], "-h") || !strcmp(argv[0], "help")) {
		print_help(stdout);
		return EXIT_PASS;
	}
	if (!strcmp(argv[0], "--version")) {
		puts("cmo-panel " VERSION);
		return EXIT_PASS;
	}

	usage_notice_format(argc, argv);

	return find_command(argv[0])->run(argc, argv);
}

/* A file that is opened later would take a closed stream's place, and get its text. */
static void hold_closed_streams(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", fd ? O_RDONLY : O_WRONLY) < 0)
			die("cannot open /dev/null: %s", strerror(errno));
}

int main(int argc, char **argv)
{
	enum exit_code code;

	hold_closed_streams();
	/* json-c's own hash wants a random seed, which a board just booted may wait long for. */
	json_global_set_string_hash(JSON_C_STR_HASH_PERLLIKE);
	code = run(argc - 1, argv + 1);

	/* A verdict that was not delivered is no verdict. */
	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %s", strerror(errno));

	return (int)code;
}
