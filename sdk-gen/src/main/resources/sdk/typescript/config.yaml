generatorName: typescript-fetch
# The stock client rounds amounts; these templates take the place of all of it.
openapiGeneratorIgnoreList: [index.ts, runtime.ts, "apis/*", "models/*", "docs/*"]
files:
  api.mustache: {templateType: SupportingFiles, folder: src/generated, destinationFilename: api.ts}
  types.mustache: {templateType: SupportingFiles, folder: src/generated, destinationFilename: models.ts}
  shapes.mustache: {templateType: SupportingFiles, folder: src/generated, destinationFilename: shapes.ts}
typeMappings: {DateTime: string}
additionalProperties: {modelPropertyNaming: original, paramNaming: original}
