# Radio installations, by the sea areas of the GMDSS.
reference: BKI - NCVS Application (2018), https://github.com/wasito/NCVS_Script

inputs:
  sea_area:
    type: choice
    label: {en: Furthest radio sea area, id: Daerah laut radio terjauh}
    choices: [A1, A2, A3]

sections:
  - id: radio
    title: {en: Radio, id: Radio}
    applies: has_scale
    values:
      radio_area:
        label: {en: Radio sea area, id: Daerah laut radio}
        evidence: secondary
        formula: if(sheltered, "A1", sea_area)
      long_range_kinds:
        label: {en: Kinds of long-range radio, id: Jenis radio jarak jauh}
        formula: if(carried("hf_dsc") > 0, 1, 0) + if(carried("inmarsat") > 0, 1, 0)
    checks:
      - id: vhf-dsc
        clause: III 4.2.1.1
        title: {en: VHF radio with DSC, id: Radio VHF dengan DSC}
        evidence: secondary
        actual: carried("vhf_dsc")
        at_least: if(radio_area == "A3", 2, 1)
      - id: mf-dsc
        clause: III 4.2.1.2
        title: {en: MF radio with DSC, id: Radio MF dengan DSC}
        evidence: secondary
        applies: radio_area != "A1"
        actual: carried("mf_dsc")
        at_least: 1
      # The restatement asks for both, where SOLAS takes either.
      - id: long-range-radio
        clause: III 4.2.1.2, 4.2.1.7
        title:
          en: Kinds carried, of HF radio and Inmarsat
          id: Jenis yang dibawa, dari radio HF dan Inmarsat
        evidence: secondary
        applies: radio_area == "A3"
        actual: long_range_kinds
        at_least: unless_doubtful(long_range_kinds, 2, long_range_kinds > 0)
      - id: navtex
        clause: III 4.2.1.4
        title: {en: NAVTEX receiver, id: Penerima NAVTEX}
        evidence: secondary
        applies: not sheltered
        actual: carried("navtex")
        at_least: 1
