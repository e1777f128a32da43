generatorName: java
library: native
modelPackage: io.proxima.sdk.model
typeMappings:
  DateTime: Instant
  OffsetDateTime: Instant
  string+amount: Amount
  string+signed-amount: BigInteger
importMappings:
  Amount: io.proxima.ledger.value.Amount
  BigInteger: java.math.BigInteger
  Instant: java.time.Instant
additionalProperties:
  sourceFolder: src/generated/java
  sortModelPropertiesByRequiredFlag: false
globalProperties:
  models: ""
  apis: ""
  supportingFiles: Calls.java,Operations.java
  modelDocs: "false"
  modelTests: "false"
  apiDocs: "false"
  apiTests: "false"
files:
  calls.mustache:
    folder: src/generated/java/io/proxima/sdk/api
    destinationFilename: Calls.java
  operations.mustache:
    folder: src/generated/java/io/proxima/sdk/api
    destinationFilename: Operations.java
# The two files above stand in for a class per tag.
openapiGeneratorIgnoreList: ["**/*Api.java"]
