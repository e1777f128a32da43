# shellcheck shell=bash
# For the scripts in this folder.

# Compiles the guards, and sets $classpath and $scratch, a folder that is removed at the end.
prepare() {
  mvn -B -ntp -q -f ../pom.xml -Dquick -Pscripts -pl guards -am test-compile
  # shellcheck disable=SC2034 # the callers use it
  classpath=target/test-classes:$(<target/classpath)
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}
