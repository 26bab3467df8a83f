"""Builds `cpp/m4ri.cpp` against two copies of M4RI, of which the quicker counts."""

import functools
import json
import re
import subprocess
from pathlib import Path

from . import harness

# The crate holds the library's C source, and is fetched only for that.
MANIFEST = """\
[package]
name = "m4ri-source"
edition = "2021"
[lib]
path = "unused.rs"
[dependencies]
m4ri-sys = "=0.3.3"
[workspace]
"""
# These need OpenMP or a configured source tree, and no routine in the race calls them.
UNUSED_FILES = {"mp.c", "djb.c"}
CACHE_FILES = ("type", "level", "size")


def is_installed() -> bool:
    probe = ["g++", "-fsyntax-only", "-xc++", "-"]
    done = subprocess.run(probe, input=b"#include <m4ri/m4ri.h>", capture_output=True)
    return done.returncode == 0


def packaged_build() -> Path:
    """Against the system's library. Debian's is newer than the crate's, but has only SSE2."""
    return harness.cpp_build("m4ri", "-lm4ri")


@functools.cache
def native_build() -> Path:
    """Against the library compiled with `-O3 -march=native`, for this processor's caches."""
    folder = harness.scratch("m4ri-native")
    (folder / "m4ri").mkdir(parents=True, exist_ok=True)
    source = fetch_source(folder)
    template = (source / "m4ri" / "m4ri_config.h.in").read_text()
    settings = native_settings()
    config = re.sub(r"@(\w+)@", lambda name: settings.get(name[1], "0"), template)
    (folder / "m4ri" / "m4ri_config.h").write_text(config)

    flags = ["-O3", "-march=native", "-DNDEBUG", "-w"]
    flags += [f"-I{path}" for path in (folder, folder / "m4ri", source)]
    files = [path for path in sorted(source.glob("m4ri/*.c")) if path.name not in UNUSED_FILES]
    subprocess.run(["gcc", *flags, "-c", *files], cwd=folder, check=True)
    objects = [folder / f"{path.stem}.o" for path in files]
    driver, binary = harness.HERE / "cpp" / "m4ri.cpp", folder / "race"
    harness.capture("g++", "-std=c++17", *flags, driver, *objects, "-o", binary)
    return binary


def fetch_source(folder: Path) -> Path:
    manifest = folder / "Cargo.toml"
    manifest.write_text(MANIFEST)
    metadata = harness.capture(
        "cargo", "metadata", "-q", "--format-version=1", "--manifest-path", manifest
    )
    (crate,) = (found for found in json.loads(metadata)["packages"] if found["name"] == "m4ri-sys")
    return Path(crate["manifest_path"]).parent / "vendor" / "m4ri"


def native_settings() -> dict[str, str]:
    """What M4RI's `configure` would find. It takes a cache size of 0 as unknown."""
    features = ["HAVE_MM_MALLOC", "HAVE_POSIX_MEMALIGN", "HAVE_SSE2"]
    settings = {f"M4RI_{name}": "1" for name in [*features, "ENABLE_MZD_CACHE", "ENABLE_MMC"]}
    for cache in Path("/sys/devices/system/cpu/cpu0/cache").glob("index*"):
        kind, level, size = ((cache / name).read_text().strip() for name in CACHE_FILES)
        if kind != "Instruction":
            settings[f"M4RI_CPU_L{level}_CACHE"] = str(1024 * int(size.removesuffix("K")))
    return settings
