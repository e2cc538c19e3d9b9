# A start: put your own regulation in place of this one.
# "Try it" runs the examples at the end.
format: 1
id: new-rule-set
edition: "1"
version: 1.0.0
title: My rule set
source: Name the regulation here
run: when_named    # delete this line to check every ship against it

inputs:            # figures that the list of fields does not have
  rail_height: {type: number, unit: m, at_least: 0, label: Height of the rail}

sections:
  - title: Deck
    values:        # steps of the working
      least_freeboard:
        label: Least freeboard
        formula: max(0.3, loa / 50)
        unit: m
    checks:
      - id: freeboard
        clause: "1.1"
        title: Freeboard amidships
        evidence: unconfirmed    # text, once you have read the figure in the regulation
        actual: depth - draught
        at_least: least_freeboard
        unit: m
      - id: rail
        clause: "1.2"
        title: Height of the rail
        evidence: unconfirmed
        actual: rail_height
        at_least: 90 cm

examples:          # ships whose verdicts you have worked out yourself
  - name: On both limits
    ship: {loa: 20, depth: 2.0, draught: 1.6, rail_height: 0.9}
    expect: {freeboard: pass, rail: pass}
    figures: {least_freeboard: 0.400}
  - name: A short boat, just under both limits
    ship: {loa: 10, depth: 1.0, draught: 0.701, rail_height: 0.899}
    expect: {freeboard: fail, rail: fail}
    figures: {least_freeboard: 0.300}
