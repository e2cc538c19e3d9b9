examples:
  - name: A condition that fits her hull, and one that does not
    source: atan(2 × 4 / 20) = 21.801°, and at 2 m, atan(10² / (2 × 20 × 2)) = 51.340°
    based_on: round
    ship:
      passengers: 100
      conditions:
        - {name: Sound, draught: 6, trim: 1, lwl: 100, deck_edge_angle: 22, windage_area: 800,
           windage_lever: 7, underwater_lateral_area: 580, stern_freeboard: 4, crowding_moment: 45}
        - {name: Slipped, draught: 6, trim: -12.1, lwl: 10, deck_edge_angle: 45, windage_area: 80,
           windage_lever: 70, underwater_lateral_area: 58, stern_freeboard: 40,
           crowding_moment: 4.5, passengers: 100}
        - {name: Light, draught: 2}
        - {name: Awash, draught: 10.5}
    expect:
      trim-and-draught: &sound_and_slipped {Sound: pass, Slipped: fail}
      condition-waterline: *sound_and_slipped
      deck-edge-angle: *sound_and_slipped
      windage-area: *sound_and_slipped
      windage-lever-size: *sound_and_slipped
      underwater-area: *sound_and_slipped
      stern-freeboard: *sound_and_slipped
      crowding-moment: *sound_and_slipped
    figures:
      freeboard: {Awash: 0}
      box_deck_edge: {Sound: 21.801, Light: 51.340}
      trim-and-draught.at_most: {Sound: 12}
      condition-waterline.at_least: {Sound: 60}
      condition-waterline.at_most: {Sound: 130}
      deck-edge-angle.at_least: {Sound: 5.4504}
      deck-edge-angle.at_most: {Sound: 33.342}
      windage-area.at_least: {Sound: 280}
      windage-area.at_most: {Sound: 4400}
      windage-lever-size.at_most: {Sound: 50}
      underwater-area.at_least: {Sound: 240}
      underwater-area.at_most: {Sound: 900}
      crowding-moment.at_least: {Sound: 15}
      crowding-moment.at_most: {Sound: 123.20}
