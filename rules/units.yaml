# Units, by kind. `size` is one of the unit in metres, kilograms, seconds and radians.
# `of` builds a kind from others, so that a product such as length x length is known to be an area.
# Spellings match whatever their letter case, spaces and way of writing a power (m3, m^3, m³).
# Where letter case alone tells two units apart (kn, kN), the kind of the field decides.
# `indonesian` is what a message calls the kind in that language.
number:
  indonesian: bilangan
  of: {}
  units:
    "": {size: 1, spellings: ["-", pcs, persons, pers, pax, orang, org, buah, bh, unit, set, lapis, GT]}
    "%": {size: 0.01, spellings: [percent, per cent, persen]}
length:
  indonesian: panjang
  of: {length: 1}
  units:
    m: {size: 1, spellings: [metre, metres, meter, meters, mtr]}
    cm: {size: 0.01, spellings: [centimetre, centimeter, sentimeter]}
    mm: {size: 0.001, spellings: [millimetre, millimeter, milimeter]}
    km: {size: 1000}
    ft: {size: 0.3048, spellings: [foot, feet, kaki]}
    in: {size: 0.0254, spellings: [inch, inches, inci]}
    nmi: {size: 1852, spellings: [nautical miles, mil laut]}
area:
  indonesian: luas
  of: {length: 2}
  units:
    m2: {size: 1, spellings: [sq m, meter persegi]}
    cm2: {size: 1.0e-4}
    mm2: {size: 1.0e-6}
    ft2: {size: 0.09290304, spellings: [sq ft]}
volume:
  indonesian: volume
  of: {length: 3}
  units:
    m3: {size: 1, spellings: [cu m, cbm, meter kubik]}
    cm3: {size: 1.0e-6}
    mm3: {size: 1.0e-9}
    l: {size: 0.001, spellings: [litre, litres, liter, liters, ltr]}
    ft3: {size: 0.028316846592, spellings: [cu ft]}
    in3: {size: 1.6387064e-5}
second moment of area:
  indonesian: momen inersia luas
  of: {length: 4}
  units:
    m4: {size: 1}
    cm4: {size: 1.0e-8}
    mm4: {size: 1.0e-12}
mass:
  indonesian: massa
  of: {mass: 1}
  units:
    kg: {size: 1, spellings: [kilogram, kilograms]}
    # In Indonesia a ton is a tonne.
    t: {size: 1000, spellings: [tonne, tonnes, ton, tons, MT]}
    g: {size: 0.001, spellings: [gram, gr]}
    lb: {size: 0.45359237, spellings: [lbs]}
    LT: {size: 1016.0469088, spellings: [long ton, long tons]}
time:
  indonesian: waktu
  of: {time: 1}
  units:
    s: {size: 1, spellings: [sec, second, seconds, detik]}
    min: {size: 60, spellings: [minute, minutes, menit]}
    h: {size: 3600, spellings: [hr, hour, hours, jam]}
    day: {size: 86400, spellings: [days, hari]}
angle:
  indonesian: sudut
  of: {angle: 1}
  units:
    rad: {size: 1, spellings: [radian, radians]}
    deg: {size: 0.017453292519943295, spellings: ["°", "º", degree, degrees, derajat]}
lever area:
  indonesian: luas kurva lengan
  of: {length: 1, angle: 1}
  units:
    m.rad: {size: 1, also_shown_in: m.deg, spellings: [metre.radian, meter.radian, m.radians]}
    m.deg: {size: 0.017453292519943295, spellings: ["m.°", m.derajat]}
    cm.rad: {size: 0.01}
    cm.deg: {size: 0.00017453292519943295}
    mm.rad: {size: 0.001}
    ft.rad: {size: 0.3048}
    ft.deg: {size: 0.005319763560078716}
speed:
  indonesian: kecepatan
  of: {length: 1, time: -1}
  units:
    m/s: {size: 1}
    kn: {size: 0.5144444444444445, spellings: [knot, knots, kt, kts]}
    km/h: {size: 0.2777777777777778, spellings: [km/jam]}
acceleration:
  indonesian: percepatan
  of: {length: 1, time: -2}
  units:
    m/s2: {size: 1}
force:
  indonesian: gaya
  of: {mass: 1, length: 1, time: -2}
  units:
    N: {size: 1}
    kN: {size: 1000}
    tf: {size: 9806.65, spellings: [tonne-force]}
    kgf: {size: 9.80665}
pressure:
  indonesian: tekanan
  of: {mass: 1, length: -1, time: -2}
  units:
    Pa: {size: 1, spellings: [N/m2]}
    kN/m2: {size: 1000, spellings: [kPa]}
    N/mm2: {size: 1.0e+6, spellings: [MPa]}
    kgf/mm2: {size: 9.80665e+6, spellings: [kg/mm2]}
    bar: {size: 1.0e+5}
mass moment:
  indonesian: momen massa
  of: {mass: 1, length: 1}
  units:
    kg.m: {size: 1}
    t.m: {size: 1000, spellings: [tonne.m, ton.m, tonnes.m]}
moment:
  indonesian: momen
  of: {mass: 1, length: 2, time: -2}
  units:
    N.m: {size: 1}
    kN.m: {size: 1000}
    tf.m: {size: 9806.65}
power:
  indonesian: daya
  of: {mass: 1, length: 2, time: -3}
  units:
    W: {size: 1}
    kW: {size: 1000}
    MW: {size: 1.0e+6}
    hp: {size: 745.6998715822702, spellings: [bhp]}
    PS: {size: 735.49875, spellings: [PK]}
density:
  indonesian: massa jenis
  of: {mass: 1, length: -3}
  units:
    kg/m3: {size: 1}
    t/m3: {size: 1000, spellings: [tonne/m3, ton/m3, g/cm3]}
stowage factor:
  indonesian: faktor pemadatan
  of: {length: 3, mass: -1}
  units:
    m3/t: {size: 0.001, spellings: [m3/tonne, m3/ton]}
    ft3/LT: {size: 2.7869625e-5}
mass per area:
  indonesian: massa per luas
  of: {mass: 1, length: -2}
  units:
    kg/m2: {size: 1}
    g/m2: {size: 0.001, spellings: [gsm, gr/m2]}
    t/m2: {size: 1000}
mass per length:
  indonesian: massa per panjang
  of: {mass: 1, length: -1}
  units:
    kg/m: {size: 1}
    t/cm: {size: 1.0e+5, spellings: [tonne/cm, ton/cm]}
trimming moment:
  indonesian: momen trim
  of: {mass: 1}
  units:
    t.m/cm: {size: 1.0e+5, spellings: [tonne.m/cm, ton.m/cm]}
flow:
  indonesian: debit
  of: {length: 3, time: -1}
  units:
    m3/s: {size: 1}
    m3/h: {size: 2.777777777777778e-4, spellings: [m3/jam, m3/hr]}
    l/min: {size: 1.6666666666666667e-5, spellings: [l/menit]}
kinematic viscosity:
  indonesian: viskositas kinematik
  of: {length: 2, time: -1}
  units:
    m2/s: {size: 1}
luminous intensity:
  indonesian: intensitas cahaya
  of: {light: 1}
  units:
    cd: {size: 1, spellings: [candela]}
# No rate of exchange is built in, so each currency is a kind of its own.
US dollars:
  indonesian: dolar AS
  of: {USD: 1}
  units:
    USD: {size: 1}
rupiah:
  indonesian: rupiah
  of: {IDR: 1}
  units:
    IDR: {size: 1, spellings: [Rp]}
US dollars per mass:
  indonesian: dolar AS per massa
  of: {USD: 1, mass: -1}
  units:
    USD/kg: {size: 1}
    USD/t: {size: 0.001}
rupiah per US dollar:
  indonesian: rupiah per dolar AS
  of: {IDR: 1, USD: -1}
  units:
    IDR/USD: {size: 1}
