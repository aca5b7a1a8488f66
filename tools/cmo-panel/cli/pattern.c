// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "cli/commands.h"
#include "live/kms/display.h"
#include "live/kms/screen.h"
#include "live/outputs.h"
#include "live/pictures.h"
#include "live/rules.h"
#include "live/signals.h"

#define TICK_MS 100

static const char usage[] =
	"Usage: cmo-panel pattern [OPTION]... [PATTERN]\n"
	"Show a test picture until interrupted, and then restore the display.\n\n"
	SELECTION_HELP
	"  --mode MODELINE   in place of the active or preferred mode\n"
	"  --force           show it even in a mode that breaks the datasheet\n"
	"  --seconds N       stop after this long\n\n"
	"Patterns:\n";

static const struct option options[] = {
	{ "mode", required_argument, NULL, 'm' },
	{ "force", no_argument, NULL, 'f' },
	{ "seconds", required_argument, NULL, 't' },
	{ 0 }
};

static const char *make_help(void)
{
	static char help[2048];

	append(help, sizeof(help), "%s", usage);
	for (const struct picture *picture = pictures; picture->name; picture++)
		append(help, sizeof(help), "  %-11s%s\n", picture->name, picture->summary);

	return help;
}

static const struct picture *picture_argument(const char *name)
{
	for (const struct picture *picture = pictures; picture->name; picture++)
		if (!strcmp(name, picture->name))
			return picture;

	usage_error("unknown pattern '%s'; see 'cmo-panel pattern --help'", name);
}

static drmModeModeInfo mode_to_kms(const struct cmo_mode *mode)
{
	if (mode->htotal > UINT16_MAX || mode->vtotal > UINT16_MAX)
		usage_error("KMS takes no total above %u", UINT16_MAX);

	return (drmModeModeInfo) {
		.clock = mode->clock_khz,
		.hdisplay = (uint16_t)mode->hdisplay,
		.hsync_start = (uint16_t)mode->hsync_start,
		.hsync_end = (uint16_t)mode->hsync_end,
		.htotal = (uint16_t)mode->htotal,
		.vdisplay = (uint16_t)mode->vdisplay,
		.vsync_start = (uint16_t)mode->vsync_start,
		.vsync_end = (uint16_t)mode->vsync_end,
		.vtotal = (uint16_t)mode->vtotal,
		.flags = (mode->hsync_active == CMO_LOW ? DRM_MODE_FLAG_NHSYNC :
							  DRM_MODE_FLAG_PHSYNC) |
			 (mode->vsync_active == CMO_LOW ? DRM_MODE_FLAG_NVSYNC :
							  DRM_MODE_FLAG_PVSYNC) |
			 (mode->interlace ? DRM_MODE_FLAG_INTERLACE : 0U) |
			 (mode->doublescan ? DRM_MODE_FLAG_DBLSCAN : 0U),
	};
}

/* Prints the report on a mode that fails. */
static bool is_unfit(const struct output *output, const drmModeModeInfo *info)
{
	struct board board = read_board_of(output);
	struct result result = start_result(output);
	struct cmo_mode mode;

	mode_from_kms(info, &mode);
	judge_output_mode(&result, &board, &mode);
	if (result_verdict(&result) <= CMO_WARN)
		return false;

	report_add(&(struct report){ 0 }, &result);
	complain("this mode breaks the %s; --force shows the pattern all the same",
		 result.spec ? "datasheet" : "panel's limits");

	return true;
}

/* The driver may have linked the connector to its panel only since the output was found. */
static void wait_for_light(const struct output *output)
{
	struct output linked = { .panel = sysfs_open_dir(output->dir, "panel") };

	if (!wait_while_lighting(&linked))
		complain("the backlight has not come on; 'cmo-panel doctor' may say why");
	sysfs_close(&linked.panel);
}

static enum exit_code show(const struct output *output, const struct picture *picture,
			   drmModeModeInfo mode, bool force, u64 ms)
{
	struct screen screen;

	/* Before the card is opened, if possible, as closing it wakes the console. */
	if (mode.clock && !force && is_unfit(output, &mode))
		return EXIT_FAIL;

	catch_signals();
	if (!screen_open(&screen, output))
		die("%s", screen.error);
	if (!mode.clock) {
		if (!screen.before && !screen.connector->count_modes)
			die("%s has no modes; 'cmo-panel doctor' says why", output->name);
		mode = screen.before ? screen.before->mode : screen.connector->modes[0];
		if (!force && is_unfit(output, &mode)) {
			screen_close(&screen);
			return EXIT_FAIL;
		}
	}

	if (!screen_draw(&screen, &mode, paint_picture, picture) || !screen_set(&screen, &mode))
		die("%s", screen.error);
	wait_for_light(output);
	printf("showing %s on %s%s\n", picture->name, output->name, ms ? "" : "; Ctrl-C ends it");
	fflush(stdout);
	for (u64 shown_ms = 0; (!ms || shown_ms < ms) && !pause_for_signal(TICK_MS);)
		shown_ms += TICK_MS;
	screen_close(&screen);

	return EXIT_PASS;
}

enum exit_code pattern_main(int argc, char **argv)
{
	const struct picture *picture = &pictures[0];
	struct selection selection = { 0 };
	const char *help = make_help();
	drmModeModeInfo mode = { 0 };
	const struct output *output;
	char why[MESSAGE_SIZE];
	bool force = false;
	u64 ms = 0;
	const struct syntax syntax = { .help = help, .options = options, .selection = &selection };
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1) {
		force |= option == 'f';
		if (option == 'm') {
			struct cmo_mode given = mode_argument(optarg);

			mode = mode_to_kms(&given);
		}
		if (option == 't' && (!parse_fixed(optarg, 3, &ms) || !ms))
			usage_error("--seconds '%s' is not a positive number", optarg);
	}
	if (optind < argc)
		picture = picture_argument(argv[optind++]);
	refuse_operands(argc, argv);

	output = find_one_output(&selection, why);
	if (!output)
		die("%s", why);

	return show(output, picture, mode, force, ms);
}
