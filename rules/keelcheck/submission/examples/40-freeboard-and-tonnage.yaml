examples:
  - name: Figures for freeboard and tonnage in proportion
    source: 0.15 × 100 × (4 + 2.5 + 1 + 3) = 157.5 m²
    based_on: round
    ship:
      load_line_length: 100
      deck_thickness: 15
      tpc: 17
      bow_profile_area: 80
      superstructures: [{length: 20, height: 2.5, breadth: 18, ship_breadth: 18}]
      spaces:
        - {name: Hull, length: 90, breadth: 20, height: 10}
        - {name: Open, volume: 500, use: excluded}
    expect: {freeboard-deck-thickness: pass, tpc: pass, bow-area: pass, superstructure-length: pass,
             superstructure-height: pass, superstructure-breadth: pass,
             superstructure-ship-breadth: pass, enclosed-volume: pass, space-length: pass,
             space-breadth: pass, space-height: pass}
    figures: {freeboard-deck-thickness.at_least: 2.500, tpc.at_least: 10, tpc.at_most: 24,
              bow-area.at_most: 157.50, superstructure-length.at_least: 3,
              superstructure-length.at_most: 130, superstructure-height.at_least: 0.5000,
              superstructure-height.at_most: 13, superstructure-breadth.at_least: 3,
              superstructure-breadth.at_most: 26, superstructure-ship-breadth.at_least: 3,
              superstructure-ship-breadth.at_most: 26, whole_volume: 18000,
              enclosed-volume.at_least: 11900, enclosed-volume.at_most: 40000,
              space-length.at_most: 125, space-breadth.at_most: 30}

  - name: Freeboard and tonnage with every figure slipped
    based_on: round
    ship:
      lpp: 200
      deck_thickness: 0.001
      tpc: 170
      bow_profile_area: 2000
      superstructures: [{length: 2, height: 25, breadth: 1.8, ship_breadth: 1.8}]
      enclosed_volume: 0.001
      spaces: [{name: Hull, length: 590, breadth: 120, height: 100}]
    expect: {freeboard-deck-thickness: fail, tpc: fail, bow-area: fail, superstructure-length: fail,
             superstructure-height: fail, superstructure-breadth: fail,
             superstructure-ship-breadth: fail, enclosed-volume: fail, space-length: fail,
             space-breadth: fail, space-height: fail}
    figures: {superstructure-height.at_least: 0.5000}

  - name: Under 24 m the spaces leave the hull out
    ship: &ferry {type: passenger, load_line_length: 23.9, breadth: 10, depth: 2,
                  block_coefficient: 0.5, spaces: [{volume: 50}]}
    figures: {enclosed-volume.at_least: 0, enclosed-volume.at_most: 2868, tallest_superstructure: 0}

  - name: From 24 m they include it
    ship: {<<: *ferry, load_line_length: 24}
    expect: {enclosed-volume: fail}

  - name: A catamaran has little waterplane
    ship: {<<: *ferry, hull_form: catamaran, tpc: 1, superstructures: [{height: 2}]}
    figures: {tpc.at_least: 0.23900, superstructure-height.at_least: 0.11950}
