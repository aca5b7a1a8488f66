// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "cli/commands.h"
#include "live/outputs.h"
#include "live/slides.h"

static const char help[] =
	"Usage: cmo-panel pattern [OPTION]... [PATTERN]...\n"
	"Show a test picture until interrupted, and then restore the display.\n"
	"A PATTERN is a name or a colour, as in '#ff8000'. A key steps through several.\n\n"
	"  --list            list the patterns\n"
	SELECTION_HELP
	"  --rate HZ         the connector's mode with that rate, in place of the active one\n"
	"  --mode MODELINE   that mode, in place of the active one\n"
	"  --force           show it even in a mode that breaks the datasheet\n"
	"  --seconds N       show each pattern for this long\n"
	EXAMPLE("pattern --rate 50 --seconds 2 red green blue motion");

static const struct option options[] = {
	{ "list", no_argument, NULL, 'l' },
	{ "rate", required_argument, NULL, 'r' },
	{ "mode", required_argument, NULL, 'm' },
	{ "force", no_argument, NULL, 'f' },
	{ "seconds", required_argument, NULL, 't' },
	{ 0 }
};

static struct picture picture_argument(const char *name)
{
	struct guess guess = { name };

	if (picture_by_name(name))
		return *picture_by_name(name);
	if (*name == '#' && (strlen(name) != 7 || strspn(name + 1, "0123456789abcdefABCDEF") != 6))
		usage_error("'%s' is no colour; write six hexadecimal digits, as in '#ff8000'",
			    name);
	if (*name == '#')
		return (struct picture){ name, .colour = (u32)strtoul(name + 1, NULL, 16) };

	for (const struct picture *picture = pictures; picture->name; picture++)
		guess_try(&guess, picture->name);
	usage_error("unknown pattern '%s'; %ssee 'cmo-panel pattern --list'", name,
		    SUGGESTION(&guess, ""));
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

static void take_option(struct slides *slides, int option)
{
	struct cmo_mode mode;

	switch (option) {
	case 'l':
		for (const struct picture *picture = pictures; picture->name; picture++)
			printf("%-11s%s\n", picture->name, picture->summary);
		exit(EXIT_PASS);
	case 'r':
		slides->rate_millihz = div_nearest(rate_argument(optarg), 1000);
		break;
	case 'm':
		mode = mode_argument(optarg);
		slides->mode = mode_to_kms(&mode);
		break;
	case 't':
		if (!parse_fixed(optarg, 3, &slides->ms) || !slides->ms || slides->ms > INT32_MAX)
			usage_error("--seconds '%s' is not a positive number", optarg);
		break;
	default:
		slides->force = true;
	}
}

enum exit_code pattern_main(int argc, char **argv)
{
	/* It is still in use if a bad argument ends the program. */
	static struct slides slides;
	struct selection selection = { 0 };
	const struct syntax syntax = { .help = help, .options = options, .selection = &selection };
	const struct output *output;
	char why[MESSAGE_SIZE];
	int option;

	while ((option = next_option(argc, argv, &syntax)) != -1)
		take_option(&slides, option);
	if (slides.mode.clock && slides.rate_millihz)
		usage_error("give --rate or --mode, and not both");

	slides.list = grow(NULL, (size_t)argc, sizeof(*slides.list));
	while (optind < argc)
		slides.list[slides.count++] = picture_argument(argv[optind++]);
	if (!slides.count)
		slides.list[slides.count++] = pictures[0];

	output = find_one_output(&selection, why);
	if (!output)
		die("%s", why);

	return show_slides(output, &slides);
}
