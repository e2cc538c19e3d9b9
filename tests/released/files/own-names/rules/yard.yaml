# A yard's own fields, under names that keelcheck did not use when this file was written.
format: 1
id: yard
edition: "1"
version: 1.0.0
title: Yard standard
source: The tests
inputs:
  compartments: {type: integer, label: Watertight compartments}
  anchors: {type: integer, label: Anchors carried, default: 1}
  sailing_area: {type: choice, label: Trade, choices: [river, local]}
  navigation_equipment:
    type: list
    label: Bridge items
    fields:
      price: {type: number, label: Price}
  conditions:
    fields:
      load_line_zone: {type: number, unit: mm, label: Allowance for the zone}
symbols:
  n: {field: compartments}
sections:
  - title: Outfit
    checks:
      - {id: compartments, title: Compartments, actual: n, at_least: 4}
      - id: anchors
        title: Anchors
        actual: anchors
        at_least: 3
        comment: She has only {anchors}
      - {id: trade, title: Trade, require: given(sailing_area) and sailing_area == "local"}
      - {id: budget, title: Budget, actual: "sum_of(navigation_equipment, row.price)", at_most: 50}
  - title: Bridge
    for_each: navigation_equipment
    checks:
      - {id: price, title: Price, actual: item.price, at_most: 40}
  - title: Zones
    for_each: conditions
    checks:
      - {id: zone, title: Allowance, actual: item.load_line_zone, at_most: 100, unit: mm}
