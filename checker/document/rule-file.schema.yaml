# The shape of a rule file, as a JSON Schema. Editors show the descriptions while one types.
$schema: https://json-schema.org/draft/2020-12/schema
title: keelcheck rule file
type: object
additionalProperties: false
required: [format, id, edition, version]
if: {not: {required: [extends]}}
then: {required: [title, source, sections]}
properties:
  format: {const: 1, description: The version of this file format}
  id: {$ref: "#/$defs/id"}
  edition: {$ref: "#/$defs/word", description: The regulation's edition}
  version: {$ref: "#/$defs/word", description: This file's revision}
  title: {$ref: "#/$defs/text"}
  source: {$ref: "#/$defs/text", description: The document that this file restates}
  reference: {$ref: "#/$defs/reference"}
  shared: {$ref: "#/$defs/words", description: Chapters from the folder 'shared' beside this one}
  in_force:
    type: object
    additionalProperties: false
    required: [by]
    properties:
      by: {type: string, description: "A date field, such as keel_laid"}
      from: {type: string, description: The first day}
      until: {type: string, description: The last day}
  applies: {$ref: "#/$defs/formula", description: Which ships the set binds}
  scope: {$ref: "#/$defs/text", description: "Which ships the set binds, in words"}
  level: {$ref: "#/$defs/level", description: Of every check that states none}
  if_left_out: {$ref: "#/$defs/text", description: A note for ships outside its scope or dates}
  run: {enum: [in_scope, always, when_named]}
  covers: {$ref: "#/$defs/words", description: The subjects that the set judges}
  adds_to: {$ref: "#/$defs/words", description: The subjects of which it judges only a part}
  not_covered: {type: array, items: {$ref: "#/$defs/omission"}}
  must_cover: {$ref: "#/$defs/words", description: Lists whose every item needs a check}
  uses: {type: object, additionalProperties: {type: string}}
  inputs: {$ref: "#/$defs/fields"}
  symbols: {$ref: "#/$defs/symbols"}
  tables: {type: object, additionalProperties: {$ref: "#/$defs/table"}}
  functions: {type: object, additionalProperties: {$ref: "#/$defs/function"}}
  sections: {type: array, items: {$ref: "#/$defs/section"}}
  ships: {type: object, additionalProperties: {type: object}, description: Ships that examples share}
  examples: {type: array, items: {$ref: "#/$defs/example"}}
  extends: {type: string, description: "The set that this file changes, as id@edition"}
  changes:
    type: object
    additionalProperties: false
    properties:
      checks: &changes {type: object, additionalProperties: {type: object}}
      values: *changes
      tables: *changes
      functions: *changes
      sections: *changes
  remove:
    type: object
    additionalProperties: false
    properties:
      checks: &words {$ref: "#/$defs/words"}
      values: *words
      tables: *words
      functions: *words
      sections: *words
      examples: *words
  inherit_examples: {type: boolean}

$defs:
  id:
    type: [string, number]
    pattern: "^[A-Za-z0-9][A-Za-z0-9_.-]*$"
    description: "letters, digits and hyphens, with no spaces"
  word: {type: [string, number, boolean]}
  words: {type: array, items: {$ref: "#/$defs/word"}}
  reference: {type: [string, number], description: "Where the clause can be read: a page or an address"}
  formula: {type: [string, number, boolean]}
  unit: {type: string}
  level: {enum: [mandatory, advisory, query, open_point]}
  if_missing: {enum: [incomplete, open_point]}
  favours_ship: {enum: [open_point, relied_on]}
  evidence: {enum: [text, secondary, unconfirmed]}
  text:
    type: [string, number, boolean, object]
    additionalProperties: false
    minProperties: 1
    properties: {en: {$ref: "#/$defs/word"}, id: {$ref: "#/$defs/word"}}
  omission:
    if: {type: object, anyOf: [{required: [text]}, {required: [when]}]}
    then:
      additionalProperties: false
      required: [text]
      properties:
        id: {$ref: "#/$defs/id"}
        text: {$ref: "#/$defs/text"}
        when: {$ref: "#/$defs/formula", description: When it is an open point}
        clause: {$ref: "#/$defs/clause"}
        subject: {$ref: "#/$defs/id"}
    else: {$ref: "#/$defs/text"}
  clause: {$ref: "#/$defs/text", required: [en]}
  tolerance: {type: [string, number, array], items: {type: [string, number]}}

  cases:
    type: array
    minItems: 1
    items:
      type: object
      additionalProperties: false
      properties:
        when: &formula {$ref: "#/$defs/formula"}
        then: *formula
        otherwise: *formula
        no_formula: &text {$ref: "#/$defs/text"}
        <<: &source
          label: *text
          clause: {$ref: "#/$defs/clause"}
          reference: &reference {$ref: "#/$defs/reference"}
          evidence: {$ref: "#/$defs/evidence"}

  value:
    type: object
    additionalProperties: false
    properties:
      <<:
        - *source
        - &body
          formula: *formula
          cases: {$ref: "#/$defs/cases"}
          first_known: {type: array, minItems: 1, items: *formula}
      unit: &unit {$ref: "#/$defs/unit"}
      symbol: {$ref: "#/$defs/word"}
      assume: *formula
      favours_ship: {$ref: "#/$defs/favours_ship"}
      assumption: *text
      tolerance: {$ref: "#/$defs/tolerance"}
      submitted_as: {type: string}
      headline: {type: boolean}

  function:
    type: object
    additionalProperties: false
    required: [takes]
    properties:
      <<: [*source, *body]
      takes: {type: object, additionalProperties: {type: string}}
      unit: *unit

  symbols:
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      required: [field]
      properties: {field: {type: string}, unit: *unit, label: *text}

  table:
    type: object
    additionalProperties: false
    required: [type, outside]
    properties:
      <<: *source
      type: {enum: [interpolated, banded, keyed]}
      outside:
        type: [string, number, object]
        additionalProperties: false
        required: [below, above]
        properties: {below: {type: [string, number]}, above: {type: [string, number]}}
      rows:
        type: [object, array]
        additionalProperties: {type: [number, array], items: {type: number}}
        items:
          type: object
          additionalProperties: false
          required: [value]
          properties:
            <<: &bounds
              at_least: {type: number}
              at_most: {type: number}
              more_than: {type: number}
              less_than: {type: number}
            value: {type: [number, array], items: {type: number}}
      columns: *words
      file: {type: string}
      total: {type: number}
      unit: *unit
      key_unit: *unit

  check:
    type: object
    additionalProperties: false
    required: [id, title]
    properties:
      id: {$ref: "#/$defs/id"}
      title: *text
      clause: {$ref: "#/$defs/clause"}
      reference: *reference
      evidence: {$ref: "#/$defs/evidence"}
      level: {$ref: "#/$defs/level"}
      if_missing: {$ref: "#/$defs/if_missing"}
      subject: {$ref: "#/$defs/id"}
      applies: *formula
      actual: *formula
      at_least: *formula
      at_most: *formula
      more_than: *formula
      less_than: *formula
      require: *formula
      no_formula: *text
      unit: *unit
      comment: *text

  section:
    type: object
    additionalProperties: false
    if: {not: {required: [id]}}
    then: {required: [title]}
    properties:
      id: {$ref: "#/$defs/id"}
      title: *text
      applies: *formula
      level: {$ref: "#/$defs/level"}
      if_missing: {$ref: "#/$defs/if_missing"}
      subject: {$ref: "#/$defs/id"}
      reference: *reference
      for_each: {type: [string, array], items: {type: string}, minItems: 2, maxItems: 2}
      from: *formula
      where: *formula
      one_of: {$ref: "#/$defs/id"}
      symbols: {$ref: "#/$defs/symbols"}
      values: {type: object, additionalProperties: {$ref: "#/$defs/value"}}
      checks: {type: array, items: {$ref: "#/$defs/check"}}
      worst_first: *formula
      graphs:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [title, x, y, traces]
          properties:
            title: *text
            x: &graph_axis
              type: object
              additionalProperties: false
              required: [label]
              properties: {label: *text, unit: *unit}
            y: *graph_axis
            traces:
              type: array
              minItems: 1
              items:
                type: object
                additionalProperties: false
                required: [label, points]
                properties: {label: *text, points: *formula,
                             style: {enum: [line, limit, points, bars, triangles]}}
      plot:
        type: object
        additionalProperties: false
        required: [curve]
        properties:
          curve: *formula
          damage: *formula
          marks:
            type: array
            items:
              type: object
              additionalProperties: false
              required: [label]
              dependentRequired: {from: [to], to: [from], against: [from]}
              properties:
                label: *text
                when: *formula
                from: *formula
                to: *formula
                against: *formula
                angle: *formula
                line: *formula
                tangent: *formula

  example:
    type: object
    additionalProperties: false
    required: [name]
    if: {not: {required: [based_on]}}
    then: {required: [ship]}
    properties:
      name: *text
      source: *text
      based_on: {type: [string, array], items: {type: string}, description: Names among 'ships'}
      ship: {type: object}
      expect:
        type: object
        additionalProperties:
          if: {type: object}
          then: {additionalProperties: &verdict {$ref: "#/$defs/verdict"}}
          else: *verdict
      figures:
        type: object
        additionalProperties:
          type: [string, number, boolean, object]
          additionalProperties: {$ref: "#/$defs/word"}
      verdict: *verdict
      in_scope: {enum: [true, false, unknown]}
      discrepancies: *words
      assumptions: *words
      open_points: *words
      relied_on: *words
  subjects:                         # rules/subjects.yaml
    type: object
    additionalProperties: false
    required: [subjects]
    properties:
      particulars: *words
      functions: {type: object, additionalProperties: {$ref: "#/$defs/function"}}
      values: {type: object, additionalProperties: {$ref: "#/$defs/value"}}
      subjects:
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          required: [title]
          if: {not: {required: [reviewed_if]}}
          then: {required: [needed]}
          properties: {title: *text, needed: *formula, reviewed_if: *formula, data: *words}
  verdict: {enum: [pass, fail, incomplete, not_applicable, error]}

  fields:
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        <<: [*bounds, *body]
        type:
          enum: [number, integer, boolean, text, date, choice, choices, curve, list, counts, load]
        label: *text
        help: *text
        unit: *unit
        spellings: *words
        reversed_spellings: *words
        choices:
          type: [array, object]
          items: {$ref: "#/$defs/word"}
          additionalProperties:
            type: [string, number, object]
            additionalProperties: false
            properties:
              {en: {$ref: "#/$defs/word"}, id: {$ref: "#/$defs/word"}, label: *text, spellings: *words}
        default: {type: [string, number, boolean, array], items: {$ref: "#/$defs/word"}}
        assumption: *text
        favours_ship: {$ref: "#/$defs/favours_ship"}
        asked_if: {type: string, description: A formula over the ship's fields that says whether forms ask for it}
        none_means: {type: number, description: The figure for which the answer "none" stands}
        shorthands:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [written]
            properties:
              written: {type: string, description: "Such as FB {height} x {thickness}"}
              means: {$ref: "#/$defs/word", description: The choice that the field then has}
        given_by: {enum: [designer, reviewer]}
        fields: {$ref: "#/$defs/fields"}
        reference: {type: boolean}
        total_rows: *words
        keys: *words
        axis: &axis {enum: [x, y, heel, trim]}
        of: {type: string}
        x: &column
          type: object
          additionalProperties: false
          required: [name]
          properties:
            <<: *bounds
            name: {type: string}
            unit: *unit
            label: *text
            spellings: *words
            reversed_spellings: *words
            axis: *axis
        y: *column
        tolerance: {$ref: "#/$defs/tolerance"}
        claim: {type: boolean}
        names_only: {type: boolean}
        computed_only: {type: boolean}
        moves: {type: object, additionalProperties: *formula}
        moves_with: {type: array, items: *formula, description: What it is in proportion to when a ship is resized}
