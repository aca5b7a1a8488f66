# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What 'make shell' does in the guest

# shellcheck source=qemu/guest/lab.sh
. /lab.sh

# A board that does not come up is still worth a prompt, to find out why.
load_board
load
dmesg | grep panel-cmo-lvds

cat <<END

Linux $(uname -r), with a simulated $(tr '\0' '\n' <$SYSFS/of_node/compatible | head -n 1) behind ${SOC:-lab-host}. Try:

  cmo-panel check          judge the running mode and the power sequence
  cmo-panel doctor         find out why a panel is dark
  cmo-panel qualify        set and judge every mode
  modetest -M $(printf %-12s "$DRM_DRIVER") see what KMS shows
  blank; unblank           switch the display off and on
  lab_judge                judge the edges at the simulated board's pins
  exit                     leave the lab

The lab runs in real time here, so a busy machine can blur the measured clock.

END

ENV=/lab.sh PS1='lab# ' setsid cttyhack sh -i

# The board would print every edge as its last act.
echo 0 >/proc/sys/kernel/printk
