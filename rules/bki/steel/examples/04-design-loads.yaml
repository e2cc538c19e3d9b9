examples:
  - name: Loads on a 12,000 dwt general cargo ship
    source: >-
      The published study, to 0.1 %. It takes the deck load at T/3, and its side loads at the ends
      do not follow from its formula; those five figures are from separate arithmetic.
    based_on: cargo
    ship:
      members:
        - {name: Deck aft, part: deck, x: 12.236, z: 11.138}
        - {name: Deck, part: deck, x: 61.18, z: 11.138}
        - {name: Deck fore, part: deck, x: 113.795, z: 11.138}
        - {name: Bottom aft, part: bottom_shell, x: 12.236}
        - {name: Bottom, part: bottom_shell, x: 61.18}
        - {name: Bottom fore, part: bottom_shell, x: 113.795}
        - {name: Side aft, part: side_shell, x: 12.236, z: 2.923}
        - {name: Side, part: side_shell, x: 61.18, z: 2.923}
        - {name: Side fore, part: side_shell, x: 113.795, z: 2.923}
    expect: {depth: pass, deck-thickness: incomplete, principal-members: incomplete}
    figures:
      c_0: 8.383 ± 0.001
      p_0: 22.815 ± 0.002
      design_load:
        {Deck aft: 31.953, Deck: 29.048, Deck fore: 47.652, Bottom aft: 125.915 ± 0.02,
         Bottom: 110.515 ± 0.02, Bottom fore: 143.117 ± 0.02, Side aft: 109.44,
         Side: 88.889 ± 0.02, Side fore: 132.374 ± 0.02}
    verdict: incomplete
    in_scope: true

  - name: Deck loads on FV Astrofengia
    source: >-
      The course report's figures × 1.30 / 1.28, since it does not raise CB to 0.60. It also omits
      the minimum of 16 f, which governs.
    ship:
      rule_length: 28.5
      depth: 2.95
      draught: 2.5
      block_coefficient: 0.58
      members:
        - {name: A, part: deck, x: 2.85}
        - {name: B, part: deck, x: 14}
        - {name: C, part: deck, x: 22.8}
        - {name: D, part: deck_beam, x: 2.85}
        - {name: E, part: deck_beam, x: 14}
        - {name: F, part: deck_beam, x: 22.8}
        - {name: G, part: deck_girder, x: 2.85}
        - {name: H, part: deck_girder, x: 14}
        - {name: I, part: deck_girder, x: 22.8}
    figures:
      c_0: 5.240
      c_L: 0.5627
      p_0: {A: 8.050, D: 6.037, G: 4.830}
      p_D:
        {A: 14.362, B: 13.057, C: 15.233, D: 10.772, E: 9.792, F: 11.424, G: 8.617, H: 7.834,
         I: 9.140}
      design_load: {A: 16, B: 16, C: 16, D: 12, E: 12, F: 12, G: 9.600, H: 9.600, I: 9.600}

  - name: Basic loads on MV El-Jallaluddin Rummy
    source: Universitas Diponegoro thesis
    ship:
      rule_length: 116.1
      block_coefficient: 0.69
      members:
        - {name: Plate, part: deck}
        - {name: Frame, part: frame}
        - {name: Web, part: web_frame}
    figures: {c_0: 8.26, p_0: {Plate: 24.10, Frame: 18.07 ± 0.01, Web: 14.46}}

  - name: Deck loads on KM Safara
    source: Universitas Diponegoro thesis, to 0.1 %
    ship:
      rule_length: 98
      depth: 8.6
      draught: 6.52
      members:
        - &safara {name: Aft, part: deck, x: 9.8, declared: {p_0: 21.874}}
        - {<<: *safara, name: Midship, x: 49}
        - {<<: *safara, name: Fore, x: 78.4}
        - {<<: *safara, name: Poop, x: 49, z: 10.8, deck_kind: superstructure}
    figures: {design_load: {Aft: 30.202, Midship: 27.456, Fore: 32.041 ± 0.01, Poop: 21.416}}

  - name: Side loads above the waterline on KM Rockwell
    source: Universitas Diponegoro thesis, to 0.1 %
    ship:
      rule_length: 100
      draught: 7
      members:
        - {name: Aft, part: side_shell, z: 8.65, declared: {p_0: 22.709, c_F: 1.667}}
        - {name: Midship, part: side_shell, z: 8.65, declared: {p_0: 22.709, c_F: 1}}
        - {name: Fore, part: side_shell, z: 8.65, declared: {p_0: 22.709, c_F: 2.533}}
    figures: {design_load: {Aft: 64.997 ± 0.02, Midship: 38.986 ± 0.02, Fore: 98.765 ± 0.02}}

  - name: Bottom and inner bottom loads on a large ship
    source: The spreadsheet Excel Konstruksi Kapal; L and x/L are worked back from its results
    ship:
      rule_length: 218.63
      draught: 14.1
      block_coefficient: 0.819
      speed: 15
      members:
        - {name: A, part: bottom_shell, x: 21.863}
        - {name: B, part: bottom_shell, x: 110}
        - {name: C, part: bottom_shell, x: 203.326}
        - &hold {name: D, part: inner_bottom, x: 21.863, cargo_mass: 73454.561,
                 hold_volume: 54572.482, cargo_height: 12.5}
        - {<<: *hold, name: E, x: 110}
        - {<<: *hold, name: F, x: 203.326}
    figures:
      c_0: 10.016
      p_0: 31.949 ± 0.002
      c_F: {A: 1.611, B: 1, C: 2.292}
      design_load: {A: 192.453 ± 0.01, B: 172.949 ± 0.01, C: 214.221 ± 0.01}
      F: 0.112
      m: {D: 1.306, E: 1, F: 3.002}
      p_i: {D: 189.104 ± 0.01, E: 183.472 ± 0.01, F: 220.349 ± 0.01}

  - name: Strakes and an inner bottom with no z
    source: The loads at z = 0, at 7 − 1.2 m, and under a double bottom of 935 mm
    based_on: coaster
    ship:
      members:
        - {name: Bilge, part: bilge, x: 40, spacing: 0.6, thickness: 11.1}
        - {name: Sheer, part: sheer_strake, x: 25, spacing: 0.6, width: 1200, thickness: 9}
        - {name: Deck, part: deck, x: 55, spacing: 0.6}
        - {name: Side, part: side_shell, x: 40, spacing: 0.6, thickness: 30}
        - {name: Tank top, part: inner_bottom, x: 40, cargo_load: 0}
    expect: {bilge-thickness: pass, sheer-strake-thickness: pass, side-thickness: incomplete}
    figures:
      p_s: {Bilge: 70.524, Sheer: 38.007}
      design_load: {Tank top: 40.650}

  - name: Of two cargo loads on the inner bottom, the greater holds
    source: 9.81 × 1000 / 2000 × 6 = 29.43
    ship:
      members:
        - &two {name: A, part: inner_bottom, cargo_mass: 1000, hold_volume: 2000, cargo_height: 6,
                cargo_load: 80}
        - {<<: *two, name: B, cargo_load: 20}
    figures: {p_static: {A: 80, B: 29.430}}

  - name: Only a deck with cargo needs the acceleration
    source: 0.11 × 12 / √80
    based_on: coaster
    ship:
      members: [{name: A, part: deck, x: 40, cargo_load: 0.5}, {name: B, part: deck, x: 70}]
    figures: {a_v: 0.14758}

  - name: The wave coefficient just over 300 m
    ship: {rule_length: 301}
    figures: {c_0: 10.750}

  - name: The wave coefficient just under 350 m
    ship: {rule_length: 349}
    figures: {c_0: 10.7500}

  - name: The wave coefficient just over 350 m
    ship: {rule_length: 353}
    figures: {c_0: 10.7472}

  - name: The wave coefficient at 500 m
    ship: {rule_length: 500}
    figures: {c_0: 9.7500}

  - name: No wave coefficient above 500 m
    ship: {rule_length: 501}
    figures: {c_0: unknown}

  - name: Basic loads and strong beams of MT Linus
    source: Universitas Diponegoro thesis, https://id.scribd.com/document/439836190/profile-pdf
    # It rounds c0 to 8.05 on the way, so its loads are 0.3 % lower. It reads its moduli off a chart
    # as 267.3 and 144.9, the second 4.7 % high; the moduli here are from separate arithmetic.
    ship:
      rule_length: 107.1
      block_coefficient: 0.78
      members:
        - {name: Plate, part: deck, region: midship}
        - {name: Beam, part: deck_beam, region: midship}
        - {name: Fore, part: deck_transverse, spacing: 2.4, span: 2.25, profile: tee, height: 191,
           thickness: 11, flange_width: 80, flange_thickness: 11, plate_thickness: 11,
           plate_width: 550, declared: {design_load: 28.915}}
        - {name: Poop, part: deck_transverse, deck_kind: superstructure, region: aft, spacing: 2.4,
           span: 2.25, yield_stress: 265, profile: tee, height: 187, thickness: 7,
           flange_width: 60, flange_thickness: 7, plate_thickness: 7, plate_width: 350,
           declared: {design_load: 17.181}}
    expect: {girder-modulus: {Fore: pass, Poop: fail}}
    figures:
      p_0: {Plate: 25.019 ± 0.07, Beam: 18.764 ± 0.05, Fore: 15.011 ± 0.05}
      girder-modulus.at_least: {Fore: 263.487 ± 0.002, Poop: 142.471}
      modulus: {Fore: 263.785, Poop: 138.37}

  - name: Under deck cargo, each member of the deck states its load
    based_on: coaster
    ship:
      members:
        - {name: Deck, part: deck, x: 40, cargo_load: 0.5}
        - {name: Beam, part: deck_beam, x: 40}
        - {name: Clear, part: deck_beam, x: 30, cargo_load: 0}
    expect: {deck-cargo-stated: {Deck: pass, Beam: incomplete, Clear: pass}}
