# Section 14.C: the rudder stock, in torsion at the tiller and with bending at the neck bearing.
reference: IACS UR S10, https://id.scribd.com/document/441470154

inputs:
  rudders:
    fields:
      stock_diameter:
        type: number
        unit: mm
        more_than: 0
        at_most: 2000
        label: {en: Least diameter of the stock, id: Diameter terkecil tongkat kemudi}
      neck_diameter:
        type: number
        unit: mm
        more_than: 0
        at_most: 2000
        label: {en: Diameter at the neck bearing, id: Diameter di bantalan leher}
        default: item.stock_diameter
        assumption: {en: The stock is no thicker there, id: Tongkat tidak lebih tebal di sana}
      yield_stress:
        type: number
        unit: N/mm2
        at_least: 100
        at_most: 1500
        label: {en: Yield stress of the stock, id: Tegangan luluh tongkat kemudi}
        spellings: [ReH]
        default: 235
        favours_ship: open_point
        assumption: {en: Normal-strength steel, id: Baja berkekuatan normal}
      tensile_strength:
        type: number
        unit: N/mm2
        at_least: 100
        at_most: 2000
        label: {en: Tensile strength of the stock, id: Kuat tarik tongkat kemudi}
      lever:
        type: number
        unit: m
        more_than: 0
        at_most: 30
        label: {en: Neck bearing to the centre of the blade, id: Bantalan leher ke pusat daun}
        help: {en: Of a spade rudder, id: Untuk kemudi menggantung}
      bending_moment:
        type: number
        unit: kN.m
        at_least: 0
        label: {en: Bending moment at the neck bearing, id: Momen lentur di bantalan leher}
        help:
          en: Going ahead, of a rudder that has a lower support
          id: Saat maju, untuk kemudi yang memiliki tumpuan bawah

functions:
  in_torsion:
    label: {en: Diameter for torsion, id: Diameter untuk puntiran}
    clause: 14.C.1.1
    evidence: secondary
    takes: {Q: N.m, k: ""}
    unit: mm
    formula: 4.2 * (Q * k)^(1 / 3)
  with_bending:
    label: {en: Diameter for torsion and bending, id: Diameter untuk puntiran dan lenturan}
    clause: S10.4.2
    evidence: secondary
    takes: {Q: N.m, M: N.m, k: ""}
    unit: mm
    formula: in_torsion(Q, k) * (1 + 4 / 3 * (M / Q)^2)^(1 / 6)

sections:
  - id: stock
    title: {en: Rudder stock, id: Tongkat kemudi}
    for_each: rudders
    symbols:
      R_eH: {field: item.yield_stress, unit: N/mm2}
      R_m: {field: item.tensile_strength, unit: N/mm2}
      Q_R: {field: torque_ahead, unit: N.m}
      Q_Ra: {field: torque_astern, unit: N.m}
      M: {field: moment_ahead, unit: N.m}
    values:
      k_r:
        label: {en: Material factor, id: Faktor bahan}
        clause: S10.1.3.5
        evidence: secondary
        cases:
          - {when: R_eH <= 235, then: 235 / R_eH}
          - otherwise: (235 / min(R_eH, 0.7 * R_m, 450))^0.75
      moment_ahead:
        label: {en: Bending moment going ahead, id: Momen lentur saat maju}
        unit: kN.m
        cases:
          - {when: item.support == "spade", then: force_ahead * item.lever}
          - otherwise: item.bending_moment
    checks:
      - id: stock-material
        title: {en: Yield stress of the stock, id: Tegangan luluh tongkat kemudi}
        clause: S10.1.3.5
        evidence: secondary
        actual: item.yield_stress
        at_least: 200
        unit: N/mm2
      - id: stock-diameter
        title: {en: Diameter of the stock for torsion, id: Diameter tongkat untuk puntiran}
        clause: 14.C.1.1
        evidence: secondary
        actual: item.stock_diameter
        at_least: in_torsion(max(Q_R, Q_Ra), k_r)
        unit: mm
      - id: neck-diameter
        title: {en: Diameter at the neck bearing, id: Diameter tongkat di bantalan leher}
        clause: S10.4.2
        evidence: secondary
        actual: item.neck_diameter
        at_least: >-                    # astern, the moment is in proportion to the force
          max(with_bending(Q_R, M, k_r), with_bending(Q_Ra, M * force_astern / force_ahead, k_r))
        unit: mm
      - id: stock-bends
        title: {en: The bending of the stock is plausible, id: Lenturan tongkat kemudi wajar}
        level: query
        # Even a triangular blade has its centre a third of the way down.
        require: if(item.support == "spade", item.lever >= item.mean_height / 3, moment_ahead > 0)
        comment:
          en: The lever is too short for the blade, or the bending moment is given as zero.
          id: Lengan terlalu pendek untuk daun kemudi, atau momen lentur diisi nol.
