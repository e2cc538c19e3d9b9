# Changes a check, a value and a section by name, and adds a check to a section.
format: 1
id: imo-is-2008
edition: "2008"
version: 1.0.0+local.1
extends: imo-is-2008@2008
changes:
  checks:
    gm: {at_least: 9}
  values:
    code_pressure: {formula: 600}
  sections:
    towing: {title: Towing, applies: "false"}
sections:
  - id: general
    checks:
      - {id: yard-gm, title: GM for the yard, actual: GM, at_most: 20, unit: m}
