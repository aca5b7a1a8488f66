// SPDX-License-Identifier: GPL-2.0-only

#include <termios.h>
#include <unistd.h>

#include "base/text.h"
#include "live/kms/display.h"
#include "live/rules.h"
#include "live/show.h"
#include "live/signals.h"
#include "live/slides.h"
#include "report/report.h"

/* So that 48 finds 47.952, in thousandths */
#define RATE_TOLERANCE 5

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

static u64 rate_millihz(const drmModeModeInfo *mode)
{
	return div_nearest(mode->clock * 1000000ULL, (u64)mode->htotal * mode->vtotal);
}

static bool choose_rate(const drmModeConnector *connector, struct slides *slides)
{
	u64 wanted = slides->rate_millihz, least = wanted * RATE_TOLERANCE / 1000 + 1;
	char offered[MESSAGE_SIZE] = "";

	for (int i = 0; i < connector->count_modes; i++) {
		u64 rate = rate_millihz(&connector->modes[i]);

		append(offered, sizeof(offered), "%s%s", i ? ", " : "", FIXED(rate, 3));
		if (distance(rate, wanted) < least) {
			least = distance(rate, wanted);
			slides->mode = connector->modes[i];
		}
	}
	if (!slides->mode.clock)
		complain("no mode has %s Hz; the connector offers %s, and --mode takes others",
			 FIXED(wanted, 3), offered);

	return slides->mode.clock;
}

static enum exit_code choose_mode(const struct output *output, const struct screen *screen,
				  struct slides *slides)
{
	if (!screen->connector->count_modes && (!screen->before || slides->rate_millihz)) {
		complain("%s has no modes; 'cmo-panel doctor' says why", output->name);
		return EXIT_TROUBLE;
	}

	if (!slides->rate_millihz)
		slides->mode = screen->before ? screen->before->mode : screen->connector->modes[0];
	else if (!choose_rate(screen->connector, slides))
		return EXIT_TROUBLE;

	return !slides->force && is_unfit(output, &slides->mode) ? EXIT_FAIL : EXIT_PASS;
}

/* How many pictures to go on by. At the end of the input, the descriptor becomes -1. */
static int read_key(int *fd, int count)
{
	/* One key of a terminal can be several bytes, and a script sends lines. */
	bool terminal = isatty(*fd);
	char bytes[16];

	if (read(*fd, bytes, terminal ? sizeof(bytes) : 1) <= 0) {
		*fd = -1;
		return 0;
	}
	if (*bytes == 'q')
		return count;
	if (*bytes == 'b' && terminal)
		return -1;

	return terminal || *bytes == '\n';
}

/* Returns how many pictures to go on by. */
static int wait_at_slide(struct show *show, const struct slides *slides, int *fd, bool *failed)
{
	s64 end_ms = slides->ms ? now_ms() + (s64)slides->ms : FOREVER;
	enum show_event event;
	int step = 0;

	while (!step && (event = show_until(show, end_ms, *fd)) == SHOW_INPUT)
		step = read_key(fd, slides->count);
	*failed = event == SHOW_ERROR;

	return step ? step : event == SHOW_TIME_IS_UP ? 1 : slides->count;
}

static bool step_through(const struct output *output, struct show *show,
			 const struct slides *slides)
{
	/* One picture leaves the terminal alone, so that it can run in the background. */
	int fd = slides->count > 1 ? STDIN_FILENO : -1;
	struct termios before, raw;
	bool terminal = tcgetpgrp(fd) == getpgrp() && !tcgetattr(fd, &before), failed = false;
	const char *hint = terminal ? "; any key goes on, b goes back, and q ends it" :
			   slides->ms ? "" : "; Ctrl-C ends it";

	if (terminal) {
		raw = before;
		raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
		tcsetattr(fd, TCSANOW, &raw);
	} else if (isatty(fd)) {
		fd = -1;
	}

	for (int i = 0; i < slides->count && !failed;) {
		failed = !show_picture(show, &slides->list[i]);
		if (failed)
			break;

		wait_for_light(output);
		printf("showing %s on %s%s\n", slides->list[i].name, output->name, hint);
		fflush(stdout);
		i += wait_at_slide(show, slides, &fd, &failed);
		i = i < 0 ? 0 : i;
	}

	if (terminal)
		tcsetattr(STDIN_FILENO, TCSAFLUSH, &before);

	return !failed;
}

enum exit_code show_slides(const struct output *output, struct slides *slides)
{
	enum exit_code code = EXIT_PASS;
	struct screen screen;

	/* Before the card is opened, if possible, as closing it wakes the console. */
	if (slides->mode.clock && !slides->force && is_unfit(output, &slides->mode))
		return EXIT_FAIL;

	catch_signals();
	if (!screen_open(&screen, output)) {
		complain("%s", screen.error);
		return EXIT_TROUBLE;
	}

	if (!slides->mode.clock)
		code = choose_mode(output, &screen, slides);
	if (!code && !step_through(output, &(struct show){ &screen, &slides->mode }, slides)) {
		complain("%s", screen.error);
		code = EXIT_TROUBLE;
	}
	screen_close(&screen);

	return code;
}
