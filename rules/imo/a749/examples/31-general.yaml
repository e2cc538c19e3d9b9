# Most use a curve whose measures have closed forms: a straight line, or the "arch"
# GZ = G (1.5 u - 0.5 u^3), with u = heel / M. It peaks at G when the heel is M, and vanishes at
# 1.732 M. Figures with no other source are separate arithmetic on those forms.
examples:
  - name: A sound ship passes the general criteria
    source: Arch, G 0.4 m, M 40°
    ship:
      <<: &boat {type: cargo, load_line_length: 20}
      conditions:
        - name: A
          gm: 0.86
          gz: &arch {heel: [0, 20, 40, 60, 80], lever: [0, 0.275, 0.4, 0.225, -0.4]}
    expect: {area-0-30: pass, area-0-40: pass, area-30-40: pass, gz-at-30: pass,
             angle-of-gz-max: pass, gm: pass, weather: not_applicable, standard-conditions: fail}
    figures: {area_0_30: 0.10677, area_0_40: 0.17453, area_30_40: 0.067768,
              gz_max_beyond_30: 0.4000, angle_of_gz_max: 40.00, theta_end: 69.282}
    open_points: [flooding_angle, standard-conditions, deepest-condition]
    verdict: pass

  - name: Every general criterion on its limit, and just short of it
    ship:
      <<: *boat
      conditions:
        - name: Limit
          gm: 0.15
          declared: {area_0_30: 0.055, area_0_40: 0.09, area_30_40: 0.03, gz_max_beyond_30: 0.20,
                     angle_of_gz_max: 25}
        - name: Short
          gm: 0.1499
          declared: {area_0_30: 0.0549, area_0_40: 0.0899, area_30_40: 0.0299,
                     gz_max_beyond_30: 0.1999, angle_of_gz_max: 24.9}
    expect:
      area-0-30: &limit_and_short {Limit: pass, Short: fail}
      area-0-40: *limit_and_short
      area-30-40: *limit_and_short
      gz-at-30: *limit_and_short
      angle-of-gz-max: *limit_and_short
      gm: *limit_and_short
    figures: {area-0-30.at_least: 0.05500, area-30-40.at_least: 0.03000}

  - name: The curve counts only up to the flooding angle
    source: Arch, G 0.4 m, M 40°
    ship:
      <<: *boat
      conditions:
        - {name: At 35, flooding_angle: 35, gz: *arch}
        - {name: At 30.1, flooding_angle: 30.1, gz: *arch}
        - {name: At 30, flooding_angle: 30, gz: *arch}
        - {name: At 24, flooding_angle: 24, gz: *arch}
    expect:
      area-30-40: {At 35: pass, At 30.1: fail, At 30: fail, At 24: fail}
      gz-at-30: {At 35: pass, At 30: pass, At 24: fail}
      angle-of-gz-max: {At 35: pass, At 24: fail}
    figures:
      area_0_30: {At 35: 0.10677, At 24: 0.070874}
      area_0_40: {At 35: 0.13989}
      area_30_40: {At 35: 0.033125, At 30.1: 0.00063871, At 30: 0, At 24: 0}
      gz-at-30.actual: {At 35: 0.39102, At 30: 0.36563, At 24: 0}
      gz_max_beyond_30: 0.4000
      angle_of_gz_max: 40.00

  - name: Declared results do not outlast the flooding angle
    ship:
      <<: *boat
      conditions:
        - name: Early
          flooding_angle: 29.9
          declared: &results {area_30_40: 0.05, gz_max_beyond_30: 0.5, angle_of_gz_max: 45}
        - {name: Before the peak, flooding_angle: 40, declared: *results}
        - {name: After the peak, flooding_angle: 45, declared: *results}
        - {name: Peak at 30, flooding_angle: 45, declared: {<<: *results, angle_of_gz_max: 30}}
        - {name: Peak before, flooding_angle: 45, declared: {<<: *results, angle_of_gz_max: 29.9}}
    expect:
      area-30-40: {Early: fail, Before the peak: pass}
      gz-at-30: {Early: fail, Before the peak: incomplete, After the peak: pass, Peak at 30: pass,
                 Peak before: incomplete}
    figures: {theta_max: {Early: 29.90, After the peak: 45}}

  - name: A curve that peaks early and vanishes before 40°
    source: Arch, G 0.4 m, M 20°. The area beyond the vanishing angle counts against the ship
    ship:
      <<: *boat
      conditions:
        - {name: A, gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
    expect: {area-0-30: pass, area-30-40: fail, gz-at-30: pass, angle-of-gz-max: fail}
    figures: {area_30_40: -0.0076358, gz_max_beyond_30: 0.22500, gz-at-30.actual: 0.22500,
              theta_end: 34.641}

  - name: A second peak counts only if the ship can reach it
    source: Each peak lies midway between equal points
    ship:
      <<: *boat
      conditions:
        - name: Dry
          gz: &two_peaks {heel: [0, 10, 20, 30, 40, 50, 60, 70, 80],
                          lever: [0, 0.15, 0.21, 0.15, 0.1, 0.3, 0.5, 0.3, 0]}
        - {name: Flooded, flooding_angle: 42, gz: *two_peaks}
        - name: Capsized
          gz: {heel: [0, 10, 20, 30, 40, 60, 90, 120, 150, 180],
               lever: [0, 0.15, 0.21, 0.15, -0.05, -0.2, 0.1, 0.5, 0.1, 0]}
    expect:
      gz-at-30: {Dry: pass, Flooded: fail, Capsized: fail}
      angle-of-gz-max: {Dry: pass, Flooded: fail, Capsized: fail}
    figures: {gz_max_beyond_30: 0.50 ± 0.005, theta_max: {Dry: 60 ± 1, Flooded: 20 ± 1}}

  - name: A curve that stops short proves only what it shows
    source: Straight lines
    ship:
      <<: *boat
      conditions:
        - {name: To 24.9, gz: {heel: [0, 10, 24.9], lever: [0, 0.1, 0.249]}}
        - {name: To 25, gz: {heel: [0, 10, 25], lever: [0, 0.1, 0.25]}}
        - {name: Low, gz: {heel: [0, 20, 39.9], lever: [0, 0.1, 0.1995]}}
        - {name: Enough, gz: {heel: [0, 20, 40], lever: [0, 0.1, 0.2]}}
        - {name: Flooded, flooding_angle: 35, gz: {heel: [0, 20, 35], lever: [0, 0.1, 0.175]}}
        - {name: From 10, gz: {heel: [10, 20, 40], lever: [0.1, 0.2, 0.4]}}
    expect:
      area-0-30: {To 25: incomplete, Low: fail, From 10: incomplete}
      area-0-40: {Low: incomplete, Enough: fail, Flooded: fail}
      gz-at-30: {To 25: incomplete, Low: incomplete, Enough: pass, Flooded: fail}
      angle-of-gz-max: {To 24.9: incomplete, To 25: pass}

  - name: Negative GM and an angle of loll
    source: GZ = heel^3 / 100000 - heel / 1000, which lolls at 10°
    ship:
      <<: *boat
      breadth: 6
      lwl: 20
      conditions:
        - {name: A, draught: 2, gm: -0.057,
           gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0, 0.06, 0.24, 0.6]}}
    expect: {gm: fail, area-0-30: fail, gz-at-30: pass}
    figures: {area_0_30: 0.027489, roll_period: unknown}

  - name: The least negative lever is no largest GZ, nor is one with the ship upside down
    source: Straight lines, which cross zero at 90° and at 89.5°
    ship:
      <<: *boat
      conditions:
        - {name: Hump, gz: {heel: [0, 10, 20, 30, 40], lever: [-0.1, -0.08, -0.04, -0.01, -0.05]}}
        - {name: Capsized, gz: {heel: [0, 90, 180], lever: [-0.9, 0, 0.9]}}
        - {name: On her side, gz: {heel: [0, 90, 180], lever: [-0.895, 0.005, 0.905]}}
    expect: {angle-of-gz-max: {Hump: fail, Capsized: fail}, area-0-30: fail}
    figures: {theta_end: {Hump: 0, Capsized: 0, On her side: 180}}

  - name: Curves that vanish before 30°, or never rise
    source: Arch, G 0.4 m, M 15°, and straight lines
    ship:
      <<: *boat
      conditions:
        - {name: Vanishes, gz: {heel: [0, 7.5, 15, 22.5, 30], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
        - {name: Never rises, gz: {heel: [0, 20, 40], lever: [0, -0.2, -0.4]}}
        - {name: Not slack, displacement: 100, free_surface_moment: 0}
    expect: {gz-at-30: {Vanishes: fail, Never rises: fail}, standard-conditions: fail}
    figures:
      angle_of_gz_max: {Never rises: 0}
      theta_max: {Never rises: 0}
      theta_end: {Vanishes: 25.981, Never rises: 0}
      free_surface_correction: {Not slack: 0}

  - name: A list is judged on its worse side
    source: A line of 0.01 m a degree has 0.07854 m.rad to 30°. A lever upright adds 0.5236 times
      itself; seen from the other side, the ship loses twice its sin 30°
    ship:
      <<: *boat
      conditions:
        - {name: Towards, gz: {heel: [-20, 0, 20, 40], lever: [-0.25, -0.05, 0.15, 0.35]}}
        - {name: Rounding, gz: {heel: [0, 20, 40], lever: [0.002, 0.202, 0.402]}}
        - {name: Slight, gz: {heel: [0, 20, 40], lever: [0.00201, 0.20201, 0.40201]}}
        - {name: Away, gz: {heel: [0, 20, 40], lever: [0.05, 0.25, 0.45]}}
        - {name: Far away, gz: {heel: [0, 20, 40], lever: [0.0502, 0.2502, 0.4502]}}
        - {name: Stated, tcg: 0.1, gz: {heel: [0, 20, 40], lever: [0.1, 0.3, 0.5]}}
        - {name: Stiff, gz: {heel: [0, 20, 40], lever: [0.199, 1.199, 2.199]}}
        - {name: Over 4, gz: {heel: [0, 20, 40], lever: [0.202, 1.202, 2.202]}}
    expect:
      area-0-30: {Towards: fail, Rounding: pass, Away: fail, Far away: incomplete, Stated: fail,
                  Stiff: pass, Over 4: incomplete}
    figures:
      area_0_30: {Towards: 0.052360, Rounding: 0.079587, Slight: 0.0776, Away: 0.0547,
                  Stated: 0.0309, Stiff: 0.2979}

  - name: A curve from a weight list, cross curves and a hydrostatic table
    source: 300 t with KG 2.2 m and a correction of 0.1 m. KN is 3 sin(heel) midway between the
      rows, so GZ is 0.7 sin(heel), and the area to 30° is 0.7 (1 - cos 30°)
    ship:
      <<: *boat
      hydrostatics:
        - {draught: 1.5, displacement: 200, km: 3.2}
        - {draught: 2.5, displacement: 400, km: 2.8}
      cross_curves:
        - displacement: 200
          kn: {heel: [10, 20, 30, 40, 50], lever: [0.5557, 1.0945, 1.6, 2.0569, 2.4513]}
        - displacement: 400
          kn: {heel: [10, 20, 30, 40, 50], lever: [0.4862, 0.9577, 1.4, 1.7998, 2.1449]}
      conditions:
        - name: Inside
          items:
            - {name: Lightship, mass: 240, vcg: 2.5}
            - {name: Fuel, mass: 60, vcg: 1.0, free_surface_moment: 30}
        - {name: Beyond, displacement: 401, kg: 2.2}
    expect: {area-0-30: {Inside: pass, Beyond: incomplete}, gm: {Inside: pass, Beyond: incomplete}}
    figures: {area_0_30: {Inside: 0.0938}, gm.actual: {Inside: 0.7000}}

  - name: A curve may start at a small list
    source: A line of 0.01 m a degree that crosses zero at 4° has 0.01 × (26² − 4²) / 2 m.deg to 30°
    ship:
      <<: *boat
      conditions:
        - {name: At 4, gz: {heel: [4, 20, 40], lever: [0, 0.16, 0.36]}}
        - {name: At 4.01, gz: {heel: [4.01, 20, 40], lever: [0, 0.1599, 0.3599]}}
        - {name: Rounded, gz: {heel: [0.002, 20, 40], lever: [-0.005, 0.19498, 0.39498]}}
        - {name: Not at rest, gz: {heel: [0.501, 20, 40], lever: [0.00501, 0.2, 0.4]}}
    expect:
      area-0-30: {At 4: pass, At 4.01: incomplete, Rounded: pass, Not at rest: incomplete}
    figures: {area_0_30: {At 4: 0.057596}}

  - name: A 539 t ship, from points 10° apart
    source: Hydromax output, "Stability Calculation, Full Load Condition",
      scribd.com/document/365862772, which gives 0.599 m at 28.2° from the hull itself
    ship:
      type: cargo
      load_line_length: 49.5
      conditions:
        - {name: Full load, displacement: 539.21, kg: 2.79, gm: 1.598,
           gz: {heel: [0, 5, 10, 20, 30, 40, 50, 60],
                lever: [0, 0.139, 0.273, 0.518, 0.598, 0.507, 0.327, 0.102]}}
    figures: {angle_of_gz_max: 28.2 ± 1, gz_max_beyond_30: 0.599 ± 0.002}
