# SPDX-License-Identifier: GPL-2.0-only

include $(BR2_EXTERNAL_CMO_PANEL_PATH)/package/cmo-panel/cmo-panel.mk
