# Evidence. BKI's own wording (`text`) was read for 1.A.1 and the start of 11.A only. `secondary`
# figures come from theses, papers and course notes that restate BKI, mostly its 2006 edition; from
# a third party's quotations of the 2026 edition; from a program for the parent rules of
# Germanischer Lloyd; or from IACS's Unified Requirements, whose clauses begin with S. Clause
# numbers move between editions. A `reference` is the address of such a source, not of BKI's text.
# A check whose clause is `keelcheck` is not BKI's.
format: 1
id: bki-steel
edition: "2006"
version: 1.1.0
covers: [structure]
title: {en: BKI Rules for Hull, id: Peraturan Lambung BKI}
source: Biro Klasifikasi Indonesia, Rules for Classification and Construction, Volume II
applies: material == "steel"
scope: {en: Seagoing steel ships, id: Kapal laut berbahan baja}
must_cover: [members]
shared: [01-member-positions.yaml, 03-section-moduli.yaml, 11-collision-bulkhead.yaml]
not_covered:
  - en: Changes made in later editions, but for those that are cited
    id: Perubahan pada edisi yang lebih baru, kecuali yang dikutip
  - en: Still-water bending moments and shear forces, which are a subject of their own
    id: Momen lentur dan gaya geser air tenang, yang merupakan pokok pemeriksaan tersendiri
  - en: Buckling of stiffeners and in shear; fatigue, bottom slamming and bow flare loads
    id: Tekuk penegar dan tekuk geser; kelelahan, hempasan alas, dan beban flare haluan
  - en: Asymmetric profiles other than angles and bulb flats (3.L)
    id: Profil tak simetris selain profil siku dan profil bulb (3.L)
  - en: In tanks, sloshing, the heeled case, hull girder stress in the plating, and cofferdams
    id: Pada tangki, sloshing, keadaan miring, tegangan lambung pada pelat, dan koferdam
  - en: The number of side girders, floor spacing, single-bottom side girders, engine seatings
    id: Jumlah penumpu samping, jarak wrang, penumpu samping alas tunggal, pondasi mesin
  - en: Brackets, welds, cross ties, trusses, and the web area of web frames and stringers
    id: Lutut, pengelasan, palang pengikat, rangka batang, serta luas bilah gading besar dan senta
  - en: Hatchways, ramps, girders under wheels, stem and stern frame
    id: Lubang palka, pintu rampa, penumpu di bawah roda, linggi haluan, dan linggi buritan
  - en: The sections for ship types, beyond the figures of 23, 27, 29, 31 and 34 that are checked
    id: Bab untuk jenis kapal, selain angka dari Bab 23, 27, 29, 31, dan 34 yang diperiksa
  - en: The taper between the midship part and the ends, where the midship formula is used here
    id: Penirusan antara bagian tengah dan ujung kapal; di sini dipakai rumus bagian tengah
  - en: Rounding a required thickness down to a whole or half millimetre (1.K)
    id: Pembulatan ke bawah tebal yang disyaratkan ke milimeter penuh atau setengah (1.K)
  - id: cross-deck
    when: hull_form != "monohull"
    text:
      en: The cross-deck structure of multihulls
      id: Konstruksi penghubung lambung (cross-deck) pada kapal multilambung
  - id: planing
    when: v_0 / sqrt(L) >= 5        # keelcheck's own mark of a planing hull, in knots and metres
    text: {en: Slamming of planing craft, id: Hempasan pada kapal planing}
  - id: cargo-tanks
    when: type == "tanker"
    text:
      en: The section for tankers, with its greater least thickness in cargo tanks
      id: Bab kapal tangki, dengan tebal minimum yang lebih besar pada tangki muatan
