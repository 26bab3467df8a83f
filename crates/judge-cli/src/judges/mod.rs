//! What each judge asks of a submission, and how it builds one.

pub mod atcoder;

use clap::ValueEnum;

pub const ONLINE_JUDGE: &str = "ONLINE_JUDGE";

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

/// A row of the table. `None` stands for what is not known.
#[derive(Clone, Copy)]
pub struct Facts {
    pub name: &'static str,
    pub sites: &'static [&'static str],
    /// In bytes.
    pub size_limit: Option<usize>,
    /// LibreOJ offers 2015 too, under which bundles do not compile.
    pub editions: &'static [&'static str],
    /// The `cfg`s that it sets.
    pub settings: Option<&'static [&'static str]>,
    pub opt_level: u8,
    /// The 89 of Rust 1.89.
    pub rust: Option<u32>,
    pub stack_megabytes: Option<u64>,
}

/// What is assumed where no judge is named or linked to.
const ANY_JUDGE: Facts = Facts {
    name: "the judge",
    sites: &[],
    size_limit: Some(LOWEST_LIMIT),
    editions: &["2021", "2024"],
    settings: None,
    opt_level: 3,
    rust: None,
    stack_megabytes: None,
};

const LOWEST_LIMIT: usize = 50_000;

const CODEFORCES: &[&str] = &[
    "codeforces.com",
    "codeforces.net",
    "codeforces.ml",
    "codeforc.es",
];

impl Judge {
    #[rustfmt::skip]
    fn facts(self) -> Facts {
        let row = |name, sites, size_limit, editions, settings, opt_level, rust, stack_megabytes| {
            Facts { name, sites, size_limit, editions, settings, opt_level, rust, stack_megabytes }
        };
        match self {
            Judge::Atcoder        => row("AtCoder",         &["atcoder.jp"],      Some(512 << 10), &["2024"],         Some(&["atcoder"]),    3, Some(89), None),
            Judge::Codechef       => row("CodeChef",        &["codechef.com"],    Some(50_000),    &["2021"],         None,                  3, None,     None),
            Judge::Codeforces     => row("Codeforces",      CODEFORCES,           Some(64_000),    &["2021", "2024"], Some(&[ONLINE_JUDGE]), 3, Some(89), Some(256)),
            Judge::Csacademy      => row("CS Academy",      &["csacademy.com"],   None,            &["2021"],         None,                  3, Some(71), None),
            Judge::Cses           => row("CSES",            &["cses.fi"],         Some(128_000),   &["2021"],         None,                  3, Some(75), None),
            Judge::Hackerearth    => row("HackerEarth",     &["hackerearth.com"], None,            &["2021"],         None,                  3, Some(68), None),
            Judge::LibraryChecker => row("Library Checker", &["judge.yosupo.jp"], Some(1 << 20),   &["2024"],         Some(&[]),             3, Some(94), None),
            Judge::Libreoj        => row("LibreOJ",         &["loj.ac"],          None,            &["2021", "2024"], Some(&[ONLINE_JUDGE]), 3, None,     None),
            Judge::Luogu          => row("Luogu",           &["luogu.com.cn", "luogu.com"], None,  &["2024"],         Some(&[]),             2, Some(88), None),
            Judge::Spoj           => row("SPOJ",            &["spoj.com"],        Some(50_000),    &["2021"],         None,                  3, Some(56), None),
        }
    }

    /// The judge that hosts the problem at `link`.
    pub fn of_link(link: &str) -> Option<Judge> {
        let mut judges = Judge::value_variants().iter().copied();
        judges.find(|it| it.facts().sites.iter().any(|site| is_on(site, link)))
    }
}

/// Whether `link` leads to `site`, or to a subdomain of it.
pub fn is_on(site: &str, link: &str) -> bool {
    let host = link.split(['/', '?', '#']).nth(2).unwrap_or_default();
    host == site || host.ends_with(&format!(".{site}"))
}

impl Facts {
    pub fn of(judge: Option<Judge>) -> Facts {
        judge.map_or(ANY_JUDGE, Judge::facts)
    }

    /// The `cfg`s to build with: the judge's own, or `ONLINE_JUDGE` where those are not known.
    pub fn assumed_settings(&self) -> &'static [&'static str] {
        self.settings.unwrap_or(&[ONLINE_JUDGE])
    }

    /// What the judge passes to rustc, beside the edition.
    pub fn rustc_flags(&self) -> Vec<String> {
        let settings = self.assumed_settings().iter();
        let settings = settings.map(|setting| format!("--cfg={setting}"));
        (settings.chain([format!("-Copt-level={}", self.opt_level)])).collect()
    }
}

#[derive(Clone, Copy)]
pub struct Rules {
    /// The one that was asked for by name.
    pub judge: Option<Judge>,
    /// Of that one, or else of the one that the problem's link leads to.
    pub facts: Facts,
    /// In bytes.
    pub size_limit: usize,
    /// Whether the limit is the judge's own, and not just the lowest that any judge has.
    pub is_limit_known: bool,
    /// Whether AtCoder's crates stay imports.
    pub has_crates: bool,
    /// Whether they may, if the program cannot do without them.
    pub may_have_crates: bool,
}

impl Rules {
    pub fn of(judge: Option<Judge>, link: &str) -> Rules {
        let meant = judge.or(Judge::of_link(link));
        let facts = Facts::of(meant);
        Rules {
            judge,
            facts,
            size_limit: facts.size_limit.unwrap_or(LOWEST_LIMIT),
            is_limit_known: facts.size_limit.is_some() || judge.is_none(),
            has_crates: judge == Some(Judge::Atcoder),
            may_have_crates: meant == Some(Judge::Atcoder),
        }
    }

    /// The bundle must compile under one of these. The judge's own come first.
    pub fn editions(&self) -> Vec<&'static str> {
        let (own, all) = (self.facts.editions, Facts::of(self.judge).editions);
        let others = all.iter().filter(|it| !own.contains(it));
        own.iter().chain(others).copied().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_picks_the_flags() {
        let flags = |link| Facts::of(Judge::of_link(link)).rustc_flags().join(" ");
        assert_eq!(flags("https://atcoder.jp/a"), "--cfg=atcoder -Copt-level=3");
        assert_eq!(flags("https://judge.yosupo.jp/problem/a"), "-Copt-level=3");
        assert_eq!(flags("https://www.luogu.com.cn/P3812"), "-Copt-level=2");
        for link in ["https://m1.codeforces.com", "https://a.org/atcoder.jp", ""] {
            assert_eq!(flags(link), "--cfg=ONLINE_JUDGE -Copt-level=3", "{link}");
        }
    }
}
