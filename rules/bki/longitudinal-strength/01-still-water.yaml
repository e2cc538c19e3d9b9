# S11.2.1: shear and bending in still water, against the values that the loading manual permits.
# The curves themselves are `stations`, in rules/vocabulary/strength.yaml.
inputs:
  strength_limits:
    type: list
    reference: true
    label: {en: Permissible still-water values, id: Nilai air tenang yang diizinkan}
    help:
      en: At sea, with either sign. Straight between rows; the end rows hold beyond them
      id: Di laut, dengan tanda apa pun. Linear antarbaris; baris ujung berlaku di luarnya
    fields:
      x:
        type: number
        unit: m
        axis: x
        at_least: -100
        at_most: 700
        label: {en: Forward of AP, id: Jarak dari AP}
      hogging: {type: number, unit: kN.m, label: {en: Hogging moment, id: Momen hogging}}
      sagging: {type: number, unit: kN.m, label: {en: Sagging moment, id: Momen sagging}}
      shear: {type: number, unit: kN, label: {en: Shear force, id: Gaya geser}}

sections:
  - id: limits
    title: {en: Permissible values, id: Nilai yang diizinkan}
    values:
      hogging_limit:
        label: &hogging_limit {en: Permissible hogging, id: Hogging yang diizinkan}
        formula: columns(listed(strength_limits, true), row.x, abs(row.hogging))
      sagging_limit:
        label: &sagging_limit {en: Permissible sagging, id: Sagging yang diizinkan}
        formula: columns(listed(strength_limits, true), row.x, -abs(row.sagging))
      shear_limit:
        label: &shear_limit {en: Permissible shear, id: Gaya geser yang diizinkan}
        formula: columns(listed(strength_limits, true), row.x, abs(row.shear))
      negative_shear_limit:
        label: *shear_limit
        formula: columns(listed(strength_limits, true), row.x, -abs(row.shear))

  - id: still-water
    title: {en: Shear and bending in still water, id: Gaya geser dan momen lentur di air tenang}
    for_each: conditions
    values:
      shear_line:
        label: &shear {en: Shear force, id: Gaya geser}
        formula: columns(item.stations, row.x, row.shear)
      moment_line:
        label: &moment {en: Bending moment, id: Momen lentur}
        formula: columns(item.stations, row.x, row.moment)
      shear_size:
        label: {en: Size of the shear force, id: Besar gaya geser}
        formula: columns(item.stations, row.x, abs(row.shear))
      greatest_shear:
        label: {en: Greatest shear force, id: Gaya geser terbesar}
        formula: highest(shear_size)
        unit: kN
        tolerance: 5 %
      greatest_hogging:
        label: {en: Greatest hogging moment, id: Momen hogging terbesar}
        formula: highest(moment_line)
        unit: kN.m
        tolerance: 5 %
      greatest_sagging:
        label: {en: Greatest sagging moment, id: Momen sagging terbesar}
        formula: -lowest(moment_line)
        unit: kN.m
        tolerance: 5 %
      hogging_place:
        label: {en: Hogging is nearest its limit at, id: Hogging terdekat ke batasnya di}
        formula: place_of_greatest_share(moment_line, hogging_limit)
        unit: m
      sagging_place:
        label: {en: Sagging is nearest its limit at, id: Sagging terdekat ke batasnya di}
        formula: place_of_greatest_share(moment_line, sagging_limit)
        unit: m
      shear_place:
        label: {en: Shear is nearest its limit at, id: Gaya geser terdekat ke batasnya di}
        formula: place_of_greatest_share(shear_size, shear_limit)
        unit: m
    checks:
      - id: hogging
        title: {en: Hogging against its limit, id: Hogging terhadap batasnya}
        clause: S11.2.1.1
        evidence: text
        actual: greatest_share(moment_line, hogging_limit)
        at_most: 100
        unit: "%"
        comment:
          en: It is worst at x = {hogging_place}.
          id: Terburuk pada x = {hogging_place}.
      - id: sagging
        title: {en: Sagging against its limit, id: Sagging terhadap batasnya}
        clause: S11.2.1.1
        evidence: text
        actual: greatest_share(moment_line, sagging_limit)
        at_most: 100
        unit: "%"
        comment:
          en: It is worst at x = {sagging_place}.
          id: Terburuk pada x = {sagging_place}.
      - id: shear
        title: {en: Shear against its limit, id: Gaya geser terhadap batasnya}
        clause: S11.2.1.1
        evidence: text
        actual: greatest_share(shear_size, shear_limit)
        at_most: 100
        unit: "%"
        comment:
          en: It is worst at x = {shear_place}.
          id: Terburuk pada x = {shear_place}.
    graphs:
      - title: *shear
        x: &along {label: {en: Forward of AP, id: Jarak dari AP}, unit: m}
        y: {label: *shear, unit: kN}
        traces:
          - {label: &still {en: In still water, id: Di air tenang}, points: shear_line}
          - {label: *shear_limit, style: limit, points: shear_limit}
          - {label: *shear_limit, style: limit, points: negative_shear_limit}
      - title: *moment
        x: *along
        y: {label: {en: "Moment, hogging positive", id: "Momen, hogging positif"}, unit: kN.m}
        traces:
          - {label: *still, points: moment_line}
          - {label: *hogging_limit, style: limit, points: hogging_limit}
          - {label: *sagging_limit, style: limit, points: sagging_limit}
