# Regulations III/21.1 and III/31.1: lifeboats and liferafts.
# The sections that share 'one_of' are the arrangements among which a ship may choose.
reference: Dutch treaty database, BWBV0003264, https://github.com/statengeneraal/laws-markdown

inputs:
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

functions:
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
        clause: {en: LSA Code 4.1.2.1, id: Kode LSA 4.1.2.1}
        title: {en: Persons in one liferaft, id: Kapasitas satu rakit penolong}
        evidence: secondary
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
          en: Only an enclosed lifeboat counts. State the lifeboat type
          id: Hanya sekoci tertutup yang dihitung. Nyatakan tipe sekocinya
      - id: lifeboat-capacity
        clause: {en: LSA Code 4.4.2, id: Kode LSA 4.4.2}
        title: {en: Persons in one lifeboat, id: Kapasitas satu sekoci penolong}
        evidence: secondary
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
