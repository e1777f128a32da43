extends: [recommended-strict]
rules:
  operation-description: error
  parameter-description: error
  # A fixed path segment wins over a parameter, as OpenAPI says.
  no-ambiguous-paths: off
  # The linter does not see what x-subscriptions use.
  no-unused-components: off
