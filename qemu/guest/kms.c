// SPDX-License-Identifier: GPL-2.0-only
/*
 * lab-kms CARD STEP...: a KMS client that does what modetest cannot. It asks
 * for the connector's modes only if a step needs them. After each step it waits
 * for the backlight, as a viewer would.
 *
 *   rate HZ			set the offered mode with that rate
 *   mode KHZ W TH H TV	set any mode
 *   off, on			DPMS
 *   hurry			from here on, do not wait for the backlight
 *   time			print how long the last step blocked, and when it returned, in ns
 *   write FILE TEXT
 *   run COMMAND		while still master; it must succeed
 *   random SEED COUNT		do COUNT things at random
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <math.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#define BACKLIGHT "/sys/class/backlight/panel/"
#define STATES "/sys/bus/platform/drivers/panel-cmo-lvds/*/sequence/state"

static int card;
static uint32_t crtc, connector, framebuffer;
static bool hurry;
static long long began_ns, ended_ns;

static void open_card(const char *path)
{
	uint32_t handle, pitch;
	drmModeRes *resources;
	uint64_t size;

	card = open(path, O_RDWR | O_CLOEXEC);
	resources = card < 0 ? NULL : drmModeGetResources(card);
	if (!resources)
		err(1, "%s", path);

	crtc = resources->crtcs[0];
	connector = resources->connectors[0];
	drmModeFreeResources(resources);

	if (drmModeCreateDumbBuffer(card, 1920, 1080, 32, 0, &handle, &pitch, &size) ||
	    drmModeAddFB(card, 1920, 1080, 24, 32, pitch, handle, &framebuffer))
		err(1, "no framebuffer");
}

static void set_mode(drmModeModeInfo *mode)
{
	if (drmModeSetCrtc(card, crtc, mode ? framebuffer : 0, 0, 0, &connector, !!mode, mode))
		err(1, "cannot set the mode");
}

/* With no rate, the pick chooses among the modes. */
static void set_offered(double hz, long pick)
{
	drmModeConnector *info = drmModeGetConnector(card, connector);

	for (int i = 0; info && i < info->count_modes; i++) {
		drmModeModeInfo *mode = &info->modes[i];

		if (hz > 0 ? fabs(mode->clock * 1e3 / mode->htotal / mode->vtotal - hz) < 0.004 :
			     i == pick % info->count_modes) {
			set_mode(mode);
			drmModeFreeConnector(info);
			return;
		}
	}

	errx(1, "no mode at %g Hz", hz);
}

static void set_custom(char **words)
{
	drmModeModeInfo mode = { .clock = (uint32_t)strtoul(words[0], NULL, 10) };
	uint16_t numbers[4];

	for (int i = 0; i < 4; i++)
		numbers[i] = (uint16_t)strtoul(words[i + 1], NULL, 10);

	mode.hdisplay = numbers[0];
	mode.hsync_start = (uint16_t)(numbers[0] + 2);
	mode.hsync_end = (uint16_t)(numbers[0] + 4);
	mode.htotal = numbers[1];
	mode.vdisplay = numbers[2];
	mode.vsync_start = (uint16_t)(numbers[2] + 1);
	mode.vsync_end = (uint16_t)(numbers[2] + 2);
	mode.vtotal = numbers[3];
	set_mode(&mode);
}

static void set_dpms(bool on)
{
	drmModeConnector *info = drmModeGetConnectorCurrent(card, connector);

	for (int i = 0; info && i < info->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(card, info->props[i]);

		if (!strcmp(property->name, "DPMS") &&
		    drmModeConnectorSetProperty(card, connector, property->prop_id,
						on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF))
			err(1, "cannot set DPMS");
		drmModeFreeProperty(property);
	}
	drmModeFreeConnector(info);
}

static void write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0 || write(fd, text, strlen(text)) < 0)
		err(1, "cannot write '%s' to %s", text, path);
	close(fd);
}

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static bool is_lighting(const char *path)
{
	int fd = open(path, O_RDONLY);
	char state[16] = "";

	if (fd < 0 || read(fd, state, sizeof(state) - 1) < 0)
		err(1, "%s", path);
	close(fd);

	return !strcmp(state, "lighting\n");
}

/* For every panel. Another panel driver has no state, and nothing left to do. */
static void wait_for_light(void)
{
	int tries = 1000;
	glob_t states;

	if (glob(STATES, 0, NULL, &states))
		return;

	for (size_t i = 0; i < states.gl_pathc; i++) {
		while (is_lighting(states.gl_pathv[i])) {
			if (!tries--)
				errx(1, "the backlight did not come on");
			usleep(20000);
		}
	}
	globfree(&states);
}

static void meddle_with_backlight(void)
{
	static const char * const levels[] = { "0", "1", "2", "128", "255" };

	if (lrand48() % 2)
		write_file(BACKLIGHT "brightness", levels[lrand48() % 5]);
	else
		write_file(BACKLIGHT "bl_power", lrand48() % 3 ? "0" : "4");
}

static void pause_at_random(void)
{
	usleep((useconds_t)(lrand48() % (lrand48() % 2 ? 20000 : 900000)));
}

static _Noreturn void meddle_for_ever(void)
{
	for (;;) {
		meddle_with_backlight();
		pause_at_random();
	}
}

/* A second process writes to the backlight all the while, so that it hits every wait. */
static void act_at_random(long seed, long count)
{
	pid_t meddler = fork();
	int status;

	if (meddler < 0)
		err(1, "fork");

	srand48(seed + !meddler);
	if (!meddler)
		meddle_for_ever();

	while (count--) {
		long choice = lrand48() % 20;

		if (choice < 5)
			set_offered(0, lrand48());
		else if (choice < 11)
			set_dpms(choice % 2);
		else if (choice < 12)
			set_mode(NULL);
		else if (choice < 13)
			write_file("/sys/power/state", "freeze");
		else if (choice < 17)
			meddle_with_backlight();
		else
			pause_at_random();

		/* Otherwise the next step may land in T5. */
		if (lrand48() % 5)
			wait_for_light();
	}

	kill(meddler, SIGKILL);
	if (waitpid(meddler, &status, 0) < 0 || !WIFSIGNALED(status))
		errx(1, "the second process failed");
}

static void run(const char *command)
{
	pid_t child = fork();
	int status;

	if (!child) {
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	if (waitpid(child, &status, 0) < 0 || status)
		errx(1, "failed: %s", command);
}

/* Returns how many words the step took. */
static int take(int count, char **words)
{
	if (!strcmp(words[0], "off") || !strcmp(words[0], "on")) {
		set_dpms(!strcmp(words[0], "on"));
		return 1;
	}
	if (!strcmp(words[0], "hurry")) {
		hurry = true;
		return 1;
	}
	if (!strcmp(words[0], "time")) {
		dprintf(STDOUT_FILENO, "%lld %lld\n", ended_ns - began_ns, ended_ns);
		return 1;
	}
	if (!strcmp(words[0], "write") && count >= 3) {
		write_file(words[1], words[2]);
		return 3;
	}
	if (!strcmp(words[0], "rate") && count >= 2) {
		set_offered(strtod(words[1], NULL), 0);
		return 2;
	}
	if (!strcmp(words[0], "run") && count >= 2) {
		run(words[1]);
		return 2;
	}
	if (!strcmp(words[0], "random") && count >= 3) {
		act_at_random(strtol(words[1], NULL, 10), strtol(words[2], NULL, 10));
		return 3;
	}
	if (!strcmp(words[0], "mode") && count >= 6) {
		set_custom(words + 1);
		return 6;
	}

	errx(2, "bad step: %s", words[0]);
}

int main(int argc, char **argv)
{
	if (argc < 3)
		errx(2, "usage: lab-kms CARD STEP...");

	open_card(argv[1]);
	for (int i = 2; i < argc;) {
		long long start_ns = now_ns();

		i += take(argc - i, argv + i);
		began_ns = start_ns;
		ended_ns = now_ns();
		if (!hurry)
			wait_for_light();
	}

	return 0;
}
