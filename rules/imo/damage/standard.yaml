# Which standard of damage stability binds a ship. The SOLAS and supply vessel sets take their
# scope from these values.
format: 1
id: damage-standard
edition: "1"
version: 1.0.0
title: {en: Choice of a damage stability standard, id: Pemilihan standar stabilitas bocor}
source:
  en: PM 44 of 2021, of which only the preamble was read
  id: PM 44 Tahun 2021, yang hanya dibaca bagian pembukaannya
adds_to: [damage_stability]
applies: domestic and passenger_ship and length_from(24)
scope:
  en: Passenger ships of 24 m and over on domestic voyages
  id: Kapal penumpang 24 m ke atas pada pelayaran dalam negeri

inputs:
  damage_standard:
    type: choice
    given_by: reviewer
    label:
      en: Damage stability standard for a domestic ship
      id: Standar stabilitas bocor untuk kapal dalam negeri
    help:
      en: Which standard binds a domestic ferry is not established, so the reviewer chooses it
      id: Standar yang mengikat feri dalam negeri belum dapat dipastikan, sehingga dipilih pemeriksa
    choices:
      solas_90: {en: SOLAS 90, id: SOLAS 90}
      solas_2009: {en: SOLAS 2009 index, id: Indeks SOLAS 2009}
      solas_2020: {en: SOLAS 2020 index, id: Indeks SOLAS 2020}
      supply_vessels: {en: Guidelines for supply vessels, id: Pedoman kapal suplai}
      other: {en: "Another, which the reviewer judges", id: "Lainnya, yang dinilai pemeriksa"}

functions:
  length_from:
    label: {en: Load line length is at least this, id: Panjang garis muat sekurang-kurangnya sekian}
    takes: {least: m}
    # That length is never above the length overall, and never as much as 10 % below Lpp.
    first_known:
      - load_line_length >= least
      - loa >= least and load_line_length >= least
      - 0.9 * lpp >= least or load_line_length >= least
  chosen:
    label: {en: The reviewer chose it, id: Dipilih oleh pemeriksa}
    takes: {standard: text}
    formula: has_answer(damage_standard) and domestic and damage_standard == standard

sections:
  - id: choice
    title: {en: The standard that binds her, id: Standar yang mengikat kapal}
    values:
      domestic:
        label: {en: On domestic voyages, id: Berlayar di dalam negeri}
        formula: voyage == "domestic"
      passenger_ship:
        label: {en: Passenger ship, id: Kapal penumpang}
        clause: I/2(f)
        evidence: text
        formula: type in ["passenger", "ro_ro_passenger"]
                 or (has_answer(passengers) and passengers > 12)
      under_solas:
        label: {en: Under SOLAS chapter II-1, id: Tunduk pada SOLAS bab II-1}
        formula: not domestic and type not in ["warship", "yacht", "fishing", "pontoon"]
                 and not (has_answer(high_speed_craft) and high_speed_craft)
      supply_vessel:
        label: {en: Under the guidelines for supply vessels, id: Tunduk pada pedoman kapal suplai}
        evidence: unconfirmed
        formula: chosen("supply_vessels")
                 or (type == "supply" and not domestic and keel_laid >= date(2007, 6, 1)
                     and length_from(24) and load_line_length <= 100)
      # Tankers and supply vessels meet their own standards in place of the index.
      needs_index:
        label: {en: Of a kind that needs the index, id: Termasuk jenis yang memerlukan indeks}
        evidence: secondary
        formula: under_solas
                 and (passenger_ship or (length_from(80) and type != "tanker"
                 and not supply_vessel))
      solas_90:
        label: {en: Under SOLAS 90, id: Tunduk pada SOLAS 90}
        evidence: unconfirmed
        formula: chosen("solas_90") or (under_solas and passenger_ship
                                        and date(1990, 4, 29) <= keel_laid < date(2009, 1, 1))
      solas_2009:
        label: {en: Under SOLAS 2009, id: Tunduk pada SOLAS 2009}
        evidence: secondary
        formula: chosen("solas_2009")
                 or (needs_index and date(2009, 1, 1) <= keel_laid < date(2020, 1, 1))
      solas_2020:
        label: {en: Under SOLAS 2020, id: Tunduk pada SOLAS 2020}
        evidence: secondary
        formula: chosen("solas_2020") or (needs_index and keel_laid >= date(2020, 1, 1))
    checks:
      - id: chosen
        level: open_point
        title:
          en: The reviewer has chosen a standard, since none is established for a domestic ferry
          id: Pemeriksa telah memilih standar, karena standar untuk feri dalam negeri belum pasti
        require: damage_standard in ["solas_90", "solas_2009", "solas_2020", "supply_vessels",
                 "other"]

examples:
  - name: A domestic ferry waits for the reviewer
    ship: {type: passenger, voyage: domestic, load_line_length: 24}
    in_scope: true
    expect: {chosen: incomplete}
    figures: {solas_90: false, solas_2020: false}

  - name: The reviewer's choice holds whatever her date
    ship: {type: passenger, voyage: domestic, keel_laid: 2024-01-01, damage_standard: solas_90}
    expect: {chosen: pass}
    figures: {solas_90: true, solas_2020: false}

  - name: A boat under 24 m
    ship: {type: passenger, voyage: domestic, load_line_length: 23.9}
    in_scope: false

  - name: A boat that states only her length overall
    ship: {type: passenger, voyage: domestic, loa: 20}
    in_scope: false

  - name: A ship that is surely long enough
    ship: {type: workboat, passengers: 13, voyage: domestic, lpp: 26.7}
    in_scope: true

  - name: One that may not be
    ship: {type: passenger, voyage: domestic, lpp: 26.6}
    in_scope: unknown

  - name: Twelve passengers make no passenger ship
    ship: {type: workboat, passengers: 12, voyage: domestic, lpp: 40}
    in_scope: false

  - name: A passenger ship of 1990-04-28
    ship: {type: passenger, voyage: international, keel_laid: 1990-04-28}
    figures: {solas_90: false, solas_2009: false, solas_2020: false}

  - name: A passenger ship of 1990-04-29
    ship: {type: passenger, voyage: international, keel_laid: 1990-04-29}
    figures: {solas_90: true, solas_2009: false, solas_2020: false}

  - name: A passenger ship of 2008-12-31
    ship: {type: passenger, voyage: international, keel_laid: 2008-12-31}
    figures: {solas_90: true, solas_2009: false, solas_2020: false}

  - name: A passenger ship of 2009-01-01
    ship: {type: passenger, voyage: international, keel_laid: 2009-01-01}
    figures: {solas_90: false, solas_2009: true, solas_2020: false}

  - name: A passenger ship of 2019-12-31
    ship: {type: passenger, voyage: international, keel_laid: 2019-12-31}
    figures: {solas_90: false, solas_2009: true, solas_2020: false}

  - name: A passenger ship of 2020-01-01
    ship: {type: passenger, voyage: international, keel_laid: 2020-01-01}
    figures: {solas_90: false, solas_2009: false, solas_2020: true}

  - name: A cargo ship of 79.9 m, of 2021-01-01
    ship: {type: cargo, voyage: international, load_line_length: 79.9, keel_laid: 2021-01-01}
    figures: {needs_index: false, supply_vessel: false}

  - name: A cargo ship of 80 m, of 2021-01-01
    ship: {type: cargo, voyage: international, load_line_length: 80, keel_laid: 2021-01-01}
    figures: {needs_index: true, supply_vessel: false}

  - name: A supply ship of 24 m, of 2007-06-01
    ship: {type: supply, voyage: international, load_line_length: 24, keel_laid: 2007-06-01}
    figures: {needs_index: false, supply_vessel: true}

  - name: A supply ship of 24 m, of 2007-05-31
    ship: {type: supply, voyage: international, load_line_length: 24, keel_laid: 2007-05-31}
    figures: {needs_index: false, supply_vessel: false}

  - name: A supply ship of 23.9 m, of 2021-01-01
    ship: {type: supply, voyage: international, load_line_length: 23.9, keel_laid: 2021-01-01}
    figures: {needs_index: false, supply_vessel: false}

  - name: A supply ship of 100 m, of 2021-01-01
    ship: {type: supply, voyage: international, load_line_length: 100, keel_laid: 2021-01-01}
    figures: {needs_index: false, supply_vessel: true}

  - name: A supply ship of 100.5 m, of 2021-01-01
    ship: {type: supply, voyage: international, load_line_length: 100.5, keel_laid: 2021-01-01}
    figures: {needs_index: true, supply_vessel: false}
