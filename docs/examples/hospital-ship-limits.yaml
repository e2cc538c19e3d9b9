# The limits within which the Talaud hospital ship's thesis sought its main dimensions.
# docs/reference/optimise.md runs `keelcheck optimise` with them.
format: 1
id: hospital-ship-limits
edition: "2017"
version: 1.0.0
title: {en: Limits of the hospital ship's dimensions, id: Batasan ukuran utama kapal rumah sakit}
source: Wibowo (ITS, 2017)
run: when_named

symbols:
  L: {field: lpp, unit: m}
  Lwl: {field: lwl, unit: m}
  B: {field: breadth, unit: m}
  H: {field: depth, unit: m}
  T: {field: draught, unit: m}
  V: {field: speed, unit: m/s}

sections:
  - title: {en: Main dimensions, id: Ukuran utama}
    checks:
      - id: length
        <<: &thesis {clause: Wibowo 2017, evidence: secondary}
        title: {en: Length, id: Panjang}
        actual: L
        at_least: 38.5
        at_most: 43
        unit: m
      - id: breadth
        <<: *thesis
        title: {en: Breadth, id: Lebar}
        actual: B
        at_least: 7.2
        at_most: 8
        unit: m
      - id: draught
        <<: *thesis
        title: {en: Draught, id: Sarat}
        actual: T
        at_least: 2.2
        at_most: 2.5
        unit: m
      - id: depth
        <<: *thesis
        title: {en: Depth, id: Tinggi}
        actual: H
        at_least: 3
        at_most: 4
        unit: m

  - title: {en: Speed and proportions, id: Kecepatan dan rasio ukuran utama}
    checks:
      - id: froude-number
        <<: *thesis
        title: {en: Froude number, id: Bilangan Froude}
        actual: V / sqrt(9.81 * Lwl)
        at_least: 0.295
        at_most: 0.312
      - id: length-breadth
        <<: *thesis
        title: {en: Length to breadth, id: Rasio panjang terhadap lebar}
        actual: L / B
        at_least: 5.35
        at_most: 5.5
      - id: breadth-draught
        <<: *thesis
        title: {en: Breadth to draught, id: Rasio lebar terhadap sarat}
        actual: B / T
        at_least: 3.2
        at_most: 3.27
      - id: length-draught
        <<: *thesis
        title: {en: Length to draught, id: Rasio panjang terhadap sarat}
        actual: L / T
        at_least: 17.5
        at_most: 17.6
