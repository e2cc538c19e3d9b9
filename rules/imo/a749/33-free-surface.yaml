# 3.3: free surfaces. A GM or a curve that is worked out from the solid KG needs their correction.
reference: https://imorules.com/GUID-A33918B2-CC1D-4250-96B6-37B19E8A41A3.html

sections:
  - id: free-surface
    title: {en: Free surfaces, id: Permukaan bebas}
    for_each: conditions
    values:
      rests_on_solid_kg:
        label:
          en: GM or the curve is worked out from the solid KG
          id: GM atau kurva dihitung dari KG padat
        first_known:
          - abs(item.kg) >= 0 and (count_of(hull) > 0 or count_of(cross_curves) > 0)
          - abs(item.km - item.kg) >= 0 and not given(item.gm)
          - "false"
      stated_free_surface:
        label: {en: Free-surface correction as stated, id: Koreksi permukaan bebas yang dinyatakan}
        unit: m
        first_known:
          - item.free_surface_moment / item.displacement
          - submitted(item.free_surface_correction)
          - submitted(item.kg_fluid) - item.kg
    checks:
      - id: free-surface
        clause: 3.3.1
        title:
          en: The free surface is stated (write 0 if no tank is slack)
          id: Permukaan bebas dinyatakan (tulis 0 jika tidak ada tangki terisi sebagian)
        evidence: text
        level: open_point
        applies: rests_on_solid_kg
        actual: stated_free_surface
        at_least: -0.02                         # for rounding in a stated corrected KG
        unit: m
