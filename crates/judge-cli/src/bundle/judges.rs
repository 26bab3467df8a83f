//! What each judge asks of a submission.

use clap::ValueEnum;

#[derive(Clone, Copy, ValueEnum)]
pub enum Judge {
    Atcoder,
    Codechef,
    Codeforces,
    Csacademy,
    Cses,
    Hackerearth,
    LibraryChecker,
    Libreoj,
    Luogu,
    Spoj,
}

pub struct Rules {
    /// In bytes. `None` where the limit is not known.
    pub size_limit: Option<usize>,
    /// The bundle must compile under one of these, and should under all.
    pub editions: &'static [&'static str],
    pub provided_crates: &'static [&'static str],
    /// Whether the compiler may predate Rust 1.70, which proconio's stdin source needs.
    pub old_compiler: bool,
}

impl Judge {
    /// The rules of `judge`, or those that satisfy every judge.
    pub fn rules(judge: Option<Judge>) -> Rules {
        use Judge::*;
        Rules {
            size_limit: match judge {
                None | Some(Codechef | Spoj) => Some(50_000),
                Some(Codeforces) => Some(64_000),
                Some(Cses) => Some(128_000),
                Some(LibraryChecker) => Some(1 << 20),
                Some(Atcoder | Csacademy | Hackerearth | Libreoj | Luogu) => None,
            },
            editions: match judge {
                None | Some(Codeforces | Libreoj) => &["2021", "2024"],
                Some(Atcoder | LibraryChecker | Luogu) => &["2024"],
                Some(Codechef | Csacademy | Cses | Hackerearth | Spoj) => &["2021"],
            },
            provided_crates: match judge {
                Some(Atcoder) => &["proconio"],
                _ => &[],
            },
            old_compiler: matches!(judge, None | Some(Codechef | Hackerearth | Libreoj | Spoj)),
        }
    }
}
