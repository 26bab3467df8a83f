"""How long `cargo judge bundle` takes, beside one `rustc -O` of what it prints."""

import os
import re
import resource
import shutil
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from string import Template

from . import harness
from .harness import ROOT, BenchError, Options, print_row, start_table

MOST_ROUNDS = 5
MODULES, SMOKE_MODULES = 150, 6

# As in a real library, the modules share most of their names.
MODULE = Template("""\
//! Structure number $n.

use crate::algebra::Monoid;
use std::fmt;
use std::ops::{Add, Index};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Node {
    value: u64,
}

fn mix(value: u64) -> Node {
    Node { value: value + $n }
}

/// A list that adds $n to whatever it is given.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table$n {
    nodes: Vec<Node>,
}

impl Table$n {
    pub fn new() -> Self {
        Self { nodes: Vec::new() }
    }

    pub fn push(&mut self, value: u64) {
        self.nodes.push(mix(value));
    }

    pub fn fold<M: Monoid>(&self) -> u64 {
        self.nodes.iter().fold(M::UNIT, |all, node| M::join(all, node.value))
    }
$methods}

impl Index<usize> for Table$n {
    type Output = u64;
    fn index(&self, at: usize) -> &u64 {
        &self.nodes[at].value
    }
}

impl Add for Table$n {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        self.nodes.extend(other.nodes);
        self
    }
}

impl fmt::Display for Table$n {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:?}", self.nodes)
    }
}

pub trait Scale$n {
    fn scale_$n(self) -> u64;
}

macro_rules! scales {
    ($$($$kind:ty),*) => {$$(
        impl Scale$n for $$kind {
            fn scale_$n(self) -> u64 {
                self as u64 * $n
            }
        }
    )*};
}
scales!(u8, u32, usize);
""")

METHOD = Template("""
    /// The sum of the values in `from..to`.
    pub fn $name(&self, from: usize, to: usize) -> u64 {
        let mut sum = 0;
        for node in &self.nodes[from..to] {
            sum += node.value;
        }
        sum
    }
""")
METHODS = ("get", "len", "sum", "query", "find", "count", "prod")

ALGEBRA = """\
pub trait Monoid {
    const UNIT: u64;
    fn join(a: u64, b: u64) -> u64;
}
"""

USER_OF_THREE = """\
use large::{algebra::Monoid, m1::Table1, m3::Table3, m5::Scale5};

struct Sum;

impl Monoid for Sum {
    const UNIT: u64 = 0;
    fn join(a: u64, b: u64) -> u64 {
        a + b
    }
}

fn main() {
    let (mut a, mut b) = (Table1::new(), Table3::new());
    a.push(10);
    b.push(20);
    println!("{}", a.fold::<Sum>() + b[0] + 2u32.scale_5());
}
"""


@dataclass(frozen=True)
class Time:
    wall: float
    processor: float


def timed(folder: Path, *command: str | Path) -> Time:
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start, before = time.perf_counter(), used()
    own_target = os.environ | {"CARGO_TARGET_DIR": str(folder / "target")}
    done = subprocess.run(command, cwd=folder, env=own_target, capture_output=True, text=True)
    if done.returncode != 0 or "warning" in done.stderr:
        raise BenchError(f"{' '.join(map(str, command))} says:\n{done.stderr}")
    return Time(time.perf_counter() - start, used() - before)


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def make_workspace(modules: int) -> Path:
    """A workspace of its own, so that no solution of the user's is touched."""
    folder = harness.scratch("bundling")
    for stale in ("large", "problems", "testdata", "target/judge-cache"):
        shutil.rmtree(folder / stale, ignore_errors=True)
    write(folder / "Cargo.toml", "[workspace]\nresolver = '3'\nmembers = ['problems']\n")
    shutil.copy(ROOT / "Cargo.lock", folder)
    write(
        folder / "problems/Cargo.toml",
        "[package]\nname = 'problems'\nedition = '2021'\n[dependencies]\nproconio = '=0.5.0'\n"
        f"large.path = '../large'\nxor-basis.path = '{ROOT / 'crates/xor-basis'}'\n",
    )
    write(folder / "large/Cargo.toml", "[package]\nname = 'large'\nedition = '2021'\n")
    sources = {"algebra": ALGEBRA}
    methods = "".join(METHOD.substitute(name=name) for name in METHODS)
    sources |= {f"m{n}": MODULE.substitute(n=n, methods=methods) for n in range(modules)}
    sources["lib"] = "".join(f"pub mod {name};\n" for name in sources)
    for name, text in sources.items():
        write(folder / f"large/src/{name}.rs", text)
    return folder


@dataclass(frozen=True)
class Program:
    label: str
    source: str
    sample: str
    answer: str
    flags: tuple[str, ...] = ()
    # Whether nothing is kept from the bundle before.
    is_cold: bool = False


def measure(program: Program, folder: Path, tool: Path, options: Options) -> list[str]:
    """The best of several rounds, each after an edit. Without samples nothing is built by cargo."""
    if not options.smoke:
        write(folder / "testdata/a/1.in", program.sample)
        write(folder / "testdata/a/1.out", program.answer)
    bundles, builds = [], []
    for _ in range(min(options.rounds, MOST_ROUNDS)):
        write(folder / "problems/src/bin/a.rs", f"{program.source}// {time.time_ns()}\n")
        if not options.smoke:
            timed(folder, tool, "test", "a")
        if program.is_cold:
            shutil.rmtree(folder / "target/judge-cache", ignore_errors=True)
        bundles.append(timed(folder, tool, "bundle", "a", "-o", "pasted.rs", *program.flags))
        builds.append(timed(folder, "rustc", "-O", "--edition=2021", "pasted.rs"))
    if harness.capture(folder / "pasted", stdin=program.sample.encode()) != program.answer:
        raise BenchError(f"the bundle of `{program.label}` gives a wrong answer")
    text = (folder / "pasted.rs").read_text()
    if not set(re.findall(r"mod m(\d+)", text)) <= {"1", "3", "5"}:
        raise BenchError(f"the bundle of `{program.label}` has modules that it does not reach")
    cells = [program.label, f"{len(text) / 1000:.1f}"]
    for kind in ("wall", "processor"):
        ours, theirs = (min(getattr(it, kind) for it in times) for times in (bundles, builds))
        cells += [f"{ours:.2f}", f"{theirs:.2f}", f"{ours / theirs:.1f}"]
    return cells


def run(options: Options) -> None:
    harness.capture("cargo", "build", "-q", "--package=judge-cli", "--profile=tool")
    tool = harness.target_folder() / "tool/judge-cli"
    modules = SMOKE_MODULES if options.smoke else MODULES
    folder = make_workspace(modules)
    lines = sum(path.read_text().count("\n") for path in folder.glob("large/src/*.rs"))
    plain = (ROOT / "crates/judge-cli/templates/plain.rs").read_text()
    large = f"three of {modules} modules, {lines:,} lines"
    programs = [
        Program("plain solution", plain, "4 7 5 3 6\n", "3\n"),
        Program("plain solution, `--small`", plain, "4 7 5 3 6\n", "3\n", ("--small",)),
        Program(f"{large}, first bundle", USER_OF_THREE, "", "44\n", is_cold=True),
        Program(f"{large}, after an edit", USER_OF_THREE, "", "44\n"),
    ]
    clock = ("Bundle, s", "`rustc -O`, s", "Ratio")
    processor = ("Bundle, CPU s", "`rustc -O`, CPU s", "Ratio")
    start_table("Bundling", "Program", "KB", *clock, *processor)
    # scripts/check-bundles has the plain solution already.
    for program in programs[-1:] if options.smoke else programs:
        if options.only in program.label:
            print_row(measure(program, folder, tool, options))
