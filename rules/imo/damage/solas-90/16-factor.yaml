# Regulation 6: the factor of subdivision. The figures are from the conventions of 1929 and 1948.
inputs:
  machinery_volume:
    <<: &volume {type: number, unit: m3, at_least: 0}
    label: {en: Machinery volume below the margin line, id: Volume mesin di bawah garis batas}
    help:
      en: With the fuel bunkers that are above the inner bottom and outside the machinery space
      id: Termasuk tangki bahan bakar di atas alas dalam dan di luar kamar mesin
  passenger_volume_below:
    <<: *volume
    label: {en: Passenger volume below the margin line, id: Volume penumpang di bawah garis batas}
  passenger_volume_above:
    <<: *volume
    label: {en: Passenger volume above the margin line, id: Volume penumpang di atas garis batas}

symbols:
  L: {field: subdivision_waterline, unit: m}
  B: {field: breadth, unit: m}
  N: {field: passengers}
  M: {field: machinery_volume, unit: m3}
  P: {field: passenger_volume_below, unit: m3}
  P_above: {field: passenger_volume_above, unit: m3}

sections:
  - id: length
    title: {en: The ship, id: Kapal}
    values:
      subdivision_waterline:
        label: {en: Length at the subdivision waterline, id: Panjang pada garis air subdivisi}
        unit: m
        first_known: [lwl, lpp]
      is_long:
        label: {en: Long enough for a factor under 1, id: Cukup panjang untuk faktor di bawah 1}
        evidence: secondary
        formula: L >= 79
      margin:
        label: {en: Margin line below the deck, id: Garis batas di bawah geladak}
        evidence: secondary
        unit: m
        formula: 0.076

  - id: service
    title: {en: Criterion of service, id: Kriteria pelayanan}
    applies: is_long
    values:
      V:
        label: {en: Volume below the margin line, id: Volume di bawah garis batas}
        unit: m3
        formula: hull_volume(hull, deck_height - margin, 0, lpp)
      P1:
        label: {en: Notional passenger volume, id: Volume penumpang nosional}
        evidence: secondary
        unit: m3
        formula: min(0.056 * L * N, max(P + P_above, 2 / 3 * 0.056 * L * N))
      Cs:
        label: {en: Criterion of service, id: Angka kriteria pelayanan}
        evidence: secondary
        unit: ""
        formula: 72 * (M + 2 * max(P1, P)) / (V + max(P1, P) - P)
      F_B:
        label: {en: Factor for a ship mainly for passengers, id: Faktor untuk kapal penumpang murni}
        evidence: secondary
        unit: ""
        formula: 30.3 / (L - 42) + 0.18

  - id: factor
    title: {en: Factor of subdivision, id: Faktor subdivisi}
    values:
      F:
        label: {en: Factor of subdivision, id: Faktor subdivisi}
        clause: "6"
        evidence: secondary
        unit: ""
        headline: true
        cases:
          - {when: not is_long, then: 1}
          - when: N <= min(L^2 / 650, 50)               # untested: no ship has 50.5 passengers
            then: 1
            evidence: unconfirmed
          - when: L < 131
            then: 1 - (1 - F_B) * between(Cs, (3574 - 25 * L) / 13)
          - otherwise: F_B + (58.2 / (L - 60) + 0.18 - F_B) * (1 - between(Cs, 23))
      F_pair:
        label: {en: Factor for a pair of compartments, id: Faktor untuk sepasang kompartemen}
        clause: "7"
        evidence: secondary
        unit: ""
        formula: min(1, 2 * F)
      compartment_standard:
        label: {en: Neighbouring compartments flooded, id: Kompartemen bersebelahan yang tergenang}
        clause: "8.1"
        evidence: secondary
        headline: true
        cases:
          - {when: F <= 0.33, then: 3}
          - {when: F <= 0.5, then: 2}
          - when: type == "ro_ro_passenger" and keel_laid >= date(1997, 7, 1) and crew + N >= 400
            then: 2
            clause: 8-2
            evidence: unconfirmed
          - otherwise: 1

functions:
  between:
    label: {en: Share of the way to the highest criterion, id: Bagian menuju kriteria tertinggi}
    takes: {criterion: "", lowest: ""}
    unit: ""
    cases:
      - {when: criterion <= lowest, then: 0}
      - {when: criterion >= 123, then: 1}               # untested: the next gives 1 there too
      - otherwise: (criterion - lowest) / (123 - lowest)
