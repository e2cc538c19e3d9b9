# Each edge of the two tables: a row includes its upper limit, and not its lower.
examples:
  - name: Z = 50.2
    ship: {declared: {numeral: 50.2}}
    figures: {anchor_mass: 180, mooring_load: 37}
  - name: Z = 70
    ship: {declared: {numeral: 70}}
    figures: {anchor_mass: 180, mooring_load: 37}
  - name: Z = 70.2
    ship: {declared: {numeral: 70.2}}
    figures: {anchor_mass: 240, mooring_load: 40}
  - name: Z = 90
    ship: {declared: {numeral: 90}}
    figures: {anchor_mass: 240, mooring_load: 40}
  - name: Z = 90.2
    ship: {declared: {numeral: 90.2}}
    figures: {anchor_mass: 300, mooring_load: 42}
  - name: Z = 110
    ship: {declared: {numeral: 110}}
    figures: {anchor_mass: 300, mooring_load: 42}
  - name: Z = 110.2
    ship: {declared: {numeral: 110.2}}
    figures: {anchor_mass: 360, mooring_load: 48}
  - name: Z = 130
    ship: {declared: {numeral: 130}}
    figures: {anchor_mass: 360, mooring_load: 48}
  - name: Z = 130.2
    ship: {declared: {numeral: 130.2}}
    figures: {anchor_mass: 420, mooring_load: 53}
  - name: Z = 150
    ship: {declared: {numeral: 150}}
    figures: {anchor_mass: 420, mooring_load: 53}
  - name: Z = 150.2
    ship: {declared: {numeral: 150.2}}
    figures: {anchor_mass: 480, mooring_load: 59}
  - name: Z = 175
    ship: {declared: {numeral: 175}}
    figures: {anchor_mass: 480, mooring_load: 59}
  - name: Z = 175.2
    ship: {declared: {numeral: 175.2}}
    figures: {anchor_mass: 570, mooring_load: 64}
  - name: Z = 205
    ship: {declared: {numeral: 205}}
    figures: {anchor_mass: 570, mooring_load: 64}
  - name: Z = 205.2
    ship: {declared: {numeral: 205.2}}
    figures: {anchor_mass: 660, mooring_load: 69}
  - name: Z = 240
    ship: {declared: {numeral: 240}}
    figures: {anchor_mass: 660, mooring_load: 69}
  - name: Z = 240.2
    ship: {declared: {numeral: 240.2}}
    figures: {anchor_mass: 780, mooring_load: 75}
  - name: Z = 280
    ship: {declared: {numeral: 280}}
    figures: {anchor_mass: 780, mooring_load: 75}
  - name: Z = 280.2
    ship: {declared: {numeral: 280.2}}
    figures: {anchor_mass: 900, mooring_load: 80}
  - name: Z = 320
    ship: {declared: {numeral: 320}}
    figures: {anchor_mass: 900, mooring_load: 80}
  - name: Z = 320.2
    ship: {declared: {numeral: 320.2}}
    figures: {anchor_mass: 1020, mooring_load: 85}
  - name: Z = 360
    ship: {declared: {numeral: 360}}
    figures: {anchor_mass: 1020, mooring_load: 85}
  - name: Z = 360.2
    ship: {declared: {numeral: 360.2}}
    figures: {anchor_mass: 1140, mooring_load: 96}
  - name: Z = 400
    ship: {declared: {numeral: 400}}
    figures: {anchor_mass: 1140, mooring_load: 96}
  - name: Z = 400.2
    ship: {declared: {numeral: 400.2}}
    figures: {anchor_mass: 1290, mooring_load: 107}
  - name: Z = 450
    ship: {declared: {numeral: 450}}
    figures: {anchor_mass: 1290, mooring_load: 107}
  - name: Z = 450.2
    ship: {declared: {numeral: 450.2}}
    figures: {anchor_mass: 1440, mooring_load: 117}
  - name: Z = 500
    ship: {declared: {numeral: 500}}
    figures: {anchor_mass: 1440, mooring_load: 117}
  - name: Z = 500.2
    ship: {declared: {numeral: 500.2}}
    figures: {anchor_mass: 1590}
  - name: Z = 550
    ship: {declared: {numeral: 550}}
    figures: {anchor_mass: 1590}
  - name: Z = 550.2
    ship: {declared: {numeral: 550.2}}
    figures: {anchor_mass: 1740}
  - name: Z = 600
    ship: {declared: {numeral: 600}}
    figures: {anchor_mass: 1740}
  - name: Z = 600.2
    ship: {declared: {numeral: 600.2}}
    figures: {anchor_mass: 1920}
  - name: Z = 660
    ship: {declared: {numeral: 660}}
    figures: {anchor_mass: 1920}
  - name: Z = 660.2
    ship: {declared: {numeral: 660.2}}
    figures: {anchor_mass: 2100}
  - name: Z = 720
    ship: {declared: {numeral: 720}}
    figures: {anchor_mass: 2100}
  - name: Z = 720.2
    ship: {declared: {numeral: 720.2}}
    figures: {anchor_mass: 2280}
  - name: Z = 780
    ship: {declared: {numeral: 780}}
    figures: {anchor_mass: 2280}
  - name: Z = 780.2
    ship: {declared: {numeral: 780.2}}
    figures: {anchor_mass: 2460}
  - name: Z = 840
    ship: {declared: {numeral: 840}}
    figures: {anchor_mass: 2460}
  - name: Z = 840.2
    ship: {declared: {numeral: 840.2}}
    figures: {anchor_mass: 2640}
  - name: Z = 910
    ship: {declared: {numeral: 910}}
    figures: {anchor_mass: 2640}
  - name: Z = 910.2
    ship: {declared: {numeral: 910.2}}
    figures: {anchor_mass: 2850}
  - name: Z = 980
    ship: {declared: {numeral: 980}}
    figures: {anchor_mass: 2850}
  - name: Z = 980.2
    ship: {declared: {numeral: 980.2}}
    figures: {anchor_mass: 3060}
  - name: Z = 1060
    ship: {declared: {numeral: 1060}}
    figures: {anchor_mass: 3060}
  - name: Z = 1060.2
    ship: {declared: {numeral: 1060.2}}
    figures: {anchor_mass: 3300}
  - name: Z = 1140
    ship: {declared: {numeral: 1140}}
    figures: {anchor_mass: 3300}
  - name: Z = 1140.2
    ship: {declared: {numeral: 1140.2}}
    figures: {anchor_mass: 3540}
  - name: Z = 1220
    ship: {declared: {numeral: 1220}}
    figures: {anchor_mass: 3540}
  - name: Z = 1220.2
    ship: {declared: {numeral: 1220.2}}
    figures: {anchor_mass: 3780}
  - name: Z = 1300
    ship: {declared: {numeral: 1300}}
    figures: {anchor_mass: 3780}
  - name: Z = 1300.2
    ship: {declared: {numeral: 1300.2}}
    figures: {anchor_mass: 4050}
  - name: Z = 1390
    ship: {declared: {numeral: 1390}}
    figures: {anchor_mass: 4050}
  - name: Z = 1390.2
    ship: {declared: {numeral: 1390.2}}
    figures: {anchor_mass: 4320}
  - name: Z = 1480
    ship: {declared: {numeral: 1480}}
    figures: {anchor_mass: 4320}
  - name: Z = 1480.2
    ship: {declared: {numeral: 1480.2}}
    figures: {anchor_mass: 4590}
  - name: Z = 1570
    ship: {declared: {numeral: 1570}}
    figures: {anchor_mass: 4590}
  - name: Z = 1570.2
    ship: {declared: {numeral: 1570.2}}
    figures: {anchor_mass: 4890}
  - name: Z = 1670
    ship: {declared: {numeral: 1670}}
    figures: {anchor_mass: 4890}
  - name: Z = 1670.2
    ship: {declared: {numeral: 1670.2}}
    figures: {anchor_mass: 5250}
  - name: Z = 1790
    ship: {declared: {numeral: 1790}}
    figures: {anchor_mass: 5250}
  - name: Z = 1790.2
    ship: {declared: {numeral: 1790.2}}
    figures: {anchor_mass: 5610}
  - name: Z = 1930
    ship: {declared: {numeral: 1930}}
    figures: {anchor_mass: 5610}
  - name: Z = 1930.2
    ship: {declared: {numeral: 1930.2}}
    figures: {anchor_mass: 6000}
  - name: Z = 2080
    ship: {declared: {numeral: 2080}}
    figures: {anchor_mass: 6000}
  - name: Z = 2080.2
    ship: {declared: {numeral: 2080.2}}
    figures: {anchor_mass: 6450}
  - name: Z = 2230
    ship: {declared: {numeral: 2230}}
    figures: {anchor_mass: 6450}
  - name: Z = 2230.2
    ship: {declared: {numeral: 2230.2}}
    figures: {anchor_mass: 6900}
  - name: Z = 2380
    ship: {declared: {numeral: 2380}}
    figures: {anchor_mass: 6900}
  - name: Z = 2380.2
    ship: {declared: {numeral: 2380.2}}
    figures: {anchor_mass: 7350}
  - name: Z = 2530
    ship: {declared: {numeral: 2530}}
    figures: {anchor_mass: 7350}
  - name: Z = 2530.2
    ship: {declared: {numeral: 2530.2}}
    figures: {anchor_mass: 7800}
  - name: Z = 2700
    ship: {declared: {numeral: 2700}}
    figures: {anchor_mass: 7800}
  - name: Z = 2700.2
    ship: {declared: {numeral: 2700.2}}
    figures: {anchor_mass: 8300}
  - name: Z = 2870
    ship: {declared: {numeral: 2870}}
    figures: {anchor_mass: 8300}
  - name: Z = 2870.2
    ship: {declared: {numeral: 2870.2}}
    figures: {anchor_mass: 8700}
  - name: Z = 3040
    ship: {declared: {numeral: 3040}}
    figures: {anchor_mass: 8700}
  - name: Z = 3040.2
    ship: {declared: {numeral: 3040.2}}
    figures: {anchor_mass: 9300}
  - name: Z = 3210
    ship: {declared: {numeral: 3210}}
    figures: {anchor_mass: 9300}
  - name: Z = 3210.2
    ship: {declared: {numeral: 3210.2}}
    figures: {anchor_mass: 9900}
  - name: Z = 3400
    ship: {declared: {numeral: 3400}}
    figures: {anchor_mass: 9900}
