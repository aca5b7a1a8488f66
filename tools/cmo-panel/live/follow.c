// SPDX-License-Identifier: GPL-2.0-only
/*
 * Follow the displays as they change. KMS has no event for another client's
 * modeset, so this polls: sysfs behind this driver, and the card behind others.
 */

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "live/child.h"
#include "live/follow.h"
#include "live/kms/card.h"
#include "live/kms/flip.h"
#include "live/kms/machine.h"
#include "live/present.h"
#include "live/rules.h"
#include "live/signals.h"

/* A power-up lasts at least as long as Vcc's rise, and the command is paused before it ends. */
#define COMMAND_POLL_MS	4
#define WATCH_POLL_MS	50

struct followed {
	struct output output;	/* its descriptors are stale between polls */
	bool denied;
	/* What was last seen of the card: its power cycle, or else its mode */
	s64 cycle;
	bool on;
	struct cmo_mode mode;
	/* Held open from before the command, or -1 */
	int fd;
	/* Away from the console's framebuffer, which is 0 if a change of it would prove nothing */
	struct flip flip;
	struct cmo_mode first_mode;	/* that was on before the command */

	/* The mode that is being judged */
	bool judging;
	struct display display;
	struct result reported;	/* what watch has said of it so far */
};

struct follower {
	struct report *report;
	const struct selection *selection;
	bool measure;
	const char *command;	/* NULL for watch */
	pid_t child;		/* while it runs */
	bool taken_over, finished;
	bool flipped_in_place;	/* it took the display over, and no other mode was seen then */
	bool answered;		/* a result has a mode of the command's, or says that it set none */
	struct followed *list[MAX_OUTPUTS];
	unsigned int count;
};

static struct followed *find_followed(struct follower *follower, const struct output *output)
{
	struct followed *followed = NULL;

	for (unsigned int i = 0; i < follower->count; i++)
		if (!strcmp(follower->list[i]->output.name, output->name))
			followed = follower->list[i];

	if (!followed) {
		if (follower->count == MAX_OUTPUTS)
			die("more than %d connectors came and went", MAX_OUTPUTS);
		followed = memset(grow(NULL, 1, sizeof(*followed)), 0, sizeof(*followed));
		followed->fd = -1;
		followed->cycle = NONE;
		follower->list[follower->count++] = followed;
	}
	followed->output = *output;

	return followed;
}

/* For watch, which has reported the mode already: only what has gone wrong since */
static void report_later_faults(struct follower *follower, struct followed *followed)
{
	struct result now, later = start_result(&followed->output);

	judge_display_and_board(&now, &followed->output, &followed->display);
	later.mode = now.mode;
	later.has_mode = true;
	for (unsigned int i = 0; i < now.num_checks; i++) {
		const struct check *earlier = result_find_check(&followed->reported,
								now.checks[i].id);

		if (check_is_worse(&now.checks[i], earlier))
			later.checks[later.num_checks++] = now.checks[i];
	}
	if (!later.num_checks)
		return;

	followed->reported = now;
	result_note(&later, "this was seen later, in the mode above");
	report_add(follower->report, &later);
}

static void end_mode(struct follower *follower, struct followed *followed)
{
	struct result result;

	if (!followed->judging)
		return;
	followed->judging = false;

	if (!follower->command) {
		report_later_faults(follower, followed);
		return;
	}

	judge_display_and_board(&result, &followed->output, &followed->display);
	/* Closing the card can wake the console. The command may yet set a later mode. */
	if (!follower->taken_over && !follower->finished)
		result_note(&result,
			    "'%s' had not taken over the display, so this mode is not its own",
			    follower->command);
	else if (!follower->taken_over)
		add_idle_command(&result, follower->command);
	follower->answered |= follower->taken_over || follower->finished;
	report_add(follower->report, &result);
}

static void report_missed(struct follower *follower, const struct followed *followed, s64 count)
{
	struct result result = start_result(&followed->output);

	result.layout = LAYOUT_FINDINGS;
	result_add_finding(&result, CHECK_MISSED, CMO_UNKNOWN,
			   "%s power cycle%s came and went too quickly to be judged",
			   FIXED(count, 0), count == 1 ? "" : "s");
	report_add(follower->report, &result);
}

/* Returns whether there was a mode to judge. */
static bool begin_mode(struct follower *follower, struct followed *followed)
{
	const struct output *output = &followed->output;
	struct display *display = &followed->display;
	enum display_state state;
	int error;

	/* Or a command such as modetest could end the mode before the lamps have struck. */
	if (follower->child > 0)
		signal_job(follower->child, SIGSTOP);
	state = watch_display(output, follower->measure, display);
	error = errno;
	if (follower->child > 0)
		signal_job(follower->child, SIGCONT);

	if (state == DISPLAY_NO_ACCESS && !followed->denied) {
		report_error(follower->report, "%s: %s", output->card, card_error(error));
		followed->denied = true;
	}
	if (state != DISPLAY_ON)
		return false;

	followed->judging = true;
	follower->taken_over |= display->has_master;
	if (!follower->command) {
		judge_display_and_board(&followed->reported, output, display);
		report_add(follower->report, &followed->reported);
	}

	return true;
}

static void tell_dark(const struct follower *follower, const struct followed *followed)
{
	if (!follower->command && follower->report->format == FORMAT_TEXT)
		printf("%s, %s: dark\n\n", output_panel_name(&followed->output),
		       followed->output.name);
}

static void poll_driver(struct follower *follower, struct followed *followed)
{
	s64 cycle, known = followed->cycle;
	enum panel_state state;
	bool judged;

	if (followed->judging && !update_display(&followed->output, &followed->display)) {
		end_mode(follower, followed);
		if (read_panel_state(&followed->output, &cycle) == PANEL_OFF)
			tell_dark(follower, followed);
	} else if (followed->judging && !follower->command) {
		report_later_faults(follower, followed);
	}

	state = read_panel_state(&followed->output, &cycle);
	if (followed->judging || cycle == known)
		return;

	judged = state != PANEL_OFF && state != PANEL_BOOT && begin_mode(follower, followed);
	followed->cycle = judged ? followed->display.power.cycle : cycle;
	if (known != NONE && followed->cycle - known > judged && !followed->denied)
		report_missed(follower, followed, followed->cycle - known - judged);
}

/* Returns whether a mode is on. */
static bool ask_card(const struct followed *followed, struct cmo_mode *mode, u32 *framebuffer)
{
	int fd = followed->fd;
	drmModeCrtc *crtc;
	u32 index;
	bool on;

	if (!output_is_on(&followed->output))
		return false;
	if (fd < 0)
		fd = card_open(&followed->output, NULL);
	/* begin_mode() says why. */
	if (fd < 0)
		return true;

	crtc = card_active_crtc(fd, &followed->output, &index);
	on = crtc;
	if (on) {
		mode_from_kms(&crtc->mode, mode);
		*framebuffer = crtc->buffer_id;
	}
	drmModeFreeCrtc(crtc);
	if (fd != followed->fd)
		close(fd);

	return on;
}

static void poll_card(struct follower *follower, struct followed *followed)
{
	struct cmo_mode mode = { 0 };
	bool was_on = followed->on;
	u32 framebuffer;

	followed->on = ask_card(followed, &mode, &framebuffer);
	if (followed->on == was_on && same_timing(&mode, &followed->mode))
		return;

	followed->mode = mode;
	end_mode(follower, followed);
	if (followed->on)
		begin_mode(follower, followed);
	else
		tell_dark(follower, followed);
}

/*
 * Setting the mode that was on already changes only the picture. If the command ends at once, all
 * that may be left to see is that its picture has gone, which switches some hosts off.
 */
static void follow_flip(struct follower *follower, struct followed *followed)
{
	const struct cmo_mode *mode = &followed->flip.new_mode;
	s64 cycle;

	follower->taken_over = true;
	follower->flipped_in_place = !mode->clock_khz || same_timing(mode, &followed->first_mode);
	read_panel_state(&followed->output, &cycle);
	if (followed->flip.new_framebuffer && !followed->judging && cycle == followed->cycle &&
	    same_timing(mode, &followed->mode))
		begin_mode(follower, followed);
}

static void poll_outputs(struct follower *follower)
{
	const struct outputs *outputs = find_outputs(follower->selection);

	for (unsigned int i = 0; i < outputs->count; i++) {
		struct followed *followed = find_followed(follower, &outputs->list[i]);
		s64 cycle;

		if (read_panel_state(&followed->output, &cycle) == PANEL_SILENT)
			poll_card(follower, followed);
		else
			poll_driver(follower, followed);
		if (followed->flip.seen && !follower->taken_over)
			follow_flip(follower, followed);
	}
	fflush(stdout);
}

/* What is on already is not the command's. */
static void note_starting_modes(struct follower *follower)
{
	const struct outputs *outputs = find_outputs(follower->selection);

	for (unsigned int i = 0; i < outputs->count; i++) {
		struct followed *followed = find_followed(follower, &outputs->list[i]);
		bool has_master = false;
		u32 framebuffer = 0;

		/* Opening it later could take DRM master just as the command reaches for it. */
		if (output_is_on(&followed->output))
			followed->fd = card_open(&followed->output, &has_master);
		read_panel_state(&followed->output, &followed->cycle);
		followed->on = ask_card(followed, &followed->mode, &framebuffer);
		followed->first_mode = followed->mode;
		/* A compositor changes its picture all the time. */
		if (!has_master && followed->fd >= 0)
			followed->flip = (struct flip){
				followed->fd, followed->output, framebuffer
			};
	}
}

static void finish(struct follower *follower)
{
	follower->finished = true;
	for (unsigned int i = 0; i < follower->count; i++) {
		end_mode(follower, follower->list[i]);
		flip_stop(&follower->list[i]->flip);
		sysfs_close(&follower->list[i]->fd);
		free(follower->list[i]);
	}
}

/* No mode of the command's has been judged, and the card is closed. */
static void answer_for_command(const struct follower *follower)
{
	struct result result = {
		.origin = { .format = "kms", .label = follower->command },
		.layout = LAYOUT_FINDINGS,
	};

	if (!follower->report->results) {
		check_live(follower->report, follower->selection, follower->measure,
			   follower->flipped_in_place ? NULL : follower->command);
		return;
	}

	add_idle_command(&result, follower->command);
	report_add(follower->report, &result);
}

void check_during(struct report *report, const struct selection *selection, bool measure,
		  char * const *command)
{
	struct follower follower = { report, selection, measure, command[0] };
	int status = 0;

	report->system = running_system();
	catch_signals();
	note_starting_modes(&follower);

	for (unsigned int i = 0; i < follower.count; i++)
		if (follower.list[i]->flip.framebuffer)
			flip_start(&follower.list[i]->flip);
	follower.child = start_child(report, command);

	while (follower.child > 0) {
		int signal = pause_for_signal(COMMAND_POLL_MS);

		if (signal)
			kill(follower.child, signal);
		if (waitpid(follower.child, &status, WNOHANG))
			follower.child = 0;
		for (unsigned int i = 0; i < follower.count && !follower.child; i++)
			flip_stop(&follower.list[i]->flip);
		poll_outputs(&follower);
	}
	finish(&follower);

	if (!follower.child && child_succeeded(report, command[0], status) && !follower.answered &&
	    !report->num_errors)
		answer_for_command(&follower);
}

void check_until_signal(struct report *report, const struct selection *selection, bool measure)
{
	struct follower follower = { report, selection, measure };
	const char *problem = find_outputs(selection)->problem;

	report->system = running_system();
	catch_signals();
	if (*problem)
		complain("waiting: %s", problem);

	do {
		poll_outputs(&follower);
	} while (!pause_for_signal(WATCH_POLL_MS) && !ferror(stdout));
	poll_outputs(&follower);
	finish(&follower);

	if (!report->results)
		report_error(report, "no mode was active; 'cmo-panel doctor' says why");
}
