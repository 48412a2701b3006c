#!/bin/bash
# Runs the installed Sabiá. Under sudo, the commands that concern the instrument run as its user.
set -euo pipefail

# shellcheck source=systemd/package/environment.sh
source /usr/share/sabia/environment.sh

# shellcheck disable=SC2031 # Only make_archive sets it in a subshell.
if [[ -z ${SABIA_HOME-} ]]; then
  case $EUID:${1-} in
    0:songs | 0:set-lists | 0:voices | 0:styles)
      # It may read what root names, say in a private home folder; what it writes is the service's.
      exec_as_service --securebits=+no_setuid_fixup \
        --inh-caps=+dac_read_search --ambient-caps=+dac_read_search "$0" "$@"
      ;;
    0:doctor | 0:bench | 0:play) exec_as_service "$0" "$@" ;;
    *:songs | *:set-lists | *:voices | *:styles | *:doctor)
      echo "This is your own library; for the instrument's, run 'sudo sabia $1'." >&2
      ;;
  esac
fi
# Root must not run classes from a folder that the service can write to.
((EUID != 0)) || archive=/usr/share/sabia/no-archive
exec_sabia "$@"
