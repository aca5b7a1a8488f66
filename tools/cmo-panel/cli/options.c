// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"
#include "cli/commands.h"
#include "core/cmo-fit.h"
#include "files/options.h"
#include "live/outputs.h"
#include "model/hosts.h"
#include "panel/description.h"
#include "panel/panels.h"
#include "paste/mode-argument.h"

#define MAX_OPTIONS 32

/* Above the letters that the commands give their own options */
enum {
	OPTION_JSON = 256,
	OPTION_TAP,
	OPTION_JUNIT,
	OPTION_STRICT,
	OPTION_VERBOSE,
	OPTION_WAIVE,
	OPTION_PANEL,
	OPTION_DEVICE,
	OPTION_CONNECTOR,
	OPTION_KERNEL,
	OPTION_LINUX,
	OPTION_SPLASH,
	OPTION_OVERLAY,
	OPTION_BASELINE,
};

static const struct option report_options[] = {
	{ "json", no_argument, NULL, OPTION_JSON },
	{ "tap", no_argument, NULL, OPTION_TAP },
	{ "junit", required_argument, NULL, OPTION_JUNIT },
	{ "strict", no_argument, NULL, OPTION_STRICT },
	{ "verbose", no_argument, NULL, OPTION_VERBOSE },
	{ "waive", required_argument, NULL, OPTION_WAIVE },
	{ 0 }
};

/* For a live display and for a tree alike */
static const struct option panel_options[] = {
	{ "panel", required_argument, NULL, OPTION_PANEL },
	{ "linux", required_argument, NULL, OPTION_LINUX },
	{ 0 }
};

static const struct option selection_options[] = {
	{ "device", required_argument, NULL, OPTION_DEVICE },
	{ "connector", required_argument, NULL, OPTION_CONNECTOR },
	{ 0 }
};

static const struct option board_options[] = {
	{ "kernel", required_argument, NULL, OPTION_KERNEL },
	{ "overlay", required_argument, NULL, OPTION_OVERLAY },
	{ 0 }
};

/* For the commands that judge a tree */
static const struct option judging_options[] = {
	{ "splash", no_argument, NULL, OPTION_SPLASH },
	{ "baseline", required_argument, NULL, OPTION_BASELINE },
	{ 0 }
};

static enum report_format format_wanted;

void usage_notice_format(int argc, char **argv)
{
	for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++) {
		if (!strcmp(argv[i], "--json"))
			format_wanted = FORMAT_JSON;
		if (!strcmp(argv[i], "--tap"))
			format_wanted = FORMAT_TAP;
	}
}

void usage_error(const char *format, ...)
{
	struct report report = { .format = format_wanted };
	char text[MESSAGE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	report_error(&report, "%s", text);
	exit((int)report_finish(&report));
}

static void set_format(struct report *report, enum report_format format)
{
	if (report->format != FORMAT_TEXT && report->format != format)
		usage_error("--json and --tap both want standard output; give one of them");
	report->format = format;
}

/* Returns false if the option is not one of the report's. */
static bool report_option(struct report *report, int option)
{
	char why[MESSAGE_SIZE];

	switch (option) {
	case OPTION_BASELINE:
		if (!read_baseline(&report->baseline, optarg, why))
			usage_error("--baseline %s: %s", optarg, why);
		return true;
	case OPTION_JSON:
		set_format(report, FORMAT_JSON);
		return true;
	case OPTION_TAP:
		set_format(report, FORMAT_TAP);
		return true;
	case OPTION_JUNIT:
		if (!*optarg || *optarg == '-')
			usage_error("--junit needs a file's name, not '%s'", optarg);
		report->junit_path = optarg;
		return true;
	case OPTION_STRICT:
		report->strict = true;
		return true;
	case OPTION_VERBOSE:
		report->verbose = true;
		return true;
	case OPTION_WAIVE:
		if (report->num_waivers == MAX_WAIVERS)
			usage_error("--waive is given more than %d times", MAX_WAIVERS);
		report->waivers[report->num_waivers++] = optarg;
		return true;
	default:
		return false;
	}
}

static const struct simple_table *linux_argument(const char *dir)
{
	char why[MESSAGE_SIZE];
	const struct simple_table *simple = read_simple_table(dir, why);

	if (!simple)
		usage_error("--linux %s is not the top of a kernel's source: %s", dir, why);

	return simple;
}

/* Returns false if the option is neither --panel nor --linux. */
static bool panel_option(const struct syntax *syntax, int option)
{
	struct selection *selection = syntax->selection ? syntax->selection :
							  &(struct selection){ 0 };
	struct board_options *board = syntax->board ? syntax->board : &(struct board_options){ 0 };

	switch (option) {
	case OPTION_PANEL:
		board->spec = panel_argument(optarg);
		selection->spec = board->spec;
		return true;
	case OPTION_LINUX:
		board->linux_dir = optarg;
		board->simple = linux_argument(optarg);
		selection->simple = board->simple;
		return true;
	default:
		return false;
	}
}

/* Returns false if the option is not one of the selection's. */
static bool selection_option(struct selection *selection, int option)
{
	switch (option) {
	case OPTION_DEVICE:
		selection->device = optarg;
		return true;
	case OPTION_CONNECTOR:
		selection->connector = optarg;
		return true;
	default:
		return false;
	}
}

/* Returns false if the option is not one of the board's. */
static bool board_option(struct board_options *board, int option)
{
	struct stat status;

	switch (option) {
	case 'I':
		if (board->num_includes == MAX_INCLUDES)
			usage_error("-I is given more than %d times", MAX_INCLUDES);
		if (stat(optarg, &status) || !S_ISDIR(status.st_mode))
			usage_error("-I '%s' is no directory", optarg);
		board->includes[board->num_includes++] = optarg;
		return true;
	case OPTION_OVERLAY:
		if (board->num_overlays == MAX_OVERLAYS)
			usage_error("--overlay is given more than %d times", MAX_OVERLAYS);
		board->overlays[board->num_overlays++] = optarg;
		return true;
	case OPTION_KERNEL:
		board->kernel = parse_kernel(optarg);
		if (!board->kernel)
			usage_error("--kernel '%s' is no version; write it as 6.12", optarg);
		return true;
	case OPTION_SPLASH:
		board->splash = true;
		return true;
	default:
		return false;
	}
}

static void add_options(struct option *all, const struct option *more)
{
	size_t count = 0;

	while (all[count].name)
		count++;
	for (; more && more->name; more++) {
		assert(count + 1 < MAX_OPTIONS);
		all[count++] = *more;
	}
}

static _Noreturn void refuse_option(const char *command, const char *given,
				    const struct option *options)
{
	const char *start = given + strspn(given, "-");
	char word[NUMBER_SIZE];
	struct guess guess = { word };

	snprintf(word, sizeof(word), "%.*s", (int)strcspn(start, "="), start);
	for (; options->name; options++)
		guess_try(&guess, options->name);
	usage_error("unknown option '%s'; %ssee 'cmo-panel %s --help'", given,
		    SUGGESTION(&guess, "--"), command);
}

static int get_option(int argc, char **argv, const struct option *options,
		      const struct syntax *syntax)
{
	int before = optind;
	int option = getopt_long(argc, argv, syntax->board ? ":hI:" : ":h", options, NULL);

	if (option == 'h') {
		fputs(syntax->help, stdout);
		exit(EXIT_PASS);
	}
	if (option == ':')
		usage_error("%s needs a value; see 'cmo-panel %s --help'", argv[optind - 1],
			    argv[0]);
	/* In the middle of "-json", getopt has not moved on from it yet. */
	if (option == '?')
		refuse_option(argv[0], argv[optind - (optind > before && *argv[optind - 1] == '-')],
			      options);

	return option;
}

int next_option(int argc, char **argv, const struct syntax *syntax)
{
	struct option all[MAX_OPTIONS] = { { "help", no_argument, NULL, 'h' } };
	int option;

	add_options(all, syntax->options);
	if (syntax->selection || syntax->board)
		add_options(all, panel_options);
	if (syntax->selection)
		add_options(all, selection_options);
	if (syntax->board)
		add_options(all, board_options);
	if (syntax->board && syntax->report)
		add_options(all, judging_options);
	if (syntax->report)
		add_options(all, report_options);

	do {
		option = get_option(argc, argv, all, syntax);
	} while (panel_option(syntax, option) ||
		 (syntax->selection && selection_option(syntax->selection, option)) ||
		 (syntax->board && board_option(syntax->board, option)) ||
		 (syntax->report && report_option(syntax->report, option)));

	return option;
}

void refuse_file_options(const struct board_options *board)
{
	const char *option = NULL;

	if (board->kernel)
		option = "--kernel";
	else if (board->splash)
		option = "--splash";
	else if (board->num_includes)
		option = "-I";
	else if (board->num_overlays)
		option = "--overlay";
	if (option)
		usage_error("%s needs a file; '-' is standard input", option);
}

void start_report(struct report *report)
{
	if (!report_start(report))
		exit((int)report_finish(report));
}

void refuse_operands(int argc, char **argv)
{
	if (optind < argc)
		usage_error("unexpected argument '%s'; see 'cmo-panel %s --help'", argv[optind],
			    argv[0]);
}

struct description_file {
	const char *path;
	struct report report;
};

static void report_fault_in_file(void *context, const char *property __always_unused,
				 const char *text)
{
	struct description_file *file = context;

	report_error(&file->report, "%s: %s", file->path, text);
}

/* The letters after a model's dash are optional. */
static _Noreturn void refuse_panel(const char *name)
{
	const char *word = after_prefix(name, VENDOR_PREFIX);
	struct guess guess = { word ? word : name };
	const struct cmo_spec *spec;

	for (unsigned int i = 0; (spec = panel_at(i)); i++) {
		char model[CMO_NAME_SIZE];

		snprintf(model, sizeof(model), "%.*s", (int)strcspn(spec->name, "-"), spec->name);
		if (guess_try(&guess, model))
			guess.best = spec->name;
		guess_try(&guess, spec->name);
	}
	usage_error("unknown panel '%s'; %suse one of %s, or a file that describes it", name,
		    SUGGESTION(&guess, ""), panel_names());
}

const struct cmo_spec *panel_argument(const char *name)
{
	const struct cmo_spec *spec = panel_by_name(name);
	struct description_file file = { name, { .format = format_wanted } };

	if (spec)
		return spec;
	if (!strpbrk(name, "./") && access(name, F_OK))
		refuse_panel(name);

	spec = panel_in_file(name, &(struct cmo_faults){ report_fault_in_file, &file });
	if (!spec)
		exit((int)report_finish(&file.report));

	return spec;
}

u32 rate_argument(const char *text)
{
	u64 uhz;

	if (!parse_fixed(text, 6, &uhz) || uhz < 1000 || uhz > CMO_FIT_MAX_RATE_UHZ)
		usage_error("--rate '%s' is no rate up to 1000 Hz; write it as 59.94", text);

	return (u32)uhz;
}

struct cmo_mode mode_argument(const char *text)
{
	struct cmo_mode mode;
	const char *why = parse_mode_argument(text, &mode);

	if (why)
		usage_error("malformed mode: %s; write it as '" EXAMPLE_MODE "'", why);

	return mode;
}
