# From the shifts and the pendulums to GM, and the conduct of the test.
inputs:
  pendulum_1: &pendulum
    type: number
    unit: m
    more_than: 0
    at_most: 50
    label: {en: Length of pendulum 1, id: Panjang bandul 1}
  pendulum_2: {<<: *pendulum, label: {en: Length of pendulum 2, id: Panjang bandul 2}}
  pendulum_3: {<<: *pendulum, label: {en: Length of pendulum 3, id: Panjang bandul 3}}
  inclining_readings:
    type: list
    reference: true
    label: {en: Inclining readings, id: Pembacaan uji kemiringan}
    help:
      en: One row for the start and one after each movement. Count all figures to the same side
      id: Satu baris untuk posisi awal dan satu setelah tiap pemindahan. Hitung semua angka ke sisi
        yang sama
    fields:
      movement:
        type: integer
        at_least: 0
        label: {en: Movement number, id: Nomor pemindahan}
      mass:
        type: number
        unit: t
        at_least: 0
        label: {en: Mass moved, id: Massa yang dipindahkan}
        help: {en: In this movement; 0 at the start, id: Pada pemindahan ini; 0 pada posisi awal}
      distance:
        type: number
        unit: m
        label: {en: Distance moved across, id: Jarak pemindahan melintang}
        help: {en: Below zero to the other side, id: Negatif ke sisi sebaliknya}
      moment:
        type: number
        unit: t.m
        label: {en: Total heeling moment, id: Momen kemiringan total}
        help:
          en: From the start. Not needed if the movements are given
          id: Sejak posisi awal. Tidak diperlukan jika pemindahan dicantumkan
      deflection_1: &deflection
        type: number
        unit: mm
        label: {en: Deflection of pendulum 1, id: Simpangan bandul 1}
        help: {en: From its place at the start, id: Dari posisi awalnya}
      deflection_2: {<<: *deflection, label: {en: Deflection of pendulum 2, id: Simpangan bandul 2}}
      deflection_3: {<<: *deflection, label: {en: Deflection of pendulum 3, id: Simpangan bandul 3}}

symbols:
  l_1: {field: pendulum_1, unit: mm}
  l_2: {field: pendulum_2, unit: mm}
  l_3: {field: pendulum_3, unit: mm}

sections:
  - id: readings
    title: {en: Readings, id: Pembacaan}
    applies: not survey_only
    for_each: inclining_readings
    values:
      M:
        label: {en: Heeling moment, id: Momen kemiringan}
        formula: sum_of(inclining_readings, row.mass * row.distance,
                   row.movement <= item.movement and row.mass != 0)
        unit: t.m
        submitted_as: item.moment
      t_1: {label: {en: Pendulum 1, id: Bandul 1}, formula: item.deflection_1 / l_1}
      t_2: {label: {en: Pendulum 2, id: Bandul 2}, formula: item.deflection_2 / l_2}
      t_3: {label: {en: Pendulum 3, id: Bandul 3}, formula: item.deflection_3 / l_3}
      t:
        label: {en: Tangent of the heel, id: Tangen sudut kemiringan}
        first_known: [(t_1 + t_2 + t_3) / 3, (t_1 + t_2) / 2, t_1]

  - id: line
    title: {en: GM from the readings, id: GM dari pembacaan}
    applies: not survey_only
    values:
      mean_moment:
        label: {en: Mean moment, id: Momen rata-rata}
        formula: sum_of(inclining_readings, row.M) / count_of(inclining_readings)
        unit: t.m
      slope:                            # by least squares; the line need not pass through zero
        label: {en: "Slope of the line, per t.m", id: "Gradien garis, per t.m"}
        formula: sum_of(inclining_readings, (row.M - mean_moment) * row.t)
                   / sum_of(inclining_readings, (row.M - mean_moment)^2)
        unit: ""
      intercept:
        label: {en: Tangent at no moment, id: Tangen saat tanpa momen}
        formula: sum_of(inclining_readings, row.t - slope * row.M) / count_of(inclining_readings)
      test_gm:
        label: {en: "GM in the test, with free surfaces", id: "GM saat uji, dengan permukaan bebas"}
        formula: 1 / (test_displacement * abs(slope))
        unit: m
        tolerance: 2 cm
        headline: true
      heel_one_way:
        label: {en: Greatest heel to one side, id: Kemiringan terbesar ke satu sisi}
        formula: atan(max_of(inclining_readings, row.t) - intercept)
        unit: deg
      heel_other_way:
        label: {en: Greatest heel to the other, id: Kemiringan terbesar ke sisi lain}
        formula: atan(intercept - min_of(inclining_readings, row.t))
        unit: deg
      swing:
        label: {en: Tangent of the greatest heel, id: Tangen kemiringan terbesar}
        formula: tan(max(heel_one_way, heel_other_way))
      two_pendulums:
        label: {en: A second pendulum was read throughout, id: Bandul kedua dibaca sepanjang uji}
        first_known: ["sum_of(inclining_readings, abs(row.t_2)) > 0", "false"]
      shortest_pendulum:
        label: {en: Shortest pendulum, id: Bandul terpendek}
        unit: m
        first_known:
          - min(pendulum_1, pendulum_2, pendulum_3)
          - min(pendulum_1, pendulum_2)
          - pendulum_1
    graphs:
      - title: {en: Heel against moment, id: Kemiringan terhadap momen}
        x: {label: {en: Heeling moment, id: Momen kemiringan}, unit: t.m}
        y: {label: {en: Tangent of the heel, id: Tangen sudut kemiringan}}
        traces:
          - label: {en: Pendulum 1, id: Bandul 1}
            style: points
            points: columns(inclining_readings, row.M, row.t_1)
          - label: {en: Pendulum 2, id: Bandul 2}
            style: points
            points: columns(inclining_readings, row.M, row.t_2)
          - label: {en: Pendulum 3, id: Bandul 3}
            style: points
            points: columns(inclining_readings, row.M, row.t_3)
          - label: {en: Line of best fit, id: Garis regresi}
            points: columns(inclining_readings, row.M, intercept + slope * row.M)

  - id: conduct
    title: {en: Conduct of the test, id: Pelaksanaan uji}
    applies: not survey_only
    level: query
    checks:
      - id: pendulums
        title: {en: At least two pendulums, id: Sekurang-kurangnya dua bandul}
        clause: B 8
        evidence: text
        applies: count_of(inclining_readings) > 0
        require: two_pendulums
      - id: movements
        title: {en: Number of movements, id: Jumlah pemindahan beban}
        clause: B 8.4.1.2
        evidence: text
        actual: count_of(inclining_readings) - 1
        at_least: 6
        comment:
          en: Eight movements are standard. Six will do if they plot straight.
          id: Standarnya delapan pemindahan. Enam cukup jika hasilnya segaris.
      - id: least-heel
        title: {en: Least heel to each side, id: Kemiringan minimum ke tiap sisi}
        clause: B 8
        evidence: secondary
        actual: min(heel_one_way, heel_other_way)
        at_least: 1
        unit: deg
        comment:
          en: Less may be accepted for a large ship.
          id: Sudut yang lebih kecil dapat diterima untuk kapal besar.
      - id: greatest-heel
        title: {en: Greatest heel, id: Kemiringan terbesar}
        clause: B 8
        evidence: secondary
        actual: max(heel_one_way, heel_other_way)
        at_most: 4
        unit: deg
      - id: deflection
        title: {en: Deflection to each side, id: Simpangan ke tiap sisi}
        clause: B 8
        evidence: unconfirmed
        actual: shortest_pendulum * tan(min(heel_one_way, heel_other_way))
        at_least: 15 cm
        unit: m
      - id: straight
        title: {en: The readings lie on a line, id: Pembacaan terletak segaris}
        clause: keelcheck
        evidence: text
        actual: 100 * max_of(inclining_readings, abs(row.t - intercept - slope * row.M)) / swing
        at_most: 5
        unit: "%"
        comment:
          en: A point is this share of the greatest heel off the line. It must be repeated or
            explained (B 8.4.1.2). Was the ship aground, held by her lines, or pushed by wind?
          id: Sebuah titik menyimpang dari garis sebesar bagian ini dari kemiringan terbesar. Titik
            itu
            harus diulang atau dijelaskan (B 8.4.1.2). Apakah kapal kandas, tertahan tali, atau
            terdorong angin?
      - id: pendulums-agree
        title: {en: The pendulums agree, id: Bandul saling sesuai}
        clause: keelcheck
        evidence: text
        applies: two_pendulums
        # The three differences from the mean add up to zero, which gives that of a third pendulum.
        actual: 100 * max_of(inclining_readings, max(abs(row.t_1 - row.t), abs(row.t_2 - row.t),
                  abs(row.t_1 + row.t_2 - 2 * row.t))) / swing
        at_most: 3
        unit: "%"
        comment:
          en: A pendulum is this share of the greatest heel from the mean. Is its length right?
          id: Sebuah bandul berbeda dari rata-rata sebesar bagian ini dari kemiringan terbesar.
            Apakah
            panjangnya benar?
      - id: test-gm
        title: {en: GM during the test, id: GM selama uji}
        clause: B 8
        evidence: secondary
        actual: test_gm
        at_least: 0.20
        unit: m
