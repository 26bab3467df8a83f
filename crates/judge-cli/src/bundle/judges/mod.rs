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

impl Judge {
    /// The judge that hosts the problem at `link`, of those whose size limit is known.
    fn of_link(link: &str) -> Option<Judge> {
        let host = link.split('/').nth(2)?;
        let is_on = |site: &str| host == site || host.ends_with(&format!(".{site}"));
        let sites = [
            ("atcoder.jp", Judge::Atcoder),
            ("codechef.com", Judge::Codechef),
            ("codeforces.com", Judge::Codeforces),
            ("cses.fi", Judge::Cses),
            ("judge.yosupo.jp", Judge::LibraryChecker),
            ("spoj.com", Judge::Spoj),
        ];
        (sites.into_iter()).find_map(|(site, judge)| is_on(site).then_some(judge))
    }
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
    /// Without a `judge`, the problem's `link` decides the size limit, and nothing else.
    pub fn of(judge: Option<Judge>, link: &str) -> Rules {
        use Judge::*;
        const LOWEST_LIMIT: usize = 50_000;
        let limit = match judge.or(Judge::of_link(link)) {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_sets_the_limit_unless_a_judge_is_named() {
        for (judge, link, limit) in [
            (None, "https://atcoder.jp/contests/abc283", 524_288),
            (None, "https://mirror.codeforces.com/contest/1", 64_000),
            (None, "https://example.com/atcoder.jp", 50_000),
            (None, "", 50_000),
            (Some(Judge::Spoj), "https://atcoder.jp/", 50_000),
        ] {
            assert_eq!(Rules::of(judge, link).size_limit, limit, "{link}");
        }
        assert!(!Rules::of(None, "https://atcoder.jp/").has_atcoders_crates());
    }
}
