// SPDX-License-Identifier: GPL-2.0-only
/* NXP's LVDS display bridges (LDB) */

#include <strings.h>

#include "dt/graph.h"
#include "model/makers.h"
#include "model/parts.h"

#define FORMAT_CURE "give the channel the panel's fsl,data-mapping and fsl,data-width"

/* NXP's word for it. Its 18 bits are called "spwg". */
static const char *fsl_name(const struct cmo_mapping *mapping)
{
	return mapping->jeida && mapping->bits == 8 ? "jeida" : "spwg";
}

static const char *spell_fsl(char text[NOTE_SIZE], const struct cmo_mapping *mapping)
{
	return format_text(text, "make those \"%s\" and <%u>", fsl_name(mapping),
			   mapping->bits * 3);
}

static struct remedy fsl_remedy(const struct named_mapping *named,
				const struct cmo_mapping *mapping)
{
	return REMEDY(SET_TEXT(named->where.node, "fsl,data-mapping", fsl_name(mapping)),
		      SET_NUMBER(named->where.node, "fsl,data-width", mapping->bits * 3));
}

/* The drivers in NXP's kernels take what the node leaves out from the panel. */
void read_fsl_mapping(struct board *board, const struct dt_node *node)
{
	const struct cmo_mapping *wanted = board->panel.facts.mapping;
	const char *name = dt_string(node, "fsl,data-mapping");
	struct named_mapping named = {
		{ node, "fsl,data-mapping" }, .spell = spell_fsl, .remedy = fsl_remedy,
	};
	u32 width = wanted ? wanted->bits * 3 : 0;
	bool has_width = dt_u32(node, "fsl,data-width", &width);

	if (!name && has_width && wanted)
		name = fsl_name(wanted);
	if (!name || !width)
		return;

	for (const struct cmo_mapping *mapping = cmo_mappings; mapping->name; mapping++)
		if (mapping->bits * 3 == width && !strcasecmp(name, fsl_name(mapping)))
			named.mapping = mapping;
	snprintf(named.words, sizeof(named.words),
		 "fsl,data-mapping = \"%.32s\" and fsl,data-width = <%u>", name, width);
	add_named_mapping(&board->host, &named);
}

static void examine_format(struct board *board)
{
	const struct panel *panel = &board->panel;
	struct lvds_host *host = &board->host;
	bool is_named = dt_get(host->channel, "fsl,data-mapping");
	/* Where the panel's own mapping is faulty or not known, its rule says so. */
	bool panel_has_none = !panel->facts.mapping && !panel->unknown[0] && !is_own(panel) &&
			      !panel->driver->needs_mapping;
	struct where where = AT(host->channel, "fsl,data-mapping");
	u32 width = 0;

	dt_u32(host->channel, "fsl,data-width", &width);
	if (is_named && !width)
		*obstruct(&host->signal, CMO_FAIL, where,
			  panel_has_none ? FORMAT_CURE :
					   "remove fsl,data-mapping, and the host takes the panel's",
			  "%s has fsl,data-mapping without fsl,data-width, so its driver does not probe",
			  DT_PATH(host->channel)) = !panel->facts.mapping ? NO_REMEDY :
			REMEDY(REMOVE(host->channel, "fsl,data-mapping"));
	else if (panel_has_none && (!host->num_mappings || !host->mappings[0].mapping))
		obstruct(&host->signal, CMO_FAIL, where, FORMAT_CURE,
			 "neither the panel nor %s names a mapping that the driver knows, so it sets no mode",
			 DT_PATH(host->channel));
}

/* Its panel may only be on the wrong port. */
static bool has_sink(const struct dt_node *channel)
{
	dt_for_each_endpoint(endpoint, channel) {
		const struct dt_node *owner = dt_port_owner(dt_remote(endpoint));

		if (owner && !dt_disabled(owner) && !dt_is_compatible(owner, "fsl,imx*-ipu"))
			return true;
	}

	return false;
}

/* The two channels are one device, so they probe together or not at all. */
static void examine_other_channel(struct lvds_host *host)
{
	const struct dt_node *other = host->other_channel;
	const struct dt_node *output = dt_endpoint(other, first_output(host->row), 0);
	const struct dt_node *panel = dt_port_owner(dt_remote(output));

	if (other && (!panel || dt_disabled(panel)) && !dt_get(other, "fsl,data-mapping"))
		*obstruct(&host->probe, CMO_FAIL, AT(other, "status"),
			  "set its status to \"disabled\"",
			  "%s has no panel and no fsl,data-mapping, which stops both channels",
			  DT_PATH(other)) = has_sink(other) ? NO_REMEDY : REMEDY(DISABLE(other));
	else if (panel && !dt_disabled(panel) && !dt_get(panel, "compatible"))
		obstruct(&host->probe, CMO_FAIL, AT(panel, "compatible"), "add its compatible",
			 "%s has no compatible, so both channels wait for it forever",
			 DT_PATH(panel));
}

/* It reads fsl,data-width only with fsl,data-mapping, and then needs it. */
void read_imx6_ldb(struct board *board)
{
	struct lvds_host *host = &board->host;
	unsigned int kept = 0;

	for (unsigned int i = 0; i < host->num_mappings; i++)
		if (dt_get(host->mappings[i].where.node, host->mappings[i].where.property))
			host->mappings[kept++] = host->mappings[i];
	host->num_mappings = kept;

	examine_format(board);
	examine_other_channel(host);
	read_imx6_clock(board);
}

static void read_fsl_ldb(struct board *board)
{
	struct lvds_host *host = &board->host;
	u32 version = board->kernel.version;
	bool is_second = host->output && dt_port_id(host->output->parent) == 2;

	/* A node with no clocks is a sketch of a host, whose registers are nowhere. */
	if (dt_get(host->node, "clocks") && !dt_is_compatible(host->node->parent, "syscon"))
		obstruct(&host->probe, CMO_FAIL, AT_NODE(host->node),
			 "put it inside the block that the SoC's own tree has it in",
			 "%s takes its registers from its parent, which is no syscon",
			 DT_PATH(host->node));

	if (is_second && host->links.count == 1 && version < LINUX(6, 12))
		obstruct(&host->link, version && version <= LINUX(6, 1) ? CMO_FAIL : CMO_WARN,
			 AT_NODE(host->output), "use port 1, or name a newer kernel with --kernel",
			 "%s is the second link, which Linux 6.12 can use alone but 6.1 cannot",
			 DT_PATH(host->output));
}

void read_imx8mp_ldb(struct board *board)
{
	read_fsl_ldb(board);
	read_imx8mp_clock(board);
}

void read_imx93_ldb(struct board *board)
{
	read_fsl_ldb(board);
	read_imx93_clock(board);
}
