// SPDX-License-Identifier: GPL-2.0-only
/* What QEMU's i.MX6 lacks before a real board's tree can light its panel */

#include <dt-bindings/clock/imx6qdl-clock.h>
#include <linux/clk.h>
#include <linux/i2c.h>
#include <linux/io.h>
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_irq.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#define PLL5_NUMERATOR	0x020c80b0
/* The last megabyte, which boot.sh keeps from the kernel */
#define HDMI_IN_RAM	0x1ff00000
#define NUM_ADDRESSES	128

struct chip {
	u8 pointer;
	u8 registers[256];
};

struct bus {
	struct i2c_adapter adapter;
	struct chip chips[NUM_ADDRESSES];
};

/* The registers by which a power chip's driver knows it */
static const struct {
	const char *compatible;
	u8 offset, bytes[2];
} identities[] = {
	{ "dlg,da9062", 0x81, { 0x62, 0x22 } },
	{ "dlg,da9063", 0x81, { 0x61, 0x60 } },
	{ "fsl,pfuze100", 0, { 0x10 } },
	{ "fsl,pfuze200", 0, { 0x11 } },
	{ "fsl,pfuze3000", 0, { 0x30 } },
};

/* The transmitter's identity, its kind of PHY, and a locked PHY with a monitor plugged in */
static const struct {
	u16 offset;
	u8 value;
} hdmi_registers[] = {
	{ 0, 0x13 }, { 1, 0x0a }, { 2, 0xa0 }, { 3, 0xc1 }, { 6, 0xf2 }, { 0x3004, 0xf3 },
};

static void __iomem *numerator;

static void exchange(struct chip *chip, struct i2c_msg *message)
{
	bool reads = message->flags & I2C_M_RD;
	int i = 0;

	if (!reads && message->len)
		chip->pointer = message->buf[i++];

	for (; i < message->len; i++, chip->pointer++) {
		if (reads)
			message->buf[i] = chip->registers[chip->pointer];
		else
			chip->registers[chip->pointer] = message->buf[i];
	}
}

static int bus_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct bus *bus = i2c_get_adapdata(adapter);

	for (int i = 0; i < count; i++)
		exchange(&bus->chips[messages[i].addr % NUM_ADDRESSES], &messages[i]);

	return count;
}

static u32 bus_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm bus_algorithm = {
	.master_xfer = bus_transfer,
	.functionality = bus_functionality,
};

static int bus_probe(struct platform_device *pdev)
{
	struct bus *bus = devm_kzalloc(&pdev->dev, sizeof(*bus), GFP_KERNEL);

	if (!bus)
		return -ENOMEM;

	bus->adapter.algo = &bus_algorithm;
	bus->adapter.dev.parent = &pdev->dev;
	device_set_node(&bus->adapter.dev, dev_fwnode(&pdev->dev));
	strscpy(bus->adapter.name, KBUILD_MODNAME);
	i2c_set_adapdata(&bus->adapter, bus);

	return devm_i2c_add_adapter(&pdev->dev, &bus->adapter);
}

static const struct of_device_id bus_matches[] = {
	{ .compatible = "fsl,imx21-i2c" },
	{ .compatible = "i2c-gpio" },
	{ }
};

static struct platform_driver bus_driver = {
	.probe = bus_probe,
	.driver = { .name = "lab-i2c", .of_match_table = bus_matches },
};

static void give_identity(struct i2c_client *client)
{
	struct bus *bus = i2c_get_adapdata(client->adapter);
	struct chip *chip = &bus->chips[client->addr % NUM_ADDRESSES];

	for (size_t i = 0; i < ARRAY_SIZE(identities); i++)
		if (of_device_is_compatible(client->dev.of_node, identities[i].compatible))
			memcpy(&chip->registers[identities[i].offset], identities[i].bytes,
			       sizeof(identities[i].bytes));
}

/* QEMU's GPIO inputs are all low, so a chip's real interrupt would never end. */
static void silence_interrupt(struct i2c_client *client)
{
	int irq;

	if (of_irq_get(client->dev.of_node, 0) == -EINVAL)
		return;

	irq = irq_alloc_desc_from(1, NUMA_NO_NODE);
	if (irq < 0)
		return;

	irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_simple_irq);
	irq_clear_status_flags(irq, IRQ_NOREQUEST);
	client->init_irq = irq;
}

static int on_i2c_event(struct notifier_block *block, unsigned long event, void *dev)
{
	struct i2c_client *client = i2c_verify_client(dev);

	if (event != BUS_NOTIFY_ADD_DEVICE || !client || !client->dev.of_node ||
	    client->adapter->algo != &bus_algorithm)
		return NOTIFY_DONE;

	give_identity(client);
	silence_interrupt(client);

	return NOTIFY_OK;
}

static struct notifier_block i2c_events = { .notifier_call = on_i2c_event };

/* QEMU toggles the bits that are written to the numerator, so it has to start from zero. */
static int on_pll5_event(struct notifier_block *block, unsigned long event, void *change)
{
	if (event == PRE_RATE_CHANGE)
		writel(readl(numerator), numerator);

	return NOTIFY_OK;
}

static struct notifier_block pll5_events = { .notifier_call = on_pll5_event };

static int __init mend_pll5(void)
{
	struct of_phandle_args pll5 = { .args_count = 1, .args = { IMX6QDL_CLK_PLL5 } };
	struct clk *clock;

	pll5.np = of_find_compatible_node(NULL, NULL, "fsl,imx6q-ccm");
	clock = of_clk_get_from_provider(&pll5);
	of_node_put(pll5.np);
	if (IS_ERR(clock))
		return PTR_ERR(clock);

	numerator = ioremap(PLL5_NUMERATOR, sizeof(u32));

	return numerator ? clk_notifier_register(clock, &pll5_events) : -ENOMEM;
}

/* QEMU has no HDMI block, and the card waits for its driver. */
static int __init move_hdmi_to_ram(void)
{
	struct device_node *node __free(device_node) = of_find_node_by_name(NULL, "hdmi");
	struct platform_device *hdmi = node ? of_find_device_by_node(node) : NULL;
	struct resource *window = hdmi ? platform_get_resource(hdmi, IORESOURCE_MEM, 0) : NULL;
	void __iomem *ram;

	if (!window)
		return 0;

	ram = ioremap(HDMI_IN_RAM, resource_size(window));
	if (!ram)
		return -ENOMEM;

	for (size_t i = 0; i < ARRAY_SIZE(hdmi_registers); i++)
		writeb(hdmi_registers[i].value, ram + hdmi_registers[i].offset);
	iounmap(ram);
	window->end = HDMI_IN_RAM + resource_size(window) - 1;
	window->start = HDMI_IN_RAM;

	return 0;
}

static int __init imx6_init(void)
{
	return mend_pll5() ?: move_hdmi_to_ram() ?:
	       bus_register_notifier(&i2c_bus_type, &i2c_events) ?:
	       platform_driver_register(&bus_driver);
}
module_init(imx6_init);

MODULE_DESCRIPTION("The lab's stand-ins for an i.MX6 board's chips");
MODULE_LICENSE("GPL");
