// SPDX-License-Identifier: GPL-2.0-only
/*
 * Follow the displays as they change. KMS has no event for another client's
 * modeset, so this polls: sysfs behind this driver, and the card behind others.
 */

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/check-live.h"
#include "cli/signals.h"
#include "kms/card.h"

/* Behind this driver a mode lasts at least T6, which is 100 ms. */
#define COMMAND_POLL_MS	20
#define WATCH_POLL_MS	50

struct followed {
	char name[64];
	int fd;			/* held open, or -1 */
	bool on, denied;
	struct cmo_mode mode;
};

struct follower {
	struct report *report;
	const struct selection *selection;
	bool measure;
	bool tell_dark;
	struct followed list[MAX_OUTPUTS];
	unsigned int count;
};

static struct followed *find_followed(struct follower *follower, const struct output *output)
{
	struct followed *followed;

	for (unsigned int i = 0; i < follower->count; i++)
		if (!strcmp(follower->list[i].name, output->name))
			return &follower->list[i];

	if (follower->count == MAX_OUTPUTS)
		die("more than %d connectors came and went", MAX_OUTPUTS);

	followed = &follower->list[follower->count++];
	*followed = (struct followed){ .fd = -1 };
	memcpy(followed->name, output->name, sizeof(followed->name));

	return followed;
}

static enum display_state peek(const struct output *output, int fd, struct cmo_mode *mode)
{
	enum display_state state;
	struct display display;
	u32 crtc_index;

	if (output->described)
		return output_adjusted_mode(output, mode, &crtc_index) ? DISPLAY_ON : DISPLAY_DARK;

	state = read_display(output, fd, 0, &display);
	*mode = display.mode;

	return state;
}

static void poll_output(struct follower *follower, const struct output *output)
{
	struct followed *followed = find_followed(follower, output);
	unsigned int how = READ_PROMPTLY | (follower->measure ? READ_MEASURE : 0U);
	struct display display;
	struct result result;
	enum display_state state = peek(output, followed->fd, &display.mode);

	if (state == DISPLAY_ON && followed->on && same_timing(&display.mode, &followed->mode))
		return;
	if (state == DISPLAY_ON)
		state = read_display(output, followed->fd, how, &display);

	if (state == DISPLAY_ON) {
		judge_display(&result, output, &display);
		report_add(follower->report, &result);
		followed->mode = display.mode;
	} else if (state == DISPLAY_NO_ACCESS && !followed->denied) {
		report_error(follower->report, "%s: %s", output->card, card_error(errno));
		followed->denied = true;
	} else if (followed->on && follower->tell_dark) {
		printf("%s, %s: dark\n\n", output->spec->name, output->name);
	}

	followed->on = state == DISPLAY_ON;
	fflush(stdout);
}

static void poll_outputs(struct follower *follower)
{
	const struct outputs *outputs = find_outputs(follower->selection);

	for (unsigned int i = 0; i < outputs->count; i++)
		poll_output(follower, &outputs->list[i]);
}

/* What is on already has not become active. */
static void note_starting_modes(struct follower *follower)
{
	const struct outputs *outputs = find_outputs(follower->selection);

	for (unsigned int i = 0; i < outputs->count; i++) {
		const struct output *output = &outputs->list[i];
		struct followed *followed = find_followed(follower, output);

		/* Opening it later could take DRM master just as the command reaches for it. */
		if (!output->described && output_is_on(output))
			followed->fd = card_open(output);
		followed->on = peek(output, followed->fd, &followed->mode) == DISPLAY_ON;
	}
}

static pid_t start(const struct report *report, char * const *command)
{
	posix_spawn_file_actions_t actions;
	pid_t child;
	int error;

	posix_spawn_file_actions_init(&actions);
	if (report->format != FORMAT_TEXT)
		posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
	error = posix_spawnp(&child, command[0], &actions, NULL, command, environ);
	posix_spawn_file_actions_destroy(&actions);
	errno = error;

	return error ? -1 : child;
}

/* Returns whether the command succeeded. */
static bool follow_command(struct follower *follower, char * const *command)
{
	pid_t child = start(follower->report, command);
	int status = 0;

	if (child < 0) {
		report_error(follower->report, "cannot run '%s': %s", command[0], strerror(errno));
		return false;
	}

	while (!waitpid(child, &status, WNOHANG)) {
		int signal = pause_for_signal(COMMAND_POLL_MS);

		if (signal)
			kill(child, signal);
		poll_outputs(follower);
	}

	if (WIFSIGNALED(status))
		report_error(follower->report, "'%s' was ended by a signal: %s", command[0],
			     strsignal(WTERMSIG(status)));
	else if (status)
		report_error(follower->report, "'%s' failed with exit status %d", command[0],
			     WEXITSTATUS(status));

	return !status;
}

void check_during(struct report *report, const struct selection *selection, bool measure,
		  char * const *command)
{
	struct follower follower = { report, selection, measure };
	bool succeeded;

	/* An ignored SIGCHLD is inherited, and would hide how the command ended. */
	signal(SIGCHLD, SIG_DFL);
	catch_signals();
	note_starting_modes(&follower);
	succeeded = follow_command(&follower, command);

	/* Setting the mode that was on already changes nothing that can be seen. */
	if (succeeded && !report->results && !report->num_errors) {
		complain("no new mode became active, so the present one is judged");
		check_live(report, selection, measure);
	}

	for (unsigned int i = 0; i < follower.count; i++)
		if (follower.list[i].fd >= 0)
			close(follower.list[i].fd);
}

void check_until_signal(struct report *report, const struct selection *selection, bool measure)
{
	struct follower follower = { report, selection, measure, report->format == FORMAT_TEXT };
	const char *problem = find_outputs(selection)->problem;

	catch_signals();
	if (*problem)
		complain("waiting: %s", problem);

	do {
		poll_outputs(&follower);
	} while (!pause_for_signal(WATCH_POLL_MS) && !ferror(stdout));

	if (!report->results)
		report_error(report, "no mode was active; 'cmo-panel doctor' says why");
}
