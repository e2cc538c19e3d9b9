format: 1
name: Yard number 7
type: cargo
voyage: domestic
crew: 6
passengers: 0
compartments: 5
anchors: 2
sailing_area: local
navigation_equipment: [{name: Radar, price: 30}, {name: Compass, price: 12}]
conditions: [{name: Departure, load_line_zone: 6 cm}]
