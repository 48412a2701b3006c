#!/usr/bin/env bash
# Measures the engine. Needs espeak-ng on the PATH, and the recordings that './sabia demo' gets.
#   measure.sh speed            'sabia render', against espeak-ng in the same run
#   measure.sh spectra FOLDER   the derived sounds, against the speaker of the hts-br corpus
#   measure.sh pitch FOLDER     the pitch tracker, against Praat's on the folder's WAV files
#   measure.sh english VOICE KEY SEED   the English words that pocketsphinx-en-us understands
set -euo pipefail

case "${1-} $#" in
  'speed 1') tool=synth.SpeedBenchmark ;;
  'spectra 2') tool=synth.SpectrumComparison ;;
  'pitch 2') tool=voice.source.PitchComparison ;;
  'english 4') tool=synth.EnglishWords ;;
  *)
    echo "Usage: $0 speed | spectra FOLDER | pitch FOLDER | english VOICE KEY SEED" >&2
    exit 2
    ;;
esac

root=$(dirname "$(readlink -f "$0")")/..
engine=$root/engine
if [[ $1 == speed ]]; then
  # Builds Sabiá and its voices first, so that neither is timed.
  "$root/sabia" voices list >/dev/null
  set -- speed "$root/sabia"
fi
build=$engine/target/measure
mvn -B -q -f "$engine" -Dquick -Dbuild.folder=target/measure test-compile \
  dependency:build-classpath -Dmdep.outputFile="$build/classpath" >&2
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Dfile.encoding=UTF-8 \
  -cp "$build/classes:$build/test-classes:$(<"$build/classpath")" "sabia.$tool" "${@:2}"
