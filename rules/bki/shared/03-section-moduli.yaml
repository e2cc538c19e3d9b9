# The section modulus of a stiffener with its plating. This is geometry, and no rule of BKI's.
# Each set opens the section, and gives the web's thickness t_w and the plating's width b_p.

sections:
  - id: sections
    symbols:
      a: {field: item.spacing, unit: mm}
      h_s: {field: item.height, unit: mm}
      t_p: {field: item.plate_thickness, unit: mm}
    values:
      b_w:
        label: {en: Thickness of all webs, id: Tebal seluruh bilah}
        unit: mm
        cases:
          - {when: item.profile == "top_hat", then: 2 * t_w}
          - otherwise: t_w
      b_fl:
        label: {en: Flange width, id: Lebar pelat hadap}
        unit: mm
        cases:
          - {when: item.profile == "flat_bar", then: t_w}
          - otherwise: item.flange_width
      t_fl:
        label: {en: Flange thickness, id: Tebal pelat hadap}
        unit: mm
        cases:
          - {when: item.profile == "flat_bar", then: 0}
          - otherwise: item.flange_thickness
        assume: t_w
        favours_ship: relied_on
        assumption: {en: The flange is as thick as the web, id: Pelat hadap setebal bilah}
      h_w:
        label: {en: Web height, id: Tinggi bilah}
        unit: mm
        cases:
          - {when: h_s > t_fl, then: h_s - t_fl}
          - no_formula:
              en: The flange is as thick as the whole section is high
              id: Tebal pelat hadap tidak kurang dari tinggi seluruh penampang
      # Plating, web and flange are three rectangles; heights are from the face of the plating.
      A_s:
        label: {en: Area with the plating, id: Luas termasuk pelat ikut}
        formula: b_p * t_p + b_w * h_w + b_fl * t_fl
        unit: mm2
      e_s:
        label: {en: Height of the neutral axis, id: Tinggi sumbu netral}
        formula: (-b_p * t_p^2 + b_w * h_w^2 + b_fl * (h_s^2 - h_w^2)) / (2 * A_s)
        unit: mm
      I_s:
        label: {en: Moment of inertia, id: Momen inersia}
        formula: >-
          ((b_p * t_p^3 + b_w * h_w^3 + b_fl * (h_s^3 - h_w^3)) / 3 - A_s * e_s^2) / 10000
        unit: cm4
      modulus:
        label: {en: Section modulus as built, id: Modulus penampang terpasang}
        formula: 10 * I_s / max(h_s - e_s, e_s + t_p)
        unit: cm3
        submitted_as: item.modulus
        tolerance: 5 %                  # profile tables count fillets, and other widths of plating
