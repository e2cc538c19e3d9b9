format: 1
id: solas-lsa
edition: "2017"
version: 1.0.0
covers: [lifesaving]
title: {en: SOLAS life-saving appliances, id: Peralatan keselamatan jiwa SOLAS}
source: SOLAS 1974, chapter III, as amended to 2017; LSA Code, resolution MSC.48(66)
in_force: {by: keel_laid, from: 1998-07-01}             # III/1.1
applies: >-                                             # I/1(a), I/3(a)
  voyage != "domestic"
  and type not in ["warship", "fishing", "yacht", "pontoon"]
  and (passenger_ship or GT >= 500)
scope:
  en: >-
    Ships on international voyages with more than 12 passengers, or of 500 GT and over; not
    warships, fishing vessels, yachts not in trade, or pontoons without propulsion. SOLAS does not
    of itself bind a domestic ship.
  id: >-
    Kapal pelayaran internasional dengan lebih dari 12 penumpang, atau 500 GT ke atas; bukan kapal
    perang, kapal ikan, kapal pesiar non-niaga, atau ponton tanpa penggerak. SOLAS tidak dengan
    sendirinya mengikat kapal dalam negeri.
if_left_out:
  en: >-
    Lifebuoys, lifejackets and survival craft were not checked: no rule set here covers this ship.
    To hold it to SOLAS, name solas-lsa under `rules`.
  id: >-
    Pelampung, baju penolong, sekoci, dan rakit tidak diperiksa: tidak ada set aturan di sini yang
    mencakup kapal ini. Untuk memeriksanya menurut SOLAS, sebut solas-lsa pada `rules`.
not_covered:
  - en: Type approval, and all of the LSA Code but the figures checked here (III/4, 34)
    id: Persetujuan tipe, dan isi LSA Code selain angka yang diperiksa di sini (III/4, 34)
  - en: Stowage, muster, embarkation, launching and launching times (III/11–17, 21.1.3, 31.1.5)
    id: Penempatan, pos kumpul, embarkasi, peluncuran dan waktunya (III/11–17, 21.1.3, 31.1.5)
  - en: Where lifebuoys are placed, but for their sides if listed; lights on tankers (III/7.1, 32.1)
    id: Letak pelampung, selain sisinya jika dicantumkan; lampu kapal tangki (III/7.1, 32.1)
  - en: Lifejacket stowage, and accessories for large persons (III/7.2.1.5, 22.2, 26.5)
    id: Penempatan baju penolong, dan aksesori untuk orang bertubuh besar (III/7.2.1.5, 22.2, 26.5)
  - en: Alarms, manning, drills, maintenance and helicopter areas (III/6.4, 6.5, 10, 19, 20, 28)
    id: Alarm, pengawakan, latihan, perawatan, dan area helikopter (III/6.4, 6.5, 10, 19, 20, 28)
  - en: EPIRBs and the rest of chapter IV, which has held the VHF and SART rules since 2024
    id: EPIRB dan isi Bab IV lainnya, yang sejak 2024 memuat ketentuan VHF dan SART
  - en: Amendments after 2017; exemptions; the codes for high-speed craft and special purpose ships
    id: Amendemen setelah 2017; pembebasan; koda kapal kecepatan tinggi dan kapal tujuan khusus
  - en: Indonesia's own scales of equipment for non-convention ships (NCVS chapter IV)
    id: Ketentuan peralatan kapal non-konvensi berbendera Indonesia (NCVS Bab IV)

uses: {itc: itc-1969, national: id-tonnage}

inputs:
  other_persons:
    type: integer
    at_least: 0
    default: 0
    assumption:
      en: All on board are counted as crew or passengers
      id: Semua orang di kapal sudah terhitung sebagai awak atau penumpang
    label: {en: Other persons on board, id: Orang lain di kapal}
    help:
      en: Neither crew nor passengers, such as special personnel and children under one year
      id: Bukan awak dan bukan penumpang, misalnya personel khusus dan anak di bawah satu tahun
  children:
    type: integer
    at_least: 0
    default: 0
    assumption:
      en: No more children are carried than the least number of child lifejackets provides for
      id: Jumlah anak tidak melebihi jumlah minimum baju penolong anak
    label: {en: Children on board, id: Jumlah anak di kapal}
  infants:
    type: integer
    at_least: 0
    label: {en: Infants on board, id: Jumlah bayi di kapal}
  watch_lifejackets_needed:
    type: integer
    at_least: 1
    label:
      en: Lifejackets needed at watch and remote stations
      id: Kebutuhan baju penolong di pos jaga dan pos yang jauh
    help:
      en: One for each person on watch, and those for survival craft that are stowed far off
      id: Satu untuk tiap petugas jaga, ditambah untuk sekoci atau rakit yang letaknya jauh
  remote_suits_needed:
    type: integer
    at_least: 0
    label:
      en: Immersion suits needed at remote stations
      id: Kebutuhan baju cebur di pos yang jauh
    help:
      en: One for each person who keeps watch or works far from where the suits are stowed
      id: Satu untuk tiap orang yang berjaga atau bekerja jauh dari tempat baju cebur disimpan
  rescue_party:
    type: integer
    at_least: 1
    label:
      en: Rescue boat crews and evacuation system party
      id: Awak sekoci penyelamat dan regu sistem evakuasi
  warm_climate_waiver:
    type: boolean
    default: false
    assumption:
      en: The Administration has not waived immersion suits
      id: Pemerintah negara bendera tidak membebaskan kewajiban baju cebur
    label: {en: Suits waived for warm climates, id: Pembebasan baju cebur untuk iklim hangat}
  raft_substitution_permitted:
    type: boolean
    default: false
    assumption:
      en: The Administration has not permitted liferafts in place of lifeboats
      id: Pemerintah negara bendera tidak mengizinkan rakit sebagai pengganti sekoci
    label: {en: Liferafts permitted for lifeboats, id: Rakit diizinkan menggantikan sekoci}
  short_domestic_voyage:
    type: boolean
    default: false
    assumption:
      en: The domestic voyage is held to the rules for a long international one
      id: Pelayaran dalam negeri diperlakukan seperti pelayaran internasional jarak jauh
    label: {en: Short domestic voyage, id: Pelayaran dalam negeri jarak pendek}
    help:
      en: Never over 200 miles from a place of safety, and no more than 600 miles each way
      id: Tidak lebih dari 200 mil dari tempat aman, dan paling jauh 600 mil sekali jalan
  bow_to_survival_craft:
    type: number
    unit: m
    at_least: 0
    label: {en: Stem to the nearest survival craft, id: Jarak haluan ke sekoci atau rakit terdekat}
  stern_to_survival_craft:
    type: number
    unit: m
    at_least: 0
    label:
      en: Stern to the nearest survival craft
      id: Jarak buritan ke sekoci atau rakit terdekat
  toxic_cargo:
    type: boolean
    label: {en: Cargo gives off toxic vapour, id: Muatan mengeluarkan uap beracun}
  low_flashpoint_cargo:
    type: boolean
    label: {en: Cargo flashpoint of 60 °C or less, id: Titik nyala muatan 60 °C atau kurang}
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

symbols:
  L: {field: load_line_length, unit: m}                 # III/3.12

tables:
  passenger_ship_lifebuoys:
    type: banded
    label: {en: Lifebuoys of a passenger ship, id: Pelampung penolong kapal penumpang}
    clause: III/22.1.1
    evidence: text
    key_unit: m
    outside: incomplete
    rows:
      - {less_than: 60, value: 8}
      - {at_least: 60, less_than: 120, value: 12}
      - {at_least: 120, less_than: 180, value: 18}
      - {at_least: 180, less_than: 240, value: 24}
      - {at_least: 240, value: 30}
  cargo_ship_lifebuoys:
    type: banded
    label: {en: Lifebuoys of a cargo ship, id: Pelampung penolong kapal barang}
    clause: III/32.1.1
    evidence: text
    key_unit: m
    outside: incomplete
    rows:
      - {less_than: 100, value: 8}
      - {at_least: 100, less_than: 150, value: 10}
      - {at_least: 150, less_than: 200, value: 12}
      - {at_least: 200, value: 14}

# A row of `count: 0` need say no more, so each of these passes over it.
functions:
  number:
    label: {en: Number carried, id: Jumlah yang dibawa}
    takes: {things: lifesaving}
    formula: sum_of(things, row.count)
  number_with:
    label: {en: Number with that fitting, id: Jumlah dengan kelengkapan itu}
    takes: {things: lifesaving, fitting: text}
    formula: sum_of(things, row.count, row.count > 0 and fitting in row.with)
  number_at:
    label: {en: Number on that side, id: Jumlah di sisi itu}
    takes: {things: lifesaving, place: text}
    formula: sum_of(things, row.count, row.count > 0 and row.side == place)
  number_each_side:
    label: {en: Number on the side with fewer, id: Jumlah di sisi yang lebih sedikit}
    takes: {things: lifesaving}
    formula: min(number_at(things, "port"), number_at(things, "starboard"))
  places:
    label: {en: Persons accommodated, id: Kapasitas orang}
    takes: {craft: lifesaving}
    formula: sum_of(craft, row.count * row.capacity, row.count > 0)
  places_at:
    label: {en: Persons accommodated on that side, id: Kapasitas orang di sisi itu}
    takes: {craft: lifesaving, place: text}
    formula: sum_of(craft, row.count * row.capacity, row.count > 0 and row.side == place)
  places_each_side:
    label: {en: Persons accommodated on the weaker side, id: Kapasitas orang di sisi terlemah}
    takes: {craft: lifesaving}
    formula: min(places_at(craft, "port"), places_at(craft, "starboard"))
  places_without_largest:
    label:
      en: Persons accommodated once the largest craft is lost
      id: Kapasitas orang setelah sekoci atau rakit terbesar hilang
    takes: {craft: lifesaving}
    formula: if(number(craft) > 0, places(craft) - max_of(craft, row.capacity, row.count > 0), 0)
  usable_at:
    label:
      en: Liferaft places usable on that side
      id: Kapasitas rakit yang dapat dipakai di sisi itu
    takes: {place: text}
    formula: places(rows(rafts, row.side == place or row.movable))
  usable_after_loss_at:
    label:
      en: Places usable on that side with one craft lost
      id: Kapasitas yang dapat dipakai di sisi itu jika satu unit hilang
    takes: {place: text}
    formula: >-
      places_without_largest(rows(rafts_and_rescue_lifeboats,
        row.side == place or (row.kind == "liferaft" and row.movable)))

sections:
  - id: ship
    title: {en: The ship and its complement, id: Kapal dan jumlah orang di kapal}
    values:
      passenger_ship:
        label: {en: Passenger ship under SOLAS, id: Kapal penumpang menurut SOLAS}
        clause: I/2(f)
        evidence: text
        formula: passengers > 12
      GT:
        label: {en: Gross tonnage, id: Tonase kotor}
        # Every threshold is a whole number, so rounding a computed tonnage down changes nothing.
        first_known: [gross_tonnage, "if(itc.under_24_m, national.gt, itc.gt)"]
      persons:
        label: {en: Persons on board, id: Jumlah orang di kapal}
        symbol: N
        formula: crew + passengers + other_persons

  - id: lifebuoys
    title: {en: Lifebuoys, id: Pelampung penolong}
    values:
      buoys:
        label: {en: Lifebuoys, id: Pelampung penolong}
        formula: listed(lifesaving, row.kind == "lifebuoy")
      buoys_with_line:
        label: {en: Lifebuoys with a line, id: Pelampung bertali}
        formula: rows(buoys, row.count > 0 and "line" in row.with)
      lit_buoys:
        label: {en: Lifebuoys with a light and no line, id: Pelampung berlampu tanpa tali}
        formula: rows(buoys, row.count > 0 and "light" in row.with and "line" not in row.with)
      smoke_buoys:
        label: {en: Lifebuoys with light and smoke, id: Pelampung berlampu dan berasap}
        formula: rows(lit_buoys, "smoke" in row.with)
      lifebuoys_needed:
        label: {en: Lifebuoys required, id: Pelampung penolong yang disyaratkan}
        cases:
          - {when: passenger_ship, then: passenger_ship_lifebuoys(L)}
          - {otherwise: cargo_ship_lifebuoys(L)}
      lit_lifebuoys_needed:
        label: {en: Lifebuoys with lights required, id: Pelampung berlampu yang disyaratkan}
        evidence: text
        cases:
          - when: passenger_ship and L < 60
            then: max(6, ceil(number(buoys) / 2))
            clause: III/22.1.2
          - otherwise: ceil(number(buoys) / 2)
            clause: III/7.1.3
    checks:
      - id: lifebuoys
        clause: III/22.1.1, 32.1.1
        title: {en: Lifebuoys, id: Pelampung penolong}
        evidence: text
        actual: number(buoys)
        at_least: lifebuoys_needed
      - id: lifebuoy-lines
        clause: III/7.1.2
        title: {en: Lifebuoys with a line, id: Pelampung bertali}
        evidence: text
        actual: number(buoys_with_line)
        at_least: 2
      - id: lifebuoy-lights
        clause: III/7.1.3, 22.1.2
        title: {en: Lifebuoys with a light, id: Pelampung berlampu}
        evidence: text
        actual: number(lit_buoys)
        at_least: lit_lifebuoys_needed
        comment:
          en: Half of all the lifebuoys carried need a light. One with a line does not count.
          id: Separuh dari semua pelampung wajib berlampu. Pelampung bertali tidak dihitung.
      - id: lifebuoy-smoke
        clause: III/7.1.3
        title: {en: Lifebuoys with light and smoke, id: Pelampung berlampu dan berasap}
        evidence: text
        actual: number(smoke_buoys)
        at_least: 2

  - id: lifebuoy-sides
    title: {en: Lifebuoys on each side, id: Pelampung penolong di tiap sisi}
    applies: any_of(buoys, given(row.side))
    checks:
      - id: lifebuoy-lines-each-side
        clause: III/7.1.2
        title: {en: Lifebuoys with a line on each side, id: Pelampung bertali di tiap sisi}
        evidence: text
        actual: number_each_side(buoys_with_line)
        at_least: 1
      - id: lifebuoy-lights-each-side
        clause: III/7.1.3
        title: {en: Lifebuoys with a light on each side, id: Pelampung berlampu di tiap sisi}
        evidence: text
        actual: number_each_side(lit_buoys)
        at_least: floor(lit_lifebuoys_needed / 2)
      - id: lifebuoy-smoke-each-side
        clause: III/7.1.3
        title: {en: Lifebuoys with smoke on each side, id: Pelampung berasap di tiap sisi}
        evidence: text
        actual: number_each_side(smoke_buoys)
        at_least: 1

  - id: lifejackets
    title: {en: Lifejackets, id: Baju penolong}
    values:
      jackets:
        label: {en: Lifejackets, id: Baju penolong}
        formula: listed(lifesaving, row.kind == "lifejacket")
      adult_lifejackets:
        label: {en: Adult lifejackets, id: Baju penolong dewasa}
        formula: number(listed(jackets, number(jackets) == 0 or row.size == "adult"))
      spare_lifejackets_needed:
        label: {en: Spare lifejackets required, id: Baju penolong cadangan yang disyaratkan}
        clause: III/22.2.1
        evidence: text
        formula: if(passenger_ship, ceil(0.05 * persons), 0)
      infant_lifejackets_needed:
        label: {en: Infant lifejackets required, id: Baju penolong bayi yang disyaratkan}
        evidence: text
        cases:
          - {when: not passenger_ship, then: 0}
          - {when: voyage_duration < 24, then: ceil(0.025 * passengers), clause: III/7.2.1.1}
          - {otherwise: infants, clause: III/7.2.1.2}
    checks:
      - id: lifejackets-adult
        clause: III/7.2.1
        title: {en: Adult lifejackets for all on board, id: Baju penolong dewasa untuk semua orang}
        evidence: text
        actual: adult_lifejackets
        at_least: persons
        comment:
          en: Child and infant lifejackets are in addition, and do not count here.
          id: Baju penolong anak dan bayi merupakan tambahan, dan tidak dihitung di sini.
      - id: lifejackets-spare
        clause: III/22.2.1
        title: {en: Adult lifejackets with 5 % spare, id: Baju penolong dewasa dengan cadangan 5 %}
        evidence: text
        applies: passenger_ship
        actual: adult_lifejackets
        at_least: persons + spare_lifejackets_needed
      - id: lifejackets-watch
        clause: III/7.2.1.4
        title:
          en: Adult lifejackets with those for watch and remote stations
          id: Baju penolong dewasa termasuk untuk pos jaga dan pos yang jauh
        evidence: text
        actual: adult_lifejackets
        at_least: persons + spare_lifejackets_needed + watch_lifejackets_needed
      - id: lifejackets-child
        clause: III/7.2.1.3
        title: {en: Child lifejackets, id: Baju penolong anak}
        evidence: text
        applies: passengers + children > 0
        actual: number(listed(jackets, row.size == "child"))
        at_least: max(ceil(0.10 * passengers), children)
      - id: lifejackets-infant
        clause: III/7.2.1.1, 7.2.1.2
        title: {en: Infant lifejackets, id: Baju penolong bayi}
        evidence: text
        applies: infant_lifejackets_needed > 0
        actual: number(listed(jackets, row.size == "infant"))
        at_least: infant_lifejackets_needed
      - id: lifejacket-lights
        clause: III/22.3.1, 32.2.2
        title: {en: Lifejackets with a light, id: Baju penolong berlampu}
        evidence: text
        # Lists often leave lights unsaid, so a row with no `with` is asked about, not failed.
        actual: sum_of(jackets, row.count, row.count > 0 and "light" in submitted(row.with))
        at_least: number(jackets)

  # The rows on which the alternatives below draw.
  - id: craft
    title: {en: Survival craft carried, id: Sekoci dan rakit penolong yang dibawa}
    values:
      boats:
        label: {en: Lifeboats, id: Sekoci penolong}
        formula: rows(listed(lifesaving, row.kind == "lifeboat"), row.count > 0)
      enclosed_boats:
        label: {en: Lifeboats of the type required, id: Sekoci dari tipe yang disyaratkan}
        formula: rows(boats, row.of_required_type)
      rafts:
        label: {en: Liferafts, id: Rakit penolong}
        formula: >-
          rows(listed(lifesaving, row.kind == "liferaft"),
               row.count > 0 and row.side not in ["bow", "stern"])
      # A list that gives no raft any fittings is asked about launching, not failed.
      rafts_stated_launched:
        label:
          en: Liferafts stated to have a launching appliance
          id: Rakit yang dinyatakan beralat peluncur
        cases:
          - when: any_of(rafts, given(row.with))
            then: rows(rafts, "davit" in row.with or "evacuation_system" in row.with)
          - otherwise: rows(rafts, "davit" in submitted(row.with))
      launched_rafts:
        label: {en: Liferafts with a launching appliance, id: Rakit dengan alat peluncur}
        first_known: [rafts_stated_launched, rafts]
      rafts_and_rescue_lifeboats:
        label:
          en: Liferafts, and a rescue boat that is an enclosed lifeboat
          id: Rakit, dan sekoci penyelamat yang berupa sekoci tertutup
        formula: >-
          rows(lifesaving, row.kind in ["liferaft", "lifeboat"] and row.count > 0
            and row.side not in ["bow", "stern"]
            and (row.kind == "liferaft"
                 or ("rescue_approval" in row.with and row.of_required_type)))
      short_voyage:
        label: {en: Short international voyage, id: Pelayaran internasional jarak pendek}
        clause: III/3.22
        formula: >-
          passenger_ship
          and (voyage == "short_international" or (voyage == "domestic" and short_domestic_voyage))
      free_fall_required:
        label: {en: Free-fall lifeboat required, id: Wajib sekoci jatuh bebas}
        clause: III/31.1.8
        evidence: text
        formula: not passenger_ship and type == "bulk_carrier" and keel_laid >= date(2006, 7, 1)
      rafts_alone_allowed:
        label: {en: Liferafts alone are allowed, id: Boleh hanya membawa rakit penolong}
        evidence: text
        cases:
          - when: passenger_ship
            then: GT < 500 and persons < 200
            clause: III/21.1.4
          - otherwise: L < 85 and type != "tanker" and not free_fall_required
            clause: III/31.1.3
      # So that a ship that may do without lifeboats, and does, is not told that it lacks them.
      rafts_alone_chosen:
        label: {en: The ship relies on liferafts alone, id: Kapal hanya mengandalkan rakit}
        formula: rafts_alone_allowed and number(boats) == 0

  - id: each-liferaft
    title: {en: Liferafts, id: Rakit penolong}
    for_each: lifesaving
    where: item.kind == "liferaft" and item.count > 0
    values:
      movable:
        label: {en: Counts on either side, id: Dihitung untuk kedua sisi}
        clause: III/21.1.4.2, 31.1.1.2
        evidence: text
        formula: item.transferable and (passenger_ship or item.mass < 185)
    checks:
      - id: liferaft-capacity
        clause: LSA Code 4.1.2.1
        title: {en: Persons in one liferaft, id: Kapasitas satu rakit penolong}
        evidence: unconfirmed
        actual: item.capacity
        at_least: 6

  - id: each-lifeboat
    title: {en: Lifeboats, id: Sekoci penolong}
    for_each: lifesaving
    where: item.kind == "lifeboat" and item.count > 0
    values:
      of_required_type:
        label: {en: Enclosed as required, id: Tertutup sesuai syarat}
        clause: III/21.1.1.1, 31.1.1.1
        evidence: text
        formula: >-
          item.enclosure == "totally_enclosed"
          or (passenger_ship and item.enclosure == "partially_enclosed")
        assume: true
        assumption:
          en: The lifeboat's places are counted until its type is stated
          id: Kapasitas sekoci tetap dihitung sampai tipenya dinyatakan
      falls_free:
        label: {en: Free-fall lifeboat, id: Sekoci jatuh bebas}
        clause: III/31.1.2.1
        first_known:
          - item.enclosure == "free_fall"
          - item.side not in ["port", "starboard"] and item.enclosure == "free_fall"
    checks:
      - id: lifeboat-type
        clause: III/21.1, 31.1
        title: {en: Type of lifeboat, id: Tipe sekoci penolong}
        evidence: text
        applies: not given(item.enclosure)
        no_formula:
          en: Only an enclosed lifeboat counts. State its `enclosure`
          id: Hanya sekoci tertutup yang dihitung. Nyatakan tipenya pada `enclosure`
      - id: lifeboat-capacity
        clause: LSA Code 4.4.2
        title: {en: Persons in one lifeboat, id: Kapasitas satu sekoci penolong}
        evidence: unconfirmed
        actual: item.capacity
        at_most: 150

  - id: long-voyage
    title:
      en: Survival craft of a passenger ship on long voyages
      id: Sekoci dan rakit kapal penumpang pelayaran jarak jauh
    one_of: survival-craft
    applies: passenger_ship and not short_voyage and not rafts_alone_chosen
    values:
      half_on_board:
        label: {en: Half of the persons on board, id: Separuh jumlah orang di kapal}
        formula: ceil(0.50 * persons)
      places_substituted:
        label: {en: Liferaft places that stand in for lifeboats, id: Kapasitas rakit pengganti}
        formula: >-
          max(0, half_on_board - places_at(enclosed_boats, "port"))
          + max(0, half_on_board - places_at(enclosed_boats, "starboard"))
    checks:
      - id: long-voyage-lifeboats
        clause: III/21.1.1.1
        title: {en: Lifeboat places on each side, id: Kapasitas sekoci di tiap sisi}
        evidence: text
        actual: places_each_side(enclosed_boats)
        at_least: if(raft_substitution_permitted, ceil(0.375 * persons), half_on_board)
      - id: long-voyage-craft
        clause: III/21.1.1.1
        title:
          en: Places in lifeboats and launched liferafts on each side
          id: Kapasitas sekoci dan rakit beralat peluncur di tiap sisi
        evidence: text
        applies: raft_substitution_permitted
        actual: >-
          min(places_at(enclosed_boats, "port") + places_at(launched_rafts, "port"),
              places_at(enclosed_boats, "starboard") + places_at(launched_rafts, "starboard"))
        at_least: half_on_board
      - id: long-voyage-extra-rafts
        clause: III/21.1.1.2
        title: {en: Further places in launched liferafts, id: Kapasitas rakit tambahan}
        evidence: text
        actual: max(0, places(launched_rafts) - places_substituted)
        at_least: ceil(0.25 * persons)
      - id: long-voyage-launching
        clause: III/21.1.1.2
        title: {en: Launched liferafts on each side, id: Rakit beralat peluncur di tiap sisi}
        evidence: text
        actual: number_each_side(rafts_stated_launched)
        at_least: 1

  - id: short-voyage
    title:
      en: Survival craft of a passenger ship on short voyages
      id: Sekoci dan rakit kapal penumpang pelayaran jarak pendek
    one_of: survival-craft
    applies: short_voyage and not rafts_alone_chosen
    values:
      persons_in_rafts:
        label: {en: Persons left for the liferafts, id: Orang yang harus ditampung rakit}
        formula: max(0, persons - places(enclosed_boats))
    checks:
      - id: short-voyage-lifeboats
        clause: III/21.1.2.1
        title: {en: Lifeboat places, id: Kapasitas sekoci}
        evidence: text
        actual: places(enclosed_boats)
        at_least: ceil(0.30 * persons)
      - id: short-voyage-craft
        clause: III/21.1.2.1
        title:
          en: Places in lifeboats and launched liferafts
          id: Kapasitas sekoci dan rakit beralat peluncur
        evidence: text
        actual: places(enclosed_boats) + places(launched_rafts)
        at_least: persons
      - id: short-voyage-extra-rafts
        clause: III/21.1.2.2
        title: {en: Further places in launched liferafts, id: Kapasitas rakit tambahan}
        evidence: text
        actual: max(0, places(launched_rafts) - persons_in_rafts)
        at_least: ceil(0.25 * persons)
      - id: short-voyage-launching
        clause: III/21.1.2.1, 21.1.2.2
        title:
          en: Places in launched liferafts on each side
          id: Kapasitas rakit beralat peluncur di tiap sisi
        evidence: text
        actual: places_each_side(rafts_stated_launched)
        at_least: max(1, ceil(persons_in_rafts / 2))

  - id: side-lifeboats
    title:
      en: Survival craft of a cargo ship, with lifeboats on each side
      id: Sekoci dan rakit kapal barang, dengan sekoci di tiap sisi
    one_of: survival-craft
    applies: not passenger_ship and not free_fall_required and not rafts_alone_chosen
    checks:
      - id: cargo-lifeboats
        clause: III/31.1.1.1
        title:
          en: Places in totally enclosed lifeboats on each side
          id: Kapasitas sekoci tertutup penuh di tiap sisi
        evidence: text
        actual: places_each_side(enclosed_boats)
        at_least: persons
      - id: cargo-rafts
        clause: III/31.1.1.2
        title:
          en: Liferaft places usable on each side
          id: Kapasitas rakit yang dapat dipakai di tiap sisi
        evidence: text
        actual: min(usable_at("port"), usable_at("starboard"))
        at_least: persons

  - id: free-fall
    title:
      en: Survival craft of a cargo ship, with a free-fall lifeboat
      id: Sekoci dan rakit kapal barang, dengan sekoci jatuh bebas
    one_of: survival-craft
    applies: not passenger_ship and not rafts_alone_chosen
    checks:
      - id: free-fall-lifeboats
        clause: III/31.1.2.1
        title: {en: Places in free-fall lifeboats, id: Kapasitas sekoci jatuh bebas}
        evidence: text
        actual: places(rows(boats, row.falls_free))
        at_least: persons
      - id: free-fall-rafts
        clause: III/31.1.2.2
        title: {en: Liferaft places on each side, id: Kapasitas rakit di tiap sisi}
        evidence: text
        actual: places_each_side(rafts)
        at_least: persons
      - id: free-fall-launching
        clause: III/31.1.2
        title:
          en: Places in launched liferafts on one side
          id: Kapasitas rakit beralat peluncur di salah satu sisi
        evidence: text
        actual: >-
          max(places_at(rafts_stated_launched, "port"),
              places_at(rafts_stated_launched, "starboard"))
        at_least: persons

  - id: rafts-alone
    title:
      en: Survival craft of a small ship, with liferafts alone
      id: Rakit penolong kapal kecil, tanpa sekoci
    one_of: survival-craft
    applies: rafts_alone_allowed
    values:
      one_and_a_half_on_board:
        label: {en: 150 % of the persons on board, id: 150 % jumlah orang di kapal}
        formula: ceil(1.50 * persons)
      raft_places_each_side:
        label: {en: Places on the weaker side, id: Kapasitas di sisi terlemah}
        evidence: text
        cases:
          - when: >-
              places_each_side(rafts) < one_and_a_half_on_board
              and places_each_side(rafts_and_rescue_lifeboats) >= one_and_a_half_on_board
            then: places_each_side(rafts_and_rescue_lifeboats)
            label: {en: The rescue boat counts, id: Sekoci penyelamat ikut dihitung}
            clause: III/21.1.4.3, 31.1.3.3
          - otherwise: places_each_side(rafts)
    checks:
      - id: rafts-each-side
        clause: III/21.1.4.1, 31.1.3.1
        title: {en: Liferaft places on each side, id: Kapasitas rakit di tiap sisi}
        evidence: text
        actual: raft_places_each_side
        at_least: persons
        comment:
          en: Each side must hold all {persons} persons on board.
          id: Tiap sisi harus menampung seluruh {persons} orang di kapal.
      - id: rafts-not-transferable
        clause: III/21.1.4.2, 31.1.3.2
        title:
          en: Liferaft places on each side, if the rafts cannot be moved across
          id: Kapasitas rakit di tiap sisi, jika rakit tidak dapat dipindahkan
        evidence: text
        applies: places_each_side(rows(rafts, row.movable)) < persons
        actual: raft_places_each_side
        at_least: one_and_a_half_on_board
        comment:
          en: 150 % is needed, unless each side has transferable rafts for all on board.
          id: Wajib 150 %, kecuali rakit yang dapat dipindahkan di tiap sisi menampung semua orang.
      - id: rafts-one-lost
        clause: III/21.1.4.4, 31.1.3.4
        title:
          en: Places usable on each side with any one craft lost
          id: Kapasitas yang dapat dipakai di tiap sisi jika satu unit hilang
        evidence: text
        actual: min(usable_after_loss_at("port"), usable_after_loss_at("starboard"))
        at_least: persons

  - id: long-cargo-ships
    title: {en: Liferafts at the ends of a long cargo ship, id: Rakit di ujung kapal barang panjang}
    applies: not passenger_ship and loa > 100
    checks:
      - id: bow-raft
        clause: III/31.1.4
        title: {en: Liferaft at the bow, id: Rakit penolong di haluan}
        evidence: text
        applies: bow_to_survival_craft > 100
        actual: number_at(listed(lifesaving, row.kind == "liferaft"), "bow")
        at_least: 1
      - id: stern-raft
        clause: III/31.1.4
        title: {en: Liferaft at the stern, id: Rakit penolong di buritan}
        evidence: text
        applies: stern_to_survival_craft > 100
        actual: number_at(listed(lifesaving, row.kind == "liferaft"), "stern")
        at_least: 1

  - id: tankers
    title: {en: Lifeboats of a tanker, id: Sekoci penolong kapal tangki}
    applies: type == "tanker"
    checks:
      - id: lifeboats-air-support
        clause: III/31.1.6
        title: {en: Lifeboats with air support, id: Sekoci dengan sistem udara mandiri}
        evidence: text
        applies: toxic_cargo
        actual: number_with(boats, "air_support")
        at_least: max(1, number(boats))
      - id: lifeboats-fire-protected
        clause: III/31.1.7
        title: {en: Fire-protected lifeboats, id: Sekoci berpelindung api}
        evidence: text
        applies: low_flashpoint_cargo
        actual: number_with(boats, "fire_protection")
        at_least: max(1, number(boats))

  - id: rescue-boats
    title: {en: Rescue boats, id: Sekoci penyelamat}
    values:
      rescue_duty:
        label: {en: Boats approved for rescue, id: Sekoci yang disahkan untuk penyelamatan}
        clause: III/21.2.3, 31.2
        formula: >-
          rows(lifesaving, row.kind in ["rescue_boat", "fast_rescue_boat"]
            or (row.kind == "lifeboat" and row.count > 0 and "rescue_approval" in row.with))
      rescue_craft:
        label: {en: Rescue boats, id: Sekoci penyelamat}
        formula: >-
          if(number(rescue_duty) > 0, rescue_duty, listed(lifesaving, row.kind == "rescue_boat"))
    checks:
      - id: rescue-boats
        clause: III/21.2, 31.2
        title: {en: Rescue boats, id: Sekoci penyelamat}
        evidence: text
        actual: number(rescue_craft)
        at_least: if(passenger_ship and GT >= 500, 2, 1)
      - id: rescue-boats-each-side
        clause: III/21.2.1
        title: {en: Rescue boats on each side, id: Sekoci penyelamat di tiap sisi}
        evidence: text
        applies: passenger_ship and GT >= 500
        actual: number_each_side(rescue_craft)
        at_least: 1

  - id: marshalling
    title: {en: Marshalling of liferafts, id: Penggiringan rakit penolong}
    applies: passenger_ship
    values:
      persons_without_lifeboat:
        label: {en: Persons with no lifeboat place, id: Orang yang tidak tertampung sekoci}
        formula: max(0, persons - places(rows(lifesaving, row.kind == "lifeboat")))
      rafts_to_marshal:
        label:
          en: Liferafts needed for them, if all were the smallest
          id: Rakit yang diperlukan, jika semuanya seukuran yang terkecil
        cases:
          - {when: number(rafts) == 0, then: 0}
          - otherwise: >-
              min(number(rafts), ceil(persons_without_lifeboat / min_of(rafts, row.capacity)))
    checks:
      - id: marshalling
        clause: III/21.3
        title: {en: Boats to marshal the liferafts, id: Sekoci untuk menggiring rakit}
        evidence: text
        actual: >-
          number(rows(rescue_craft, row.kind != "lifeboat"))
          + number(rows(lifesaving, row.kind == "lifeboat"))
        at_least: ceil(rafts_to_marshal / if(short_voyage, 9, 6))

  - id: ro-ro
    title: {en: Ro-ro passenger ships, id: Kapal penumpang ro-ro}
    applies: passenger_ship and type == "ro_ro_passenger"
    values:
      all_rafts:
        label: {en: All liferafts, id: Semua rakit penolong}
        formula: listed(lifesaving, row.kind in ["liferaft", "additional_liferaft"])
    checks:
      - id: ro-ro-rafts-launched
        clause: III/26.2.1
        title:
          en: Liferafts served by a launching appliance or evacuation system
          id: Rakit yang dilayani alat peluncur atau sistem evakuasi
        evidence: text
        actual: number(rafts_stated_launched)
        at_least: number(rows(all_rafts, row.kind == "liferaft"))
      - id: ro-ro-rafts-float-free
        clause: III/26.2.2
        title: {en: Liferafts stowed to float free, id: Rakit yang dapat terapung bebas}
        evidence: text
        actual: number_with(all_rafts, "float_free")
        at_least: number(all_rafts)
      - id: ro-ro-rafts-ramps
        clause: III/26.2.3
        title: {en: Liferafts with a boarding ramp, id: Rakit dengan landasan naik}
        evidence: text
        actual: number_with(all_rafts, "boarding_ramp")
        at_least: number(all_rafts)
      - id: ro-ro-rafts-sart
        clause: III/26.2.5
        title: {en: Liferafts with a locating device, id: Rakit dengan alat penentu lokasi}
        evidence: text
        actual: number_with(all_rafts, "sart")
        at_least: ceil(number(all_rafts) / 4)
      - id: fast-rescue-boat
        clause: III/26.3.1
        title: {en: Fast rescue boats, id: Sekoci penyelamat cepat}
        evidence: text
        actual: number(listed(lifesaving, row.kind == "fast_rescue_boat"))
        at_least: 1
      - id: means-of-rescue
        clause: III/26.4.1
        title: {en: Means of rescue, id: Sarana penyelamatan}
        evidence: text
        actual: number(listed(lifesaving, row.kind == "means_of_rescue"))
        at_least: 1

  - id: self-righting
    title: {en: Self-righting liferafts, id: Rakit penolong tegak sendiri}
    one_of: self-righting
    applies: passenger_ship and type == "ro_ro_passenger"
    checks:
      - id: ro-ro-rafts-self-righting
        clause: III/26.2.4
        title: {en: Self-righting or reversible liferafts, id: Rakit tegak sendiri atau bolak-balik}
        evidence: text
        actual: number_with(all_rafts, "self_righting")
        at_least: number(all_rafts)

  - id: additional-rafts
    title: {en: Additional self-righting liferafts, id: Rakit tegak sendiri tambahan}
    one_of: self-righting
    applies: passenger_ship and type == "ro_ro_passenger"
    checks:
      - id: ro-ro-additional-rafts
        clause: III/26.2.4
        title:
          en: Places in additional self-righting liferafts
          id: Kapasitas rakit tegak sendiri tambahan
        evidence: text
        actual: places(rows(all_rafts, row.kind == "additional_liferaft"))
        at_least: ceil(0.50 * persons_without_lifeboat)

  - id: cargo-suits
    title: {en: Immersion suits of a cargo ship, id: Baju cebur kapal barang}
    applies: not passenger_ship and (type == "bulk_carrier" or not warm_climate_waiver)
    values:
      immersion_suits:
        label: {en: Immersion suits, id: Baju cebur}
        formula: number(listed(lifesaving, row.kind == "immersion_suit"))
    checks:                                             # these also serve III/7.3 (32.3.5)
      - id: immersion-suits
        clause: III/32.3.2
        title: {en: Immersion suits for all on board, id: Baju cebur untuk semua orang}
        evidence: text
        actual: immersion_suits
        at_least: persons
      - id: immersion-suits-remote
        clause: III/32.3.3
        title:
          en: Immersion suits with those for remote stations
          id: Baju cebur termasuk untuk pos yang jauh
        evidence: text
        actual: immersion_suits
        at_least: persons + remote_suits_needed

  - id: passenger-suits
    title: {en: Immersion suits of a passenger ship, id: Baju cebur kapal penumpang}
    applies: passenger_ship and not warm_climate_waiver
    values:
      open_boats:
        label: {en: Open lifeboats, id: Sekoci terbuka}
        formula: >-
          rows(lifesaving, row.kind == "lifeboat" and row.count > 0 and row.enclosure == "open")
    checks:
      - id: rescue-party-suits
        clause: III/7.3
        title:
          en: Suits for the rescue boat crews and evacuation system party
          id: Baju pelindung untuk awak sekoci penyelamat dan regu sistem evakuasi
        evidence: text
        actual: number(listed(lifesaving, row.kind in ["immersion_suit", "anti_exposure_suit"]))
        at_least: rescue_party
      - id: open-boat-suits
        clause: III/22.4.1
        title: {en: Immersion suits for open lifeboats, id: Baju cebur untuk sekoci terbuka}
        evidence: text
        applies: number(open_boats) > 0
        actual: number(listed(lifesaving, row.kind == "immersion_suit"))
        at_least: 3 * number(open_boats)
      - id: thermal-aids
        clause: III/22.4.1
        title: {en: Thermal protective aids, id: Sarana pelindung panas}
        evidence: text
        applies: number(open_boats) > 0
        actual: number(listed(lifesaving, row.kind == "thermal_protective_aid"))
        at_least: places(open_boats) - 3 * number(open_boats)

  - id: signals
    title: {en: Radio and distress signals, id: Radio dan isyarat marabahaya}
    checks:
      - id: two-way-vhf
        clause: III/6.2.1.1
        title: {en: Two-way VHF radiotelephones, id: Radio VHF dua arah}
        evidence: text
        applies: passenger_ship or GT >= 300
        actual: number(listed(lifesaving, row.kind == "two_way_vhf"))
        at_least: if(passenger_ship or GT >= 500, 3, 2)
      - id: sart
        clause: III/6.2.2
        title: {en: Search and rescue locating devices, id: Alat penentu lokasi SAR}
        evidence: text
        applies: passenger_ship or GT >= 300
        actual: number(listed(lifesaving, row.kind == "sart"))
        at_least: if(passenger_ship or GT >= 500, 2, 1)
      - id: sart-each-side
        clause: III/6.2.2
        title: {en: Locating devices on each side, id: Alat penentu lokasi di tiap sisi}
        evidence: text
        # With a free-fall lifeboat, one is stowed in the boat and one by the bridge.
        applies: >-
          passenger_ship or (GT >= 500 and not any_of(lifesaving,
            row.kind == "lifeboat" and row.count > 0 and row.falls_free))
        actual: number_each_side(listed(lifesaving, row.kind == "sart"))
        at_least: 1
      - id: rocket-flares
        clause: III/6.3
        title: {en: Rocket parachute flares, id: Roket parasut}
        evidence: text
        actual: number(listed(lifesaving, row.kind == "rocket_flare"))
        at_least: 12
      - id: line-thrower
        clause: III/18
        title: {en: Line-throwing appliances, id: Alat pelontar tali}
        evidence: text
        actual: number(listed(lifesaving, row.kind == "line_thrower"))
        at_least: 1

  # Product figures, each checked where the submission gives it.
  - id: lifebuoy-data
    title: {en: Lifebuoy data, id: Data pelampung penolong}
    applies: given(lifesaving_products)
    for_each: lifesaving_products
    where: item.kind == "lifebuoy"
    checks:
      - id: lifebuoy-outer-diameter
        clause: LSA Code 2.1.1
        title: {en: Outer diameter, id: Diameter luar}
        evidence: text
        applies: given(item.outer_diameter)
        actual: item.outer_diameter
        at_most: 800
        unit: mm
      - id: lifebuoy-inner-diameter
        clause: LSA Code 2.1.1
        title: {en: Inner diameter, id: Diameter dalam}
        evidence: text
        applies: given(item.inner_diameter)
        actual: item.inner_diameter
        at_least: 400
        unit: mm
      - id: lifebuoy-buoyancy
        clause: LSA Code 2.1.1
        title: {en: Iron supported for 24 h, id: Beban besi yang diapungkan 24 jam}
        evidence: text
        applies: given(item.iron_supported)
        actual: item.iron_supported
        at_least: 14.5
        unit: kg
      - id: lifebuoy-mass
        clause: LSA Code 2.1.1
        title: {en: Mass, id: Massa}
        evidence: text
        applies: given(item.mass)
        actual: item.mass
        at_least: 2.5
        unit: kg
      - id: grabline-diameter
        clause: LSA Code 2.1.1
        title: {en: Grabline diameter, id: Diameter tali pegangan}
        evidence: text
        applies: given(item.line_diameter)
        actual: item.line_diameter
        at_least: 9.5
        unit: mm
      - id: grabline-length
        clause: LSA Code 2.1.1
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
        clause: LSA Code 2.1.2
        title: {en: Luminous intensity, id: Intensitas cahaya}
        evidence: text
        applies: given(item.intensity)
        actual: item.intensity
        at_least: 2
        unit: cd
      - id: lifebuoy-light-duration
        clause: LSA Code 2.1.2
        title: {en: Duration, id: Lama menyala}
        evidence: text
        applies: given(item.duration)
        actual: item.duration
        at_least: 2
        unit: h
      - id: lifebuoy-light-flashes
        clause: LSA Code 2.1.2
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
        clause: LSA Code 2.1.3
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
        clause: LSA Code 2.1.4
        title: {en: Line diameter, id: Diameter tali}
        evidence: secondary
        applies: given(item.line_diameter)
        actual: item.line_diameter
        at_least: 8
        unit: mm
      - id: lifeline-strength
        clause: LSA Code 2.1.4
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
    title: {en: Lifejacket light data, id: Data lampu baju penolong}
    applies: given(lifesaving_products)
    for_each: lifesaving_products
    where: item.kind == "lifejacket_light"
    checks:
      - id: lifejacket-light-intensity
        clause: LSA Code 2.2.3
        title: {en: Luminous intensity, id: Intensitas cahaya}
        evidence: secondary
        applies: given(item.intensity)
        actual: item.intensity
        at_least: 0.75
        unit: cd
      - id: lifejacket-light-duration
        clause: LSA Code 2.2.3
        title: {en: Duration, id: Lama menyala}
        evidence: secondary
        applies: given(item.duration)
        actual: item.duration
        at_least: 8
        unit: h
      - id: lifejacket-light-flashes
        clause: LSA Code 2.2.3
        title: {en: Flashes a minute, id: Kedipan per menit}
        evidence: secondary
        applies: given(item.flash_rate)
        actual: item.flash_rate
        at_least: 50
        at_most: 70

  - id: line-thrower-data
    title: {en: Line-throwing appliance data, id: Data alat pelontar tali}
    applies: given(lifesaving_products)
    for_each: lifesaving_products
    where: item.kind == "line_thrower"
    checks:
      - id: line-thrower-projectiles
        clause: LSA Code 7.1.1
        title: {en: Projectiles with lines, id: Proyektil bertali}
        evidence: text
        applies: given(item.projectiles)
        actual: item.projectiles
        at_least: 4
      - id: line-thrower-range
        clause: LSA Code 7.1.1
        title: {en: Range in calm weather, id: Jangkauan dalam cuaca tenang}
        evidence: text
        applies: given(item.range)
        actual: item.range
        at_least: 230
        unit: m
      - id: line-thrower-strength
        clause: LSA Code 7.1.1
        title: {en: Breaking strength of the line, id: Kuat putus tali}
        evidence: text
        applies: given(item.line_strength)
        actual: item.line_strength
        at_least: 2
        unit: kN

# --------------------------------------------------------------------------------------------------
# Examples. But for the hospital ship, all are invented, with figures from separate arithmetic.
# --------------------------------------------------------------------------------------------------
examples:
  - name: The Talaud hospital ship
    source: >-
      Wibowo, ITS 2017. 9 + 28 = 37 persons; 5 % is 1.85, so 2 spares; 10 % of 28 is 2.8, so 3 child
      lifejackets; 150 % is 55.5, so 56 places; the loss of a side's one raft leaves none
    ship:
      type: passenger
      voyage: domestic
      voyage_duration: 48
      load_line_length: 38.5
      enclosed_volume: 1192.21
      crew: 9
      passengers: 28
      lifesaving:
        - {kind: lifebuoy, count: 2}
        - {kind: lifebuoy, count: 2, with: [line]}
        - {kind: lifebuoy, count: 6, with: [light]}
        - {kind: lifebuoy, count: 2, with: [light, smoke]}
        - {kind: lifejacket, size: adult, count: 35, with: [light]}
        - {kind: lifejacket, size: child, count: 2}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
        - {kind: liferaft, count: 1, capacity: 20, side: starboard}
        - {kind: lifeboat, count: 0}
    in_scope: false
    verdict: fail
    expect:
      lifebuoys: pass
      lifebuoy-lights: pass
      lifejackets-adult: fail
      lifejackets-spare: fail
      lifejackets-child: fail
      lifejackets-infant: incomplete
      lifejacket-lights: incomplete
      rafts-each-side: fail
      rafts-not-transferable: fail
      rafts-one-lost: fail
      rescue-boats: incomplete
      rocket-flares: incomplete
    figures:
      GT: 311.795
      lifebuoys.at_least: 8
      lifebuoy-lights.at_least: 6
      lifejackets-spare.at_least: 39
      lifejackets-child.at_least: 3
      rafts-each-side.actual: 20
      rafts-each-side.at_least: 37
      rafts-not-transferable.at_least: 56
      rafts-one-lost.actual: 0
      rescue-boats.at_least: 1

  # Cargo ships
  - name: A coaster of 500 GT with 12 passengers, with every count on its limit
    source: 8 + 12 = 20 persons; 10 % of 12 is 1.2, so 2 child lifejackets
    ship: &coaster
      type: cargo
      voyage: international
      keel_laid: 1998-07-01
      loa: 90
      load_line_length: 84.9
      gross_tonnage: 500
      crew: 8
      passengers: 12
      watch_lifejackets_needed: 2
      remote_suits_needed: 2
      lifesaving:
        - {kind: lifebuoy, count: 2}
        - {kind: lifebuoy, count: 1, with: [line], side: port}
        - {kind: lifebuoy, count: 1, with: [line], side: starboard}
        - {kind: lifebuoy, count: 1, with: [light], side: port}
        - {kind: lifebuoy, count: 1, with: [light], side: starboard}
        - {kind: lifebuoy, count: 1, with: [light, smoke], side: port}
        - {kind: lifebuoy, count: 1, with: [light, smoke], side: starboard}
        - {kind: lifejacket, size: adult, count: 22, with: [light]}
        - {kind: lifejacket, size: child, count: 2, with: [light]}
        - {kind: immersion_suit, count: 22}
        - {kind: liferaft, count: 1, capacity: 20, side: port, transferable: true, mass: 184}
        - {kind: liferaft, count: 1, capacity: 20, side: starboard, transferable: true, mass: 184}
        - {kind: rescue_boat, count: 1}
        - {kind: two_way_vhf, count: 3}
        - {kind: sart, count: 1, side: port}
        - {kind: sart, count: 1, side: starboard}
        - {kind: rocket_flare, count: 12}
        - {kind: line_thrower, count: 1}
    in_scope: true
    verdict: pass
    expect:
      lifebuoys: pass
      lifebuoy-lines: pass
      lifebuoy-lights: pass
      lifebuoy-smoke: pass
      lifebuoy-lines-each-side: pass
      lifebuoy-lights-each-side: pass
      lifebuoy-smoke-each-side: pass
      lifejackets-adult: pass
      lifejackets-spare: not_applicable
      lifejackets-watch: pass
      lifejackets-child: pass
      lifejackets-infant: not_applicable
      lifejacket-lights: pass
      rafts-each-side: pass
      rafts-not-transferable: not_applicable
      rafts-one-lost: pass
      rescue-boats: pass
      immersion-suits: pass
      immersion-suits-remote: pass
      two-way-vhf: pass
      sart: pass
      sart-each-side: pass
      rocket-flares: pass
      line-thrower: pass
    figures:
      lifebuoy-lines.at_least: 2
      lifebuoy-lights.at_least: 4
      lifebuoy-smoke.at_least: 2
      lifebuoy-lines-each-side.at_least: 1
      lifebuoy-lights-each-side.at_least: 2
      lifebuoy-smoke-each-side.at_least: 1
      lifejackets-watch.at_least: 22
      two-way-vhf.at_least: 3
      sart.at_least: 2
      sart-each-side.at_least: 1
      rocket-flares.at_least: 12
      line-thrower.at_least: 1

  - name: The coaster, short of everything
    source: The lit lifebuoy with a line counts only as one with a line
    ship:
      <<: *coaster
      lifesaving:
        - {kind: lifebuoy, count: 3}
        - {kind: lifebuoy, count: 1, with: [line, light, smoke], side: starboard}
        - {kind: lifebuoy, count: 2, with: [light], side: port}
        - {kind: lifebuoy, count: 1, with: [light, smoke], side: starboard}
        - {kind: lifejacket, size: adult, count: 19, with: [light]}
        - {kind: lifejacket, size: child, count: 1, with: []}
        - {kind: immersion_suit, count: 19}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
        - {kind: liferaft, count: 1, capacity: 5, side: starboard}
        - {kind: lifeboat, count: 0}
        - {kind: rescue_boat, count: 0}
        - {kind: two_way_vhf, count: 2}
        - {kind: sart, count: 1, side: port}
        - {kind: rocket_flare, count: 11}
        - {kind: line_thrower, count: 0}
    expect:
      lifebuoys: fail
      lifebuoy-lines: fail
      lifebuoy-lights: fail
      lifebuoy-smoke: fail
      lifebuoy-lines-each-side: fail
      lifebuoy-lights-each-side: fail
      lifebuoy-smoke-each-side: fail
      lifejackets-adult: fail
      lifejackets-watch: fail
      lifejackets-child: fail
      lifejacket-lights: fail
      rafts-each-side: fail
      rescue-boats: fail
      immersion-suits: fail
      immersion-suits-remote: fail
      two-way-vhf: fail
      sart: fail
      sart-each-side: fail
      rocket-flares: fail
      line-thrower: fail
    figures: {lifebuoy-lights.actual: 3, rafts-each-side.actual: 5}

  - name: A list that says nothing of a kind never passes it
    ship: {<<: *coaster, lifesaving: [{kind: epirb, count: 1}]}
    verdict: incomplete
    expect: {lifebuoys: incomplete, lifejackets-adult: incomplete, rescue-boats: incomplete}

  - name: A ship with no passengers, no lifejackets and one raft
    ship:
      <<: *coaster
      passengers: 0
      lifesaving:
        - {kind: lifejacket, count: 0}
        - {kind: lifeboat, count: 0}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
    expect: {lifejackets-adult: fail, lifejackets-child: not_applicable, rafts-one-lost: fail}
    figures: {lifejacket-lights.actual: 0, rafts-one-lost.actual: 0}

  - name: One passenger needs a child lifejacket
    ship:
      <<: *coaster
      passengers: 1
      lifesaving: [{kind: lifejacket, size: child, count: 1, with: [light]}]
    expect: {lifejackets-child: pass, lifejacket-lights: pass, lifejackets-adult: incomplete}

  - name: More lifebuoys need more lights; more children need more lifejackets
    source: Half of 101 is 50.5, so 51
    ship: {<<: *coaster, children: 5, lifesaving: [{kind: lifebuoy, count: 101}]}
    figures: {lifebuoy-lights.at_least: 51, lifejackets-child.at_least: 5}

  - name: A raft of 185 kg is not transferable on a cargo ship
    source: 150 % of 20 is 30
    ship:
      <<: *coaster
      lifesaving:
        - {kind: liferaft, count: 1, capacity: 20, side: port, transferable: true, mass: 185}
        - {kind: liferaft, count: 1, capacity: 20, side: starboard, transferable: true, mass: 184}
        - {kind: lifeboat, count: 0}
    expect: {rafts-each-side: pass, rafts-not-transferable: fail, rafts-one-lost: fail}
    figures: {rafts-not-transferable.at_least: 30, rafts-one-lost.actual: 0}

  - name: Fixed rafts for 150 % on each side
    source: 5 × 6 = 30 a side, and 24 with one lost
    ship:
      <<: *coaster
      lifesaving:
        - {kind: liferaft, count: 5, capacity: 6, side: port}
        - {kind: liferaft, count: 5, capacity: 6, side: starboard}
    expect: {rafts-not-transferable: pass, rafts-one-lost: pass, liferaft-capacity: pass}
    figures: {rafts-one-lost.actual: 24, liferaft-capacity.at_least: 6}

  - name: A raft for five is too small
    ship: {<<: *coaster, lifesaving: [{kind: liferaft, count: 1, capacity: 5, side: port}]}
    expect: {liferaft-capacity: fail}

  - name: A rescue boat that is an enclosed lifeboat counts, once each side has 150 %
    source: Port 10 + 10 + 10 = 30, and 20 with one lost
    ship:
      <<: *coaster
      lifesaving:
        - {kind: liferaft, count: 2, capacity: 10, side: port}
        - {kind: liferaft, count: 3, capacity: 10, side: starboard}
        - {kind: lifeboat, count: 1, capacity: 10, side: port, enclosure: totally_enclosed,
           with: [rescue_approval]}
    expect: {rafts-not-transferable: pass, rafts-one-lost: pass, rescue-boats: pass}
    figures: {raft_places_each_side: 30, rafts-one-lost.actual: 20}

  - name: At 85 m, rafts alone will not do
    ship: &freighter
      <<: *coaster
      load_line_length: 85
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 20, side: port, enclosure: totally_enclosed}
        - {kind: lifeboat, count: 1, capacity: 20, side: starboard, enclosure: totally_enclosed}
        - {kind: liferaft, count: 1, capacity: 20, side: centre, transferable: true, mass: 100}
    expect: {cargo-lifeboats: pass, cargo-rafts: pass, rafts-each-side: not_applicable}
    figures: {rafts_alone_allowed: false}

  - name: A partially enclosed lifeboat does not count on a cargo ship
    ship:
      <<: *freighter
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 19, side: port, enclosure: totally_enclosed}
        - {kind: lifeboat, count: 1, capacity: 150, side: port, enclosure: partially_enclosed}
        - {kind: lifeboat, count: 1, capacity: 20, side: starboard, enclosure: totally_enclosed}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
        - {kind: liferaft, count: 1, capacity: 16, side: starboard}
    expect: {cargo-lifeboats: fail, cargo-rafts: fail, lifeboat-capacity: pass}
    figures: {cargo-lifeboats.actual: 19, cargo-rafts.actual: 16, lifeboat-capacity.at_most: 150}

  - name: Side lifeboats that are too small fail, whatever their type
    ship:
      <<: *freighter
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 19, side: port}
        - {kind: lifeboat, count: 1, capacity: 19, side: starboard}
        - {kind: liferaft, count: 1, capacity: 20, side: port}
        - {kind: liferaft, count: 1, capacity: 20, side: starboard}
    expect: {cargo-lifeboats: fail, lifeboat-type: incomplete}
    verdict: fail

  - name: A free-fall lifeboat, and rafts at both ends of a long ship
    ship: &long_ship
      <<: *freighter
      loa: 230
      load_line_length: 220
      bow_to_survival_craft: 100.5
      stern_to_survival_craft: 100.5
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 20, side: stern, enclosure: free_fall}
        - {kind: liferaft, count: 1, capacity: 20, side: port, with: [davit]}
        - {kind: liferaft, count: 1, capacity: 20, side: starboard}
        - {kind: liferaft, count: 1, capacity: 6, side: bow}
        - {kind: liferaft, count: 1, capacity: 6, side: stern}
        - {kind: sart, count: 2}
    expect:
      free-fall-lifeboats: pass
      free-fall-rafts: pass
      free-fall-launching: pass
      bow-raft: pass
      stern-raft: pass
      sart: pass
      sart-each-side: not_applicable
    figures: {bow-raft.at_least: 1, stern-raft.at_least: 1}

  - name: Survival craft at 100 m from each end need no more
    ship: {<<: *long_ship, bow_to_survival_craft: 100, stern_to_survival_craft: 100}
    expect: {bow-raft: not_applicable, stern-raft: not_applicable}

  - name: A ship of 100 m is not asked for those distances
    ship: {<<: *freighter, loa: 100}
    expect: {bow-raft: not_applicable}

  - name: A longer one is
    ship: {<<: *freighter, loa: 100.5}
    expect: {bow-raft: incomplete}

  - name: A bulk carrier from July 2006 needs a free-fall lifeboat, and suits in any climate
    ship:
      <<: *long_ship
      type: bulk_carrier
      keel_laid: 2006-07-01
      warm_climate_waiver: true
      lifesaving: &side_boats
        - {kind: lifeboat, count: 1, capacity: 151, side: port, enclosure: totally_enclosed}
        - {kind: lifeboat, count: 1, capacity: 151, side: starboard, enclosure: totally_enclosed}
        - {kind: liferaft, count: 1, capacity: 20, side: port, transferable: true, mass: 100,
           with: []}
        - {kind: immersion_suit, count: 0}
    expect:
      free-fall-lifeboats: fail
      free-fall-rafts: fail
      free-fall-launching: fail
      lifeboat-capacity: fail
      bow-raft: fail
      stern-raft: fail
      immersion-suits: fail

  - name: An older bulk carrier may have its lifeboats at the sides
    ship: {<<: *long_ship, type: bulk_carrier, keel_laid: 2006-06-30, lifesaving: *side_boats}
    expect: {cargo-lifeboats: pass, cargo-rafts: pass}

  - name: Other cargo ships may have their suits waived
    ship: {<<: *coaster, warm_climate_waiver: true}
    expect: {immersion-suits: not_applicable}

  - name: A tanker under 85 m needs lifeboats, fitted for its cargo
    ship: &tanker
      <<: *coaster
      type: tanker
      toxic_cargo: true
      low_flashpoint_cargo: true
      lifesaving:
        - {kind: lifeboat, count: 0}
        - {kind: liferaft, count: 2, capacity: 20, side: port}
        - {kind: liferaft, count: 2, capacity: 20, side: starboard}
    expect: {cargo-lifeboats: fail, lifeboats-air-support: fail, lifeboats-fire-protected: fail}
    figures: {lifeboats-air-support.at_least: 1, lifeboats-fire-protected.at_least: 1}

  - name: The tanker with such a lifeboat
    ship:
      <<: *tanker
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 20, side: stern, enclosure: free_fall,
           with: [air_support, fire_protection]}
    expect: {lifeboats-air-support: pass, lifeboats-fire-protected: pass}

  # Passenger ships
  - name: 13 passengers make a passenger ship at any tonnage, whatever its type
    source: 8 + 13 = 21 persons, and 2 spares; 2.5 % of 13 is 0.325, so 1
    ship: {<<: *coaster, passengers: 13, gross_tonnage: 100, voyage_duration: 23.9}
    in_scope: true
    figures:
      lifebuoys.at_least: 12
      lifejackets-spare.at_least: 23
      lifejackets-infant.at_least: 1
      two-way-vhf.at_least: 3

  - name: A ferry of 499 GT with 199 persons may carry rafts alone
    source: >-
      150 % of 199 is 298.5, so 299; 199 / 25 is 8 rafts, for which one boat serves on a short
      voyage. On a passenger ship a raft of any mass may be transferable
    ship: &ferry
      type: passenger
      voyage: short_international
      voyage_duration: 24
      keel_laid: 2020-01-01
      load_line_length: 45
      gross_tonnage: 499
      crew: 10
      passengers: 186
      other_persons: 3
      infants: 3
      lifesaving:
        - {kind: liferaft, count: 8, capacity: 25, side: port, transferable: true, mass: 200}
        - {kind: liferaft, count: 8, capacity: 25, side: starboard, transferable: true, mass: 200}
        - {kind: lifeboat, count: 0}
        - {kind: rescue_boat, count: 1}
    expect:
      rafts-each-side: pass
      rafts-one-lost: pass
      rescue-boats: pass
      rescue-boats-each-side: not_applicable
      marshalling: pass
    figures: {one_and_a_half_on_board: 299, rafts_to_marshal: 8, lifejackets-infant.at_least: 3}

  - name: On a long voyage one boat marshals only six of them
    ship: {<<: *ferry, voyage: international}
    expect: {marshalling: fail}
    figures: {marshalling.at_least: 2}

  - name: With 200 persons it needs lifeboats
    ship: {<<: *ferry, crew: 11}
    expect: {short-voyage-lifeboats: fail, rafts-each-side: not_applicable}
    figures: {short-voyage-lifeboats.at_least: 60, short-voyage-extra-rafts.actual: 200}

  - name: At 500 GT it needs lifeboats, and a rescue boat on each side
    ship: {<<: *ferry, gross_tonnage: 500}
    expect: {short-voyage-lifeboats: fail, rescue-boats: fail, rescue-boats-each-side: incomplete}
    figures: {rescue-boats.at_least: 2}

  - name: Boats of no stated type and rafts of no stated fittings are counted, and asked about
    source: Half of 199 is 99.5, so 100 a side; a quarter is 49.75, so 50
    ship:
      <<: *ferry
      gross_tonnage: 500
      voyage: international
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 100, side: port}
        - {kind: lifeboat, count: 1, capacity: 100, side: starboard}
        - {kind: liferaft, count: 1, capacity: 25, side: port}
        - {kind: liferaft, count: 1, capacity: 25, side: starboard}
    expect:
      long-voyage-lifeboats: pass
      long-voyage-extra-rafts: pass
      lifeboat-type: incomplete
      long-voyage-launching: incomplete
    figures: {long-voyage-lifeboats.actual: 100, long-voyage-extra-rafts.at_least: 50}

  - name: A domestic voyage counts as long
    ship: {<<: *ferry, gross_tonnage: 500, voyage: domestic}
    expect: {long-voyage-lifeboats: fail, short-voyage-lifeboats: not_applicable}

  - name: Unless it is stated to be short
    ship: {<<: *ferry, gross_tonnage: 500, voyage: domestic, short_domestic_voyage: true}
    expect: {long-voyage-lifeboats: not_applicable, short-voyage-lifeboats: fail}

  - name: A liner with every count on its limit
    source: >-
      4200 persons: 2100 a side, 1050 in rafts and 210 spare lifejackets. Of 4000 passengers,
      10 % is 400 and 2.5 % is 100
    ship: &liner
      type: passenger
      voyage: international
      voyage_duration: 20
      keel_laid: 2020-01-01
      load_line_length: 250
      gross_tonnage: 90000
      crew: 200
      passengers: 4000
      rescue_party: 6
      lifesaving:
        - {kind: lifeboat, count: 14, capacity: 150, side: port, enclosure: partially_enclosed,
           with: [rescue_approval]}
        - {kind: lifeboat, count: 14, capacity: 150, side: starboard, enclosure: totally_enclosed,
           with: [rescue_approval]}
        - {kind: liferaft, count: 21, capacity: 25, side: port, with: [davit]}
        - {kind: liferaft, count: 21, capacity: 25, side: starboard, with: [evacuation_system]}
        - {kind: lifejacket, size: adult, count: 4410}
        - {kind: lifejacket, size: infant, count: 100}
        - {kind: anti_exposure_suit, count: 6}
    expect:
      long-voyage-lifeboats: pass
      long-voyage-extra-rafts: pass
      long-voyage-launching: pass
      rescue-boats-each-side: pass
      lifejackets-spare: pass
      lifejackets-infant: pass
      rescue-party-suits: pass
      open-boat-suits: not_applicable
      thermal-aids: not_applicable
    figures:
      long-voyage-lifeboats.at_least: 2100
      long-voyage-extra-rafts.at_least: 1050
      long-voyage-launching.at_least: 1
      rescue-boats-each-side.at_least: 1
      lifejackets-spare.at_least: 4410
      lifejackets-child.at_least: 400
      lifejackets-infant.at_least: 100

  - name: The liner with one passenger more
    ship: {<<: *liner, passengers: 4001, rescue_party: 7}
    expect:
      long-voyage-lifeboats: fail
      long-voyage-extra-rafts: fail
      lifejackets-spare: fail
      lifejackets-infant: fail
      rescue-party-suits: fail

  - name: The liner, with rafts permitted in place of some lifeboats
    source: 37.5 % of 4200 is 1575; 2100 − 1575 = 525 a side are substituted; 2100 − 1050 are left
    ship:
      <<: *liner
      raft_substitution_permitted: true
      lifesaving:
        - {kind: lifeboat, count: 15, capacity: 105, side: port, enclosure: partially_enclosed}
        - {kind: lifeboat, count: 15, capacity: 105, side: starboard, enclosure: totally_enclosed}
        - {kind: liferaft, count: 21, capacity: 25, side: port, with: [davit]}
        - {kind: liferaft, count: 63, capacity: 25, side: starboard, with: [davit]}
    expect: {long-voyage-lifeboats: pass, long-voyage-craft: pass, long-voyage-extra-rafts: pass}
    figures: {long-voyage-lifeboats.at_least: 1575, long-voyage-extra-rafts.actual: 1050}

  - name: Open lifeboats and rafts with no launching appliance do not count
    source: 3 × 2 = 6 suits and 100 − 6 = 94 aids; 4100 / 25 = 164 rafts, and 164 / 6 = 27.3 boats
    ship: &open_boats
      <<: *liner
      raft_substitution_permitted: true
      lifesaving:
        - {kind: lifeboat, count: 2, capacity: 50, side: port, enclosure: open}
        - {kind: liferaft, count: 100, capacity: 25, side: port, with: [davit]}
        - {kind: liferaft, count: 100, capacity: 25, side: starboard}
        - {kind: rescue_boat, count: 2, side: port}
        - {kind: immersion_suit, count: 5}
        - {kind: thermal_protective_aid, count: 93}
    expect:
      long-voyage-craft: fail
      long-voyage-launching: fail
      rescue-boats-each-side: fail
      open-boat-suits: fail
      thermal-aids: fail
    figures: {open-boat-suits.at_least: 6, thermal-aids.at_least: 94, marshalling.at_least: 28}

  - name: An open lifeboat with its suits and aids, and no raft
    ship:
      <<: *liner
      lifesaving:
        - {kind: lifeboat, count: 1, capacity: 50, side: port, enclosure: open}
        - {kind: lifeboat, count: 0}
        - {kind: liferaft, count: 0}
        - {kind: immersion_suit, count: 3}
        - {kind: thermal_protective_aid, count: 47}
    expect: {open-boat-suits: pass, thermal-aids: pass}
    figures: {rafts_to_marshal: 0, long-voyage-extra-rafts.actual: 0}

  - name: Lifeboats for all on a short voyage still need a launched raft on each side
    ship:
      <<: *ferry
      gross_tonnage: 500
      lifesaving:
        - {kind: lifeboat, count: 2, capacity: 100, side: port, enclosure: partially_enclosed}
        - {kind: liferaft, count: 2, capacity: 25, side: port, with: [davit]}
    expect: {short-voyage-extra-rafts: pass, short-voyage-launching: fail}
    figures: {persons_in_rafts: 0, persons_without_lifeboat: 0, short-voyage-launching.at_least: 1}

  - name: A ro-ro ferry on a short voyage, with every count on its limit
    source: >-
      2000 persons: 600 in lifeboats, 1400 in rafts and 500 more. 76 rafts need 19 locating devices;
      1400 / 25 = 56 are marshalled, by 7 boats
    ship: &ro_ro
      <<: *liner
      type: ro_ro_passenger
      voyage: short_international
      passengers: 1800
      lifesaving:
        - {kind: lifeboat, count: 6, capacity: 100, side: port, enclosure: partially_enclosed}
        - {kind: liferaft, count: 48, capacity: 25, side: port,
           with: [evacuation_system, float_free, boarding_ramp, self_righting]}
        - {kind: liferaft, count: 9, capacity: 25, side: starboard,
           with: [davit, float_free, boarding_ramp, self_righting]}
        - {kind: liferaft, count: 19, capacity: 25, side: starboard,
           with: [davit, float_free, boarding_ramp, self_righting, sart]}
        - {kind: fast_rescue_boat, count: 1, side: port}
        - {kind: means_of_rescue, count: 1}
    expect:
      short-voyage-lifeboats: pass
      short-voyage-craft: pass
      short-voyage-extra-rafts: pass
      short-voyage-launching: pass
      marshalling: pass
      ro-ro-rafts-launched: pass
      ro-ro-rafts-float-free: pass
      ro-ro-rafts-ramps: pass
      ro-ro-rafts-sart: pass
      ro-ro-rafts-self-righting: pass
      fast-rescue-boat: pass
      means-of-rescue: pass
    figures:
      short-voyage-lifeboats.at_least: 600
      short-voyage-extra-rafts.at_least: 500
      short-voyage-launching.at_least: 700
      marshalling.at_least: 7
      ro-ro-rafts-sart.at_least: 19
      fast-rescue-boat.at_least: 1
      means-of-rescue.at_least: 1

  - name: The ro-ro ferry with plain rafts
    source: 53 / 4 is 13.25, so 14 locating devices; 53 rafts in 9s need 6 boats
    ship:
      <<: *ro_ro
      lifesaving:
        - {kind: lifeboat, count: 6, capacity: 100, side: port, enclosure: partially_enclosed}
        - {kind: liferaft, count: 52, capacity: 25, side: port, with: [davit, self_righting]}
        - {kind: liferaft, count: 1, capacity: 25, side: starboard}
        - {kind: fast_rescue_boat, count: 0}
        - {kind: means_of_rescue, count: 0}
    expect:
      short-voyage-craft: fail
      short-voyage-extra-rafts: fail
      short-voyage-launching: fail
      ro-ro-rafts-launched: fail
      ro-ro-rafts-float-free: fail
      ro-ro-rafts-ramps: fail
      ro-ro-rafts-sart: fail
      ro-ro-rafts-self-righting: fail
      fast-rescue-boat: fail
      means-of-rescue: fail
    figures: {ro-ro-rafts-sart.at_least: 14, marshalling.at_least: 6}

  - name: Additional self-righting rafts serve instead
    source: Half of 2000 − 600 is 700
    ship: &additional
      <<: *ro_ro
      lifesaving:
        - {kind: lifeboat, count: 6, capacity: 100, side: port, enclosure: partially_enclosed}
        - {kind: liferaft, count: 76, capacity: 25, side: port}
        - {kind: additional_liferaft, count: 28, capacity: 25}
    expect: {ro-ro-additional-rafts: pass, ro-ro-rafts-self-righting: not_applicable}
    figures: {ro-ro-additional-rafts.at_least: 700}

  - name: But not with one passenger more
    ship: {<<: *additional, passengers: 1801}
    expect: {ro-ro-additional-rafts: fail}

  # Products
  - name: Products on the limits of the LSA Code
    source: 4 × 800 mm = 3.2 m; 2 × 15 m = 30 m
    ship:
      lifesaving_products:
        - {kind: lifebuoy, outer_diameter: 800, inner_diameter: 400, iron_supported: 14.5,
           mass: 2.5, line_diameter: 9.5, line_length: 3.2}
        - {kind: lifebuoy_light, intensity: 2, duration: 2, flash_rate: 50}
        - {kind: lifebuoy_light, flash_rate: 70}
        - {kind: lifebuoy_smoke, duration: 15 min}
        - {kind: lifebuoy_line, line_diameter: 8, line_strength: 5, line_length: 30,
           stowage_height: 15}
        - {kind: lifejacket_light, intensity: 0.75, duration: 8, flash_rate: 50}
        - {kind: lifejacket_light, flash_rate: 70}
        - {kind: line_thrower, projectiles: 4, range: 230, line_strength: 2}
    expect:
      lifebuoy-outer-diameter: pass
      lifebuoy-inner-diameter: pass
      lifebuoy-buoyancy: pass
      lifebuoy-mass: pass
      grabline-diameter: pass
      grabline-length: pass
      lifebuoy-light-intensity: pass
      lifebuoy-light-duration: pass
      lifebuoy-light-flashes: pass
      lifebuoy-smoke-duration: pass
      lifeline-diameter: pass
      lifeline-strength: pass
      lifeline-length: pass
      lifeline-reach: pass
      lifejacket-light-intensity: pass
      lifejacket-light-duration: pass
      lifejacket-light-flashes: pass
      line-thrower-projectiles: pass
      line-thrower-range: pass
      line-thrower-strength: pass
    figures: {line-thrower-projectiles.at_least: 4}

  - name: Products just outside them
    ship:
      lifesaving_products:
        - {kind: lifebuoy, outer_diameter: 801, inner_diameter: 399, iron_supported: 14.4,
           mass: 2.49, line_diameter: 9.49, line_length: 3.2}
        - {kind: lifebuoy_light, intensity: 1.99, duration: 1.99, flash_rate: 49.9}
        - {kind: lifebuoy_light, flash_rate: 70.1}
        - {kind: lifebuoy_smoke, duration: 14.9 min}
        - {kind: lifebuoy_line, line_diameter: 7.99, line_strength: 4.99, line_length: 29.9,
           stowage_height: 15}
        - {kind: lifejacket_light, intensity: 0.749, duration: 7.99, flash_rate: 49.9}
        - {kind: lifejacket_light, flash_rate: 70.1}
        - {kind: line_thrower, projectiles: 3, range: 229, line_strength: 1.99}
    expect:
      lifebuoy-outer-diameter: fail
      lifebuoy-inner-diameter: fail
      lifebuoy-buoyancy: fail
      lifebuoy-mass: fail
      grabline-diameter: fail
      grabline-length: fail
      lifebuoy-light-intensity: fail
      lifebuoy-light-duration: fail
      lifebuoy-light-flashes: fail
      lifebuoy-smoke-duration: fail
      lifeline-diameter: fail
      lifeline-strength: fail
      lifeline-length: fail
      lifeline-reach: fail
      lifejacket-light-intensity: fail
      lifejacket-light-duration: fail
      lifejacket-light-flashes: fail
      line-thrower-projectiles: fail
      line-thrower-range: fail
      line-thrower-strength: fail

  # Scope, and the edges of the bands
  - name: A cargo ship of 499 GT is outside SOLAS, but for two VHF sets and a locating device
    ship: {<<: *coaster, gross_tonnage: 499}
    in_scope: false
    expect: {sart-each-side: not_applicable}
    figures: {two-way-vhf.at_least: 2, sart.at_least: 1}
  - name: These are needed from 300 GT
    ship: {<<: *coaster, gross_tonnage: 300}
    expect: {two-way-vhf: pass, sart: pass}
  - name: And not at 299 GT
    ship: {<<: *coaster, gross_tonnage: 299}
    expect: {two-way-vhf: not_applicable, sart: not_applicable}
  - {name: A fishing vessel, ship: {<<: *coaster, type: fishing}, in_scope: false}
  - {name: A ship from before July 1998, ship: {<<: *coaster, keel_laid: 1998-06-30},
     in_scope: false}
  - name: The scope cannot be told without the number of passengers
    ship: {type: cargo, voyage: international, keel_laid: 2020-01-01, gross_tonnage: 400}
    in_scope: unknown
  - name: Under 60 m a passenger ship needs six lights
    ship: {passengers: 13, load_line_length: 59.9, lifesaving: [{kind: lifebuoy, count: 8}]}
    figures: {lifebuoys_needed: 8, lit_lifebuoys_needed: 6}
  - name: From 60 m, half of those carried is the only rule
    ship: {passengers: 13, load_line_length: 60, lifesaving: [{kind: lifebuoy, count: 8}]}
    figures: {lit_lifebuoys_needed: 4}
  - name: Under 60 m too it needs half of those carried, if that is more
    ship: {passengers: 13, load_line_length: 59.9, lifesaving: [{kind: lifebuoy, count: 101}]}
    figures: {lit_lifebuoys_needed: 51}
  - name: A passenger ship of 60 m
    ship: {passengers: 13, load_line_length: 60}
    figures: {lifebuoys_needed: 12}
  - name: A passenger ship of 119.9 m
    ship: {passengers: 13, load_line_length: 119.9}
    figures: {lifebuoys_needed: 12}
  - name: A passenger ship of 120 m
    ship: {passengers: 13, load_line_length: 120}
    figures: {lifebuoys_needed: 18}
  - name: A passenger ship of 179.9 m
    ship: {passengers: 13, load_line_length: 179.9}
    figures: {lifebuoys_needed: 18}
  - name: A passenger ship of 180 m
    ship: {passengers: 13, load_line_length: 180}
    figures: {lifebuoys_needed: 24}
  - name: A passenger ship of 239.9 m
    ship: {passengers: 13, load_line_length: 239.9}
    figures: {lifebuoys_needed: 24}
  - name: A passenger ship of 240 m
    ship: {passengers: 13, load_line_length: 240}
    figures: {lifebuoys_needed: 30}
  - name: A cargo ship of 99.9 m
    ship: {passengers: 12, load_line_length: 99.9}
    figures: {lifebuoys_needed: 8}
  - name: A cargo ship of 100 m
    ship: {passengers: 12, load_line_length: 100}
    figures: {lifebuoys_needed: 10}
  - name: A cargo ship of 149.9 m
    ship: {passengers: 12, load_line_length: 149.9}
    figures: {lifebuoys_needed: 10}
  - name: A cargo ship of 150 m
    ship: {passengers: 12, load_line_length: 150}
    figures: {lifebuoys_needed: 12}
  - name: A cargo ship of 199.9 m
    ship: {passengers: 12, load_line_length: 199.9}
    figures: {lifebuoys_needed: 12}
  - name: A cargo ship of 200 m
    ship: {passengers: 12, load_line_length: 200}
    figures: {lifebuoys_needed: 14}
  - name: Under 24 m, the tonnage is Indonesia's own
    source: 0.25 × 20 × 5 × 2 × 0.85 = 42.5
    ship: {load_line_length: 23.9, deck_length: 20, tonnage_breadth: 5, tonnage_depth: 2,
           hull_section: flat, spaces: []}
    figures: {GT: 42.50}
  - name: A computed tonnage just under 500 is under 500
    source: (0.2 + 0.02 × log 1882) × 1882 = 499.66
    ship: {type: cargo, voyage: international, keel_laid: 2020-01-01, passengers: 0,
           load_line_length: 45, enclosed_volume: 1882}
    in_scope: false
    figures: {GT: 499.66}
  - name: From 24 m, it is the convention's
    source: (0.2 + 0.02 × log 1000) × 1000 = 260
    ship: {load_line_length: 24, enclosed_volume: 1000}
    figures: {GT: 260}
