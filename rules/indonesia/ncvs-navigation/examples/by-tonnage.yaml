# Each side of every tonnage at which the scale changes. The figures were worked out from the
# restatement's tables, apart from the rule file.
examples:
  - name: Passenger ship, local, 6 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 6}
    expect: {magnetic-compass: not_applicable}
    figures: {hand-compass.at_least: 1}
  - name: Passenger ship, local, 7 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 7}
    expect: {hand-compass: not_applicable}
    figures: {magnetic-compass.at_least: 1}
  - name: Passenger ship, local, 34 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 34}
    expect: {radar: not_applicable}
    figures: {magnetic-compass.at_least: 1}
  - name: Passenger ship, local, 35 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 35}
    figures: {radar.at_least: 1, magnetic-compass.at_least: 2}
  - name: Passenger ship, local, 299 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 299}
    expect: {echo-sounder: not_applicable, steering-link: not_applicable}
    figures: {hand-lead.at_least: 1}
  - name: Passenger ship, local, 300 GT
    based_on: ferry
    ship: {sailing_area: local, gross_tonnage: 300}
    expect: {hand-lead: not_applicable}
    figures: {echo-sounder.at_least: 1, steering-link.at_least: 1}
  - name: Cargo ship, local, 6 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 6}
    expect: {magnetic-compass: not_applicable}
    figures: {hand-compass.at_least: 1}
  - name: Cargo ship, local, 7 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 7}
    expect: {hand-compass: not_applicable}
    figures: {magnetic-compass.at_least: 1}
  - name: Cargo ship, local, 34 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 34}
    figures: {magnetic-compass.at_least: 1}
  - name: Cargo ship, local, 35 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 35}
    figures: {magnetic-compass.at_least: 2}
  - name: Cargo ship, inland, 34 GT
    based_on: coaster
    ship: {sailing_area: inland, gross_tonnage: 34}
    expect: {publications: not_applicable}
    figures: {magnetic-compass.at_least: 1}
  - name: Cargo ship, inland, 35 GT
    based_on: coaster
    ship: {sailing_area: inland, gross_tonnage: 35}
    figures: {magnetic-compass.at_least: 2, publications.at_least: 1}
  - name: Cargo ship, local, 299 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 299}
    expect: {radar: not_applicable, echo-sounder: not_applicable, steering-link: not_applicable}
    figures: {hand-lead.at_least: 1}
  - name: Cargo ship, local, 300 GT
    based_on: coaster
    ship: {sailing_area: local, gross_tonnage: 300}
    expect: {hand-lead: not_applicable}
    figures: {radar.at_least: 1, echo-sounder.at_least: 1, steering-link.at_least: 1}
