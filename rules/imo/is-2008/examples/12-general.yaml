# Those of A.749(18) run too, and that file explains the "arch". Figures with no other
# source are separate arithmetic on closed forms.
examples:
  - name: Ships from July 2010 are in scope from 24 m
    ship: {type: cargo, load_line_length: 24, keel_laid: 2010-07-01}
    in_scope: true

  - name: Older ships are left to A.749
    ship: {type: cargo, load_line_length: 24, keel_laid: 2010-06-30}
    in_scope: false

  - name: Under 24 m the Code does not bind, and there is no weather criterion
    ship: {type: cargo, load_line_length: 23.9, keel_laid: 2015-01-01, conditions: [{name: A}]}
    expect: {weather: not_applicable}
    in_scope: false

  - name: A craft under the 2000 HSC Code is left to it
    ship: {type: passenger, load_line_length: 30, keel_laid: 2015-01-01, high_speed_craft: true}
    in_scope: false

  - name: Crowding and turning
    source: A line of 0.01 m a degree, so the heel is 100 times the lever
    ship: &ferry
      type: passenger
      lwl: 40
      speed: 14
      passengers: 200
      crowding_distance: 2
      conditions:
        - &crowded {name: Limit, displacement: 300, draught: 2, kg_fluid: 2.5,
                    gz: {heel: [0, 20, 40], lever: [0, 0.2, 0.4]}}
        - {<<: *crowded, name: Short, displacement: 299, kg_fluid: 5}
    expect: {crowding: &limit_and_short {Limit: pass, Short: fail}, turning: *limit_and_short}
    figures:
      crowding_moment: 30.000
      turning_moment: {Limit: 116.71}
      turning_heel: {Limit: 3.9657}

  - name: Thirteen passengers make a passenger ship, and none is taken below 75 kg
    ship: {<<: *ferry, type: workboat, passengers: 13, passenger_mass: 60}
    expect: {crowding: pass}
    figures: {crowding_moment: 1.9500}

  - name: Too much heel in a steady wind now fails the ship
    ship: {type: cargo, load_line_length: 60, conditions: [{name: A, declared: {theta_0: 17}}]}
    verdict: fail

  - name: The data behind the roll formula
    ship:
      type: cargo
      load_line_length: 60
      breadth: 14
      conditions:
        - {name: Low, draught: 4.01, kg_fluid: 2.807, declared: {roll_period: 19.9}}
        - {name: High, draught: 5, kg_fluid: 7.5, declared: {roll_period: 10}}
        - {name: Too wide, draught: 4}
        - {name: Too low, draught: 5, kg_fluid: 3.495}
        - {name: Too high, draught: 5, kg_fluid: 7.505}
        - {name: Too slow, declared: {roll_period: 20}}
    expect:
      roll-formula-range: {Low: pass, High: pass, Too wide: fail, Too low: fail, Too high: fail,
                           Too slow: fail}

  - name: A wide, shallow ship may peak before 25°, and keeps the other criteria
    source: Arch, G 0.4 m, M 20°
    ship: &wide
      type: cargo
      load_line_length: 20
      breadth: 10
      depth: 4
      wide_ship_criteria: true
      conditions:
        - {name: A, gz: {heel: [0, 10, 20, 30, 40], lever: [0, 0.275, 0.4, 0.225, -0.4]}}
    expect: {wide-ship-claim: pass, angle-of-gz-max: not_applicable, equivalent-angle: pass,
             equivalent-area: pass, area-0-40: pass, area-30-40: fail}
    figures: {equivalent-area.at_least: 0.06500}

  - name: Below B/D of 2.5 the claim is set aside
    ship: {<<: *wide, breadth: 9.99}
    expect: {wide-ship-claim: fail, angle-of-gz-max: fail, equivalent-angle: not_applicable}
