"""Building, running and timing programs."""

import functools
import hashlib
import json
import random
import subprocess
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent

Shape = Callable[[random.Random], str]
# A shape at any size. Scale 1 is the judge's largest.
Scaled = Callable[[random.Random, float], str]


class BenchError(Exception):
    """A result that makes the measurement worthless, such as two outputs that differ."""


@dataclass(frozen=True)
class Options:
    only: str
    rounds: int
    chart: Path | None
    # Tiny inputs, to show only that the programs run and agree.
    smoke: bool

    @property
    def scale(self) -> float:
        return 0.01 if self.smoke else 1


class Builds:
    """Where the solutions come from. The command line sets this once, for every section."""

    optimised: bool = True
    pasted_folder: Path | None = None


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def capture(*command: str | Path, stdin: bytes = b"") -> str:
    done = subprocess.run(command, cwd=ROOT, input=stdin, stdout=subprocess.PIPE, check=True)
    return done.stdout.decode()


@functools.cache
def target_folder() -> Path:
    metadata = json.loads(capture("cargo", "metadata", "--no-deps", "--format-version=1"))
    return Path(metadata["target_directory"])


def scratch(name: str) -> Path:
    folder = target_folder() / "bench"
    folder.mkdir(parents=True, exist_ok=True)
    return folder / name


def cargo_build(*flags: str) -> Path:
    """Builds with the profile that the command line chose, and gives that profile's folder."""
    profile, folder = ("release", "release") if Builds.optimised else ("dev", "debug")
    capture("cargo", "build", "-q", "--profile", profile, *flags)
    return target_folder() / folder


@functools.cache
def workspace_build(name: str) -> Path:
    return cargo_build("--bin", name) / name


@functools.cache
def pasted_build(name: str) -> Path:
    """The bundle under bare `rustc -O`, as a judge compiles it."""
    if Builds.pasted_folder:
        return Builds.pasted_folder / name
    # Its verdicts on the samples would land in the middle of a table.
    bundled = subprocess.run(["cargo", "judge", "bundle", name], cwd=ROOT, capture_output=True)
    if bundled.returncode != 0:
        raise BenchError(f"{name} does not bundle:\n{bundled.stderr.decode()}")
    binary = scratch(f"{name}-pasted")
    capture("rustc", "-O", "--edition=2021", "-", "-o", binary, stdin=bundled.stdout)
    return binary


@functools.cache
def cpp_build(name: str, *flags: str) -> Path:
    binary = scratch(f"{name}-cpp{''.join(flags)}")
    level = "-O2" if Builds.optimised else "-O0"
    capture("g++", level, "-std=c++17", HERE / "cpp" / f"{name}.cpp", *flags, "-o", binary)
    return binary


def input_file(label: str, shape: Shape) -> Path:
    """The seeded input of that shape. It is kept until the code that makes inputs changes."""
    sources = b"".join(path.read_bytes() for path in sorted(HERE.glob("*inputs.py")))
    stem = label.replace(" ", "-")
    path = scratch(f"{stem}.{hashlib.sha256(sources).hexdigest()[:8]}.in")
    if not path.exists():
        for outdated in path.parent.glob(f"{stem}.*.in"):
            outdated.unlink()
        unfinished = scratch("unfinished")
        unfinished.write_text(shape(random.Random(label)))
        unfinished.rename(path)
    return path


def scaled_input(label: str, shape: Scaled, scale: float) -> Path:
    return input_file(f"{label} {scale}", lambda rng: shape(rng, scale))


def output_of(program: Path, input_path: Path) -> str:
    return capture(program, stdin=input_path.read_bytes())


def measure(programs: Sequence[Path], input_path: Path, rounds: int) -> list[Cost]:
    """The median time and the peak memory of each program. They take turns, to share any noise."""
    runs: list[list[Cost]] = [[] for _ in programs]
    for _ in range(rounds):
        for program, costs in zip(programs, runs, strict=True):
            with input_path.open("rb") as stdin:
                report = subprocess.check_output([cpp_build("launch"), program], stdin=stdin)
            seconds, kibibytes = map(float, report.split())
            costs.append(Cost(seconds, kibibytes / 1024))
    return [
        Cost(median(c.seconds for c in costs), max(c.megabytes for c in costs)) for costs in runs
    ]


def start_table(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    print_row(columns)
    print("|" + "---|" * len(columns), flush=True)


def print_row(cells: Iterable[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:.{1 if seconds < 0.1 else 0}f}"
