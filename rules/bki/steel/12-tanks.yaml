# Section 12: tank structures.

inputs:
  members:
    fields:
      tank_pressure:
        type: number
        unit: kN/m2
        at_least: 0
        label: {en: Design tank pressure, id: Tekanan rancangan tangki}
        default: 0
        assumption: {en: The member bounds no tank, id: Elemen tidak membatasi tangki}

sections:
  - id: tanks
    title: {en: Tank boundaries, id: Dinding tangki}
    for_each: members
    where: item.part not in ["inner_bottom", "inner_bottom_longitudinal"] and item.tank_pressure > 0
    checks:
      - id: tank-boundary
        title: {en: Strength as a tank boundary, id: Kekuatan sebagai dinding tangki}
        clause: "12"
        evidence: secondary
        no_formula: {en: Tank structures are not covered, id: Konstruksi tangki tidak dicakup}
