examples:
  - name: Frames of TB Leviathan and KM Rockwell
    source: >-
      Universitas Diponegoro theses, to 0.1 %. They take c and cr at their lower limits, which needs
      brackets and a curve as large as these.
    ship:
      rule_length: 36.07
      members:
        - &frame {name: Midship, part: frame, spacing: 0.55, span: 3.74, lower_bracket: 1.6,
                  curve_height: 0.5, declared: {design_load: 36.017}}
        - {<<: *frame, name: Aft, declared: {design_load: 45.375}}
        - {name: Poop, part: tween_deck_frame, spacing: 0.6, span: 2.2, curve_height: 0.3,
           declared: {design_load: 39.154}}
    figures:
      n: 0.774
      frame-modulus.at_least: {Midship: 96.509 ± 0.05, Aft: 121.584 ± 0.05, Poop: 46.903}

  - name: A deck so slender that no stress is left for its longitudinals
    based_on: coaster
    ship:
      deck_modulus: 1
      bottom_modulus: 2
      members: [{name: A, part: deck_longitudinal, x: 40, spacing: 0.6, span: 2, modulus: 9000}]
    expect: {longitudinal-modulus: incomplete}

  - name: Frames, longitudinals, beams and bulkheads
    based_on: coaster
    ship:
      deck_modulus: 1
      bottom_modulus: 1.3
      members:
        - {name: A, part: frame, x: 40, z: 3, spacing: 0.6, span: 4, lower_bracket: 0.4,
           upper_bracket: 0.3, curve_height: 0.1}
        - {name: B, part: side_stringer, x: 40, z: 6, spacing: 2, span: 3}
        - {name: C, part: deck_longitudinal, x: 40, spacing: 0.6, span: 2.4, cargo_load: 25}
        - &side {name: D, part: side_longitudinal, x: 40, z: 3, spacing: 0.6, span: 0.5,
                 hull_girder_stress: 74.5}
        - {<<: *side, name: E, span: 2, hull_girder_stress: 75.5}
        - {name: F, part: inner_bottom_longitudinal, x: 40, z: 1, spacing: 0.6, span: 2,
           cargo_load: 0}
        - {name: G, part: inner_bottom, x: 40, z: 1, spacing: 0.6, cargo_load: 0, tank_pressure: 70}
        - {name: H, part: inner_bottom, x: 40, z: 1, spacing: 0.6, cargo_load: 45, ceiling: true}
        - {name: I, part: deck_beam, x: 40, spacing: 0.6, span: 3, end_fixity: fixed}
        - {name: J, part: deck_beam, x: 40, spacing: 0.6, span: 3, end_fixity: one_fixed}
        - {name: K, part: bulkhead, z: 1, spacing: 0.8, deck_height: 7.5}
        - &bar {name: L, part: bulkhead_stiffener, z: 4, spacing: 0.6, span: 3, end_fixity: fixed}
        - {<<: *bar, name: M, end_fixity: one_fixed}
        - {<<: *bar, name: P, part: collision_bulkhead_stiffener, end_fixity: one_fixed}
        - {<<: *bar, name: Q, part: collision_bulkhead_stiffener, end_fixity: simply_supported}
    figures:
      required_modulus: {A: 219.54}
      web-frame-modulus.at_least: {B: 221.66}
      longitudinal-modulus.at_least: {C: 101.12, D: 2.3252, E: 56.304, F: 67.197}
      inner-bottom-thickness.at_least: {G: 7.0220, H: 6.2429}
      beam-modulus.at_least: {I: 54.424, J: 74.215}
      bulkhead-thickness.at_least: {K: 7.6759}
      bulkhead-stiffener-modulus.at_least: {L: 56.152, M: 76.283, P: 95.353, Q: 139.85}

  - name: The frame factor just under 100 m
    ship: {rule_length: 99.5}
    figures: {n: 0.55175}

  - name: The frame factor just over 100 m
    ship: {rule_length: 100.5}
    figures: {n: 0.5500}

  - name: A frame's span is taken as at least 2 m
    ship:
      members:
        - {name: A, part: frame, span: 1.99}
        - {name: B, part: frame, span: 2.01}
    figures: {frame_span: {A: 2.000, B: 2.010}}

  - name: A tween-deck frame takes the load of the cargo deck's beam within 0.1 L
    source: 0.4 × 30 × (5 / 2.2)² = 61.98 kN/m², and 0.55 × 0.6 × 2.2² × 61.98 = 99.0 cm³
    ship:
      rule_length: 100
      members:
        - &tween {name: Frame, part: tween_deck_frame, x: 10, spacing: 0.6, span: 2.2,
                  declared: {design_load: 20}}
        - {<<: *tween, name: Alone, x: 9.95}
        - &below {name: Near, part: deck_beam, deck_kind: second, x: 20, span: 5,
                  declared: {design_load: 30}}
        - {<<: *below, name: Far, x: 20.05, span: 6}
    figures:
      p_beam: {Frame: 61.983, Alone: 0}
      frame-modulus.at_least: {Frame: 99.000}

  - name: Members of a 2,900 dwt tanker
    source: https://www.slideshare.net/slideshow/name-338-presentation-1-52815512/52815512
    # Course NAME 338 of the Bangladesh University of Engineering and Technology, to the parent
    # rules. It sizes the longitudinal as a beam; that figure is from separate arithmetic.
    ship:
      rule_length: 73.152
      yield_stress: 355
      members:
        - {name: Deck, part: deck, region: midship}
        - {name: Girder, part: deck_girder, spacing: 2.4, span: 2.4, declared: {design_load: 25.93}}
        - {name: Beam, part: deck_beam, spacing: 0.6, span: 2, yield_stress: 235,
           declared: {design_load: 25.93}}
        - {name: Long, part: deck_longitudinal, spacing: 0.6, span: 2.4, hull_girder_stress: 149.7,
           declared: {design_load: 25.93}}
        - {name: Web, part: web_frame, spacing: 2.4, span: 4.94, declared: {design_load: 27.69}}
        - {name: Stringer, part: side_stringer, spacing: 2.4, span: 2.4,
           declared: {design_load: 39.68}}
    figures:
      t_min: 6.92
      required_modulus: {Girder: 193.566, Beam: 46.674, Web: 642.219, Stringer: 217.22, Long: 45.40}
