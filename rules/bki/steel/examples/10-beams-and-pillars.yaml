examples:
  - name: Deck beams, and the deck girder of KM Safara
    source: A course report on BKI 2018, and a Universitas Diponegoro thesis
    ship:
      members:
        - {name: Beam, part: deck_beam, spacing: 0.6, span: 3.25, declared: {design_load: 24.954}}
        - {name: Fore, part: deck_beam, spacing: 0.6, span: 3.25, declared: {design_load: 31.992}}
        - {name: Girder, part: deck_girder, spacing: 3, span: 2.4, declared: {design_load: 18.122}}
    figures:
      beam-modulus.at_least: {Beam: 118.609 ± 0.001, Fore: 152.061 ± 0.002}
      girder-modulus.at_least: 234.861
