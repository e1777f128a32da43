generatorName: go
# The stock client refuses unknown fields and values; these templates take the place of all of it.
openapiGeneratorIgnoreList: ["api_*.go", "model_*.go", "api/*", "docs/*", "test/*", client.go,
  configuration.go, response.go, utils.go, go.mod, go.sum, README.md, git_push.sh, .gitignore, .travis.yml]
files:
  operations.mustache: {templateType: SupportingFiles, destinationFilename: operations.gen.go}
  types.mustache: {templateType: SupportingFiles, destinationFilename: models.gen.go}
typeMappings: {string+amount: Amount, string+signed-amount: Amount}
languageSpecificPrimitives: [Amount]
