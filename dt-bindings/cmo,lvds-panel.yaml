# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/cmo,lvds-panel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Chi Mei Optoelectronics LVDS TV panels

maintainers:
  - Placeholder Maintainer <placeholder@example.invalid>

description:
  TFT panels with 8 bits per colour, timed by DE alone. Their strap pins are
  optional here, as a board may tie them itself. For every pin, logical 1 is pin
  high, whatever that selects on the model. Three models carry a CCFL inverter,
  which is described either by the properties here or by a backlight node.

properties:
  compatible:
    enum:
      - cmo,v260b3-p02
      - cmo,v296w1-l01
      - cmo,v315b1-l07
      - cmo,v320b1-l04
      - cmo,v420h1-l03

  power-supply:
    description: Vcc, which is 5 V, 12 V or 18 V depending on the model.

  data-mapping:
    enum:
      - jeida-24
      - vesa-24

  sellvds-gpios:
    description: SELLVDS, which selects the data mapping.
    maxItems: 1

  odsel-gpios:
    description: ODSEL or ODSEL1, which selects overdrive for 50 Hz or 60 Hz.
    maxItems: 1

  rpf-gpios:
    description: RPF, which turns the picture by 180 degrees.
    maxItems: 1

  inverter-supply:
    description: VBL, the inverter's 24 V.

  blon-gpios:
    description: BLON, which switches the lamps on.
    maxItems: 1

  pwms:
    description: E_PWM, which dims the lamps.
    maxItems: 1

  sel-gpios:
    description: SEL, which selects E_PWM.
    maxItems: 1

  err-gpios:
    description: ERR, an open collector that is released on a lamp fault.
    maxItems: 1

  backlight: true
  label: true
  panel-timing: true
  port: true
  ports: true
  rotation: true

required:
  - compatible
  - power-supply
  - data-mapping

dependencies:
  err-gpios: [blon-gpios]
  inverter-supply: [blon-gpios]
  pwms: [blon-gpios]
  sel-gpios: [blon-gpios]

allOf:
  - $ref: panel-common.yaml#

  - if:
      required:
        - blon-gpios
    then:
      properties:
        backlight: false

  - if:
      properties:
        compatible:
          const: cmo,v260b3-p02
    then:
      properties:
        odsel-gpios: false
        rpf-gpios: false
        blon-gpios: false

  - if:
      properties:
        compatible:
          const: cmo,v296w1-l01
    then:
      properties:
        sellvds-gpios: false
        odsel-gpios: false
        rpf-gpios: false
        blon-gpios: false

  - if:
      properties:
        compatible:
          const: cmo,v315b1-l07
    then:
      properties:
        rpf-gpios: false
        sel-gpios: false

  - if:
      properties:
        compatible:
          const: cmo,v320b1-l04
    then:
      properties:
        err-gpios: false

  - if:
      properties:
        compatible:
          const: cmo,v420h1-l03
    then:
      $ref: /schemas/display/lvds-dual-ports.yaml#
      properties:
        data-mapping:
          const: vesa-24
        sellvds-gpios: false
        err-gpios: false
        port: false
        ports:
          required:
            - port@0
            - port@1
          oneOf:
            - properties:
                port@0:
                  required: [dual-lvds-odd-pixels]
                port@1:
                  required: [dual-lvds-even-pixels]
            - properties:
                port@0:
                  required: [dual-lvds-even-pixels]
                port@1:
                  required: [dual-lvds-odd-pixels]
      required:
        - ports
    else:
      properties:
        ports: false
      required:
        - port

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    panel {
        compatible = "cmo,v320b1-l04";
        power-supply = <&panel_5v>;
        data-mapping = "jeida-24";
        sellvds-gpios = <&gpio 1 GPIO_ACTIVE_HIGH>;
        odsel-gpios = <&gpio 2 GPIO_ACTIVE_HIGH>;
        inverter-supply = <&inverter_24v>;
        blon-gpios = <&gpio 3 GPIO_ACTIVE_HIGH>;
        sel-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 6250000 0>;

        port {
            endpoint {
                remote-endpoint = <&lvds_out>;
            };
        };
    };

  - |
    panel {
        compatible = "cmo,v420h1-l03";
        power-supply = <&panel_18v>;
        data-mapping = "vesa-24";
        backlight = <&backlight>;

        ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;
                dual-lvds-odd-pixels;

                endpoint {
                    remote-endpoint = <&lvds_out0>;
                };
            };

            port@1 {
                reg = <1>;
                dual-lvds-even-pixels;

                endpoint {
                    remote-endpoint = <&lvds_out1>;
                };
            };
        };
    };
