// SPDX-License-Identifier: GPL-2.0-only
/*
 * One PWM output, recorded as its period and its high time. While it is disabled
 * the high time reads 0, and pwm-undefined says that a real pin could be anything.
 */

#include <linux/delay.h>
#include <linux/moduleparam.h>
#include <linux/of.h>
#include <linux/pwm.h>
#include <linux/version.h>

#include "lab.h"

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define pwmchip_parent(chip) ((chip)->dev)

static struct pwm_chip *lab_pwm_alloc(struct device *dev)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->base = -1;
	chip->npwm = 1;
	chip->of_xlate = of_pwm_xlate_with_flags;
	chip->of_pwm_n_cells = 3;

	return chip;
}
#else
#define lab_pwm_alloc(dev) devm_pwmchip_alloc(dev, 1, 0)
#endif

static unsigned int pwm_late_ms;
module_param(pwm_late_ms, uint, 0644);
MODULE_PARM_DESC(pwm_late_ms, "delay each start of the PWM, as a busy CPU would");

static int lab_pwm_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	return lab_fault(__func__);
}

static int lab_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct device *dev = pwmchip_parent(chip);
	struct pwm_state *output = dev_get_drvdata(dev);

	if (lab_fault(__func__))
		return -EIO;

	if (pwm_late_ms && state->duty_cycle && !output->duty_cycle)
		msleep(pwm_late_ms);

	*output = *state;
	lab_record(dev, "pwm-period", state->period);
	lab_record(dev, "pwm-undefined", !state->enabled);
	lab_record(dev, "pwm", state->enabled ? state->duty_cycle : 0);

	return 0;
}

static int lab_pwm_get_state(struct pwm_chip *chip, struct pwm_device *pwm,
			     struct pwm_state *state)
{
	*state = *(struct pwm_state *)dev_get_drvdata(pwmchip_parent(chip));

	return 0;
}

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
static void lab_pwm_read(struct pwm_chip *chip, struct pwm_device *pwm, struct pwm_state *state)
{
	lab_pwm_get_state(chip, pwm, state);
}

static void lab_pwm_remove(void *chip)
{
	pwmchip_remove(chip);
}

static int devm_pwmchip_add(struct device *dev, struct pwm_chip *chip)
{
	return pwmchip_add(chip) ?: devm_add_action_or_reset(dev, lab_pwm_remove, chip);
}

#define lab_pwm_get_state lab_pwm_read
#endif

static const struct pwm_ops lab_pwm_ops = {
	.request = lab_pwm_request,
	.apply = lab_pwm_apply,
	.get_state = lab_pwm_get_state,
};

static int lab_pwm_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct pwm_state *output;
	struct pwm_chip *chip;
	u32 period_ns = 0;

	output = devm_kzalloc(dev, sizeof(*output), GFP_KERNEL);
	chip = lab_pwm_alloc(dev);
	if (!output || IS_ERR(chip))
		return -ENOMEM;

	output->enabled = !of_property_read_u32(dev->of_node, "lab,boot-period-ns", &period_ns);
	output->period = period_ns;
	output->duty_cycle = period_ns / 2;
	lab_record_initial(dev, "pwm-period", output->period);
	lab_record_initial(dev, "pwm-undefined", !output->enabled);
	lab_record_initial(dev, "pwm", output->duty_cycle);

	dev_set_drvdata(dev, output);
	chip->ops = &lab_pwm_ops;

	return devm_pwmchip_add(dev, chip);
}

static const struct of_device_id lab_pwm_match[] = {
	{ .compatible = "lab,pwm" },
	{ }
};

struct platform_driver lab_pwm_driver = {
	.probe = lab_pwm_probe,
	.driver = {
		.name = "lab-pwm",
		.of_match_table = lab_pwm_match,
	},
};
