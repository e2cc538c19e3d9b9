examples:
  - name: The boat of Savitsky's paper, with a smooth hull
    source: OpenPlaning 0.4.9, an independent implementation; docs/reference/design-checks.md says how it
      differs
    ship: {resistance_method: savitsky, roughness_allowance: 0, speed: 40, displacement: 27.2155,
           chine_breadth: 4.2672, lcg_from_transom: 8.8392, deadrise: 10, planing_kg: 0.6096,
           shaft_angle: 4, thrust_lever: 0.1524}
    expect: {savitsky-speed: pass, savitsky-trim: pass, savitsky-wetted-length: pass}
    figures: {running_trim: 2.198 ± 0.022, wetted_length_ratio: 3.438 ± 0.034,
              total_resistance: 35.36 ± 0.35}

  - name: A patrol boat with an inclined shaft
    ship: {resistance_method: savitsky, speed: 30, displacement: 8, chine_breadth: 2.8,
           lcg_from_transom: 3.8, deadrise: 18, planing_kg: 0.9, shaft_angle: 10, thrust_lever: 0.3,
           propulsive_efficiency: 0.55, installed_power: 500}
    expect: {savitsky-speed: pass, savitsky-trim: pass, savitsky-wetted-length: pass,
             installed-power: pass}
    figures: {running_trim: 4.72633, wetted_length_ratio: 2.00544, total_resistance: 11.5559,
              required_power: 446.523, savitsky-speed.at_least: 0.600,
              savitsky-speed.at_most: 13.00, savitsky-trim.at_least: 2.000,
              savitsky-trim.at_most: 15.00, savitsky-wetted-length.at_most: 4.000}

  - name: With no heights given, every force passes through the centre of gravity
    ship: &short
      {resistance_method: savitsky, speed: 30, displacement: 8, chine_breadth: 2.8,
       lcg_from_transom: 3.8, deadrise: 18}
    figures: {running_trim: 4.72544, wetted_length_ratio: 2.00592, total_resistance: 11.5558}

  - name: With no shaft angle given, thrust is parallel to the keel
    ship: {<<: *short, planing_kg: 1.2}
    figures: {running_trim: 4.650924}

  - name: Trim just under 2°
    ship: {<<: *short, speed: 60.2, displacement: 8, lcg_from_transom: 3.8,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-trim: fail, installed-power: incomplete}

  - name: Trim just over 2°
    ship: {<<: *short, speed: 59.7, displacement: 8, lcg_from_transom: 3.8,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-trim: pass, installed-power: pass}

  - name: Trim just under 15°
    ship: {<<: *short, speed: 20, displacement: 11.5, lcg_from_transom: 2.5,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-trim: pass, installed-power: pass}

  - name: Trim just over 15°
    ship: {<<: *short, speed: 20, displacement: 11.63, lcg_from_transom: 2.5,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-trim: fail, installed-power: incomplete}

  - name: Wetted length just under four breadths
    ship: {<<: *short, speed: 30, displacement: 14, lcg_from_transom: 6.23,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-wetted-length: pass, installed-power: pass}

  - name: Wetted length just over four breadths
    ship: {<<: *short, speed: 30, displacement: 14, lcg_from_transom: 6.27,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-wetted-length: fail, installed-power: incomplete}

  - name: Speed coefficient just under 13
    ship: {<<: *short, speed: 132, displacement: 30, lcg_from_transom: 2.5,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-speed: pass, installed-power: pass}

  - name: Speed coefficient just over 13
    ship: {<<: *short, speed: 133, displacement: 30, lcg_from_transom: 2.5,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-speed: fail, installed-power: incomplete}

  - name: Speed coefficient just over 0.6
    ship: {<<: *short, speed: 6.14, displacement: 8, lcg_from_transom: 3.8,
           propulsive_efficiency: 0.55, installed_power: 90000}
    expect: {savitsky-speed: pass, installed-power: pass}

  - name: Speed coefficient just under 0.6
    ship: {<<: *short, speed: 6.09}
    expect: {savitsky-speed: fail, savitsky-trim: incomplete}

  - name: A heavy boat that barely planes
    ship: {<<: *short, speed: 7, displacement: 15, lcg_from_transom: 3}
    figures: {running_trim: 13.3627, steepest_trim: 30}

  - name: A boat that no trim carries
    ship: {<<: *short, speed: 20, displacement: 26.35, lcg_from_transom: 2.5}
    figures: {running_trim: unknown}
