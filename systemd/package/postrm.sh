#!/bin/sh
# Songs, voices and settings in /var/lib/sabia outlast even a purge, as does the user who owns them.
set -e

case $1 in
  remove)
    rm -rf /var/cache/sabia
    [ ! -d /run/systemd/system ] || systemctl daemon-reload
    ;;
  purge)
    deb-systemd-helper purge sabia.service sabia-name.service >/dev/null || true
    rm -f /etc/systemd/system/multi-user.target.wants/sabia-governor.service
    rm -rf /var/lib/sabia-setup
    ;;
esac
