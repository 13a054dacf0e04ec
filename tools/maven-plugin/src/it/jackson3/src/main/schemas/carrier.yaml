openapi: 3.0.3
info: {title: Carrier, version: "1"}
paths: {}
components:
  schemas:
    tracking_event:
      type: object
      required: [parcel_id]
      properties:
        parcel_id: {type: string}
    invoice:
      type: object
