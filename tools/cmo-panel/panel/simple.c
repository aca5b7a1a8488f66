// SPDX-License-Identifier: GPL-2.0-only

#include <limits.h>
#include <linux/media-bus-format.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "panel/c-source.h"
#include "panel/simple.h"

#define SIMPLE_PATH	"drivers/gpu/drm/panel/panel-simple.c"
#define AUTOSUSPEND	"pm_runtime_set_autosuspend_delay("
#define READS_MAPPING	"panel_simple_override_nondefault_lvds_datamapping("
/* In every kernel that the driver builds for */
#define USUAL_AUTOSUSPEND_MS 1000
#define TEXT(string)	((struct c_text){ string, (int)strlen(string) })
#define FORMAT(macro)	{ macro, #macro }

struct simple_table {
	char *source;
	struct match {
		struct c_text compatible, entry;
	} *matches;
	size_t count;
	char release[32], dir[PATH_MAX];
};

static const struct {
	u32 code;
	const char *macro;
} formats[] = {
	FORMAT(MEDIA_BUS_FMT_RGB666_1X7X3_SPWG),
	FORMAT(MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA),
	FORMAT(MEDIA_BUS_FMT_RGB888_1X7X4_SPWG),
};

const struct cmo_mapping *mapping_of_format(u32 bus_format)
{
	for (const struct cmo_mapping *mapping = cmo_mappings; mapping->name; mapping++)
		if (mapping->lvds_format == bus_format)
			return mapping;

	return NULL;
}

/* By its quotes, so that an #if around an entry does not hide that it is there */
static void add_match(struct simple_table *table, struct c_text entry)
{
	const char *start = memchr(entry.start, '"', (size_t)entry.length);

	if (!start)
		return;

	table->matches = grow(table->matches, table->count + 1, sizeof(*table->matches));
	table->matches[table->count++] = (struct match){
		{ start + 1, (int)strcspn(start + 1, "\"") }, entry
	};
}

static void read_release(struct simple_table *table, const char *linux_dir)
{
	char path[PATH_MAX], line[256], version[8] = "", level[8] = "";
	FILE *file;

	snprintf(path, sizeof(path), "%s/Makefile", linux_dir);
	file = fopen(path, "re");
	for (int i = 0; file && i < 10 && fgets(line, sizeof(line), file); i++)
		if (sscanf(line, "VERSION = %7[0-9]", version) != 1)
			sscanf(line, "PATCHLEVEL = %7[0-9]", level);
	if (file)
		fclose(file);

	snprintf(table->release, sizeof(table->release), "%s.%s", version, level);
}

const char *source_dir(const struct simple_table *table)
{
	return table ? table->dir : NULL;
}

const char *source_release(const struct simple_table *table)
{
	return table ? table->release : "";
}

const struct simple_table *read_simple_table(const char *linux_dir, char why[MESSAGE_SIZE])
{
	static struct simple_table table;
	char path[PATH_MAX], reason[MESSAGE_SIZE];
	struct c_text list = { 0 };

	snprintf(path, sizeof(path), "%s/" SIMPLE_PATH, linux_dir);
	free(table.source);
	table.source = read_c_source(path, reason);
	table.count = 0;
	snprintf(table.dir, sizeof(table.dir), "%s", linux_dir);
	read_release(&table, linux_dir);
	if (table.source)
		list = c_definition(table.source, TEXT("platform_of_match"));
	for (struct c_text entry = { 0 }; c_next_item(list, &entry);)
		add_match(&table, entry);

	if (table.count)
		return &table;

	snprintf(why, MESSAGE_SIZE, SIMPLE_PATH ": %.900s",
		 table.source ? "it has no whole platform_of_match table" : reason);

	return NULL;
}

/* A member that is left out is 0. */
static void read_number(struct simple_row *row, struct c_text list, const char *name, u32 *value)
{
	struct c_text text = c_member(list, name);

	if (text.length && !c_number(text, value))
		row->unreadable = name;
}

static void read_polarities(struct dt_timing *timing, struct c_text flags)
{
	static const char * const words[][3] = {
		[DT_HSYNC] = { "HSYNC", "NHSYNC", "PHSYNC" },
		[DT_VSYNC] = { "VSYNC", "NVSYNC", "PVSYNC" },
		[DT_DE] = { "DE" },
		[DT_PIXELCLK] = { "PIXDATA" },
		[DT_SYNCCLK] = { "SYNC" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		for (int high = 0; high < 2; high++) {
			const char *level = high ? "HIGH" : "LOW";
			char word[2][64];

			if (i >= DT_PIXELCLK)
				level = high ? "POSEDGE" : "NEGEDGE";
			snprintf(word[0], sizeof(word[0]), "DISPLAY_FLAGS_%s_%s", words[i][0],
				 level);
			snprintf(word[1], sizeof(word[1]), "DRM_MODE_FLAG_%s",
				 words[i][1] ? words[i][1 + high] : "");
			if (c_has_word(flags, word[0]) || c_has_word(flags, word[1]))
				timing->active[i] = high ? CMO_HIGH : CMO_LOW;
		}
	}
}

static void read_windows(struct simple_row *row, struct c_text timing)
{
	static const char * const names[DT_TIMING_NUMBERS] = {
		"pixelclock", "hactive", "hfront_porch", "hsync_len", "hback_porch",
		"vactive", "vfront_porch", "vsync_len", "vback_porch",
	};

	for (size_t i = 0; i < DT_TIMING_NUMBERS; i++) {
		struct cmo_range *range = &row->facts.timing.numbers[i];
		struct c_text list = c_member(timing, names[i]), item = { 0 };
		u32 * const values[] = { &range->min, &range->typ, &range->max };

		for (size_t j = 0; j < ARRAY_SIZE(values); j++)
			if (!c_next_item(list, &item) || !c_number(item, values[j]))
				row->unreadable = names[i];
	}
}

static void read_mode(struct simple_row *row, struct c_text mode)
{
	static const char * const names[DT_TIMING_NUMBERS] = {
		"clock", "hdisplay", "hsync_start", "hsync_end", "htotal",
		"vdisplay", "vsync_start", "vsync_end", "vtotal",
	};
	u32 before = 0;

	for (size_t i = 0; i < DT_TIMING_NUMBERS; i++) {
		u32 value = 0, part;

		if (i == DT_HACTIVE || i == DT_VACTIVE)
			before = 0;
		if (!c_number(c_member(mode, names[i]), &value) || value < before ||
		    value > UINT32_MAX / 1000)
			row->unreadable = names[i];

		part = i == DT_CLOCK_HZ ? value * 1000 : value - before;
		row->facts.timing.numbers[i] = (struct cmo_range){ part, part, part };
		before = value;
	}
}

static void read_timing(struct simple_row *row, const char *source, struct c_text desc)
{
	struct c_text name = c_member(desc, "timings"), list, first;
	struct dt_timing *timing = &row->facts.timing;

	row->fixed_mode = !name.length;
	if (row->fixed_mode)
		name = c_member(desc, "modes");
	list = c_definition(source, name);
	first = list;

	row->facts.num_modes = 1;
	if (list.length && *list.start == '{') {
		first = (struct c_text){ 0 };
		c_next_item(list, &first);
		for (struct c_text item = first; c_next_item(list, &item);)
			row->facts.num_modes++;
	}

	if (row->fixed_mode)
		read_mode(row, first);
	else
		read_windows(row, first);
	if (!c_is_plain(first))
		row->unreadable = "timing";

	read_polarities(timing, c_member(first, "flags"));
	dt_sum_timing(timing);
	timing->mode.interlace = c_has_word(first, "DRM_MODE_FLAG_INTERLACE") ||
				 c_has_word(first, "DISPLAY_FLAGS_INTERLACED");
}

/* A timing names the edge that drives a signal. The panel samples it on the other. */
static void read_bus_flags(struct simple_row *row, struct c_text flags)
{
	static const struct {
		const char *word;
		int signal;
		enum cmo_level level;
	} words[] = {
		{ "DRM_BUS_FLAG_DE_HIGH", DT_DE, CMO_HIGH },
		{ "DRM_BUS_FLAG_DE_LOW", DT_DE, CMO_LOW },
		{ "DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE", DT_PIXELCLK, CMO_HIGH },
		{ "DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE", DT_PIXELCLK, CMO_LOW },
		{ "DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE", DT_PIXELCLK, CMO_LOW },
		{ "DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE", DT_PIXELCLK, CMO_HIGH },
		{ "DRM_BUS_FLAG_SYNC_DRIVE_POSEDGE", DT_SYNCCLK, CMO_HIGH },
		{ "DRM_BUS_FLAG_SYNC_DRIVE_NEGEDGE", DT_SYNCCLK, CMO_LOW },
		{ "DRM_BUS_FLAG_SYNC_SAMPLE_POSEDGE", DT_SYNCCLK, CMO_LOW },
		{ "DRM_BUS_FLAG_SYNC_SAMPLE_NEGEDGE", DT_SYNCCLK, CMO_HIGH },
	};

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (c_has_word(flags, words[i].word))
			row->bus_active[words[i].signal] = words[i].level;
}

bool simple_autosuspend_ms(const struct simple_table *table, u32 *ms)
{
	const char *call = table ? strstr(table->source, AUTOSUSPEND) : NULL;

	*ms = table ? 0 : USUAL_AUTOSUSPEND_MS;
	if (!call)
		return true;

	call = strchrnul(call, ',');
	call += strspn(call, ", \t\n");

	return c_number((struct c_text){ call, (int)strcspn(call, ")") }, ms);
}

static void read_desc(struct simple_row *row, const struct simple_table *table, struct c_text desc)
{
	static const char * const delays[NUM_PANEL_DELAYS] = {
		[DELAY_PREPARE] = "delay.prepare", [DELAY_ENABLE] = "delay.enable",
		[DELAY_DISABLE] = "delay.disable", [DELAY_UNPREPARE] = "delay.unprepare",
	};
	struct panel_facts *facts = &row->facts;

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (c_has_word(c_member(desc, "bus_format"), formats[i].macro))
			facts->mapping = mapping_of_format(formats[i].code);
	row->lvds_connector = c_has_word(desc, "DRM_MODE_CONNECTOR_LVDS");
	row->reads_mapping = row->lvds_connector && strstr(table->source, READS_MAPPING);
	row->lvds = row->lvds_connector || facts->mapping;
	row->parallel = !row->lvds && (c_member(desc, "connector_type").length ||
				       c_member(desc, "bus_format").length);

	read_timing(row, table->source, desc);
	read_number(row, desc, "bpc", &facts->bits);
	read_number(row, desc, "size.width", &facts->width_mm);
	read_number(row, desc, "size.height", &facts->height_mm);
	for (size_t i = 0; i < NUM_PANEL_DELAYS; i++)
		if (delays[i])
			read_number(row, desc, delays[i], &facts->delay_ms[i]);

	read_bus_flags(row, c_member(desc, "bus_flags"));
	if (!simple_autosuspend_ms(table, &facts->delay_ms[DELAY_AUTOSUSPEND]))
		row->unreadable = "autosuspend delay";
	if (!c_is_plain(desc))
		row->unreadable = "description";
}

/* The kernel takes the entry for the earliest of the node's strings. */
struct simple_row find_simple_row(const struct simple_table *table, const struct dt_node *node)
{
	struct simple_row row = { 0 };

	dt_for_each_string(compatible, table ? dt_get(node, "compatible") : NULL) {
		for (const struct match *match = table->matches;
		     match < table->matches + table->count; match++) {
			struct c_text data;

			if ((int)strlen(compatible) != match->compatible.length ||
			    strncasecmp(compatible, match->compatible.start,
					strlen(compatible)) != 0)
				continue;

			/* Such an entry has the driver read the node. */
			data = c_member(match->entry, "data");
			if (c_has_word(data, "NULL") || !strcmp(compatible, "panel-dpi"))
				continue;

			row.compatible = compatible;
			read_desc(&row, table, c_definition(table->source, data));
			if (!c_is_plain(match->entry))
				row.unreadable = "entry";
			if (row.unreadable)
				row.facts = (struct panel_facts){ 0 };

			return row;
		}
	}

	return row;
}
