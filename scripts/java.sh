# shellcheck shell=bash
# Starts Java. Sourced by the checkout's launcher and by the installed one, which set:
#   java         the program
#   jvm_options  the file of options for every command
#   jars         the folder of jars
#   archive      where the class-data archive is kept; without it, Sabiá only starts more slowly
#   java_flags   optionally, an array of further options

: "${java:?}" "${jvm_options:?}" "${jars:?}" "${archive:?}"
java=$(command -v "$java")

# How `play` and `bench` run; docs/latency.md gives the reasons.
playing_flags=(
  -Xms32m -Xmx256m -Xnoclassgc
  -XX:+UnlockDiagnosticVMOptions -XX:GuaranteedSafepointInterval=0
  -XX:TieredStopAtLevel=1 -XX:CompileCommand=quiet
)
for package in audio keyboard live midi perform stage style synth take.capture; do
  playing_flags+=("-XX:CompileCommand=CompileThresholdScaling,sabia.$package.*::*,0.02")
done
concurrent_collector=(
  -XX:+UseShenandoahGC -XX:ParallelGCThreads=1 -XX:ConcGCThreads=1
  -XX:ShenandoahGCHeuristics=compact -XX:+UnlockExperimentalVMOptions
  -XX:ShenandoahAllocationThreshold=8 -XX:ShenandoahGuaranteedGCInterval=0
)

# The stamp bears the time of the Java that made the archive, and holds the collector that it has.
archive_is_fresh() {
  [[ -s $archive.stamp && ! $java -nt $archive.stamp && ! $java -ot $archive.stamp ]]
}

# Sets `collector`. Shenandoah is missing from 32-bit ARM, and from Oracle's builds.
choose_collector() {
  if archive_is_fresh; then
    read -ra collector <"$archive.stamp"
  elif "$java" "${concurrent_collector[@]}" -version &>/dev/null; then
    collector=("${concurrent_collector[@]}")
  else
    collector=(-XX:+UseSerialGC)
  fi
}

# Sets `command` to all that comes before the main class.
java_command() {
  command=("$java" "@$jvm_options" ${java_flags[@]+"${java_flags[@]}"} -cp "$jars/*")
  # A render is too short to repay deep inlining.
  [[ $1 != render ]] || command+=(-XX:MaxInlineLevel=3 -XX:FreqInlineSize=60)
  if [[ $1 == play || $1 == bench ]]; then
    choose_collector
    command+=(-XX:-UseSerialGC "${collector[@]}" "${playing_flags[@]}")
  fi
}

# Plays in a scratch home, unheard, and archives the classes that were loaded.
make_archive() (
  work=$(mktemp -d) || exit
  trap 'rm -rf "$work"' EXIT
  export SABIA_HOME=$work
  unset RUNTIME_DIRECTORY NOTIFY_SOCKET
  rm -f "$archive" "$archive.stamp"
  java_command voices
  "${command[@]}" sabia.cli.Main voices list >/dev/null || exit
  java_command play
  mkfifo "$work/keys" "$work/out"
  printf 'gpio: {enabled: false}\nplaying: {volume: 0.5}\n' >"$work/settings.yaml"
  "${command[@]}" "-XX:DumpLoadedClassList=$work/classes" sabia.cli.Main \
    play --audio null --midi "$work/keys" --no-web >"$work/out" 2>/dev/null &
  read -r _ <"$work/out"
  kill $! 2>/dev/null
  wait $!
  "${command[@]}" -Xshare:dump "-XX:SharedClassListFile=$work/classes" \
    "-XX:SharedArchiveFile=$archive.draft" &>/dev/null && mv -f "$archive.draft" "$archive"
  # Stamped even after a failure, which would otherwise be repeated at every launch.
  echo "${collector[*]}" >"$archive.stamp" && touch -r "$java" "$archive.stamp"
)

exec_sabia() {
  java_command "${1-}"
  if archive_is_fresh && [[ -f $archive ]]; then
    command+=("-XX:SharedArchiveFile=$archive")
  fi
  exec "${command[@]}" "-Dsabia.launcher=$0" sabia.cli.Main "$@"
}
