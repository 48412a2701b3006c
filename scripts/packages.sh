# shellcheck shell=bash
# Gets the Debian packages that Sabiá needs. Sourced by the launcher.

# Programs and libraries are installed where that needs no password. Otherwise they are unpacked
# here, as the recordings always are: installing those would pull in all of Festival.
cache=${XDG_CACHE_HOME:-${HOME:-~}/.cache}/sabia
[[ $cache == /* ]] || cache=$PWD/$cache
unpacked=$cache/debian

# Whether a file that matches the pattern is installed or unpacked.
has_file() {
  compgen -G "/$1" >/dev/null || (cd "$unpacked" 2>/dev/null && compgen -G "$1" >/dev/null)
}

# Fills the arrays `programs` and `recordings`. The arguments are further programs to look for.
find_missing() {
  local name voices=usr/share/festival/voices/italian
  programs=()
  recordings=()
  for name in espeak-ng "$@"; do
    has_file "usr/bin/$name" || { [[ $name =~ ^(node|npm)$ ]] && have "$name"; } || case $name in
      chromedriver) programs+=(chromium-driver fonts-dejavu-core) ;;
      WebKitWebDriver) programs+=(webkit2gtk-driver) ;;
      Xvfb) programs+=(xvfb) ;;
      node) programs+=(nodejs) ;;
      *) programs+=("$name") ;;
    esac
  done
  [[ $* != *mypy* ]] || has_file usr/lib/python3/dist-packages/numpy || programs+=(python3-numpy)
  has_file 'usr/lib/*/libasound.so.2' || programs+=(libasound2)
  has_file 'usr/lib/*/libsndfile.so.1' || programs+=(libsndfile1)
  for name in lp pc; do
    has_file "$voices/${name}_diphone/group/${name}_diphone.group" ||
      recordings+=("festvox-ita${name}16k")
  done
  has_file "${voices%/*}/english/kal_diphone/group/kallpc16k.group" || recordings+=(festvox-kallpc16k)
  has_file usr/share/gcin-voice/ogg || recordings+=(gcin-voice)
  has_file usr/share/sounds/sf2/TimGM6mb.sf2 || recordings+=(timgm6mb-soundfont)
  missing=("${programs[@]}" "${recordings[@]}")
}

# Newer releases have renamed libasound2.
rename_for_release() {
  if apt-cache "$@" show libasound2t64 2>/dev/null | grep '^Package:' >/dev/null; then
    programs=("${programs[@]/%libasound2/libasound2t64}")
  fi
}

install_programs() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  if ((EUID != 0)); then
    sudo -n true 2>/dev/null || return
    apt=(sudo -n "${apt[@]}")
  fi
  say "Installing ${programs[*]} with apt-get."
  # One broken source fails the update, though the others may have all that is needed.
  "${apt[@]}" update || true
  rename_for_release
  "${apt[@]}" install -y --no-install-recommends "${programs[@]}" >/dev/null
}

# Downloads the missing packages, and the libraries that the programs lack, into the current
# folder. The arguments are options for apt.
download() {
  local plan needed=()
  if ((${#programs[@]})); then
    rename_for_release "$@"
    plan=$(apt-get "$@" --simulate --no-install-recommends install "${programs[@]}") || return
    mapfile -t needed < <(awk '$1 == "Inst" { print $2 }' <<<"$plan")
  fi
  apt-get "$@" -qq -o APT::Sandbox::User="$(id -un)" download \
    "${programs[@]}" "${needed[@]}" "${recordings[@]}"
}

unpack_missing() (
  say "Unpacking ${missing[*]} into $unpacked."
  work=$cache/download
  rm -rf "$work"
  trap 'rm -rf "$work"' EXIT
  mkdir -p "$work/lists/partial" "$work/tree" "$unpacked" && cd "$work" || exit
  if ! download 2>/dev/null; then
    # The system's package lists are absent or stale, and only root may refresh them.
    own_lists=(-o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work")
    apt-get "${own_lists[@]}" -qq -o APT::Sandbox::User="$(id -un)" update || true
    download "${own_lists[@]}" || exit
  fi
  for package in ./*.deb; do
    dpkg -x "$package" tree || exit
  done
  # Linked in only once all is unpacked, so that an interrupted run leaves no half of a file.
  cp --archive --link --force tree/. "$unpacked"
)

get_missing() {
  find_missing "$@"
  ((${#missing[@]})) || return 0
  say "Sabiá needs these Debian packages, and will now get them: ${missing[*]}."
  if ((${#programs[@]})) && install_programs; then
    find_missing "$@"
  fi
  if ((${#missing[@]})) && ! unpack_missing; then
    # The checks need everything; the instrument has a voice of last resort.
    (($# == 0)) || fail "Sabiá could not get ${missing[*]}: check the network, or install them with apt."
    say "Sabiá could not get ${missing[*]}, and goes on without. It will try again in an hour, or you can install them with apt."
    touch "$cache/packages.failed"
  fi
}

# Lets Java and the checks find what is unpacked rather than installed.
use_unpacked() {
  local folder
  for folder in "$unpacked"/{usr/,}lib/*-linux-*; do
    [[ ! -d $folder ]] || export LD_LIBRARY_PATH=${LD_LIBRARY_PATH:+$LD_LIBRARY_PATH:}$folder
  done
  [[ ! -d $unpacked/usr/bin ]] || PATH=$PATH:$unpacked/usr/bin
  [[ ! -d $unpacked/usr/lib/python3/dist-packages ]] ||
    export PYTHONPATH=${PYTHONPATH:+$PYTHONPATH:}$unpacked/usr/lib/python3/dist-packages
  if [[ ! -f /usr/share/alsa/alsa.conf && -d $unpacked/usr/share/alsa ]]; then
    export ALSA_CONFIG_DIR=$unpacked/usr/share/alsa
  fi
}

# The arguments are further programs to get. Off Debian, each command says what it lacks.
ensure_packages() {
  have apt-get || return 0
  find_missing "$@"
  if ((${#missing[@]})) && [[ $# != 0 || -z $(find "$cache/packages.failed" -mmin -60 2>/dev/null) ]]; then
    locked "$cache/packages.lock" get_missing "$@" >&2 </dev/null
  fi
  use_unpacked
}
