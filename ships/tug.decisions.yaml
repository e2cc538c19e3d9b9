# The reviewer's own record of one job. Keep it apart from the designer's files.
# Fill in `job` by hand. A drawing is written as {number: GA-01, title: ..., revision: B}.
format: 1

job:
  ship: TB Contoh Mahakam (invented)
  number: ''
  owner: ''
  yard: ''
  designer: ''
  reviewer: ''
  approver: ''
  drawings: []

decisions:
  - finding: ncvs-fire/sprinklers
    action: accept
    reason: 'An invented decision, to show the form: the text of NCVS asks no sprinklers of this tug'
    by: Reviewer A
    date: 2026-12-20
    rule: d89d2f21abd2
    figures:
      verdict: incomplete
      actual: '0'
      type: tug
      material: steel
      hull_form: monohull
      voyage: domestic
      sailing_area: local
      keel_laid: '2024-03-15'
      loa: 28 m
      lpp: 25.2 m
      rule_length: 25.6 m
      load_line_length: 26.1 m
      breadth: 8.2 m
      depth: 3.8 m
      draught: 3 m
      block_coefficient: '0.59'
      displacement: 381 t
      speed: 11 kn
      crew: '10'
      passengers: '0'
      fire_equipment[fire_pump]: '#860031119039'
      fire_equipment[hand_fire_pump]: '#69ddd9ed1805'
      fire_equipment[hydrant]: '#c0a561c3f922'
      fire_equipment[Deck hoses]: '#4138891455bd'
      fire_equipment[Engine room hose]: '#d333bf49cb0a'
      fire_equipment[shore_connection]: '#db7ef1d39220'
      fire_equipment[sprinkler_system]: '#37163cdb7feb'
      fire_equipment[battery_detector]: '#97d56a342661'
      fire_equipment[fire_alarm]: '#c11e90c6dade'
      fire_equipment[call_point]: '#7d8e2dbc4027'
      fire_equipment[fixed_system]: '#4c78c60f86f1'
      fire_equipment[large_extinguisher]: '#a98f5d34e735'
      fire_equipment[Cabins]: '#76c4d15eb83f'
      fire_equipment[Galley]: '#4a82f8638bb2'
      fire_equipment[Engine room foam]: '#99f1a91fab51'
      fire_equipment[Engine room CO2]: '#0cea328c8656'
      fire_equipment[sand_box]: '#019a95e8511d'
      fire_equipment[fire_blanket]: '#2207a4c9a05a'
      fire_equipment[firefighter_outfit]: '#e3fd98ea13bf'
      fire_equipment[eebd]: '#329979742375'
      fire_equipment[fire_control_plan]: '#359ecf9af4e1'
      fire_equipment[muster_list]: '#b2cfc67ef486'
      installed_power: 1520 kW
      galleys: '1'
      accommodation_spaces: '2'
      volume[Hull]: 520 m3
      volume[Forecastle]: 130 m3
      volume[Deckhouse]: 75 m3
      volume[Wheelhouse]: 45 m3
      count[sprinkler_system]: '0'

numbers:
  - number: 1
    finding: missing:ropes
    title: Mooring and tow lines
    title_id: Tali tambat dan tali tunda
    subject: anchoring
  - number: 2
    finding: ncvs-fire/sprinklers
    title: Sprinkler system
    title_id: Sistem sprinkler
    subject: fire
