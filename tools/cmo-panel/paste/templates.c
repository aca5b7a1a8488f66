// SPDX-License-Identifier: GPL-2.0-only

#include "paste/modes.h"
#include "paste/templates.h"

#define RUN_MODETEST "run 'modetest -p'"

static const char modeline[] = "modeline";
static const char kmsprint[] = KMSPRINT_FORMAT;

static const char plain_drm_info[] = "plain drm_info output lacks timings; run 'drm_info -j'";
static const char plain_modetest[] = "'modetest -s' prints no timings; " RUN_MODETEST;
static const char clk_summary[] = "clk_summary has clocks but no timings; " RUN_MODETEST;

#define LATER_TIMINGS	" %t %t %t %t %t %t %t"
#define KERNEL_TAIL	" %r %k %t? %t %t %t! %t %t %t %t$ 0x%x 0x%f"
#define I915_TIMINGS	" hdisp %t hss %t hse %t htot %t vdisp %t vss %t vse %t vtot %t"
#define MODELINE_TAIL	" %m %t?" LATER_TIMINGS "$%F"
#define MODETEST_TAIL	"%r %t?" LATER_TIMINGS "{ %k}$ flags:!%F ;"
#define XRANDR_V	"v: height %t start %t end %t total %t$ clock"
#define XRANDR_H	" %t start %t end %t total %t~" XRANDR_V

#define H_AND_V		" H: %t %t %t %t V: %t %t %t %t$"
#define KMSPRINT	"%ux%u{i^}{@%r} %m %0/!%1/%2/%3{/%n} %4/%5/%6/%7{/%n} %r ($"
#define KMSPRINT_X	"%ux%u{i^}{@%u.%u} %k %t" LATER_TIMINGS " %r 0x!%f 0x$"
#define FB_VIDEOMODE	", %r, %0, %4, %p, %3, %1, %7, %5, %2, %6,!$%N"
#define EDID_V		"Vfront %5 Vsync %6 Vback %7 Vpol %V{ Vborder %7}$"
#define XORG_V		"v_active: %t v_sync: %t v_sync_end %t v_blanking: %t$"
#define PI_TIMINGS	"_timings = %0! %u %1 %2 %3 %4 %u %5 %6 %7 %u %u %u %r %i %h %u$"

const struct rule text_rules[] = {
	/* libdrm 2.4.71 added the clock, and 2.4.101 the index. Names may be empty. */
	{ "#%u {%n }" MODETEST_TAIL, MODE, MODETEST_FORMAT },
	{ "%s " MODETEST_TAIL, MODE, MODETEST_FORMAT },
	{ MODETEST_TAIL, MODE, MODETEST_FORMAT },
	{ "#%u %s! " MODETEST_TAIL, MODE_IN_LIST, MODETEST_FORMAT },
	{ "#%u%z!", MODE_IN_LIST, MODETEST_FORMAT },
	{ "%s%z!", MODE_IN_LIST, MODETEST_FORMAT },
	{ "%u %u flags:%F ; type:!", MODE, MODETEST_FORMAT },
	{ "name refresh (Hz)", OFFERED },
	{ "CRTCs:", IN_USE },
	{ "%u %u (%u,%u) (%ux%u)", CRTC_ROW },
	{ "(%u,%u) (%ux%u)", IN_USE },
	{ "%u %u %n 0x%x 0x%x", ENCODER_ROW },
	{ "Connectors:", OTHER_SECTION },
	{ "Planes:", OTHER_SECTION },
	{ "%u %u connected %n", NAME_OUTPUT, MODETEST_FORMAT },
	{ "%u %u disconnected %n", NAME_OUTPUT, MODETEST_FORMAT },
	{ "%u %u unknown %n", NAME_OUTPUT, MODETEST_FORMAT },
	{ "setting mode %s on connectors", HINT, plain_modetest },

	/* Older kernels put the mode's id before its name. */
	{ "Modeline %u:!\"%q\"" KERNEL_TAIL, MODE, KERNEL_FORMAT },
	{ "Modeline \"%q\":!" KERNEL_TAIL, MODE, KERNEL_FORMAT },
	{ "mode: %u:\"!%q\"" KERNEL_TAIL, MODE, KERNEL_FORMAT },
	{ "mode: \"%q\":!" KERNEL_TAIL, MODE, KERNEL_FORMAT },
	{ "mode: \"%z!", MODE, KERNEL_FORMAT },
	{ "\"%q\":" KERNEL_TAIL, MODE, KERNEL_FORMAT },
	{ ":\"%q\"" KERNEL_TAIL, MODE, KERNEL_FORMAT },
	{ ":\"%q\" freq! %r clock %k" I915_TIMINGS "$ type 0x%x flags 0x%f", MODE, KERNEL_FORMAT },
	{ "[CONNECTOR:%u:%n probed modes", NAME_OUTPUT, KERNEL_FORMAT },
	{ "crtc[%u]: %n", NAME_CRTC },
	{ "enable=1", IN_STATE },
	{ "enable=yes", IN_STATE },
	{ "CRTC %u: pipe:", IN_STATE },
	{ "_active=", IGNORE },
	{ "active=1", STATE_ACTIVE },
	{ "active=yes", STATE_ACTIVE },
	{ "active=0", STATE_IDLE },
	{ "active=no", STATE_IDLE },
	{ "set mode from userspace", NEXT_ACTIVE },
	{ "Rejected mode", NEXT_REJECTED },
	{ "Invalid mode", NEXT_REJECTED },
	{ "mode not supported:", NEXT_REJECTED },
	{ "Not using %n mode:", LAST_REJECTED },
	{ "clock (%u Hz)", LDB_RATE },
	{ "does not match requested LVDS clock: %u Hz", LDB_WARNING },
	{ "does not match requested LVDS", LDB_WARNING },
	{ UNLOCKED_PLL, PLL_UNLOCKED },

	{ "Modeline \"!%q\"{x%r}" MODELINE_TAIL, MODE, modeline },
	{ "Modeline %n %m %t!" LATER_TIMINGS "$%F", MODE, modeline },
	{ "newmode %n %m %t!" LATER_TIMINGS "$%F", MODE, modeline },
	{ "\"%q\"{x%r}" MODELINE_TAIL, MODE, modeline },
	{ "modeline %m %t %t! %t %t %t %t %t %t$%F", MODE, modeline },
	{ "mode = %m %t %t %t! %t %t %t %t %t$%F", MODE, modeline },
	{ "%u %u {+}{-}hsync!", MODE, modeline },
	{ "modes for output %n", NAME_OUTPUT, modeline },

	{ "(0x%x) %m MHz!%F~h: width" XRANDR_H, MODE, XRANDR_FORMAT },
	{ "%s (0x%z!", MODE, XRANDR_FORMAT },
	{ "h: width!" XRANDR_H, MODE, XRANDR_FORMAT },
	{ "v: height %u start!", MODE, XRANDR_FORMAT },
	{ "Screen %u: minimum", HINT, PLAIN_XRANDR_HINT },
	{ "%s %r*", HINT, PLAIN_XRANDR_HINT },

	{ "Crtc %u (%u) " KMSPRINT, RUNNING_MODE, kmsprint },
	{ "Crtc %u (%u) " KMSPRINT_X, RUNNING_MODE, kmsprint },
	{ KMSPRINT, MODE, kmsprint },
	{ KMSPRINT_X, MODE, kmsprint },
	{ "(crtcs:", IGNORE },
	{ "Connector %u (%u) %n", NAME_OUTPUT, kmsprint },

	/* The frame buffer has the back porch first. */
	{ "geometry %0 %4 %u %u %u timings! %p %3 %1 %7 %5 %2 %6$%N", MODE, "fbset" },
	{ "\"%q\"" FB_VIDEOMODE, MODE, "c" },
	{ "NULL" FB_VIDEOMODE, MODE, "c" },
	{ "DRM_MODE(\"%q\", %n %k, %t,! %t, %t, %t, %u, %t, %t, %t, %t,$%N", MODE, "c" },
	{ "%0x%4 h_sync,r,l:! %2,%1,%3 v_sync,l,u: %6,%5,%7 pixclock=%h Hz$", RUNNING_MODE,
	  "mxc-fb" },

	/* The first matches the end of "real_clk" too, which is what the panel gets. */
	{ "clk[%k] type[%x] flag[%f]!" H_AND_V, RUNNING_MODE, "rockchip" },
	{ "real_dclk[%k kHz]!~flag[%f]" H_AND_V, RUNNING_MODE, "rockchip" },
	{ "Detailed mode clock %k kHz,! flags[%f]" H_AND_V, MODE, "u-boot" },

	{ "dpi" PI_TIMINGS, MODE, "config.txt" },
	{ "hdmi" PI_TIMINGS, MODE, "config.txt" },
	{ "# dpi_timings", IGNORE },
	{ "# hdmi_timings", IGNORE },

	/* A border makes the mode unknown, as this template does not count it. */
	{ "DTD {%u}: %0x%4{i^} %r Hz %n %n kHz %m MHz!~Hfront %1 Hsync %2 Hback %3 Hpol %H "
	  EDID_V, MODE, "edid-decode" },
	{ "clock: %m MHz Image Size:!~h_active: %t h_sync: %t h_sync_end %t h_blank_end %t~"
	  XORG_V, MODE, "xorg-edid" },

	{ "video modes:", HINT, "Weston's log lacks timings; " RUN_MODETEST },
	{ "%s px, %r Hz", HINT, "wlr-randr's output lacks timings; " RUN_MODETEST },
	{ "Current mode: %s @", HINT, "swaymsg's output lacks timings; " RUN_MODETEST },
	{ "mode=%s", LAST_HINT, "this weston.ini only names a mode; " RUN_MODETEST },
	{ "video=", LAST_HINT, "a kernel command line lacks timings; " RUN_MODETEST },
	{ "clk_summary", LAST_HINT, clk_summary },
	{ "count rate accuracy", LAST_HINT, clk_summary },
	{ "00 ff ff ff ff ff ff 00", LAST_HINT, EDID_HINT },

	{ "Node: /dev/dri/", HINT, plain_drm_info },
	{ "\xe2\x94\x80Modes", HINT, plain_drm_info },
	{ "\xe2\x94\x80Mode: %s", HINT, plain_drm_info },
	{ 0 }
};
