examples:
  - name: Stated volumes 1 % from the list
    source: The wording of the rule
    based_on: listed
    ship: {enclosed_volume: 1515, cargo_volume: 841.5}
    expect: {spaces-add-up: pass, cargo-spaces-add-up: pass}
  - name: Stated volumes further from the list
    source: The wording of the rule
    based_on: listed
    ship: {enclosed_volume: 1515.1, cargo_volume: 841.45}
    expect: {spaces-add-up: fail, cargo-spaces-add-up: fail}
  - name: Cargo volume above total volume
    source: The wording of the rule
    based_on: coaster
    ship: {cargo_volume: 10001}
    expect: {cargo-within-total: fail}
  - name: The hull is left out
    source: Separate arithmetic
    based_on: hospital
    ship: {enclosed_volume: 330}
    expect: {volume-holds-displacement: fail}
    figures: {volume-holds-displacement.at_least: 332.76}
  - name: A certificate 1 % away
    source: The wording of the rule
    based_on: coaster
    ship: {cargo_volume: 0, gross_tonnage: 2828, net_tonnage: 840}
    expect: {certificate-gross: pass, certificate-net: pass}
  - name: A certificate further away
    source: The wording of the rule
    based_on: coaster
    ship: {cargo_volume: 0, gross_tonnage: 2828.2, net_tonnage: 830}
    expect: {certificate-gross: fail, certificate-net: fail}
    verdict: incomplete
  - name: A small certificate 1 away
    source: The wording of the rule
    ship: {enclosed_volume: 100, gross_tonnage: 23}
    expect: {certificate-gross: pass}
  - name: A small certificate further away
    source: The wording of the rule
    ship: {enclosed_volume: 100, gross_tonnage: 22.995}
    expect: {certificate-gross: fail}
  - name: A certificate does not stand in for the volumes
    source: The wording of the rule
    ship: {gross_tonnage: 500, net_tonnage: 150}
    expect: {gross-tonnage: incomplete, net-tonnage: incomplete}
    verdict: incomplete
  - name: A certificate whose NT is above its GT
    source: The wording of the rule
    ship: {gross_tonnage: 500, net_tonnage: 501}
    expect: {net-within-gross: fail}
  - name: A declared tonnage of zero
    source: The wording of the rule
    ship: {declared: {gt: 0, nt: 0}}
    expect: {gross-tonnage: fail, net-tonnage: fail}
