#!/usr/bin/env bash
# Starts Sabiá as its launchers do, but from the classes under test. TestLauncher sets the variables.
set -euo pipefail

root=${BASH_SOURCE[0]%/*}/../../../..
java=${TEST_JAVA:?}
class_path=${TEST_CLASS_PATH:?}
jvm_options=$root/config/jvm.options
archive=/nonexistent/classes.jsa
read -ra java_flags <<<"${TEST_JAVA_FLAGS-}"

# shellcheck source=scripts/java.sh
source "$root/scripts/java.sh"
exec_sabia "$@"
