# Only what differs from the 2003 edition. The 1966 text itself was not read: the differences come
# from 46 CFR 42.20, which restates it in feet and inches, and from a published calculation.
format: 1
id: icll-freeboard
edition: "1966"
version: 1.1.0
extends: icll-freeboard@2003
source:
  en: International Convention on Load Lines, 1966, Annex I before its revision in 2003, as
    restated in 46 CFR 42.20
  id: Konvensi Internasional tentang Garis Muat, 1966, Lampiran I sebelum revisi tahun 2003,
    sebagaimana dikutip dalam 46 CFR 42.20
in_force: {by: keel_laid, until: 2004-12-31}

changes:
  values:
    block_factor:                   # the coefficient has no upper limit
      formula: (max(Cb, 0.68) + 0.68) / 1.36
    deduction_percentage:
      clause: "37"
      cases:
        - {when: freeboard_type == "A", then: percentage(E / L)}
        - otherwise: >-
            max(line_I(E / L) + share_of_line_ii * (line_II(E / L) - line_I(E / L))
            - short_forecastle_penalty, 0)
    # Nothing is added for recesses, and the block factor multiplies the increase for covers too.
    corrected_freeboard:
      formula: >-
        block_corrected_freeboard + hatch_cover_increase * block_factor + depth_correction
        - superstructure_deduction + sheer_correction
    required_bow_height:
      evidence: secondary
      cases:
        - {when: L < 250, then: "56 * L * (1 - L / 500) * 1.36 / (max(Cb, 0.68) + 0.68)"}
        - {otherwise: "7000 * 1.36 / (max(Cb, 0.68) + 0.68)"}
    # The revision renumbered the paragraphs of regulations 27 and 38.
    hatch_cover_increase: {clause: "27"}
    barge_reduction: {clause: "27"}
    midship_cover: {clause: "38"}
    sheer_factor: {clause: "38"}
    sheer_correction: {clause: "38"}
  checks:
    material: {evidence: secondary}
    type-a: {clause: "27", evidence: secondary}
    reduced-type-b: {clause: "27", evidence: secondary}
    flooding: {clause: "27", evidence: secondary}
    barge-deck-cargo: {clause: "27", evidence: secondary}
    freeboard: {evidence: secondary}
    bow-height: {evidence: secondary}

remove:
  sections: [reserve-buoyancy]
  values: [recess_correction, forward_waterplane_coefficient]
  checks: [forward-waterplane, recess-stated]
