# Some rules spare the machinery space. Only the largest is spared, and never a thruster room.
sections:
  - id: spaces
    values:
      engine_room:
        label: {en: Machinery space, id: Kamar mesin}
        first_known:
          - first_of(all_spaces, row.name, row.use == "machinery"
                     and row.volume == max_of(all_spaces, row.volume, row.use == "machinery"))
          - '"none"'
