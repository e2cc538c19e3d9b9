examples:
  - name: Ply thickness from the glass content
    source: The study prints 1.06 and 2.35 for the first two
    based_on: ambulance
    ship:
      plies:
        - {name: CSM 450, kind: mat, glass_mass: 450, glass_content: 30, thickness: 1.06}
        - {name: Wet WR, kind: roving, glass_mass: 1000, glass_content: 30, thickness: 2.35}
        - {name: WR 1000, kind: roving, glass_mass: 1000, glass_content: 50, thickness: 2.35}
        - {name: On the limit, kind: roving, glass_mass: 800, glass_content: 40}
      members: [{name: Keel, part: keel, layup: {CSM 450: 5, WR 1000: 4}, width: 719}]
    expect:
      glass-content: {CSM 450: pass, Wet WR: fail, WR 1000: pass, On the limit: pass}
      keel-thickness: fail
      keel-width: fail
      keel-against-bottom: not_applicable
    figures:
      ply_thickness: {CSM 450: 1.0550, Wet WR: 2.3444, WR 1000: 1.2333, On the limit: 1.3200}
      more_plies: 4
    discrepancies: [ply_thickness]

  - name: Leaving a field out hides neither a thick roving nor a core
    based_on: ambulance
    ship:
      plies:
        - {name: No kind, glass_mass: 1000, thickness: 2.35}
        - {name: Heavy, thickness: 4}
        - {name: Core mat, thickness: 4.02}
      members:
        - {name: A, part: side_shell, outer_skin: 3, inner_skin: 3, thickness: 21}
        - {name: B, part: side_shell, outer_skin: 3, inner_skin: 3, core_thickness: 15}
    expect:
      glass-content: {No kind: fail}
      ply-thickness: {Heavy: pass, Core mat: fail}
      sandwich-core: {A: fail, B: pass}

  - name: With no lay-up, the ply to add is the thinnest listed
    source: (14.2 − 11) / 1.06 = 3.02
    based_on: ambulance
    ship:
      plies: [{name: CSM, kind: mat, glass_mass: 450, thickness: 1.06},
              {name: WR, kind: roving, glass_mass: 1000, thickness: 2.35}]
      members: [{name: Keel, part: keel, thickness: 11}]
    expect: {keel-thickness: fail}
    figures: {more_plies: 4}

  - name: A stronger laminate may be thinner, but not as a sandwich
    based_on: hull
    ship:
      bending_strength: 200
      tensile_strength: 98.5
      members:
        - {name: Side, part: side_shell, x: 12, spacing: 0.5}
        - {name: Frame, part: frame, x: 12, z: 0.3, spacing: 0.5, span: 2.7}
        - {name: Sandwich, part: side_shell, x: 1, spacing: 0.5, outer_skin: 2.4, inner_skin: 2.4,
           core_thickness: 20, shear_strength: 1}
    expect: {sandwich-thickness: pass, sandwich-skin: pass}
    figures:
      required_thickness: {Side: 10.573, Sandwich: 17.923}
      required_modulus: {Frame: 272.71}
      sandwich-skin.at_least: 2.400

  - name: A laminate weaker in bending has no formula
    based_on: boat
    ship: {bending_strength: 149.5}
    expect: {side-thickness: incomplete, stiffener-modulus: incomplete}

  - name: A laminate weaker in tension has no formula
    based_on: boat
    ship: {tensile_strength: 97.5}
    expect: {side-thickness: incomplete, stiffener-modulus: incomplete}
