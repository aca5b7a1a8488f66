// SPDX-License-Identifier: GPL-2.0-only

#include "base/fixed.h"
#include "paste/fields.h"

#define MOST_FRAME_RATE		200
#define USUAL_FRAME_RATE	60

/* The fields of either axis, from its first */
enum { ACTIVE, FRONT, SYNC, BACK, LEAD, START, END, TOTAL, FIELDS_PER_AXIS };

const struct key allwinner_keys[] = {
	{ "lcd_x", FIELD_WIDTH }, { "lcd_hspw", FIELD_HSYNC }, { "lcd_hbp", FIELD_HLEAD },
	{ "lcd_ht", FIELD_HTOTAL }, { "lcd_y", FIELD_HEIGHT }, { "lcd_vspw", FIELD_VSYNC },
	{ "lcd_vbp", FIELD_VLEAD }, { "lcd_vt", FIELD_VTOTAL }, { "lcd_dclk_freq", FIELD_MHZ },
	{ "lcd_used", FIELD_USED }, { "lcd_lvds_ch", FIELD_OLD_SOC },
	{ "lcd_lvds_if", FIELD_NEW_SOC }, { 0 }
};

/* What does not follow from the fields stays 0. */
static void read_axis(const struct mode_fields *fields, enum field first, u32 * const timings[4])
{
	s64 value[FIELDS_PER_AXIS];

	for (int i = 0; i < FIELDS_PER_AXIS; i++)
		value[i] = field_is_known(fields, first + (unsigned int)i) ?
			   (s64)fields->values[first + (unsigned int)i] : -1;

	if (value[ACTIVE] >= 0 && value[FRONT] >= 0)
		value[START] = value[ACTIVE] + value[FRONT];
	else if (value[TOTAL] >= 0 && value[LEAD] >= 0)
		value[START] = value[TOTAL] - value[LEAD];
	else if (value[TOTAL] >= 0 && value[SYNC] >= 0 && value[BACK] >= 0)
		value[START] = value[TOTAL] - value[SYNC] - value[BACK];
	if (value[START] >= 0 && value[SYNC] >= 0)
		value[END] = value[START] + value[SYNC];
	if (value[END] >= 0 && value[BACK] >= 0)
		value[TOTAL] = value[END] + value[BACK];

	for (int i = 0; i < 4; i++) {
		s64 timing = value[i ? START + i - 1 : ACTIVE];

		*timings[i] = timing < 0 ? 0 : timing > UINT32_MAX ? UINT32_MAX : (u32)timing;
	}
}

static u64 read_clock_khz(const struct mode_fields *fields, const struct cmo_mode *mode)
{
	const u32 *values = fields->values;
	u64 hz_or_rate = values[FIELD_HZ_OR_RATE];

	if (field_is_known(fields, FIELD_HZ))
		return values[FIELD_HZ] / 1000;
	if (field_is_known(fields, FIELD_KHZ))
		return values[FIELD_KHZ];
	if (field_is_known(fields, FIELD_MHZ))
		return values[FIELD_MHZ] * 1000ULL;
	if (field_is_known(fields, FIELD_PICOSECONDS))
		return picoseconds_to_khz(values[FIELD_PICOSECONDS]);
	if (!field_is_known(fields, FIELD_HZ_OR_RATE))
		return 0;
	if (hz_or_rate > MOST_FRAME_RATE)
		return hz_or_rate / 1000;

	return mode->htotal > UINT16_MAX ? 0 :
	       (hz_or_rate ? hz_or_rate : USUAL_FRAME_RATE) * mode->htotal * mode->vtotal / 1000;
}

/* The A10, A13 and A20 take twice the total. Returns a remark, or NULL. */
static const char *halve_allwinners_total(struct mode_fields *fields)
{
	u32 *total = &fields->values[FIELD_VTOTAL];
	bool is_old = field_is_known(fields, FIELD_OLD_SOC);

	if (field_is_known(fields, FIELD_NEW_SOC) && !is_old)
		return NULL;
	if (!is_old && *total / 2 <= fields->values[FIELD_HEIGHT])
		return "lcd_vt is taken for Tv; on the A10, A13 and A20 it must be twice that";

	*total /= 2;

	return "lcd_vt is taken for twice Tv, as on the A10, A13 and A20";
}

bool mode_from_fields(const struct mode_fields *given, struct found_mode *found)
{
	u32 named = given->known | given->unreadable;
	u32 sizes = 1U << FIELD_WIDTH | 1U << FIELD_HEIGHT;
	u32 timings = (1U << FIELD_INTERLACE) - (1U << FIELD_WIDTH);
	struct cmo_mode *mode = &found->mode;
	u32 *across[] = { &mode->hdisplay, &mode->hsync_start, &mode->hsync_end, &mode->htotal };
	u32 *down[] = { &mode->vdisplay, &mode->vsync_start, &mode->vsync_end, &mode->vtotal };
	struct mode_fields fields = *given;
	const char *remark = NULL;
	u64 clock_khz;

	/* An unused section is all zeros. */
	if (!(named & sizes) || !(named & timings & ~sizes) ||
	    (field_is_known(given, FIELD_WIDTH) && !given->values[FIELD_WIDTH]))
		return false;

	if (field_is_known(given, FIELD_MHZ) || field_is_known(given, FIELD_VLEAD))
		remark = halve_allwinners_total(&fields);
	if (field_is_known(given, FIELD_USED)) {
		found->active = given->values[FIELD_USED];
		remark = found->active ? remark : "lcd_used is 0";
	}
	if (remark)
		snprintf(found->remark, REMARK_SIZE, "%s", remark);

	read_axis(&fields, FIELD_WIDTH, across);
	read_axis(&fields, FIELD_HEIGHT, down);
	clock_khz = read_clock_khz(&fields, mode);
	mode->clock_khz = clock_khz > UINT32_MAX ? UINT32_MAX : (u32)clock_khz;
	mode->interlace |= fields.values[FIELD_INTERLACE] & 1;
	mode->doublescan |= fields.values[FIELD_INTERLACE] >> 1 & 1;
	mode->vscan = fields.values[FIELD_VSCAN] > 1 ? fields.values[FIELD_VSCAN] : 0;

	if (found->cut)
		mode_explain_missing(found, "the mode is cut short");
	else if (!mode_is_whole(mode))
		mode_explain_missing(found, given->unreadable ?
				     "a value is a macro, damaged or given twice" :
				     "the input does not give the whole mode");

	return true;
}
