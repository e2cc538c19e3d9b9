examples:
  - name: A published calculation, on the percentages of 2003
    source: Maram, "Freeboard Computation"; separate arithmetic for the first two figures
    ship:
      load_line_length: 114.623
      breadth: 16.6
      depth: 8.1
      draught: 6.03
      freeboard_volume: 10990.52
      freeboard_type: B
      hatch_covers: weathertight
      sheer_profile: none
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 13.465, height: 2.3, enclosed: true}
        - {name: Bridge, kind: bridge, length: 17.242, height: 2.3, enclosed: true}
    expect: {freeboard: pass}
    figures: {deduction_percentage: 18.753, required_freeboard: 2051.3, tabular_freeboard: 1578.71,
              cb_at_85: 0.839, depth_rate: 238.798, depth_correction: 109.48,
              full_deduction: 1028.131, sheer_deficiency: 602.897, sheer_correction: 371.42}
  - name: A published small ship
    source: The worked example "Calculo de Francobordo"
    ship: {load_line_length: 31.119, depth: 3.698, freeboard_block_coefficient: 0.577,
           freeboard_type: B, declared: {effective_length_without_trunks: 9.7}}
    figures: {tabular_freeboard: 259.071, short_ship_correction: 19.786 ± 0.005, block_factor: 1,
              depth_correction: 105.247}
  - name: A published figure from table A
    source: The worked example "Francobordo"
    ship: {load_line_length: 44.15, freeboard_type: A}
    figures: {tabular_freeboard: 375.65}
  - name: A coaster, from the table to the marks
    source: Separate arithmetic
    based_on: coaster
    expect: {freeboard: pass, bow-height: pass, reserve-buoyancy: pass, forward-waterplane: pass,
             superstructures-fit: pass, one-at-each-end: pass, full-length: pass}
    figures: {tabular_freeboard: 887, short_ship_correction: 7.500, block_factor: 1.0515,
              depth_correction: 279.44, superstructure_deduction: 171.82, sheer_correction: 275.14,
              required_freeboard: 1323.3, greatest_draught: 5.6867, actual_freeboard: 2010,
              required_bow_height: 3937.6, bow_height: 4310, reserve-buoyancy.at_least: 26.279,
              summer_freeboard: 2010, tropical_freeboard: 1905.8, winter_freeboard: 2114.2,
              winter_north_atlantic_freeboard: 2164.2, fresh_water_freeboard: 1905,
              tropical_fresh_water_freeboard: 1800.8}
    verdict: pass
  - name: Too deep, and marked at the required freeboard
    source: Separate arithmetic
    based_on: coaster
    ship: {draught: 6.5, bow_profile_area: 25}
    expect: {freeboard: fail, bow-height: fail, reserve-buoyancy: fail}
    figures: {summer_freeboard: 1323.3}
  - name: Exactly on the required freeboard
    source: 573 + 7.5 x 40 x 0.35 = 678 mm; standard sheer at the FP is 50 x 30 mm
    based_on: flush
    expect: {freeboard: pass}
    figures: {required_freeboard: 678, bow_height: 2178, fresh_water_allowance: 69.208}
  - name: With no draught, the marks are those of the required freeboard
    source: 640 + 3360 / 48
    ship: {load_line_length: 60, depth: 4, declared: {required_freeboard: 640}}
    expect: {freeboard: incomplete}
    figures: {summer_freeboard: 640, winter_freeboard: 710}
  - name: A millimetre too deep
    source: The wording of the rule
    based_on: flush
    ship: {draught: 3.323}
    expect: {freeboard: fail}
  - name: Too deep whatever the missing figures are, and whatever is declared
    source: 887 + (7 - 80 / 15) x 80 / 0.48 - 21 % of 818.20 - 100 = 892.96 mm
    ship: &outline {crew: 8, load_line_length: 80, depth: 7, draught: 6.108,
           superstructures: [{name: Poop, effective_length: 24, height: 2.4, enclosed: true}],
           declared: {required_freeboard: 800}}
    expect: {freeboard: fail, declared-freeboard: fail}
    figures: {freeboard.at_least: 892.96}
  - name: A declared freeboard that could be right is used
    source: The wording of the rule
    ship: {<<: *outline, draught: 6.1, declared: {required_freeboard: 893}}
    expect: {freeboard: pass, declared-freeboard: pass}
  - name: A millimetre less deep, the missing figures decide
    source: The wording of the rule
    ship: {<<: *outline, draught: 6.107, declared: {}}
    expect: {freeboard: incomplete}
  - name: Below the minimum, with little else known
    source: 334 + (3 - 40 / 15) x 40 / 0.48 - 483.77 - 50 is less than 50 mm
    ship: {crew: 8, load_line_length: 40, depth: 3, draught: 2.951}
    expect: {freeboard: fail}
    figures: {best_case_deduction: 483.77, freeboard.at_least: 50}
  - name: A condition on the load line
    source: The wording of the rule
    based_on: flush
    ship: {conditions: [{name: Departure, draught: 3.322}]}
    expect: {conditions-within-load-line: pass}
  - name: A condition below it
    source: The wording of the rule
    based_on: flush
    ship: {conditions: [{name: Departure, draught: 3.323}]}
    expect: {conditions-within-load-line: fail}
  - name: Conditions on the other load lines
    source: 3322 / 48 = 69.208 mm, and fresh water adds 1400 / (40 × 5) = 7 cm
    based_on: flush
    ship:
      displacement: 1400
      tpc: 5
      conditions:
        - {name: T, draught: 3.391, load_line_zone: tropical}
        - {name: F, draught: 3.392, load_line_zone: fresh_water}
        - {name: TF, draught: 3.461, load_line_zone: tropical_fresh_water}
        - {name: W, draught: 3.252, load_line_zone: winter}
    expect: {conditions-within-load-line: pass}
  - name: A condition below the tropical mark
    based_on: flush
    ship: {conditions: [{name: T, draught: 3.392, load_line_zone: tropical}]}
    expect: {conditions-within-load-line: fail}
  - name: A waterplane area that only a recess needs asks for the recess
    based_on: flush
    ship: {freeboard_waterplane_area: 500}
    expect: {recess-stated: incomplete}
  - name: A recess cannot be deeper than the ship
    based_on: flush
    ship: {freeboard_waterplane_area: 500, deck_recess_volume: 2001}
    expect: {recess-stated: fail}
  - name: No recess is an answer
    based_on: flush
    ship: {freeboard_waterplane_area: 500, deck_recess_volume: 0}
    expect: {recess-stated: pass}
  - name: A flooding standard that is only stated is for the reviewer
    based_on: tanker
    ship: {load_line_length: 150.1, flooding_standard_met: true}
    expect: {flooding-calculation: incomplete}
  - name: Up to 150 m a tanker needs none
    based_on: tanker
    expect: {flooding-calculation: not_applicable}
  - name: A deck line below the deck, a recess and a design trim
    source: Separate arithmetic
    based_on: coaster
    ship: {deck_line_offset: -200, deck_recess_volume: 30,
           freeboard_waterplane_area: 1000, design_trim: 0.6}
    figures: {recess_correction: 30, required_freeboard: 1153.3, actual_freeboard: 1810,
              greatest_draught: 5.6567, tropical_freeboard: 1705.8, bow_height: 4610}
  - name: Cb is a little above that at the draught
    source: Separate arithmetic
    based_on: coaster
    ship: {block_coefficient: 0.74}
    expect: {block-coefficient: pass}
    figures: {block-coefficient.at_least: 0.703}
  - name: The volume is given at the draught
    source: Separate arithmetic
    based_on: coaster
    ship: {block_coefficient: 0.74, freeboard_volume: 4144}
    expect: {block-coefficient: fail}
    figures: {cb_at_85: 0.62185}
  - name: Cb from a hull
    source: A V-shaped prism, 8.5 m wide at 3.4 m; 60 x 8.5 x 3.4 / 2
    ship: {load_line_length: 60, breadth: 10, depth: 4, hull: [{file: icll-example-hull.csv}]}
    figures: {volume_at_85: 867.0, cb_at_85: 0.4250}
  - name: Cb is taken as 1.0 at most
    source: Separate arithmetic
    based_on: flush
    ship: {freeboard_block_coefficient: 1.05}
    figures: {block_factor: 1.2353}
  - name: The whole waterplane is given for its forward half
    source: The wording of the rule
    based_on: coaster
    ship: {forward_waterplane_area: 561}
    expect: {forward-waterplane: fail}
  - name: A square bow
    source: The wording of the rule
    based_on: coaster
    ship: {forward_waterplane_area: 560}
    expect: {forward-waterplane: pass}
  - name: A wooden ship
    source: The wording of the rule
    based_on: coaster
    ship: {material: wood}
    expect: {material: incomplete}

  - name: A 40 m ship with a recess
    source: '"Free Board calculation", scribd.com/document/459967212, which gives 76.97 mm for depth
      and 302 mm for the recess. It misreads the table, regulation 29, the deduction and the sheer,
      so those are separate arithmetic. Breadth, draught and the forecastle are supplied here'
    ship:
      type: cargo
      load_line_length: 40.22
      breadth: 10
      depth: 3.6
      draught: 2.8
      freeboard_block_coefficient: 0.655
      hatch_covers: portable
      deck_recess_volume: 108.5724
      freeboard_waterplane_area: 358.672
      sheer_ap: 0
      sheer_aft_sixth: 0
      sheer_aft_third: 0
      sheer_forward_third: 0
      sheer_forward_sixth: 1990.82
      sheer_fp: 2235.17
      superstructures: [{kind: forecastle, enclosed: true, length: 25, height: 2.2}]
    figures: {depth_correction: 76.97 ± 0.02, recess_correction: 302 ± 1, tabular_freeboard: 336.2,
              short_ship_correction: 0, superstructure_deduction: 264.0 ± 0.5}

  - name: The tanker Wolgastern
    source: '"Freeboard Calculations", scribd.com/document/273353661: 2048 mm at 155 m and 2064 mm
      at 156 m. It cuts the block coefficient short, to 0.80'
    ship: {type: tanker, load_line_length: 155.283, breadth: 27, depth: 12, draught: 8.5,
           deck_thickness: 20, freeboard_volume: 34568.46, freeboard_type: A}
    figures: {tabular_freeboard: 2052.5, cb_at_85: 0.808}

  - name: The marks of the Sofia
    source: Her load line data in github.com/a-givertzman/sss, with marks at 8.012, 8.178 and
      7.846 m below a deck at 11.165 m, and a bow area of 82 m². Cb and the sheer are supplied here
    ship: {type: cargo, load_line_length: 130.5, breadth: 15.87, depth: 11.15, draught: 8.012,
           deck_thickness: 15, freeboard_block_coefficient: 0.83, hatch_covers: weathertight,
           sheer_profile: standard, superstructures: []}
    figures: {summer_freeboard: 3153 ± 1, tropical_freeboard: 2987 ± 1, winter_freeboard: 3319 ± 1,
              reserve-buoyancy.at_least: 82 ± 0.6}
