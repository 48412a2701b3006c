# shellcheck shell=bash
# Every check that CI runs. Sourced by the launcher.

check_scripts() {
  have shellcheck || fail "The checks need ShellCheck: install it with your system's package manager."
  find . \( -name target -o -name node_modules -o -name .git \) -prune -o -name '*.sh' \
    -exec shellcheck --external-sources sabia .ci/run {} +
}

check_python() {
  black --quiet --check --diff --line-length 100 scripts/ear
  flake8 --config config/python.cfg scripts/ear
  mypy --no-error-summary --config-file config/python.cfg scripts/ear
}

# Adds up Surefire's reports of all the modules, and fails unless every test ran.
check_totals() {
  awk '
    function count(name) {
      return match($0, " " name "=\"[0-9]+") ? substr($0, RSTART + length(name) + 3) + 0 : 0
    }
    /<testsuite / { run += count("tests"); failed += count("failures") + count("errors") }
    /<skipped/ { skipped++; print "Skipped in " FILENAME }
    END {
      printf "%d passed, %d failed, %d skipped\n", run - failed - skipped, failed, skipped
      exit !(run > 0 && failed + skipped == 0)
    }' ./*/target/surefire-reports/TEST-*.xml ||
    fail "Every test must run here: the reports named above say why one did not."
}

check_engine() {
  need_maven
  cd "${root:?}" || exit
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS-}" mvn -B --no-transfer-progress -Dquick -pl engine \
    test -Dtest='*Test,!StockVoicesTest'
}

check_everything() {
  need_maven
  cd "${root:?}" || exit
  check_scripts
  [[ ! -d scripts/ear ]] || check_python
  [[ ! -f web-config/check.sh ]] || bash web-config/check.sh
  # Classes left by a -Dquick build would escape the null checker, and old reports would be counted.
  rm -rf ./*/target/{classes,test-classes,surefire-reports}
  mvn -B --no-transfer-progress verify
  # Maven leaves a colour code on an unfinished line.
  echo
  check_totals
}
