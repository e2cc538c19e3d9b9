examples:
  - name: Deck beams, and the deck girder of KM Safara
    source: A course report on BKI 2018, and a Universitas Diponegoro thesis
    ship:
      members:
        - {name: Beam, part: deck_beam, spacing: 0.6, span: 3.25, declared: {design_load: 24.954}}
        - {name: Fore, part: deck_beam, spacing: 0.6, span: 3.25, declared: {design_load: 31.992}}
        - {name: Girder, part: deck_girder, spacing: 3, span: 2.4, declared: {design_load: 18.122}}
    figures:
      beam-modulus.at_least: {Beam: 118.609 ± 0.001, Fore: 152.061 ± 0.002}
      girder-modulus.at_least: 234.861

  - name: Pillars of tube and of open section
    based_on: coaster
    ship:
      members:
        - &tube {name: Tube, part: pillar, deck_kind: second, x: 40, cargo_load: 20,
                 supported_area: 7, span: 3, profile: tube, diameter: 114, thickness: 6}
        - {<<: *tube, name: Loaded, load_from_above: 50}
        - {<<: *tube, name: Short, span: 0.3, deck_kind: accommodation}
        - &open {name: Open, part: pillar, deck_kind: second, x: 40, cargo_load: 20,
                 supported_area: 7, span: 3, area: 20, least_inertia: 130}
        - {<<: *open, name: Tee, profile: tee}
        - {<<: *open, name: Weather, deck_kind: weather, cargo_load: 0}
    expect: {pillar-area: {Tube: pass, Loaded: fail, Open: fail}}
    figures:
      pillar_area: {Tube: 20.358}
      pillar_inertia: {Tube: 297.73}
      pillar_load: {Weather: 102.62}
      pillar-area.at_least: {Tube: 19.608, Loaded: 25.710, Short: 11.349, Open: 33.854, Tee: 33.854}
