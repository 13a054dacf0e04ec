oneOf:
  - type: object
    required: [kind, lives]
    properties:
      kind: {const: cat}
      lives: {type: integer, minimum: 1, maximum: 9}
    additionalProperties: false
  - type: object
    required: [kind]
    properties:
      kind: {const: dog}
      good_boy: {type: boolean}
