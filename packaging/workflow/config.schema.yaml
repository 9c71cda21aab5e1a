$schema: "http://json-schema.org/draft-07/schema#"
type: object
additionalProperties: false
required: [spectra, fasta]
properties:
  spectra: {type: array, minItems: 1, uniqueItems: true, items: {type: string}}
  fasta: {type: array, minItems: 1, items: {type: string}}
  out: {type: string, default: results}
  settings: {type: string, default: ""}
  export: {type: array, items: {type: string}, default: []}
  shards: {type: integer, minimum: 1, default: 1}
  threads: {type: integer, minimum: 1, default: 4}
  memory_gb: {type: number, exclusiveMinimum: 0, default: 4}
  retries: {type: integer, minimum: 0, default: 2}
  program: {type: string, default: peptail-cli}
