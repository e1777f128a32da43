# shellcheck shell=bash
# For each sdk-gen/src/test/LANGUAGE/check to source. .ci/steps/40-sdks runs those from the root of
# the repository, with DEVNET_URL and FAULTY_URL set.

export VECTORS=$PWD/sdk-gen/src/test/resources/vectors.json

# `generate_sdk LANGUAGE [OPTION]...` writes the SDK to $sdk, and makes $app, an empty folder to
# install it in. $layer and $tests are its sources, and $tools is kept from one run to the next.
# shellcheck disable=SC2034
generate_sdk() {
  layer=$PWD/sdk-gen/src/main/resources/sdk/$1/files
  tests=$PWD/sdk-gen/src/test/$1
  tools=$PWD/target/sdks/$1
  sdk=$tools/sdk
  app=$tools/app
  rm -rf "$sdk" "$app"
  mkdir -p "$app"
  ./proxima sdk generate --language "$@" --out "$sdk"
}

# `readme_example FENCE` prints the README's first block in that language, aimed at the devnet. It
# fails unless the manual shows the same lines.
readme_example() {
  local fence='```' example
  example=$(sed -n "/^$fence$1\$/,/^$fence\$/{/^$fence\$/q;/^$fence/!p;}" "$sdk/README.md")
  if [[ -z $example || $(<"$manual") != *"$example"* ]]; then
    echo "$manual does not have the example of $sdk/README.md" >&2
    return 1
  fi
  echo "${example//http:\/\/127.0.0.1:8640/$DEVNET_URL}"
}
manual=$PWD/docs/sdks.md

# `expect_final COMMAND...` runs an example, which must report a final payment.
expect_final() {
  "$@" | grep -E '^final: [0-9a-f]{64}$'
}
