examples:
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
