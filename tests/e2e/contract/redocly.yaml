extends: [recommended-strict]
telemetry: off
rules:
  # The project names no licence.
  info-license: off
  info-license-strict: off
  # Without this option Redocly closes each part of an allOf on its own. Our schemas close the whole.
  no-invalid-media-type-examples: { severity: error, allowAdditionalProperties: true }
