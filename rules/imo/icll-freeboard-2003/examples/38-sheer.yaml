examples:
  # Sheer. At 60 m the standard is 750, 333, 84 aft and 168, 666, 1500 forward
  - name: Deficient in both halves
    source: Separate arithmetic
    based_on: flush
    ship: {sheer_ap: 400, sheer_aft_sixth: 150, sheer_aft_third: 30,
           sheer_forward_third: 60, sheer_forward_sixth: 300, sheer_fp: 900}
    figures: {sheer_deficiency: 192.69, sheer_correction: 144.52, bow_height: 1578}
  - name: Sheer too short to count for bow height
    source: Separate arithmetic
    based_on: flush
    ship: {sheer_ap: 0, sheer_aft_sixth: 0, sheer_aft_third: 0, sheer_forward_third: 0,
           sheer_forward_sixth: 0, sheer_fp: 900}
    figures: {bow_height: 678}
  - name: Excess aft, deficient forward
    source: Separate arithmetic
    based_on: flush
    ship: {sheer_ap: 1200, sheer_aft_sixth: 500, sheer_aft_third: 120,
           sheer_forward_third: 60, sheer_forward_sixth: 300, sheer_fp: 900}
    figures: {sheer_deficiency: 126.375}
  - name: Excess aft, and a shade deficient forward
    source: Separate arithmetic
    based_on: flush
    ship: {sheer_ap: 1200, sheer_aft_sixth: 500, sheer_aft_third: 120,
           sheer_forward_third: 168, sheer_forward_sixth: 666, sheer_fp: 1496}
    figures: {sheer_deficiency: 0.2500, sheer_correction: 0.1875}
  - name: Excess aft, and standard forward
    source: Separate arithmetic
    based_on: flush
    ship: {sheer_ap: 754, sheer_aft_sixth: 333, sheer_aft_third: 84,
           sheer_forward_third: 168, sheer_forward_sixth: 666, sheer_fp: 1500}
    figures: {sheer_deficiency: -0.2500, sheer_correction: 0}
  - name: Excess forward, with under 50 % aft
    source: Separate arithmetic
    based_on: flush
    ship: {sheer_ap: 300, sheer_aft_sixth: 130, sheer_aft_third: 30,
           sheer_forward_third: 200, sheer_forward_sixth: 800, sheer_fp: 1800}
    figures: {sheer_deficiency: 76.3125}
  - name: Excess forward, with 60 % aft
    source: Separate arithmetic
    based_on: flush
    ship: {sheer_ap: 450, sheer_aft_sixth: 200, sheer_aft_third: 50,
           sheer_forward_third: 200, sheer_forward_sixth: 800, sheer_fp: 1800}
    figures: {sheer_deficiency: 30.172}
  - name: Excess, with nothing amidships
    source: Separate arithmetic
    based_on: sheered
    figures: {sheer_deficiency: -127.31, sheer_correction: 0}
  - name: Excess, with a low bridge over part of the midship length
    source: Separate arithmetic
    based_on: sheered
    ship:
      superstructures:
        - {name: Bridge, kind: bridge, length: 12, height: 1.5, enclosed: true, aft_end: 29.9}
    figures: {sheer_correction: -35.055}
  - name: Excess, with a bridge that just reaches amidships
    source: Separate arithmetic
    based_on: sheered
    ship:
      superstructures:
        - {name: Bridge, kind: bridge, length: 12, height: 1.8, enclosed: true, aft_end: 18.1}
    figures: {sheer_correction: -42.066}
  - name: Excess, with a bridge just short of amidships
    source: Separate arithmetic
    based_on: sheered
    ship:
      superstructures:
        - {name: Bridge, kind: bridge, length: 12, height: 1.8, enclosed: true, aft_end: 17.9}
    figures: {sheer_correction: 0}
  - name: Excess, with a bridge just forward of amidships
    source: Separate arithmetic
    based_on: sheered
    ship:
      superstructures:
        - {name: Bridge, kind: bridge, length: 12, height: 1.8, enclosed: true, aft_end: 30.1}
    figures: {sheer_correction: 0}
  - name: The deduction for excess is at most 125 mm per 100 m
    source: Separate arithmetic
    based_on: sheered
    ship:
      superstructures:
        - {name: Bridge, kind: bridge, length: 14, height: 1.8, enclosed: true, aft_end: 23}
    figures: {sheer_correction: -75}
  - name: No credit for a high bridge
    source: Separate arithmetic
    based_on: flush
    ship:
      superstructures:
        - {name: Bridge, kind: bridge, length: 10, height: 3, enclosed: true, end_height: 3}
    figures: {end_credit: {Bridge: 0}}
  - name: No credit without a list of superstructures
    source: Separate arithmetic
    ship: {load_line_length: 60}
    figures: {excess_height: 0, sheer_credit_aft: 0, sheer_credit_forward: 0}
  - name: Credit for a high poop and forecastle
    source: Separate arithmetic
    based_on: flush
    ship:
      sheer_profile: none
      superstructures:
        - {name: Poop, kind: poop, length: 33, height: 2.2, enclosed: true, end_height: 2.4}
        - {name: Forecastle, kind: forecastle, length: 6, height: 2.2, enclosed: true,
           end_height: 2.7}
    figures: {sheer_credit_aft: 200, sheer_credit_forward: 60, sheer_correction: 104.20}
