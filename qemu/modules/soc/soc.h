/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LAB_SOC_H
#define LAB_SOC_H

#include <linux/bitfield.h>
#include <linux/io.h>
#include <linux/of.h>

#include "../lab.h"

#define LOW_HALF(word)	((word) & 0xffff)
#define HIGH_HALF(word)	((word) >> 16)

struct lab_timing {
	u32 hactive, vactive, th, tv;
	u32 divider;			/* of the clock that the controller is fed */
};

/* A display controller whose registers are RAM, so that its driver's writes are only seen later */
struct lab_controller {
	/* Set what does not read 0 after a reset. Optional. */
	void (*reset)(void __iomem *regs);
	/* Returns whether the driver has asked for a reset. Optional. */
	bool (*was_reset)(void __iomem *regs);
	/* Returns whether it is scanning out. */
	bool (*read_timing)(void __iomem *regs, struct lab_timing *timing);
	/* Record how the pixels leave the chip. Optional. */
	void (*record_format)(void __iomem *regs);
	/* Finish a frame, which is the last unless it is running. Returns whether to interrupt. */
	bool (*end_frame)(void __iomem *regs, bool running);
	/* The address of the primary plane, and its pitch in bytes */
	phys_addr_t (*find_plane)(void __iomem *regs, u32 *pitch);
};

/* A block of registers behind a regmap, where each write is seen as it happens */
struct lab_syscon {
	u32 reset_offset, reset_value;
	void (*written)(u32 offset, u32 value);
};

static inline void lab_record_format(u32 links, bool has_24_bits, bool jeida)
{
	lab_record(NULL, "links", links);
	lab_record(NULL, "24-bits", has_24_bits);
	lab_record(NULL, "jeida", jeida);
}

/* The board's transmitter is wired for VESA, unless the tree says otherwise. */
static inline void lab_record_parallel(bool has_24_bits, bool drives_on_falling_edge)
{
	lab_record_format(1, has_24_bits, of_property_read_bool(of_root, "lab,wired-for-jeida"));
	lab_record(NULL, "falling-edge", drives_on_falling_edge);
}

/* LVDS runs while the pads are on. A reset stops a splash, until the driver sets them again. */
void lab_set_pads(bool on);
void lab_reset_controller(void);

int lab_scanout_probe(struct platform_device *pdev, const struct lab_controller *controller);
int lab_syscon_probe(struct platform_device *pdev, const struct lab_syscon *syscon);

int lab_am62_oldi_probe(struct platform_device *pdev);
int lab_am65_oldi_probe(struct platform_device *pdev);
int lab_dsi_probe(struct platform_device *pdev);
int lab_dss_probe(struct platform_device *pdev);
int lab_grf_probe(struct platform_device *pdev);
int lab_lcdif_probe(struct platform_device *pdev);
int lab_ldb_probe(struct platform_device *pdev);
int lab_reset_probe(struct platform_device *pdev);
int lab_sn65dsi84_probe(struct platform_device *pdev);
int lab_tcon_probe(struct platform_device *pdev);
int lab_vc4_probe(struct platform_device *pdev);
int lab_vop_probe(struct platform_device *pdev);

#endif
