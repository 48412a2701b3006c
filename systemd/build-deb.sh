#!/usr/bin/env bash
# Builds the Debian package, for every architecture, and prints its path. It needs no root.
set -euo pipefail
shopt -s nullglob
umask 022

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
cd "$root"
tree=$root/target/deb
share=$tree/usr/share/sabia
docs=$tree/usr/share/doc/sabia

# Each commit gives a later version, so that apt takes a rebuilt package as an upgrade.
version() {
  local release commit
  release=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
  commit=$(TZ=UTC git log -1 --format=%cd --date=format-local:%Y%m%d%H%M%S 2>/dev/null) || true
  echo "$release${commit:++$commit}"
}

add_program() {
  install -D -m 644 -t "$share/jars" target/jars/*.jar
  install -m 644 -t "$share" config/*.options scripts/{java,play}.sh systemd/package/environment.sh
  install -D systemd/package/launcher.sh "$tree/usr/bin/sabia"
  install -D systemd/hotspot.sh "$tree/usr/sbin/sabia-hotspot"
  install systemd/publish-name.sh "$share/publish-name"
  install systemd/keep-songs.sh "$share/keep-songs"
  install systemd/package/make-archive.sh "$share/make-archive"
  install -D -m 644 -t "$tree/usr/lib/systemd/system" systemd/*.service
  # Always wanted: the kernel's command line alone decides whether it runs.
  mkdir "$tree/usr/lib/systemd/system/sysinit.target.wants"
  ln -s ../sabia-keep.service "$_"
  install -D -m 644 systemd/package/modules.conf "$tree/usr/lib/modules-load.d/sabia.conf"
  install -D -m 644 systemd/package/sysusers.conf "$tree/usr/lib/sysusers.d/sabia.conf"
  install -D -m 644 systemd/package/udev.rules "$tree/usr/lib/udev/rules.d/60-sabia.rules"
  install -D -m 644 -t "$docs" systemd/package/copyright docs/*.md
}

add_voices() {
  local notice
  mkdir "$share/voices" "$docs/recordings"
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp 'target/jars/*' sabia.service.PackagedVoices \
    "$share/voices" "$docs/voices.txt"
  chmod 644 "$share"/voices/*
  for notice in {"${XDG_CACHE_HOME:-$HOME/.cache}/sabia/debian",}/usr/share/doc/{festvox-*,gcin-voic[e]}/copyright; do
    install -m 644 "$notice" "$docs/recordings/$(basename "${notice%/*}")"
  done
  if [[ -z $(ls "$docs/recordings") ]]; then
    echo "The recordings' copyright files are missing from /usr/share/doc: reinstall their packages." >&2
    exit 1
  fi
}

add_library_notices() {
  local jar notices
  for jar in "$share"/jars/*.jar; do
    mapfile -t notices < <(jar -tf "$jar" | grep -E '^(META-INF/)?(LICENSE|NOTICE)[^/]*$')
    if ((${#notices[@]})); then
      install -d "$docs/libraries/$(basename "$jar" .jar)"
      (cd "$_" && jar -xf "$jar" "${notices[@]}")
    fi
  done
}

add_control() {
  local script size
  size=$(du -sk "$tree" | cut -f 1)
  mkdir "$tree/DEBIAN"
  sed "s/@VERSION@/$(version)/; s/@SIZE@/$size/" systemd/package/control >"$tree/DEBIAN/control"
  install -m 644 systemd/package/triggers "$tree/DEBIAN"
  for script in preinst postinst prerm postrm; do
    install "systemd/package/$script.sh" "$tree/DEBIAN/$script"
  done
  (cd "$tree" && find usr -type f -exec md5sum {} + | sort -k 2) >"$tree/DEBIAN/md5sums"
}

# The launcher builds the jars, and the listing builds the voices.
./sabia voices list >/dev/null
rm -rf "$tree" target/sabia_*_all.deb
add_program
add_voices
add_library_notices
add_control
package=$root/target/sabia_$(version)_all.deb
# Jars and voices hardly shrink, and a small Pi unpacks gzip far sooner than xz.
dpkg-deb --root-owner-group -Zgzip -z6 --build "$tree" "$package" >&2
rm -rf "$tree"
echo "$package"
