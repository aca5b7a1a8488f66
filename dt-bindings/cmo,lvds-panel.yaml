# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/cmo,lvds-panel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LVDS TV panels from Chi Mei Optoelectronics and others

maintainers:
  - Placeholder Maintainer <placeholder@example.invalid>

description:
  The listed TFT panels have 8 bits per colour, and are timed by DE alone. Their
  strap pins are optional here, as a board may tie them itself. For each of
  those, logical 1 is pin high, whatever that selects on the model. Three models
  carry a CCFL inverter, which is described either by the properties here or by
  a backlight node. Any other panel with 6 or 8 bits and one or two links gives
  its limits in a datasheet node.

select:
  properties:
    compatible:
      contains:
        enum:
          - cmo,v260b3-p02
          - cmo,v296w1-l01
          - cmo,v315b1-l07
          - cmo,v320b1-l04
          - cmo,v420h1-l03
          - panel-lvds-tv
  required:
    - compatible

properties:
  compatible:
    oneOf:
      - description:
          A listed model. Some hosts choose their LVDS output only for a panel
          that has panel-lvds as its fallback.
        minItems: 1
        items:
          - enum:
              - cmo,v260b3-p02
              - cmo,v296w1-l01
              - cmo,v315b1-l07
              - cmo,v320b1-l04
              - cmo,v420h1-l03
          - const: panel-lvds
      - description:
          A sibling whose limits, pins and link order are all those of a listed
          model.
        minItems: 2
        items:
          - pattern: '^[a-z0-9-]+,'
          - enum:
              - cmo,v260b3-p02
              - cmo,v296w1-l01
              - cmo,v315b1-l07
              - cmo,v320b1-l04
              - cmo,v420h1-l03
          - const: panel-lvds
      - description: Any other panel, which the datasheet node describes.
        minItems: 2
        items:
          - pattern: '^[a-z0-9-]+,'
          - const: panel-lvds-tv
          - const: panel-lvds
      - minItems: 1
        items:
          - const: panel-lvds-tv
          - const: panel-lvds

  power-supply:
    description: Vcc, which is 5 V, 12 V or 18 V on the listed models.

  data-mapping:
    enum:
      - jeida-18
      - jeida-24
      - vesa-24

  data-mirror:
    type: boolean
    description: Each data lane carries its seven slots in reverse order.

  sellvds-gpios:
    description: SELLVDS, which selects the data mapping.
    maxItems: 1

  odsel-gpios:
    description: ODSEL or ODSEL1, which selects overdrive for 50 Hz or 60 Hz.
    maxItems: 1

  rpf-gpios:
    description: RPF, which turns the picture by 180 degrees.
    maxItems: 1

  enable-gpios:
    description:
      Active from after Vcc has risen until before it falls, and so for all the
      time that the signals run.
    maxItems: 1

  reset-gpios:
    description:
      Active while the panel is off. It is released after Vcc has risen and
      before the signals start.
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

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 255
    description:
      The brightness of the panel's own inverter until software sets another. 0
      is off and 1 is the least duty. If the bootloader left the PWM running,
      its duty is kept instead. Without pwms, every value but 0 means on.

  cmo,early-signals:
    type: boolean
    description:
      The host runs its LVDS signals from before it prepares the panel, or until
      after it has unprepared it, and nothing on the board gates them. Vcc is
      then switched on without delay, switched off late, and kept on through a
      change of mode. This shortens the time that an unpowered panel is driven,
      but it cannot meet the datasheet's power sequence. It is not needed for a
      host or a transmitter that the driver knows.

  cmo,pixel-clocks-khz:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      The only pixel clocks that the board can make, summed over the links, with
      the preferred one first.
    minItems: 1
    maxItems: 16

  datasheet:
    type: object
    description:
      The panel's limits, which are inclusive. Three numbers are a minimum, a
      typical value and a maximum, and one number in their place is a typical
      value with no known window. An interval of the power sequence is a minimum,
      a minimum and a maximum, or three numbers whose typical one is ignored. A
      limit that is not given is not known. A pin whose level is not given is one
      that the panel lacks.

    properties:
      model:
        description: The model, as on its label.

      active-pixels:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: Width and height.
        minItems: 2
        maxItems: 2
        items:
          minimum: 64
          maximum: 4096

      active-mm:
        description: Width and height of the active area.
        minItems: 2
        maxItems: 2
        items:
          minimum: 20
          maximum: 4000

      # Another binding has a list of phandles by this name, so it is decoded as a matrix.
      links:
        $ref: /schemas/types.yaml#/definitions/uint32-matrix
        description: The number of LVDS links, which is 1 by default.
        items:
          - items:
              - enum: [1, 2]

      # Another binding has an array by this name.
      bits:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: The bits for each colour, which are 8 by default.
        items:
          - enum: [6, 8]

      vcc-microvolt:
        description: Vcc.
        minItems: 1
        maxItems: 3
        items:
          minimum: 1500000
          maximum: 30000000

      vcc-absolute-max-microvolt:
        description: The Vcc past which the panel is damaged.
        minimum: 1500000
        maximum: 60000000

      vcc-ripple-microvolt:
        description: The most ripple on Vcc.
        minimum: 5000
        maximum: 3000000

      clock-khz:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: The pixel clock, summed over the links.
        oneOf:
          - maxItems: 1
          - minItems: 3
            maxItems: 3
        items:
          minimum: 5000
          maximum: 340000

      line-pixels:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: Th, the pixels in a whole line, summed over the links.
        oneOf:
          - maxItems: 1
          - minItems: 3
            maxItems: 3
        items:
          minimum: 64
          maximum: 8192

      frame-lines:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: Tv, the lines in a whole frame.
        oneOf:
          - maxItems: 1
          - minItems: 3
            maxItems: 3
        items:
          minimum: 64
          maximum: 8192

      hfront-porch:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: The horizontal front porch, in pixels over all links.
        oneOf:
          - maxItems: 1
          - minItems: 3
            maxItems: 3
        items:
          maximum: 4096

      hsync-len:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: The horizontal sync, in pixels over all links.
        oneOf:
          - maxItems: 1
          - minItems: 3
            maxItems: 3
        items:
          maximum: 4096

      hback-porch:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: The horizontal back porch, in pixels over all links.
        oneOf:
          - maxItems: 1
          - minItems: 3
            maxItems: 3
        items:
          maximum: 4096

      vfront-porch:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: The vertical front porch, in lines.
        oneOf:
          - maxItems: 1
          - minItems: 3
            maxItems: 3
        items:
          maximum: 4096

      vsync-len:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: The vertical sync, in lines.
        oneOf:
          - maxItems: 1
          - minItems: 3
            maxItems: 3
        items:
          maximum: 4096

      vback-porch:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: The vertical back porch, in lines.
        oneOf:
          - maxItems: 1
          - minItems: 3
            maxItems: 3
        items:
          maximum: 4096

      hsync-active:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: The level at which the horizontal sync is active.
        maximum: 1

      vsync-active:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: The level at which the vertical sync is active.
        maximum: 1

      de-active:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: The level at which DE is active.
        maximum: 1

      frame-rate-millihertz:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description:
          Pairs of a minimum and a maximum, rising and apart, or one typical rate.
        minItems: 1
        maxItems: 16
        items:
          minimum: 10000
          maximum: 250000

      typical-frame-rate-millihertz:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        description: One rate inside each of those windows.
        minItems: 1
        maxItems: 8
        items:
          minimum: 10000
          maximum: 250000

      line-rate-hz:
        description: The minimum and maximum line rate.
        minItems: 2
        maxItems: 2
        items:
          minimum: 5000
          maximum: 500000

      clock-jitter-ps:
        description: The most cycle-to-cycle jitter of a link's clock.
        minimum: 10
        maximum: 10000

      spread-spectrum-ppm:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: How far spread spectrum may move the clock either way.
        minimum: 100
        maximum: 100000

      spread-spectrum-hz:
        description: The highest frequency at which it may do so.
        minimum: 5000
        maximum: 5000000

      vcc-rise-us:
        description: T1, Vcc rising from 10 % to 90 %.
        minItems: 1
        maxItems: 3
        items:
          maximum: 10000000

      vcc-to-signals-us:
        description: T2, from Vcc at 90 % until the signals start.
        minItems: 1
        maxItems: 3
        items:
          maximum: 10000000

      signals-to-vcc-off-us:
        description: T3, from the signals stopping until Vcc goes off.
        minItems: 1
        maxItems: 3
        items:
          maximum: 10000000

      vcc-off-us:
        description: T4, from Vcc having discharged until it comes on again.
        minItems: 1
        maxItems: 3
        items:
          minimum: 10000
          maximum: 10000000

      signals-to-light-us:
        description: T5, from the signals starting until the backlight is on.
        minItems: 1
        maxItems: 3
        items:
          maximum: 10000000

      dark-to-signals-off-us:
        description: T6, from the backlight going off until the signals stop.
        minItems: 1
        maxItems: 3
        items:
          maximum: 10000000

      vcc-to-reset-us:
        description: From Vcc at 90 % until reset is released.
        minItems: 1
        maxItems: 3
        items:
          maximum: 10000000

      reset-to-signals-us:
        description: From the release of reset until the signals start.
        minItems: 1
        maxItems: 3
        items:
          maximum: 10000000

      sellvds-jeida-level:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: The level of SELLVDS that selects JEIDA.
        maximum: 1

      jeida-only:
        type: boolean
        description: There is no SELLVDS, and the mapping is JEIDA, not VESA.

      odsel-50hz-level:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: The level of ODSEL for frame rates under 55 Hz.
        maximum: 1

      rpf-turned-level:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: The level of RPF that turns the picture.
        maximum: 1

      lamp-hz:
        description: The frequency that drives the lamps.
        minItems: 1
        maxItems: 3
        items:
          minimum: 10000
          maximum: 500000

      inverter-microvolt:
        description: VBL, the supply of a built-in inverter.
        minItems: 1
        maxItems: 3
        items:
          minimum: 3000000
          maximum: 60000000

      inverter-ramp-ms:
        description: The least time for VBL to rise and to fall.
        minimum: 1
        maximum: 999

      inverter-to-light-ms:
        description: Ton, the least time from VBL on to BLON on.
        maximum: 5000

      dark-to-inverter-off-ms:
        description: Toff, the least time from BLON off to VBL off.
        maximum: 5000

      pwm-delay-ms:
        description:
          The minimum and maximum from VBL on to PWM on, and also from PWM on to
          BLON on.
        minItems: 2
        maxItems: 2
        items:
          maximum: 5000

      dimming-hz:
        description:
          The frequency of E_PWM, or of an LED driver's PWM. Two numbers are
          a minimum and a maximum.
        minItems: 1
        maxItems: 3
        items:
          minimum: 50
          maximum: 100000

      least-duty-percent:
        description: The least duty at which the lamps or the LEDs stay lit.
        minimum: 1
        maximum: 99

      has-sel:
        type: boolean
        description: The inverter has SEL, which selects E_PWM when high.

      has-err:
        type: boolean
        description: The inverter has ERR.

      assumed:
        $ref: /schemas/types.yaml#/definitions/string-array
        description:
          The limits that are not from the datasheet, each by its property's name.
          One bound of an interval has -min or -max in place of -us.
        minItems: 1
        maxItems: 64
        items:
          anyOf:
            - pattern: '^(vcc-(rise|to-signals|off|to-reset)|signals-to-(vcc-off|light))-(us|min|max)$'
            - pattern: '^(dark-to-signals-off|reset-to-signals)-(us|min|max)$'
            - enum:
                - frame-rate
                - frame-rate-millihertz
                - mapping
                - vcc-microvolt
                - vcc-absolute-max-microvolt
                - vcc-ripple-microvolt
                - clock-khz
                - line-pixels
                - frame-lines
                - hfront-porch
                - hsync-len
                - hback-porch
                - vfront-porch
                - vsync-len
                - vback-porch
                - hsync-active
                - vsync-active
                - de-active
                - line-rate-hz
                - clock-jitter-ps
                - spread-spectrum-ppm
                - spread-spectrum-hz
                - lamp-hz
                - dimming-hz
                - inverter-microvolt
                - inverter-ramp-ms
                - inverter-to-light-ms
                - dark-to-inverter-off-ms
                - pwm-delay-ms
                - least-duty-percent

    patternProperties:
      '^(active|ratings|supply|pins|timing|sequence|lamps|inverter|inverter-sequence)-section$':
        $ref: /schemas/types.yaml#/definitions/string
        description: The number of the section that gives those limits.

    required:
      - model
      - active-pixels
      - clock-khz
      - line-pixels
      - frame-lines

    dependencies:
      inverter-microvolt:
        - inverter-to-light-ms
        - dark-to-inverter-off-ms
        - dimming-hz
        - least-duty-percent
      dark-to-inverter-off-ms: [inverter-microvolt]
      has-err: [inverter-microvolt]
      has-sel: [inverter-microvolt]
      inverter-ramp-ms: [inverter-microvolt]
      inverter-to-light-ms: [inverter-microvolt]
      pwm-delay-ms: [inverter-microvolt]
      typical-frame-rate-millihertz: [frame-rate-millihertz]

    additionalProperties: false

  backlight: true
  height-mm: true
  label: true
  panel-timing: true
  port: true
  ports: true
  rotation: true
  width-mm: true

required:
  - compatible
  - data-mapping

dependencies:
  default-brightness: [blon-gpios]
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
          contains:
            const: cmo,v260b3-p02
    then:
      properties:
        odsel-gpios: false
        rpf-gpios: false
        blon-gpios: false

  - if:
      properties:
        compatible:
          contains:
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
          contains:
            const: cmo,v315b1-l07
    then:
      properties:
        rpf-gpios: false
        sel-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: cmo,v320b1-l04
    then:
      properties:
        err-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: cmo,v420h1-l03
    then:
      properties:
        data-mapping:
          const: vesa-24
        sellvds-gpios: false
        err-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: panel-lvds-tv
    then:
      required:
        - datasheet
    else:
      properties:
        datasheet: false
      required:
        - power-supply

  - if:
      properties:
        datasheet:
          properties:
            bits:
              items:
                - const: 6
          required:
            - bits
      required:
        - datasheet
    then:
      properties:
        data-mapping:
          enum: [jeida-18, jeida-24]
    else:
      properties:
        data-mapping:
          enum: [jeida-24, vesa-24]

  - if:
      required:
        - datasheet
        - sellvds-gpios
    then:
      properties:
        datasheet:
          required:
            - sellvds-jeida-level

  - if:
      required:
        - datasheet
        - odsel-gpios
    then:
      properties:
        datasheet:
          required:
            - odsel-50hz-level

  - if:
      required:
        - datasheet
        - rpf-gpios
    then:
      properties:
        datasheet:
          required:
            - rpf-turned-level

  - if:
      required:
        - datasheet
        - blon-gpios
    then:
      properties:
        datasheet:
          required:
            - inverter-microvolt

  - if:
      required:
        - datasheet
        - sel-gpios
    then:
      properties:
        datasheet:
          required:
            - has-sel

  - if:
      required:
        - datasheet
        - err-gpios
    then:
      properties:
        datasheet:
          required:
            - has-err

  # A panel-timing would override the clocks, or let the generic driver bind.
  - if:
      anyOf:
        - required:
            - cmo,pixel-clocks-khz
        - properties:
            compatible:
              contains:
                const: panel-lvds
    then:
      properties:
        panel-timing: false

  - if:
      anyOf:
        - properties:
            compatible:
              contains:
                const: cmo,v420h1-l03
        - properties:
            datasheet:
              properties:
                links:
                  items:
                    - items:
                        - const: 2
              required:
                - links
          required:
            - datasheet
    then:
      $ref: /schemas/display/lvds-dual-ports.yaml#
      properties:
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

  - |
    panel {
        compatible = "panel-lvds-tv";
        power-supply = <&panel_12v>;
        data-mapping = "vesa-24";
        backlight = <&backlight>;

        datasheet {
            model = "LTI400HN01";
            active-pixels = <1920 1080>;
            links = <2>;
            vcc-microvolt = <10800000 12000000 13200000>;
            clock-khz = <120000 148500 153500>;
            line-pixels = <2115 2200 2345>;
            frame-lines = <1115 1125 1410>;
            frame-rate-millihertz = <48000 62000>;
            line-rate-hz = <54000 69750>;
            vcc-rise-us = <500 10000>;
            vcc-to-signals-us = <10000>;
            signals-to-vcc-off-us = <0 50000>;
            vcc-off-us = <1000000>;
            signals-to-light-us = <1000000>;
            dark-to-signals-off-us = <100000>;
            sellvds-jeida-level = <0>;
        };

        ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;
                dual-lvds-odd-pixels;

                endpoint {
                    remote-endpoint = <&ldb_out0>;
                };
            };

            port@1 {
                reg = <1>;
                dual-lvds-even-pixels;

                endpoint {
                    remote-endpoint = <&ldb_out1>;
                };
            };
        };
    };
