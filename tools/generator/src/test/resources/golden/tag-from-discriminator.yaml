openapi: 3.0.3
info: {title: Pets, version: "1"}
paths: {}
components:
  schemas:
    Pet:
      oneOf:
        - $ref: "#/components/schemas/Cat"
        - $ref: "#/components/schemas/Dog"
      discriminator:
        propertyName: pet_type
        mapping:
          cat: "#/components/schemas/Cat"
    Cat:
      type: object
      required: [pet_type]
      properties:
        pet_type: {type: string}
        lives: {type: integer, format: int32, nullable: true}
    Dog:
      type: object
      required: [pet_type]
      properties:
        pet_type: {type: string}
