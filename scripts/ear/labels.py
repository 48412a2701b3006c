#!/usr/bin/python3
"""Has a command label recordings whose true labels and scores are known, and scores its work.

The command sees only copies of the recordings and their words. docs/measuring.md has the method.
"""
import argparse
import json
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path
from typing import NamedTuple

import numpy as np

BOUNDARY_SECONDS = 0.02
ONSET_SECONDS = 0.1
SEMITONES = {"C": 0, "D": 2, "E": 4, "F": 5, "G": 7, "A": 9, "B": 11}


class Note(NamedTuple):
    start: float  # seconds
    key: int
    lyric: str = ""


def read_labels(file: Path) -> list[tuple[float, float, str]]:
    rows = [row.split() for row in file.read_text().splitlines() if row.strip()]
    return [(int(start) / 1e7, int(end) / 1e7, sound) for start, end, sound in rows]


def boundaries(labels: list[tuple[float, float, str]]) -> np.ndarray:
    """Every start and end, once, but for the file's own."""
    return np.array(sorted({time for start, end, _ in labels for time in (start, end)})[1:-1])


def read_score(file: Path) -> list[Note]:
    """The notes of a MusicXML file of one voice, with tied ones joined."""
    notes, now, divisions, tempo = [], 0.0, 1.0, 120.0
    for element in ET.parse(file).iter():
        if element.tag == "divisions":
            divisions = float(element.text or 1)
        elif element.tag == "sound":
            tempo = float(element.get("tempo", tempo))
        elif element.tag == "note":
            step = element.findtext("pitch/step")
            if step and element.find("tie[@type='stop']") is None:
                octave = int(element.findtext("pitch/octave", "4"))
                key = 12 * octave + 12 + SEMITONES[step] + int(element.findtext("pitch/alter", "0"))
                notes.append(Note(now, key, element.findtext("lyric/text", "")))
            now += float(element.findtext("duration", "0")) / divisions * 60 / tempo
    return notes


def read_notes(grid: Path) -> list[Note]:
    tier = grid.read_text().split('name = "notes"')[1].split("item [")[0]
    found = re.findall(r'xmin = (\S+)\s+xmax = \S+\s+text = "([A-G])(#?)(\d)"', tier)
    return [
        Note(float(start), 12 * int(octave) + 12 + SEMITONES[letter] + len(sharp))
        for start, letter, sharp, octave in found
    ]


def notes_found(score: list[Note], heard: list[Note]) -> int:
    """The score's notes that have one of their own, on the key and on time.

    A score is not on its recording's clock, so it is moved as a whole to where it fits best: by
    a delay, by a change of tempo, and by octaves.
    """
    if not heard:
        return 0
    written, sung = (np.array([note[:2] for note in side]) for side in (score, heard))
    octaves = 12 * round((sung[:, 1].mean() - written[:, 1].mean()) / 12)
    rows, columns = np.nonzero(written[:, 1, None] + octaves == sung[:, 1])
    best = 0
    for tempo in np.arange(0.8, 1.2, 0.005):
        late = sung[columns, 0] - tempo * written[rows, 0]
        near = np.abs(late - late[:, None] - ONSET_SECONDS + 1e-9) <= ONSET_SECONDS
        for pairs in near[np.argsort(-near.sum(1))[:3]]:
            count, last = 0, (-1, -1)
            for pair in zip(rows[pairs], columns[pairs]):
                if pair[0] > last[0] and pair[1] > last[1]:
                    count, last = count + 1, pair
            best = max(best, count)
    return best


def write_words(sound: Path, given: str, folder: Path) -> None:
    shutil.copyfile(sound, folder / sound.name)
    score = sound.with_suffix(".musicxml")
    if given == "score":
        shutil.copyfile(score, folder / score.name)
    elif given == "lyric":
        lyric = "".join(note.lyric for note in read_score(score))
        (folder / f"{sound.stem}.txt").write_text(lyric + "\n")
    else:
        sounds = [label[2] for label in read_labels(sound.with_suffix(".lab"))]
        (folder / f"{sound.stem}.lab").write_text("\n".join(sounds) + "\n")


def measure(command: str, songs: Path, given: str, work: Path) -> dict:
    folder, out = work / "in", work / "out"
    folder.mkdir()
    sounds = sorted(file for file in songs.iterdir() if file.suffix in (".flac", ".wav"))
    for sound in sounds:
        write_words(sound, given, folder)
    line = command.replace("{folder}", shlex.quote(str(folder)))
    run = subprocess.run(line.replace("{out}", shlex.quote(str(out))), shell=True, stdout=2)
    if run.returncode:
        sys.exit(f"the labeller failed (exit {run.returncode})")
    near: list[bool] = []
    labelled = true_labels = own_labels = true_notes = own_notes = found = 0
    for sound in sounds:
        # A recording that was left out counts as all missed.
        lab, grid = (out / f"{sound.stem}.{ending}" for ending in ("lab", "TextGrid"))
        true, own = read_labels(sound.with_suffix(".lab")), read_labels(lab) if lab.exists() else []
        apart = np.abs(boundaries(true)[:, None] - boundaries(own))
        near.extend(apart.min(1, initial=1) <= BOUNDARY_SECONDS + 1e-9)
        labelled += bool(own)
        true_labels, own_labels = true_labels + len(true), own_labels + len(own)
        if sound.with_suffix(".musicxml").exists():
            score = read_score(sound.with_suffix(".musicxml"))
            heard = read_notes(grid) if grid.exists() else []
            true_notes, own_notes = true_notes + len(score), own_notes + len(heard)
            found += notes_found(score, heard)
    figures = {
        "recordings": f"{labelled} of {len(sounds)}",
        "boundaries_within_20_ms_percent": round(100 * np.mean(near), 1),
        "labels_for_each_true_one": round(own_labels / true_labels, 2),
    }
    if true_notes:
        figures["notes_found_percent"] = round(100 * found / true_notes, 1)
        figures["notes_for_each_true_one"] = round(own_notes / true_notes, 2)
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--label", required=True, help="shell command with {folder} and {out}")
    parser.add_argument(
        "--songs", type=Path, required=True, help="folder of sounds, NAME.lab and NAME.musicxml"
    )
    parser.add_argument(
        "--given",
        choices=("score", "lyric", "sounds"),
        default="score",
        help="the score; only its words; or the labels' sounds with no times",
    )
    parser.add_argument("--keep", type=Path, help="new folder in which to leave in/ and out/")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        work = (args.keep or Path(scratch)).resolve()
        work.mkdir(parents=True, exist_ok=True)
        print(json.dumps(measure(args.label, args.songs, args.given, work), default=float))


if __name__ == "__main__":
    main()
