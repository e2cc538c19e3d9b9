examples:

  - name: Material factors
    based_on: coaster
    ship:
      yield_stress: 390
      members:
        - {name: A, part: deck, x: 23.9, yield_stress: 200}
        - {name: B, part: deck, x: 56.1, yield_stress: 234}
        - {name: C, part: deck, x: 24, yield_stress: 236}
        - {name: D, part: deck, x: 40, yield_stress: 315}
        - {name: E, part: deck, x: 40, yield_stress: 355}
        - {name: F, part: deck, x: 40, yield_stress: 389}
        - {name: G, part: deck, x: 40, yield_stress: 390}
    figures:
      k: {A: 1.1750, B: 1.0043, C: 0.99662, D: 0.78000, E: 0.72000, F: 0.68000, G: 0.68000}
      k_hull: 0.99662
      W_min: 0.85954
      midship-inertia.at_least: 2.0699

  - name: Between two grades, a steel earns no more than the stronger
    ship:
      members:
        - {name: A, part: deck, yield_stress: 370}
        - {name: B, part: deck, yield_stress: 392}
        - {name: C, part: deck, yield_stress: 459}
        - {name: D, part: deck, yield_stress: 460}
        - {name: E, part: deck, yield_stress: 461}
    figures: {k: {A: 0.68605, B: 0.68000, C: 0.68000, D: 0.62000, E: unknown}}
