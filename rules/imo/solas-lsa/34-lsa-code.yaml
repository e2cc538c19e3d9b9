# Regulation III/34: what the LSA Code asks of the products themselves.
reference: https://studfile.net/preview/5176998/page:2/

inputs:
  lifesaving_products:
    type: list
    reference: true
    label: {en: Life-saving product data, id: Data produk peralatan keselamatan}
    help:
      en: Figures from the makers' data sheets. Those that are given are checked
      id: Angka dari lembar data pabrikan. Hanya angka yang dicantumkan yang diperiksa
    fields:
      kind:
        type: choice
        label: {en: Kind, id: Jenis}
        choices:
          lifebuoy: {en: Lifebuoy, id: Pelampung penolong}
          lifebuoy_light: {en: Lifebuoy light, id: Lampu pelampung}
          lifebuoy_smoke: {en: Lifebuoy smoke signal, id: Isyarat asap pelampung}
          lifebuoy_line: {en: Lifebuoy line, id: Tali pelampung}
          lifejacket_light: {en: Lifejacket light, id: Lampu baju penolong}
          line_thrower: {en: Line-throwing appliance, id: Alat pelontar tali}
      outer_diameter:
        {type: number, unit: mm, more_than: 0, label: {en: Outer diameter, id: Diameter luar}}
      inner_diameter:
        {type: number, unit: mm, more_than: 0, label: {en: Inner diameter, id: Diameter dalam}}
      mass: {type: number, unit: kg, more_than: 0, label: {en: Mass, id: Massa}}
      iron_supported:
        type: number
        unit: kg
        at_least: 0
        label: {en: Iron supported for 24 h, id: Beban besi yang diapungkan 24 jam}
      line_diameter:
        {type: number, unit: mm, more_than: 0, label: {en: Line diameter, id: Diameter tali}}
      line_length:
        {type: number, unit: m, more_than: 0, label: {en: Line length, id: Panjang tali}}
      line_strength:
        {type: number, unit: kN, more_than: 0, label: {en: Breaking strength, id: Kuat putus}}
      stowage_height:
        type: number
        unit: m
        at_least: 0
        label: {en: Height above the lightest waterline, id: Tinggi di atas garis air teringan}
      intensity:
        type: number
        unit: cd
        at_least: 0
        label: {en: Luminous intensity, id: Intensitas cahaya}
      duration: {type: number, unit: h, at_least: 0, label: {en: Duration, id: Lama menyala}}
      flash_rate:
        {type: number, more_than: 0, label: {en: Flashes a minute, id: Kedipan per menit}}
      projectiles:
        {type: integer, at_least: 0, label: {en: Projectiles with lines, id: Proyektil bertali}}
      range: {type: number, unit: m, at_least: 0, label: {en: Range, id: Jangkauan}}

sections:
  # Product figures, each checked where the submission gives it.
  - id: lifebuoy-data
    title: {en: Lifebuoy data, id: Data pelampung penolong}
    applies: given(lifesaving_products)
    for_each: lifesaving_products
    where: item.kind == "lifebuoy"
    checks:
      - id: lifebuoy-outer-diameter
        clause: {en: LSA Code 2.1.1, id: Kode LSA 2.1.1}
        title: {en: Outer diameter, id: Diameter luar}
        evidence: text
        applies: given(item.outer_diameter)
        actual: item.outer_diameter
        at_most: 800
        unit: mm
      - id: lifebuoy-inner-diameter
        clause: {en: LSA Code 2.1.1, id: Kode LSA 2.1.1}
        title: {en: Inner diameter, id: Diameter dalam}
        evidence: text
        applies: given(item.inner_diameter)
        actual: item.inner_diameter
        at_least: 400
        unit: mm
      - id: lifebuoy-buoyancy
        clause: {en: LSA Code 2.1.1, id: Kode LSA 2.1.1}
        title: {en: Iron supported for 24 h, id: Beban besi yang diapungkan 24 jam}
        evidence: text
        applies: given(item.iron_supported)
        actual: item.iron_supported
        at_least: 14.5
        unit: kg
      - id: lifebuoy-mass
        clause: {en: LSA Code 2.1.1, id: Kode LSA 2.1.1}
        title: {en: Mass, id: Massa}
        evidence: text
        applies: given(item.mass)
        actual: item.mass
        at_least: 2.5
        unit: kg
      - id: grabline-diameter
        clause: {en: LSA Code 2.1.1, id: Kode LSA 2.1.1}
        title: {en: Grabline diameter, id: Diameter tali pegangan}
        evidence: text
        applies: given(item.line_diameter)
        actual: item.line_diameter
        at_least: 9.5
        unit: mm
      - id: grabline-length
        clause: {en: LSA Code 2.1.1, id: Kode LSA 2.1.1}
        title: {en: Grabline length, id: Panjang tali pegangan}
        evidence: text
        applies: given(item.line_length)
        actual: item.line_length
        at_least: 4 * convert(item.outer_diameter, "mm", "m")
        unit: m

  - id: lifebuoy-light-data
    title: {en: Lifebuoy light data, id: Data lampu pelampung}
    applies: given(lifesaving_products)
    for_each: lifesaving_products
    where: item.kind == "lifebuoy_light"
    checks:
      - id: lifebuoy-light-intensity
        clause: {en: LSA Code 2.1.2, id: Kode LSA 2.1.2}
        title: {en: Luminous intensity, id: Intensitas cahaya}
        evidence: text
        applies: given(item.intensity)
        actual: item.intensity
        at_least: 2
        unit: cd
      - id: lifebuoy-light-duration
        clause: {en: LSA Code 2.1.2, id: Kode LSA 2.1.2}
        title: {en: Duration, id: Lama menyala}
        evidence: text
        applies: given(item.duration)
        actual: item.duration
        at_least: 2
        unit: h
      - id: lifebuoy-light-flashes
        clause: {en: LSA Code 2.1.2, id: Kode LSA 2.1.2}
        title: {en: Flashes a minute, id: Kedipan per menit}
        evidence: text
        applies: given(item.flash_rate)
        actual: item.flash_rate
        at_least: 50
        at_most: 70

  - id: lifebuoy-smoke-data
    title: {en: Lifebuoy smoke signal data, id: Data isyarat asap pelampung}
    applies: given(lifesaving_products)
    for_each: lifesaving_products
    where: item.kind == "lifebuoy_smoke"
    checks:
      - id: lifebuoy-smoke-duration
        clause: {en: LSA Code 2.1.3, id: Kode LSA 2.1.3}
        title: {en: Duration, id: Lama berasap}
        evidence: secondary
        applies: given(item.duration)
        actual: item.duration
        at_least: 15
        unit: min

  - id: lifebuoy-line-data
    title: {en: Lifebuoy line data, id: Data tali pelampung}
    applies: given(lifesaving_products)
    for_each: lifesaving_products
    where: item.kind == "lifebuoy_line"
    checks:
      - id: lifeline-diameter
        clause: {en: LSA Code 2.1.4, id: Kode LSA 2.1.4}
        title: {en: Line diameter, id: Diameter tali}
        evidence: secondary
        applies: given(item.line_diameter)
        actual: item.line_diameter
        at_least: 8
        unit: mm
      - id: lifeline-strength
        clause: {en: LSA Code 2.1.4, id: Kode LSA 2.1.4}
        title: {en: Breaking strength, id: Kuat putus}
        evidence: secondary
        applies: given(item.line_strength)
        actual: item.line_strength
        at_least: 5
        unit: kN
      - id: lifeline-length
        clause: III/7.1.2
        title: {en: Line length, id: Panjang tali}
        evidence: text
        applies: given(item.line_length)
        actual: item.line_length
        at_least: 30
        unit: m
      - id: lifeline-reach
        clause: III/7.1.2
        title: {en: Line length for its stowage height, id: Panjang tali terhadap tinggi letaknya}
        evidence: text
        applies: given(item.stowage_height)
        actual: item.line_length
        at_least: 2 * item.stowage_height
        unit: m

  - id: lifejacket-light-data
    reference: http://ecoursesonline.iasri.res.in/mod/page/view.php?id=92733
    title: {en: Lifejacket light data, id: Data lampu baju penolong}
    applies: given(lifesaving_products)
    for_each: lifesaving_products
    where: item.kind == "lifejacket_light"
    checks:
      - id: lifejacket-light-intensity
        clause: {en: LSA Code 2.2.3, id: Kode LSA 2.2.3}
        title: {en: Luminous intensity, id: Intensitas cahaya}
        evidence: secondary
        applies: given(item.intensity)
        actual: item.intensity
        at_least: 0.75
        unit: cd
      - id: lifejacket-light-duration
        clause: {en: LSA Code 2.2.3, id: Kode LSA 2.2.3}
        title: {en: Duration, id: Lama menyala}
        evidence: secondary
        applies: given(item.duration)
        actual: item.duration
        at_least: 8
        unit: h
      - id: lifejacket-light-flashes
        clause: {en: LSA Code 2.2.3, id: Kode LSA 2.2.3}
        title: {en: Flashes a minute, id: Kedipan per menit}
        evidence: secondary
        applies: given(item.flash_rate)
        actual: item.flash_rate
        at_least: 50
        at_most: 70

  - id: line-thrower-data
    reference: http://www.seagoinghk.org/ClassThree/Others/7_1_Line-throwing_appliances.txt
    title: {en: Line-throwing appliance data, id: Data alat pelontar tali}
    applies: given(lifesaving_products)
    for_each: lifesaving_products
    where: item.kind == "line_thrower"
    checks:
      - id: line-thrower-projectiles
        clause: {en: LSA Code 7.1.1, id: Kode LSA 7.1.1}
        title: {en: Projectiles with lines, id: Proyektil bertali}
        evidence: text
        applies: given(item.projectiles)
        actual: item.projectiles
        at_least: 4
      - id: line-thrower-range
        clause: {en: LSA Code 7.1.1, id: Kode LSA 7.1.1}
        title: {en: Range in calm weather, id: Jangkauan dalam cuaca tenang}
        evidence: text
        applies: given(item.range)
        actual: item.range
        at_least: 230
        unit: m
      - id: line-thrower-strength
        clause: {en: LSA Code 7.1.1, id: Kode LSA 7.1.1}
        title: {en: Breaking strength of the line, id: Kuat putus tali}
        evidence: text
        applies: given(item.line_strength)
        actual: item.line_strength
        at_least: 2
        unit: kN
