generatorName: python
# The stock client needs Pydantic and refuses unknown values; these templates take its place.
openapiGeneratorIgnoreList: ["openapi_client/**", "openapi_client/*", "docs/*", "test/*", ".github/**",
  README.md, pyproject.toml, setup.py, setup.cfg, tox.ini, git_push.sh, requirements.txt,
  test-requirements.txt, .gitignore, .gitlab-ci.yml, .travis.yml]
files:
  operations.mustache: {templateType: SupportingFiles, folder: proxima_sdk, destinationFilename: api.py}
  types.mustache: {templateType: SupportingFiles, folder: proxima_sdk, destinationFilename: models.py}
nameMappings: {field: field}
