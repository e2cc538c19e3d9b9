# Amidships the floodable length is 60 (1 - 2.4 / 3.924) / mu = 23.303 / mu.
examples:
  - name: Floodable length along the barge
    source: A separate calculation, exact for boxes, with mu 0.95
    based_on: barge
    ship:
      compartments:
        - {name: A, x_fore: 10}
        - {name: B, x_aft: 10, x_fore: 50}
        - {name: C, x_aft: 50}
    expect: {permissible-length: fail}
    figures: {permissible_length: {"1": 7.232 ± 0.002, "2": 24.529 ± 0.002, "3": 7.232 ± 0.002}}

  - name: Two close bulkheads count as one
    source: 20 m about x = 30 may flood
    based_on: barge
    ship:
      compartments:
        - {name: A, x_fore: 20}
        - {name: B, x_aft: 20, x_fore: 22}
        - {name: C, x_aft: 22, x_fore: 40}
    expect: {close-bulkheads: {"2": pass}}

  - name: They may then leave too long a compartment
    source: 31 m is more than can flood anywhere
    based_on: barge
    ship:
      compartments:
        - {name: A, x_fore: 29}
        - {name: B, x_aft: 29, x_fore: 31}
    expect: {close-bulkheads: fail}

  - name: A machinery space, a third of it accommodation
    based_on: barge
    ship:
      compartments:
        - {name: E1, kind: machinery, x_aft: 21, x_fore: 27}
        - {name: M, kind: accommodation, x_aft: 27, x_fore: 33}
        - {name: E2, kind: machinery, x_aft: 33, x_fore: 39}
    expect: {permissible-length: {"3": pass}}
    figures: {permissible_length: {"3": 26.380 ± 0.002}}

  - name: A region forward of the machinery space, half of it accommodation
    based_on: barge
    ship:
      compartments:
        - {name: E, kind: machinery, x_fore: 15}
        - {name: M, kind: accommodation, x_aft: 25, x_fore: 35}
        - {name: S, kind: stores, x_aft: 15, x_fore: 25}
    figures: {permissible_length: {"3": 28.948 ± 0.002}}

  - name: A region aft of the machinery space, half of it accommodation
    based_on: barge
    ship:
      compartments:
        - {name: E, kind: machinery, x_aft: 45}
        - {name: M, kind: accommodation, x_aft: 25, x_fore: 35}
        - {name: S, kind: stores, x_aft: 35, x_fore: 45}
    figures: {permissible_length: {"2": 28.948 ± 0.002}}
