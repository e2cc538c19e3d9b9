examples:
  # ==== Examples ====================================================================================
  # Figures with no published source come from separate arithmetic on the formulas.
  - name: Holtrop and Mennen's own example
    source: Holtrop and Mennen (1982), as quoted in the tests of ydeos_hydrodynamics and, for the
      total, in Gronflad
    ship: &paper
      {type: container, lwl: 205, breadth: 32, draught: 10, displacement: 38437.5, speed: 25,
       midship_coefficient: 0.98, waterplane_coefficient: 0.75, lcb_from_midship: -0.75,
       bulb_area: 20, bulb_height: 4, transom_area: 16, appendage_area: 50, appendage_factor: 1.5,
       stern_shape: u, propulsive_efficiency: 0.7, installed_power: 46000}
    expect: {holtrop-froude: pass, holtrop-prismatic: pass, holtrop-length-breadth: pass,
             holtrop-breadth-draught: pass, installed-power: pass}
    figures: {froude_number: 0.2868, C_P: 0.5833, L_R: 81.385 ± 0.005, hull_surface: 7381.45,
              c12: 0.5102, form_factor: 1.156, c1: 1.398, c2: 0.7595, c3: 0.02119, c5: 0.9592,
              m1: -2.1274, m2: -0.17087 ± 0.00002, lambda_w: 0.6513,
              correlation_allowance: 0.000352 ± 0.000001, friction_resistance: 869.63 ± 0.5,
              appendage_resistance: 8.83 ± 0.01, wave_resistance: 557.11 ± 0.5,
              bulb_resistance: 0.049, transom_resistance: 0, correlation_resistance: 221.98 ± 0.2,
              total_resistance: 1793.26 ± 0.5}

  - name: The same hull, light and trimmed, with the bulb near the surface and a wet transom
    ship: {<<: *paper, draught: 7, design_trim: 1, displacement: 26650, speed: 16, bulb_height: 3,
           stern_shape: v}
    expect: {holtrop-breadth-draught: fail, installed-power: incomplete}
    figures: {hull_surface: 6473.28, form_factor: 1.07860, friction_resistance: 329.539,
              appendage_resistance: 3.81807, wave_resistance: 17.4921, bulb_resistance: 13.8849,
              transom_resistance: 33.8557, correlation_resistance: 81.8635,
              total_resistance: 506.354}

  - name: The Talaud hospital ship is just outside the range, and its engine far too small
    source: Wibowo (ITS, 2017) for the surface and the two coefficients
    ship: {type: passenger, lwl: 40.04, breadth: 7.2, draught: 2.2, block_coefficient: 0.5247,
           speed: 12, appendage_area: 30.435, propulsive_efficiency: 0.5736, installed_power: 287}
    expect: {holtrop-prismatic: fail, installed-power: fail}
    figures: {hull_surface: 297.96 ± 0.03, friction_coefficient: 0.001879,
              correlation_allowance: 0.000671, Fn_i: 0, c6: 0, total_resistance: 26.9120,
              required_power: 398.842}

  - name: A submitted surface and angle of entrance are used
    ship: {<<: *paper, wetted_surface: 7500, entrance_angle: 15}
    figures: {hull_surface: 7500, i_E: 15}

  - name: The midship coefficient follows from the prismatic
    ship: {lwl: 100, breadth: 10, draught: 5, block_coefficient: 0.57, prismatic_coefficient: 0.6}
    figures: {C_M: 0.9500}

  - name: The example's hull is no tanker
    ship: {<<: *paper, holtrop_class: tanker, breadth: 42, midship_coefficient: 0.9}
    expect: {holtrop-froude: fail, holtrop-prismatic: fail, holtrop-length-breadth: fail,
             holtrop-breadth-draught: fail}

  - name: The range for the type tanker
    ship: {type: tanker}
    figures: {holtrop-froude.at_most: 0.240, holtrop-prismatic.at_least: 0.730,
              holtrop-prismatic.at_most: 0.850, holtrop-length-breadth.at_least: 5.10,
              holtrop-length-breadth.at_most: 7.10, holtrop-breadth-draught.at_least: 2.40,
              holtrop-breadth-draught.at_most: 3.20}

  - name: The range for the type tug
    ship: {type: tug}
    figures: {holtrop-froude.at_most: 0.380, holtrop-prismatic.at_least: 0.550,
              holtrop-prismatic.at_most: 0.650, holtrop-length-breadth.at_least: 3.90,
              holtrop-length-breadth.at_most: 6.30, holtrop-breadth-draught.at_least: 2.10,
              holtrop-breadth-draught.at_most: 3.00}

  - name: The range for the type container
    ship: {type: container}
    figures: {holtrop-froude.at_most: 0.450, holtrop-prismatic.at_least: 0.550,
              holtrop-prismatic.at_most: 0.670, holtrop-length-breadth.at_least: 6.00,
              holtrop-length-breadth.at_most: 9.50, holtrop-breadth-draught.at_least: 3.00,
              holtrop-breadth-draught.at_most: 4.00}

  - name: The range for the type cargo
    ship: {type: cargo}
    figures: {holtrop-froude.at_most: 0.300, holtrop-prismatic.at_least: 0.560,
              holtrop-prismatic.at_most: 0.750, holtrop-length-breadth.at_least: 5.30,
              holtrop-length-breadth.at_most: 8.00, holtrop-breadth-draught.at_least: 2.40,
              holtrop-breadth-draught.at_most: 4.00}

  - name: The range for the type ro_ro_passenger
    ship: {type: ro_ro_passenger}
    figures: {holtrop-froude.at_most: 0.350, holtrop-prismatic.at_least: 0.550,
              holtrop-prismatic.at_most: 0.670, holtrop-length-breadth.at_least: 5.30,
              holtrop-length-breadth.at_most: 8.00, holtrop-breadth-draught.at_least: 3.20,
              holtrop-breadth-draught.at_most: 4.00}

  - name: The class of a patrol boat is not guessed
    ship: {<<: *paper, type: patrol}
    expect: {holtrop-froude: incomplete, installed-power: incomplete}

  - name: At a Froude number just under 0.45
    ship: {<<: *paper, speed: 39.2}
    figures: {total_resistance: 9825.98}

  - name: Just over it
    ship: {<<: *paper, speed: 39.3}
    expect: {installed-power: incomplete}
    figures: {total_resistance: unknown}

  - name: At rest
    ship: {<<: *paper, speed: 0}
    expect: {installed-power: incomplete}
    figures: {total_resistance: unknown}

  - name: A catamaran
    ship: {<<: *paper, hull_form: catamaran}
    expect: {installed-power: incomplete}

  - name: Just under T/L 0.05, B/L 0.25 and Cp 0.8
    ship: {lwl: 100, breadth: 24.9, draught: 4.98, block_coefficient: 0.797, midship_coefficient: 1}
    figures: {c12: 0.51249181, c7: 0.2490000, c16: 1.166902}

  - name: Just over T/L 0.05, B/L 0.25 and Cp 0.8
    ship: {lwl: 100, breadth: 25.1, draught: 5.02, block_coefficient: 0.803, midship_coefficient: 1}
    figures: {c12: 0.51340352, c7: 0.2509960, c16: 1.162660}

  - name: Just under T/L 0.02 and B/L 0.11
    ship: {lwl: 100, breadth: 10.95, draught: 1.99, block_coefficient: 0.6, midship_coefficient: 1}
    figures: {c12: 0.47994800, c7: 0.1098339}

  - name: Just over T/L 0.02 and B/L 0.11
    ship: {lwl: 100, breadth: 11.05, draught: 2.015, block_coefficient: 0.6, midship_coefficient: 1}
    figures: {c12: 0.47994855, c7: 0.1105000}

  - name: Just under L/B 12
    ship: {lwl: 100, breadth: 8.37, draught: 3, block_coefficient: 0.6, midship_coefficient: 1}
    figures: {lambda_w: 0.509177}

  - name: Just over L/B 12
    ship: {lwl: 100, breadth: 8.3, draught: 3, block_coefficient: 0.6, midship_coefficient: 1}
    figures: {lambda_w: 0.507600}

  - name: Just under a slenderness of 512
    ship: {lwl: 100, displacement: 1960, water_density: 1}
    figures: {c15: -1.69385}

  - name: Just over a slenderness of 512
    ship: {lwl: 100, displacement: 1945, water_density: 1}
    figures: {c15: -1.68914}

  - name: Just under a slenderness of 1727
    ship: {lwl: 100, displacement: 582, water_density: 1}
    figures: {c15: -0.00855248}

  - name: Just over a slenderness of 1727
    ship: {lwl: 100, displacement: 576, water_density: 1}
    figures: {c15: 0}

  - name: The finest hull with a length of run
    ship: &box
      {lwl: 100, breadth: 10, draught: 5, midship_coefficient: 1, block_coefficient: 0.251,
       lcb_from_midship: 0}
    figures: {L_R: 74.90}

  - name: A finer one
    ship: {<<: *box, block_coefficient: 0.25, lcb_from_midship: 0}
    figures: {L_R: unknown}

  - name: The fullest hull with a length of run
    ship: {<<: *box, block_coefficient: 0.949, lcb_from_midship: 0}
    figures: {L_R: 5.100}

  - name: A fuller one
    ship: {<<: *box, block_coefficient: 0.95, lcb_from_midship: 0}
    figures: {L_R: unknown}

  - name: The farthest LCB with a length of run
    ship: {<<: *box, block_coefficient: 0.8, lcb_from_midship: -8.85}
    figures: {L_R: 0.6909}

  - name: A farther one
    ship: {<<: *box, block_coefficient: 0.8, lcb_from_midship: -8.9}
    figures: {L_R: unknown}

  - name: A bulb that is barely immersed
    ship: {<<: *paper, bulb_area: 16, bulb_height: 8.995}
    figures: {bulb_resistance: 0.108002}

  - name: A bulb that breaks the surface
    ship: {<<: *paper, bulb_area: 16, bulb_height: 9.005}
    expect: {installed-power: incomplete}
    figures: {Fn_i: unknown}

  - name: A bulb above the water, and a transom larger than the midship section
    ship: {<<: *paper, bulb_height: 12, transom_area: 400}
    figures: {c3: unknown, c5: unknown}

  - name: The other coefficients follow from the displacement's block coefficient
    source: 2030 / (1.025 × 60 × 11 × 4) = 0.75018, in the two estimating formulas
    ship: {type: cargo, lwl: 60, lpp: 58, breadth: 11, draught: 4, displacement: 2030, speed: 13}
    figures: {C_B: 0.75018, C_M: 0.98977, C_WP: 0.84829}
