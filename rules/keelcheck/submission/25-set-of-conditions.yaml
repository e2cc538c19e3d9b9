# The loading conditions against one another, and what a stability review cannot do without.

sections:
  - id: set-of-conditions
    title: {en: The conditions together, id: Kondisi pemuatan secara keseluruhan}
    subject: intact_stability
    level: open_point
    values:
      lightship_masses_differ:
        label: {en: The lightship's mass varies, id: Massa kapal kosong berbeda-beda}
        first_known:
          - max_of(conditions, row.lightship_mass, row.lists_lightship)
            > 1.01 * min_of(conditions, row.lightship_mass, row.lists_lightship)
          - "false"
      lightship_heights_differ:
        label: {en: The lightship's KG varies, id: KG kapal kosong berbeda-beda}
        first_known:
          - max_of(conditions, row.lightship_height, row.lists_lightship)
            > 1.01 * min_of(conditions, row.lightship_height, row.lists_lightship)
          - "false"
      arrives_as_she_left:
        label: {en: Arrival repeats departure, id: Kondisi tiba mengulang kondisi berangkat}
        first_known:
          - repeats("loaded_departure", "loaded_arrival")
            or repeats("ballast_departure", "ballast_arrival")
          - "false"
      loads_only_in_fresh_water:
        label: {en: She is shown loaded only in fresh water, id: Kapal hanya dimuati di air tawar}
        first_known:
          - all_of(listed(conditions, row.standard_condition == "loaded_departure"),
                   row.zone in ["fresh_water", "tropical_fresh_water"])
            and not stays_inland
          - "false"
      lists_conditions:
        label: {en: Conditions are submitted, id: Kondisi pemuatan diajukan}
        first_known: [count_of(conditions) > 0, "false"]
      stays_inland:
        label: {en: She stays on inland waters, id: Kapal hanya berlayar di perairan darat}
        first_known: [sailing_area == "inland", "false"]
    checks:
      - id: one-lightship
        title:
          en: Every condition has the same lightship
          id: Setiap kondisi memakai kapal kosong yang sama
        applies: lightship_masses_differ or lightship_heights_differ
        no_formula:
          en: The lightship's mass or KG differs from one weight list to another
          id: Massa atau KG kapal kosong berbeda antara satu daftar berat dan yang lain
      - id: arrival-differs
        title: {en: Arrival differs from departure, id: Kondisi tiba berbeda dari berangkat}
        applies: arrives_as_she_left and self_propelled
        no_formula:
          en: An arrival condition has the displacement and GM of its departure. Show her with
            her fuel and stores run down
          id: Kondisi tiba memiliki displasemen dan GM yang sama dengan kondisi berangkatnya.
            Tunjukkan kapal dengan bahan bakar dan perbekalan yang sudah terpakai
      - id: loaded-at-sea
        title: {en: She is shown loaded in sea water, id: Kapal ditunjukkan bermuatan di air laut}
        applies: loads_only_in_fresh_water
        no_formula:
          en: Every loaded departure takes the allowance for fresh water. Show one at sea
          id: Semua kondisi berangkat bermuatan memakai kelonggaran air tawar. Tunjukkan satu di laut

  - id: each-condition
    title: {en: What each condition rests on, id: Dasar tiap kondisi}
    subject: intact_stability
    level: open_point
    applies: lists_conditions
    for_each: conditions
    symbols:
      d: {field: item.draught, unit: m}
      GM: {field: item.gm, unit: m}
      KM: {field: item.km, unit: m}
    values:
      lightship_mass:
        label: {en: Mass of the lightship, id: Massa kapal kosong}
        unit: t
        formula: sum_of(item.items, row.mass, row.lightship)
      lists_lightship:
        label: {en: Its weights show the lightship, id: Daftar beratnya memuat kapal kosong}
        first_known: [lightship_mass > 0, "false"]
      lightship_height:
        label: {en: KG of the lightship, id: KG kapal kosong}
        unit: m
        formula: sum_of(item.items, row.mass * row.vcg, row.lightship) / lightship_mass
      most_lever:
        label: {en: Largest GZ at 20° that is believed, id: GZ terbesar pada 20° yang masuk akal}
        unit: m
        # The wall-sided formula, with BM = KM − d/2, and three times its gain to allow for flare.
        formula: sin(20) * (GM + 1.5 * (KM - d / 2) * tan(20)^2) + 0.05
      rises_too_fast:
        label: {en: The curve rises too fast, id: Kurva naik terlalu cepat}
        first_known:
          - single_hull and not has_hull and value_at(item.gz, 20) - upright_lever > most_lever
          - "false"
      passenger_mass:
        label: {en: Most that can be passengers, id: Massa terbesar yang mungkin berupa penumpang}
        unit: t
        first_known:
          - sum_of(listed(item.items, row.name in ["Passengers", "Penumpang"]), row.mass)
          - sum_of(item.items, row.mass, not row.lightship)
      passengers_are_light:
        label: {en: The passengers weigh too little, id: Berat penumpang terlalu kecil}
        first_known: [lists_lightship and passenger_mass < 0.06 * crowd_in_service, "false"]
      crowd_in_service:
        label: {en: Passengers in a standard condition, id: Penumpang pada kondisi standar}
        formula: if(item.standard_condition in ["loaded_departure", "loaded_arrival"], crowd, 0)
      lightship_is_low:
        label: {en: The lightship's KG is very low, id: KG kapal kosong sangat rendah}
        first_known: [type != "yacht" and lightship_height < 0.4 * depth, "false"]
    checks:
      - id: low-lightship
        title: {en: The lightship's KG against depth, id: KG kapal kosong terhadap tinggi}
        applies: lists_lightship and lightship_is_low
        no_formula:
          en: A hull with its deck and houses has its centre near half the depth or above. Show how
            the lightship's KG was found
          id: Lambung beserta geladak dan rumahnya bertitik berat di sekitar setengah tinggi atau
            lebih. Tunjukkan asal KG kapal kosong
      - id: passenger-mass
        title: {en: The weights include the passengers, id: Daftar berat memuat penumpang}
        applies: passengers_are_light
        no_formula:
          en: The weight list allows less than 60 kg for each passenger
          id: Daftar berat memuat kurang dari 60 kg untuk tiap penumpang
      - id: curve-submitted
        title: {en: The GZ curve is submitted, id: Kurva GZ diajukan}
        applies: not has_hull                   # declared areas cannot be recomputed without it
        actual: last_angle(item.gz)
        at_least: 10
        unit: deg
      - id: curve-rise
        title: {en: GZ at 20° against GM and KM, id: GZ pada 20° terhadap GM dan KM}
        applies: rises_too_fast
        no_formula:
          en: The curve rises faster than an ordinary hull of this GM and KM can. Submit the hull or
            its cross curves
          id: Kurva naik lebih cepat daripada yang mungkin pada lambung biasa dengan GM dan KM ini.
            Ajukan geometri lambung atau kurva silangnya

functions:
  repeats:
    label: {en: Two conditions are alike, id: Dua kondisi sama}
    takes: {first: text, second: text}
    formula: first_of(conditions, row.displacement, row.standard_condition == first)
               == first_of(conditions, row.displacement, row.standard_condition == second)
             and first_of(conditions, row.gm, row.standard_condition == first)
               == first_of(conditions, row.gm, row.standard_condition == second)
