examples:
  - name: Deck beams of a 14 m passenger boat
    source: >-
      Perhitungan Konstruksi prints 11.125, 37.563 and 11.259, the last with the least span of the
      end parts. The beam amidships is from separate arithmetic.
    ship:
      rule_length: 13.049
      breadth: 3.15
      members:
        - {name: Beam, part: deck_beam, region: fore, spacing: 0.5, span: 1.526, modulus: 37.6}
        - {name: Long, part: deck_longitudinal, region: fore, spacing: 0.75, span: 0.5, modulus: 11}
        - {name: Midship, part: deck_beam, region: midship, spacing: 0.5, span: 0.5, modulus: 7}
    expect: {beam-modulus: {Beam: pass, Long: fail, Midship: fail}}
    figures:
      design_load: {Beam: 11.125 ± 0.001}
      beam-modulus.at_least: {Beam: 37.563, Long: 11.259, Midship: 7.3046}
