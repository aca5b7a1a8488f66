// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SN65DSI84 for ti-sn65dsi83, with its enable pin and an I2C bus that takes as
 * long as a real one. LVDS runs from the soft reset that follows the PLL's start,
 * until the PLL or the chip is switched off.
 */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>

#include "../lab-compat.h"
#include "soc.h"

#define SOFT_RESET		0x09
#define PLL_STATUS		0x0a
#define  LOCKED			BIT(7)
#define PLL_ENABLE		0x0d
#define FORMAT			0x18
#define  JEIDA			BIT(1)
#define  HAS_24_BITS		BIT(3)
#define  ONE_LINK		BIT(4)
#define LANES			0x1a
#define  EVEN_FIRST		BIT(6)
#define HACTIVE			0x20
#define VACTIVE			0x24
#define HSYNC			0x2c
#define VSYNC			0x30
#define HBACK			0x34
#define VBACK			0x36
#define HFRONT			0x38
#define VFRONT			0x3a
#define IRQ_STATUS		0xe5

static struct {
	struct i2c_adapter adapter;
	struct gpio_chip enable;
	u32 bus_hz;
	u8 regs[256], address;
} chip;

static u32 sn65_word(u8 address)
{
	return chip.regs[address] | chip.regs[address + 1] << 8;
}

/* The chip makes the blanking anew, so a porch that overflowed its register shows in the totals. */
static void sn65_start(void)
{
	const u8 *regs = chip.regs;
	u32 links = regs[FORMAT] & ONE_LINK ? 1 : 2;

	lab_record_format(links, regs[FORMAT] & HAS_24_BITS, regs[FORMAT] & JEIDA);
	lab_record(NULL, "even-first", !!(regs[LANES] & EVEN_FIRST));
	lab_record(NULL, "bridge-th",
		   sn65_word(HACTIVE) + links * (regs[HFRONT] + sn65_word(HSYNC) + regs[HBACK]));
	lab_record(NULL, "bridge-tv",
		   sn65_word(VACTIVE) + regs[VFRONT] + sn65_word(VSYNC) + regs[VBACK]);
	lab_record(NULL, "lvds", 1);
}

static void sn65_write(u8 address, u8 value)
{
	chip.regs[address] = value;
	if (address == SOFT_RESET && value && chip.regs[PLL_ENABLE])
		sn65_start();
	if (address == PLL_ENABLE && !value)
		lab_record(NULL, "lvds", 0);
}

static u8 sn65_read(u8 address)
{
	if (address == PLL_STATUS && chip.regs[PLL_ENABLE])
		return chip.regs[address] | LOCKED;

	return address == IRQ_STATUS ? 0 : chip.regs[address];
}

static int sn65_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_msg *message;
	int i;

	for (message = messages; message < messages + count; message++) {
		/* Nine clocks a byte, the chip's address included, with a start and a stop */
		unsigned long us = (9 * (message->len + 1) + 2) * USEC_PER_SEC / chip.bus_hz;

		usleep_range(us, us + 1);
		for (i = 0; i < message->len; i++) {
			if (message->flags & I2C_M_RD)
				message->buf[i] = sn65_read(chip.address++);
			else if (i)
				sn65_write(chip.address++, message->buf[i]);
			else
				chip.address = message->buf[0];
		}
	}

	return count;
}

static u32 sn65_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm sn65_algorithm = {
	.master_xfer = sn65_transfer,
	.functionality = sn65_functionality,
};

static int sn65_drive_enable(struct gpio_chip *enable, unsigned int line, int level)
{
	if (!level) {
		memset(chip.regs, 0, sizeof(chip.regs));
		lab_record(NULL, "lvds", 0);
	}

	return 0;
}

LAB_DEFINE_GPIO_SET(sn65_set_enable, sn65_drive_enable);

static int sn65_enable_direction(struct gpio_chip *enable, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

int lab_sn65dsi84_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;

	if (of_property_read_u32(dev->of_node, "clock-frequency", &chip.bus_hz))
		return -EINVAL;

	lab_record_initial(NULL, "lvds", 0);
	chip.enable = (struct gpio_chip) {
		.label = dev_name(dev),
		.parent = dev,
		.base = -1,
		.ngpio = 1,
		.get_direction = sn65_enable_direction,
		.direction_output = sn65_drive_enable,
		.set = sn65_set_enable,
	};
	chip.adapter.algo = &sn65_algorithm;
	chip.adapter.dev.parent = dev;
	chip.adapter.dev.of_node = dev->of_node;
	strscpy(chip.adapter.name, "lab", sizeof(chip.adapter.name));

	return devm_gpiochip_add_data(dev, &chip.enable, NULL) ?: i2c_add_adapter(&chip.adapter);
}
