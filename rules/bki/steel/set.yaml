# Evidence. BKI's own wording (`text`) was read for 1.A.1 and the start of 11.A only. `secondary`
# figures come from theses, papers and course notes that restate BKI, mostly its 2006 edition, or
# from a program for the parent rules of Germanischer Lloyd. Clause numbers move between editions.
# A `reference` is the address of such a restatement, and not of BKI's text.
# A check whose clause is `keelcheck` tests the submission, and is not BKI's.
format: 1
id: bki-steel
edition: "2006"
version: 1.0.0
covers: [structure]
title: {en: BKI Rules for Hull, id: Peraturan Lambung BKI}
source: Biro Klasifikasi Indonesia, Rules for Classification and Construction, Volume II
applies: material == "steel"
scope: {en: Seagoing steel ships, id: Kapal laut berbahan baja}
must_cover: [members]
shared: [01-member-positions.yaml, 03-section-moduli.yaml, 11-collision-bulkhead.yaml]
not_covered:
  - en: Changes made in later editions
    id: Perubahan pada edisi yang lebih baru
  - en: Strength against still-water and wave bending moments and shear forces (Section 5)
    id: Kekuatan terhadap momen lentur dan gaya geser air tenang dan gelombang (Bab 5)
  - en: Buckling, fatigue, bottom slamming and bow flare loads
    id: Tekuk, kelelahan, hempasan alas, dan beban flare haluan
  - en: Asymmetric profiles other than angles and bulb flats (3.L)
    id: Profil tak simetris selain profil siku dan profil bulb (3.L)
  - en: Tank structures (Section 12), except the inner bottom
    id: Konstruksi tangki (Bab 12), kecuali alas dalam
  - en: The number of side girders, floor spacing, single-bottom side girders, engine seatings
    id: Jumlah penumpu samping, jarak wrang, penumpu samping alas tunggal, pondasi mesin
  - en: Pillars, brackets, welds, cross ties, and the web area of web frames and stringers
    id: Pilar, lutut, pengelasan, palang pengikat, serta luas bilah gading besar dan senta
  - en: Hatchways, superstructure walls, stem, stern frame and rudder
    id: Lubang palka, dinding bangunan atas, linggi haluan, linggi buritan, dan kemudi
  - en: Anchors, chains and lines; the equipment numeral is worked out by the general formula only
    id: Jangkar, rantai, dan tali; angka perlengkapan hanya dihitung dengan rumus umum
  - en: The sections for particular ship types, and the cross-deck structure of multihulls
    id: Bab untuk jenis kapal tertentu, dan konstruksi penghubung lambung kapal multilambung
  - en: The taper between the midship part and the ends, where the midship formula is used here
    id: Penirusan antara bagian tengah dan ujung kapal; di sini dipakai rumus bagian tengah
  - en: Rounding a required thickness down to a whole or half millimetre (1.K)
    id: Pembulatan ke bawah tebal yang disyaratkan ke milimeter penuh atau setengah (1.K)
