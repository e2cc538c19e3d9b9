# Whether the submitted volumes and tonnages agree with one another.
reference: Dutch treaty database, BWBV0003245, https://github.com/statengeneraal/laws-markdown

functions:
  # Not the Convention's figure. It leaves room for rounding, and for K1 and K2 taken from the
  # table in Appendix 2.
  agrees:
    label: {en: "Within 1 %, or within 1", id: "Selisih paling besar 1 %, atau 1"}
    takes: {stated: "", computed: ""}
    formula: abs(stated - computed) <= max(0.01 * computed, 1)

sections:
  - id: queries
    title: {en: Consistency of the tonnage figures, id: Kesesuaian angka tonase}
    values:
      gt_compared:
        label: {en: "GT, computed or else certified", id: "GT, dihitung atau menurut surat ukur"}
        first_known: [gt, gross_tonnage]
      nt_compared:
        label: {en: "NT, computed or else certified", id: "NT, dihitung atau menurut surat ukur"}
        first_known: [nt, net_tonnage]
    checks:
      - id: net-within-gross
        title: {en: Net tonnage is not above gross, id: Tonase bersih tidak melebihi tonase kotor}
        level: query
        evidence: secondary
        actual: nt_compared
        at_most: gt_compared
        comment:
          en: NT exceeds GT. Only spaces for cargo that is to be discharged count as cargo spaces
          id: NT melebihi GT. Hanya ruang untuk muatan yang akan dibongkar yang termasuk ruang muat
      - id: cargo-within-total
        clause: 2(7)
        title:
          en: Cargo volume is not above total volume
          id: Volume ruang muat tidak melebihi volume seluruhnya
        level: query
        evidence: text
        actual: total_cargo_volume
        at_most: total_volume
        unit: m3
      - id: volume-holds-displacement
        title:
          en: The enclosed volume is at least the displaced volume
          id: Volume tertutup paling sedikit sebesar volume displasemen
        level: query
        evidence: text
        actual: total_volume
        at_least: displacement / water_density
        unit: m3
        comment:
          en: The hull below the upper deck seems to be left out
          id: Lambung di bawah geladak atas tampaknya belum dihitung
      - id: spaces-add-up
        title:
          en: The spaces add up to the stated volume
          id: Jumlah ruangan sesuai dengan volume yang dinyatakan
        level: query
        evidence: text
        applies: any_of(spaces, row.use != "excluded")
        require: abs(enclosed_volume - V) <= 0.01 * V
        comment:
          en: The spaces add up to {total_volume}, but {enclosed_volume} is stated
          id: Jumlah ruangan {total_volume}, tetapi dinyatakan {enclosed_volume}
      - id: cargo-spaces-add-up
        title:
          en: The cargo spaces add up to the stated volume
          id: Jumlah ruang muat sesuai dengan volume yang dinyatakan
        level: query
        evidence: text
        applies: any_of(spaces, row.use == "cargo")
        require: abs(cargo_volume - Vc) <= 0.01 * Vc
        comment:
          en: The cargo spaces add up to {total_cargo_volume}, but {cargo_volume} is stated
          id: Jumlah ruang muat {total_cargo_volume}, tetapi dinyatakan {cargo_volume}
      - id: certificate-gross
        title: {en: The certificate's GT agrees, id: GT pada surat ukur sesuai}
        level: query
        evidence: text
        require: agrees(gross_tonnage, gt)
        comment:
          en: The certificate says {gross_tonnage}, the volumes give {gt}
          id: Surat ukur menyebut {gross_tonnage}, volumenya menghasilkan {gt}
      - id: certificate-net
        title: {en: The certificate's NT agrees, id: NT pada surat ukur sesuai}
        level: query
        evidence: secondary
        require: agrees(net_tonnage, nt)
        comment:
          en: The certificate says {net_tonnage}, the volumes give {nt}
          id: Surat ukur menyebut {net_tonnage}, volumenya menghasilkan {nt}
