# Evidence. BKI's own text was not available, so no figure here is marked `text`, and clauses are
# cited by subject. `secondary` figures were read in one or more of:
#   - Iranian Classification Society, Rules for the Classification of FRP Ships (2014), a sister
#     rule that agrees with BKI in every coefficient that could be compared;
#   - a design study of an FRP ambulance catamaran for Madura, which cites BKI 2021;
#   - Perhitungan Konstruksi, the scantlings of a 14 m passenger boat, which cites BKI 2016.
# The chapters follow the sister rule's order; their numbers are not BKI's.
# A check whose clause is `keelcheck` tests the submission, and is not BKI's.
format: 1
id: bki-frp
edition: "2021"
version: 1.1.0
covers: [structure]
title:
  en: BKI Rules for Fibreglass Reinforced Plastic Ships
  id: Peraturan BKI untuk Kapal Plastik Berpenguat Serat Kaca
source: Biro Klasifikasi Indonesia, Rules for Fibreglass Reinforced Plastic Ships
applies: material == "frp"
scope: {en: Ships of FRP, id: Kapal berbahan FRP}
must_cover: [members]
shared: [01-member-positions.yaml, 03-section-moduli.yaml, 11-collision-bulkhead.yaml]
not_covered:
  - id: cross-deck
    when: hull_form != "monohull"
    text:
      en: The cross-deck structure of multihulls
      id: Konstruksi penghubung lambung (cross-deck) pada kapal multilambung
  - id: planing
    when: V / sqrt(L) >= 5          # keelcheck's own mark of a planing hull, in knots and metres
    text: {en: Slamming of planing craft, id: Hempasan pada kapal planing}
  - id: vehicle-deck
    when: type == "ro_ro_passenger"
    text: {en: Decks loaded by wheels, id: Geladak yang dibebani roda}
  - en: Local strengthening, as at propellers and engines
    id: Penguatan setempat, seperti di baling-baling dan mesin
  - {en: Longitudinal strength, id: Kekuatan memanjang}
  - en: Deck girders and transverses, web frames, pillars, bulkhead stiffeners, plywood bulkheads
    id: Penumpu dan balok besar geladak, gading besar, pilar, penegar sekat, sekat kayu lapis
  - en: Decks other than the exposed upper deck, superstructures and tanks
    id: Geladak selain geladak cuaca, bangunan atas, dan tangki
  - en: The section modulus of floors, and the number of side girders
    id: Modulus penampang wrang, dan jumlah penumpu samping
  - en: Sandwich decks, and the skin thickness that depends on the core
    id: Geladak sandwich, dan tebal kulit yang bergantung pada inti
  - en: The taper of the shell towards the ends, where the midship figure is required here
    id: Penirusan kulit ke arah ujung kapal; di sini dipakai nilai bagian tengah
  - en: Reductions for restricted service
    id: Pengurangan untuk daerah pelayaran terbatas
  - en: Materials, moulding, bonding and equipment
    id: Bahan, pencetakan, penyambungan, dan perlengkapan
