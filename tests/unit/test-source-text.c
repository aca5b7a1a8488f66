// SPDX-License-Identifier: GPL-2.0-only
/* Print random modes in every text format, mangle the text, and read it back. */

#include "base/fixed.h"
#include "test-source.h"

#define ROUNDS		60
#define NUM_MODES	3
#define ACTIVE		1	/* the one that a format marks, if it can */

struct text {
	char bytes[32768];
	size_t size;
};

static void PRINTF(2) put(struct text *text, const char *format, ...)
{
	size_t room = sizeof(text->bytes) - text->size;
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(text->bytes + text->size, room, format, args);
	va_end(args);
	assert_in_range(length, 0, room - 1);
	text->size += (size_t)length;
}

/* Each of these lasts until its next call. */
static const char *name(const struct cmo_mode *m)
{
	static char text[NUMBER_SIZE];

	snprintf(text, sizeof(text), "%ux%u%s", m->hdisplay, m->vdisplay, m->interlace ? "i" : "");

	return text;
}

static const char *timings(const struct cmo_mode *m)
{
	static char text[MODE_TEXT_SIZE];

	return strchr(format_mode(text, m), ' ') + 1;
}

static double frame_hz(const struct cmo_mode *m)
{
	return m->clock_khz * 1000.0 / m->htotal / m->vtotal;
}

static double field_hz(const struct cmo_mode *m)
{
	return frame_hz(m) * (m->interlace ? 2 : 1);
}

static void put_modetest_tail(struct text *text, const struct cmo_mode *m)
{
	put(text, " %s %u flags: phsync, nvsync%s; type: driver\n", timings(m),
	    m->clock_khz, m->interlace ? ", interlace" : "");
}

static void modetest_unindexed(struct text *text, const struct cmo_mode *m, bool active)
{
	put(text, "%s  %s %.0f",
	    active ? "CRTCs:\nid\tfb\tpos\tsize\n31\t40\t(0,0)\t(0x0)\n" :
		     "Connectors:\n33\t32\tconnected\tLVDS-1 \t290x180\t\t1\t32\n  modes:\n"
		     "\tname refresh (Hz) hdisp hss hse htot vdisp vss vse vtot)\n",
	    name(m), field_hz(m));
	put_modetest_tail(text, m);
}

/* A compositor need not name the mode that it sets. */
static void modetest_indexed(struct text *text, const struct cmo_mode *m, bool active)
{
	if (active)
		put(text, "CRTCs:\n  #0  nan 0 0 0 0 0 0 0 0 0 flags: ; type:\n%s  #0  %.2f",
		    "  props:\n31\t40\t(0,0)\t(0x0)\n", frame_hz(m));
	else
		put(text, "\tindex name refresh (Hz) hdisp hss hse htot vdisp vss vse vtot\n"
		    "  #12 %s %.2f", name(m), frame_hz(m));
	put_modetest_tail(text, m);
}

static void put_kernel_tail(struct text *text, const struct cmo_mode *m)
{
	put(text, " %.0f %u %s 0x48 0x%x\n", field_hz(m), m->clock_khz, timings(m),
	    m->interlace ? 0x15 : 0xa);
}

static void old_kernel_log(struct text *text, const struct cmo_mode *m, bool active)
{
	put(text, "[    1.%06d] [drm:drm_mode_debug_printmodeline], Modeline 19:\"%s\"",
	    active, name(m));
	put_kernel_tail(text, m);
}

static void kernel_log(struct text *text, const struct cmo_mode *m, bool active)
{
	put(text, "<7>[ 12.5] lcdif 1000.lcd: [drm] %s mode: \"%s\":",
	    active ? "Rejected" : "Probed", name(m));
	put_kernel_tail(text, m);
}

static void debugfs_state(struct text *text, const struct cmo_mode *m, bool active)
{
	put(text, "crtc[31]: crtc-0\n\tenable=1\n\tactive=%d\n\tself_refresh_active=0\n"
	    "\tactive_changed=0\n\tmode: \"%s\":", active, name(m));
	put_kernel_tail(text, m);
}

static void xorg_log(struct text *text, const struct cmo_mode *m, bool active)
{
	put(text, "[  26.458] (II) modeset(0): Modeline \"%s\"x%.1f  %.2f  %s", name(m),
	    active ? 0 : field_hz(m), m->clock_khz / 1000.0, timings(m));
	put(text, " %s-hsync +vsync (48.6 kHz eP)\n", m->interlace ? "interlace " : "");
}

static void xorg_conf(struct text *text, const struct cmo_mode *m, bool active)
{
	put(text, "\t%s \"%s_60.00\" %.2f %s%s\n",
	    active ? "xrandr --newmode" : "ModeLine", name(m), m->clock_khz / 1000.0, timings(m),
	    m->interlace ? " Interlace" : "");
}

static void xrandr_verbose(struct text *text, const struct cmo_mode *m, bool active)
{
	put(text, "  %s (0x5e) %.3fMHz +HSync -VSync%s%s +preferred\n", name(m),
	    m->clock_khz / 1000.0, m->interlace ? " Interlace" : "", active ? " *current" : "");
	put(text, "        h: width  %4u start %4u end %4u total %4u skew    0 clock  49.50KHz\n",
	    m->hdisplay, m->hsync_start, m->hsync_end, m->htotal);
	put(text, "        v: height %4u start %4u end %4u total %4u           clock %6.2fHz\n",
	    m->vdisplay, m->vsync_start, m->vsync_end, m->vtotal, field_hz(m));
}

static void drm_info(struct text *text, const struct cmo_mode *m, bool active)
{
	put(text, "{ \"%s\": [ {\n  \"id\": 31,\n  \"%s {\n    \"clock\": %u,\n",
	    active ? "crtcs" : "connectors", active ? "mode\":" : "modes\": [", m->clock_khz);
	put(text, "\"hdisplay\": %u,\n\"hsync_start\": %u, \"hsync_end\": %u, \"htotal\": %u,\n",
	    m->hdisplay, m->hsync_start, m->hsync_end, m->htotal);
	put(text, "\"vdisplay\": %u, \"vsync_start\": %u, \"vsync_end\": %u, \"vtotal\": %u,\n",
	    m->vdisplay, m->vsync_start, m->vsync_end, m->vtotal);
	put(text, "    \"flags\": %d,\n    \"name\": \"%s\"\n  }%s\n} ] }\n",
	    m->interlace ? 21 : 5, name(m), active ? "" : " ]");
}

static void device_tree(struct text *text, const struct cmo_mode *m, bool active)
{
	put(text, "lcd {\n\tstatus = \"%s\";\n\tpanel-timing {\n\t\t/* hactive = <1>; */\n"
	    "\t\tclock-frequency = <1000000 %u000 2000000000>;\n",
	    active ? "okay" : "disabled", m->clock_khz);
	put(text, "hactive = <%u>; hfront-porch = <%u>; hsync-len = <%u>; hback-porch = <0x%x>;\n",
	    m->hdisplay, m->hsync_start - m->hdisplay, m->hsync_end - m->hsync_start,
	    m->htotal - m->hsync_end);
	put(text, "\t\tvactive = <%u>;\n\t\tvfront-porch = <%u>;\n\t\tvsync-len = <%u>;\n"
	    "\t\tvback-porch = <(%u - %u)>;\n%s\t};\n};\n", m->vdisplay,
	    m->vsync_start - m->vdisplay, m->vsync_end - m->vsync_start, m->vtotal, m->vsync_end,
	    m->interlace ? "\t\tinterlaced;\n" : "");
}

static const struct format {
	void (*print)(struct text *text, const struct cmo_mode *mode, bool active);
	bool marks_active;
} formats[] = {
	{ modetest_unindexed, true }, { modetest_indexed, true }, { old_kernel_log },
	{ kernel_log }, { debugfs_state, true }, { xorg_log }, { xorg_conf },
	{ xrandr_verbose, true }, { drm_info, true }, { device_tree, true },
};

/* Put a text before each line, and another for each line end. */
static void decorate(struct text *text, const char *prefix, const char *line_end)
{
	struct text old = *text;

	text->size = 0;
	for (char *at = old.bytes, *end; (end = strchr(at, '\n')); at = end + 1)
		put(text, "%s%.*s%s", prefix, (int)(end - at), at, line_end);
}

static void add_syslog_prefix(struct text *text)
{
	static const char * const prefixes[] = {
		"Sep  4 11:22:06 host /usr/libexec/gdm-x-session[1000]: ",
		"2024-04-22T23:47:11.123456+02:00 host kernel: ",
		"Jan  1 00:00:07 buildroot user.debug kernel: ",
		"[  123.456789] host sh[77]: ",
		"[Mon Apr 22 23:47:11 2024] ",
	};

	decorate(text, prefixes[random_between(0, ARRAY_SIZE(prefixes) - 1)], "\n");
}

static void wrap(struct text *text, bool between_words)
{
	size_t width = random_between(30, 100), column = 0;
	struct text old = *text;

	text->size = 0;
	for (const char *at = old.bytes; *at; at++) {
		size_t ahead = between_words ? strcspn(at + 1, "\n ") : 0;

		if (*at != '\n' && column + ahead >= width && (!between_words || *at == ' ')) {
			put(text, "\n");
			column = 0;
			if (between_words)
				continue;
		}
		put(text, "%c", *at);
		column = *at == '\n' ? 0 : column + 1;
	}
}

/* As grep --color does, also inside a number */
static void colour(struct text *text)
{
	struct text old = *text;

	text->size = 0;
	for (const char *at = old.bytes; *at; at++)
		put(text, "%s%c", random_between(0, 30) ? "" : "\033[01;31m\033[K", *at);
}

static void encode(struct text *text)
{
	u32 encoding = random_between(0, 5);
	struct text old = *text;
	int mark = encoding ? 0xfeff : 0;

	text->size = 0;
	if (encoding < 2) {
		put(text, "%s%s", mark ? "\xef\xbb\xbf" : "", old.bytes);
		return;
	}
	for (size_t i = 0; i <= old.size; i++) {
		int unit = i ? old.bytes[i - 1] : mark;

		put(text, "%c%c", encoding < 4 ? unit : unit >> 8, encoding < 4 ? unit >> 8 : unit);
	}
}

static void print_modes(struct text *text, const struct format *format,
			struct cmo_mode modes[NUM_MODES])
{
	text->size = 0;
	for (int i = 0; i < NUM_MODES; i++) {
		modes[i] = random_mode();
		format->print(text, &modes[i], i == ACTIVE);
	}
}

static void show(const struct text *text, const struct mode_list *list)
{
	fprintf(stderr, "%s\n%s\n", text->bytes, list->refusal);
	for (size_t i = 0; i < list->count; i++)
		fprintf(stderr, "line %lu: %s, active %d; %s\n", list->modes[i]->line,
			MODE_TEXT(&list->modes[i]->mode), list->modes[i]->active,
			list->modes[i]->missing);
}

static void expect_same(const struct text *text, const struct format *format,
			const struct cmo_mode modes[NUM_MODES])
{
	struct text encoded = *text;
	struct mode_list list;
	bool same;

	encode(&encoded);
	list = read_bytes(encoded.bytes, encoded.size);
	same = list.count == NUM_MODES;
	for (int i = 0; same && i < NUM_MODES; i++)
		same = is_same_mode(list.modes[i], &modes[i]) &&
		       list.modes[i]->active == (format->marks_active && i == ACTIVE);
	if (!same)
		show(text, &list);
	modes_free(&list);
	assert_true(same);
}

TEST(a_mangled_paste_reads_as_the_clean_file)
{
	static const char * const quotes[] = { "", "> ", ">> ", "> > ", "    " };
	static const char * const line_ends[] = { "\n", "\r\n", "\r", "\r\r\n", "\t\n", "\n\n" };

	for (size_t i = 0; i < ROUNDS * ARRAY_SIZE(formats); i++) {
		const struct format *format = &formats[i % ARRAY_SIZE(formats)];
		struct cmo_mode modes[NUM_MODES];
		struct text text;

		print_modes(&text, format, modes);
		if (!random_between(0, 2))
			add_syslog_prefix(&text);
		if (!random_between(0, 3))
			decorate(&text, ">\t", "\n");
		if (random_between(0, 3))
			wrap(&text, !random_between(0, 2));
		if (!random_between(0, 3))
			colour(&text);
		decorate(&text, quotes[random_between(0, ARRAY_SIZE(quotes) - 1)],
			 line_ends[random_between(0, ARRAY_SIZE(line_ends) - 1)]);
		expect_same(&text, format, modes);
	}
}

/* The reader works through a window, and a mode may lie across its edge. */
TEST(a_mode_is_found_at_any_offset_with_its_line)
{
	static char log[70000];

	for (size_t start = 64440; start < 65600; start += random_between(1, 40)) {
		struct cmo_mode mode = random_mode();
		struct text text = { .size = 0 };
		struct mode_list list;

		kernel_log(&text, &mode, false);
		memset(log, '\n', sizeof(log));
		memcpy(log + start, text.bytes, text.size);
		list = read_bytes(log, sizeof(log));
		assert_int_equal(list.count, 1);
		assert_true(is_same_mode(list.modes[0], &mode));
		assert_int_equal(list.modes[0]->line, start + 1);
		modes_free(&list);
	}
}

TEST(a_cut_never_gives_another_mode)
{
	for (size_t i = 0; i < 2 * ARRAY_SIZE(formats); i++) {
		const struct format *format = &formats[i % ARRAY_SIZE(formats)];
		struct cmo_mode mode = random_mode();
		struct text text = { .size = 0 };
		bool seen = false;

		mode.interlace = i >= ARRAY_SIZE(formats);
		format->print(&text, &mode, random_between(0, 1));

		for (size_t size = 1; size <= text.size; size++) {
			struct mode_list list = read_bytes(text.bytes, size);
			bool right = list.count || !seen;

			for (size_t n = 0; n < list.count; n++) {
				right &= is_same_mode(list.modes[n], &mode) ||
					 is_part_of_mode(list.modes[n], &mode);
				/* Once a number of it shows, the mode may not vanish again. */
				seen |= list.modes[n]->mode.hdisplay > 0;
			}
			if (!right) {
				text.bytes[size] = '\0';
				show(&text, &list);
			}
			modes_free(&list);
			assert_true(right);
		}
		assert_true(seen);
	}
}

TEST(a_lost_line_never_gives_another_mode)
{
	for (size_t i = 0; i < ROUNDS * ARRAY_SIZE(formats) / 2; i++) {
		struct cmo_mode modes[NUM_MODES];
		struct mode_list list;
		struct text text;
		char *start, *end;
		bool right = true;

		print_modes(&text, &formats[i % ARRAY_SIZE(formats)], modes);
		end = strchr(text.bytes + random_between(0, (u32)text.size - 1), '\n');
		start = memrchr(text.bytes, '\n', (size_t)(end - text.bytes));
		start = start ? start : text.bytes;
		memset(start, ' ', (size_t)(end - start));

		list = read_bytes(text.bytes, text.size);
		for (size_t n = 0; n < list.count; n++) {
			bool known = false;

			for (int m = 0; m < NUM_MODES; m++) {
				struct cmo_mode printed = modes[m];

				/* The lost line may be the one with the flag. */
				printed.interlace &= list.modes[n]->mode.interlace;
				known |= is_same_mode(list.modes[n], &printed) ||
					 is_part_of_mode(list.modes[n], &printed);
			}
			right &= known;
		}
		right &= list.count >= NUM_MODES - 1;
		if (!right)
			show(&text, &list);
		modes_free(&list);
		assert_true(right);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_mangled_paste_reads_as_the_clean_file),
		cmocka_unit_test(a_mode_is_found_at_any_offset_with_its_line),
		cmocka_unit_test(a_cut_never_gives_another_mode),
		cmocka_unit_test(a_lost_line_never_gives_another_mode),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
