# shellcheck shell=bash
# Starts Java. Sourced by the checkout's launcher and by the installed one, which set:
#   java         the program
#   jvm_options  the file of options for every command, with the other files of options beside it
#   jars         the folder of jars; or class_path, in its place
#   archive      where the class-data archive is kept; without it, Sabiá only starts more slowly
#   java_flags   optionally, an array of further options

: "${java:?}" "${jvm_options:?}" "${class_path:=${jars:?}/*}" "${archive:?}"
java=$(command -v "$java")

# shellcheck source=scripts/play.sh
source "${BASH_SOURCE[0]%/*}/play.sh"

# The stamp bears the time of the Java that made the archive.
archive_is_fresh() {
  [[ -f $archive.stamp && ! $java -nt $archive.stamp && ! $java -ot $archive.stamp ]]
}

# Sets `command` to all that comes before the main class, for a command or a process of `play`.
java_command() {
  local role=$1 options=${jvm_options%/*}
  shift
  command=("$java" "$@" "@$jvm_options")
  case $role in
    # A render is too short to repay deep inlining.
    render) command+=(-XX:MaxInlineLevel=3 -XX:FreqInlineSize=60) ;;
    host | bench) command+=("@$options/host.options") ;;
    sound)
      command+=("@$options/sound.options"
        "-XX:CompilerDirectivesFile=$options/compiler-directives.options")
      ;;
  esac
  if [[ -n ${class_lists-} ]]; then
    command+=("-XX:DumpLoadedClassList=$class_lists/$role.classes")
  elif archive_is_fresh && [[ -f $archive ]]; then
    command+=("-XX:SharedArchiveFile=$archive")
  fi
  command+=(${java_flags[@]+"${java_flags[@]}"} -cp "$class_path")
}

# Plays in a scratch home, unheard, and archives the classes that either process loaded.
make_archive() (
  work=$(mktemp -d) || exit
  trap 'rm -rf "$work"' EXIT
  export SABIA_HOME=$work
  unset RUNTIME_DIRECTORY NOTIFY_SOCKET
  rm -f "$archive" "$archive.stamp"
  java_command voices
  "${command[@]}" sabia.cli.Main voices list >/dev/null || exit
  mkfifo "$work/keys" "$work/out"
  printf 'gpio: {enabled: false}\nplaying: {volume: 0.5}\n' >"$work/settings.yaml"
  class_lists=$work play play --audio null --midi "$work/keys" --port 0 &>"$work/out" &
  {
    # The page's classes too, since a host that is started again must soon serve it.
    while read -r line && [[ $line != *'phone page'* ]]; do :; done
    kill $! 2>/dev/null
    cat >/dev/null
  } <"$work/out"
  wait $!
  sed 's/ id: .*//' "$work"/*.classes 2>/dev/null | awk '!seen[$0]++' >"$work/all"
  java_command host
  "${command[@]}" -Xshare:dump "-XX:SharedClassListFile=$work/all" \
    "-XX:SharedArchiveFile=$archive.draft" &>/dev/null && mv -f "$archive.draft" "$archive"
  # Stamped even after a failure, which would otherwise be repeated at every launch.
  touch -r "$java" "$archive.stamp"
)

exec_sabia() {
  [[ ${1-} != play ]] || play "$@"
  java_command "${1-}"
  exec "${command[@]}" "-Dsabia.launcher=$0" sabia.cli.Main "$@"
}
