//! What each judge asks of a submission.

pub mod atcoder;

use clap::ValueEnum;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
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
    /// `None` stands for every judge at once.
    pub judge: Option<Judge>,
    /// In bytes.
    pub size_limit: usize,
    /// Whether the limit is the judge's own, and not just the lowest that any judge has.
    pub is_limit_known: bool,
    /// The bundle must compile under one of these, and should under all.
    pub editions: &'static [&'static str],
    /// Whether the compiler may predate Rust 1.70.
    pub old_compiler: bool,
}

impl Rules {
    pub fn of(judge: Option<Judge>) -> Rules {
        use Judge::*;
        const LOWEST_LIMIT: usize = 50_000;
        let limit = match judge {
            None | Some(Codechef | Spoj) => Some(LOWEST_LIMIT),
            Some(Codeforces) => Some(64_000),
            Some(Cses) => Some(128_000),
            Some(Atcoder) => Some(512 << 10),
            Some(LibraryChecker) => Some(1 << 20),
            Some(Csacademy | Hackerearth | Libreoj | Luogu) => None,
        };
        Rules {
            judge,
            size_limit: limit.unwrap_or(LOWEST_LIMIT),
            is_limit_known: limit.is_some(),
            editions: match judge {
                None | Some(Codeforces | Libreoj) => &["2021", "2024"],
                Some(Atcoder | LibraryChecker | Luogu) => &["2024"],
                Some(Codechef | Csacademy | Cses | Hackerearth | Spoj) => &["2021"],
            },
            old_compiler: matches!(judge, None | Some(Codechef | Hackerearth | Libreoj | Spoj)),
        }
    }

    pub fn has_atcoders_crates(&self) -> bool {
        self.judge == Some(Judge::Atcoder)
    }
}
