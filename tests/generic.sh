# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# Amendments that give the board of boards.sh to the kernel's generic drivers. Source it after that.

GENERIC="$NO_INVERTER"'
	/ { backlight: backlight { compatible = "gpio-backlight"; gpios = <&gpio 20 0>; }; };
	&panel { /delete-property/ sellvds-gpios; /delete-property/ odsel-gpios;
		/delete-property/ rpf-gpios; backlight = <&backlight>; };'
LVDS="$GENERIC $(timing 74250000 34 68 43)"'
	&panel { compatible = "acme,tv32", "panel-lvds"; width-mm = <709>; height-mm = <399>; };'
SIMPLE="$GENERIC"' &panel { compatible = "acme,row32"; /delete-property/ data-mapping; };'

# Leave ./linux, whose panel-simple knows two invented panels.
invent_linux() {
	mkdir -p linux/drivers/gpu/drm/panel
	cat >linux/drivers/gpu/drm/panel/panel-simple.c <<-'END'
		static const struct display_timing acme_row32_timing = {
			.pixelclock = { 60000000, 74250000, 82000000 },
			.hactive = { 1366, 1366, 1366 },
			.hfront_porch = { 10, 34, 200 },
			.hsync_len = { 32, 32, 32 },
			.hback_porch = { 10, 68, 200 },
			.vactive = { 768, 768, 768 },
			.vfront_porch = { 2, 43, 60 },
			.vsync_len = { 1, 4, 10 },
			.vback_porch = { 2, 10, 60 },
			.flags = DISPLAY_FLAGS_HSYNC_LOW | DISPLAY_FLAGS_DE_HIGH,
		};

		static const struct panel_desc acme_row32 = {
			.timings = &acme_row32_timing,
			.num_timings = 1,
			.bpc = 8,
			.size = { .width = 709, .height = 399 },
			.delay = { .prepare = 20, .enable = 200, .disable = 2, .unprepare = 500 },
			.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
			.bus_flags = DRM_BUS_FLAG_DE_HIGH,
			.connector_type = DRM_MODE_CONNECTOR_LVDS,
		};

		static const struct drm_display_mode acme_row7_mode = {
			.clock = 33260,
			.hdisplay = 800, .hsync_start = 840, .hsync_end = 968, .htotal = 1056,
			.vdisplay = 480, .vsync_start = 490, .vsync_end = 492, .vtotal = 525,
		};

		static const struct panel_desc acme_row7 = {
			.modes = &acme_row7_mode,
			.num_modes = 1,
			.bpc = 6,
			.bus_format = MEDIA_BUS_FMT_RGB666_1X7X3_SPWG,
			.connector_type = DRM_MODE_CONNECTOR_LVDS,
		};

		static const struct of_device_id platform_of_match[] = {
			{ .compatible = "acme,row32", .data = &acme_row32 },
			{ .compatible = "acme,row7", .data = &acme_row7 },
			{ }
		};
	END
}
