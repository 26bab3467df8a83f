//! A short name for a problem, of lowercase ASCII letters, digits and `-`.

use crate::header::Header;
use crate::judges::{Judge, is_on};
use hyper::Uri;

const LONGEST_NAME: usize = 48;
/// Words of a link that do not tell one problem from another.
const FILLERS: [&str; 12] = [
    "problem",
    "problems",
    "problemset",
    "task",
    "tasks",
    "contest",
    "contests",
    "show",
    "view",
    "html",
    "php",
    "aspx",
];

/// The judge's own number for the problem, if we know how its links are built. Two headers with
/// the same number stand for the same problem.
pub fn judges_number(header: &Header) -> Option<String> {
    use Judge::*;
    let link: Uri = header.link.parse().ok()?;
    let codeforces = |contest: &str, index: &str| {
        // Problem 1 of contest 921 is not problem 21 of contest 9.
        let is_number = index.starts_with(|first: char| first.is_ascii_digit());
        format!("cf-{contest}{}{index}", if is_number { "-" } else { "" })
    };
    let path: Vec<&str> = link.path().split('/').filter(|it| !it.is_empty()).collect();
    let name = match (Judge::of_link(&header.link), &path[..]) {
        (Some(Codeforces), [.., "contest" | "gym", contest, "problem", index])
        | (Some(Codeforces), ["problemset", "problem" | "gymProblem", contest, index]) => {
            codeforces(contest, index)
        }
        // One page holds all of the contest's problems.
        (Some(Codeforces), [.., "contest" | "gym", contest, "problems"]) => {
            codeforces(contest, index_in(&header.title)?)
        }
        (Some(Atcoder), [.., "tasks", task]) => task.to_string(),
        (Some(Luogu), ["problem", id]) => format!("luogu-{}", id.strip_prefix('P').unwrap_or(id)),
        (Some(Codechef), [.., "problems" | "submit", code]) => format!("chef-{code}"),
        (Some(Spoj), [.., "problems" | "submit", code]) => format!("spoj-{code}"),
        (Some(Cses), ["problemset", "task", id]) => format!("cses-{id}"),
        (Some(Libreoj), ["p" | "problem", id]) => format!("loj-{id}"),
        (Some(LibraryChecker), ["problem", id]) => format!("lc-{id}"),
        (_, [.., "problems", code]) if is_on("kattis.com", &header.link) => {
            format!("kattis-{code}")
        }
        _ => return None,
    };
    Some(slug(&name)).filter(|name| (1..=LONGEST_NAME).contains(&name.len()))
}

/// The `E2` of `E2. Chiori and Doll Picking`.
fn index_in(title: &str) -> Option<&str> {
    let (index, _) = title.split_once(". ")?;
    let is_index = (1..=3).contains(&index.len()) && slug(index).len() == index.len();
    is_index.then_some(index)
}

/// Some judges show all of a contest under one link, so an unknown link alone is not enough.
pub fn is_same_problem(first: &Header, second: &Header) -> bool {
    match judges_number(first) {
        Some(number) => Some(number) == judges_number(second),
        None => page(&first.link) == page(&second.link) && first.title == second.title,
    }
}

/// The host and the other parts of a link, without those that only pick a language or a scheme.
fn page(link: &str) -> Vec<&str> {
    let link = link.split_once("://").map_or(link, |(_, rest)| rest);
    let link = link.strip_prefix("www.").unwrap_or(link);
    let is_language = |part: &str| part.starts_with("locale=") || part.starts_with("lang=");
    let parts = link.split(['/', '?', '&', '#']);
    parts
        .filter(|it| !it.is_empty() && !is_language(it))
        .collect()
}

/// A name for a problem of any other judge: from its title, or from its link if the title is in
/// another script.
pub fn made_up(header: &Header) -> String {
    let title = slug(&header.title);
    let latin = title.bytes().filter(u8::is_ascii_alphabetic).count();
    // The `A` of `A. Театр` is only an index.
    let is_latin = latin > usize::from(!header.title.is_ascii());
    let mut name = match from_link(&header.link) {
        Some(name) if !is_latin && (title.is_empty() || name.ends_with(&format!("-{title}"))) => {
            name
        }
        Some(name) if !is_latin => format!("{name}-{title}"),
        _ => title,
    };
    name.truncate(LONGEST_NAME);
    match name.trim_end_matches('-') {
        "" => "problem".to_string(),
        name => name.to_string(),
    }
}

/// The site, and the last words that tell its pages apart: `acmicpc-5575`.
fn from_link(link: &str) -> Option<String> {
    let page = page(link);
    let (host, parts) = page.split_first()?;
    let mut labels = host.rsplit('.').skip(1);
    let site = labels.find(|it| !["ac", "co", "com", "edu", "net", "org"].contains(it));
    let values = parts.iter().filter_map(|part| part.rsplit('=').next());
    let rest = slug(&values.collect::<Vec<_>>().join("-"));
    let words: Vec<&str> = rest.split('-').filter(|it| !FILLERS.contains(it)).collect();
    let last_words = words[words.len().saturating_sub(3)..].join("-");
    Some(slug(&format!("{}-{last_words}", site.unwrap_or(host)))).filter(|name| !name.is_empty())
}

fn slug(text: &str) -> String {
    let words = text.split(|character: char| !character.is_ascii_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    words.join("-").to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn header(title: &str, link: &str) -> Header {
        Header::from_untrusted(title, link)
    }

    #[test]
    fn known_judges_give_their_own_numbers() {
        let table = "\
            cf-1100f       codeforces.com/problemset/problem/1100/F?locale=en
            cf-1336e2      m1.codeforces.com/contest/1336/problem/E2#x
            cf-203881s     codeforces.com/group/ab/contest/203881/problem/S
            cf-9a          codeforces.net/contest/9/problem/A
            cf-9b1         codeforces.com/contest/9/problems?locale=ru
            cf-100001a     codeforces.com/gym/100001/problem/A
            cf-921-01      codeforces.com/contest/921/problem/01
            abc283-g       atcoder.jp/contests/abc283/tasks/abc283_g?lang=ja
            luogu-2447     www.luogu.com.cn/problem/P2447
            chef-bus       www.codechef.com/START9/submit/BUS
            chef-xorcmpnt  www.codechef.com/problems/XORCMPNT
            spoj-xmax      www.spoj.com/problems/XMAX/
            cses-1655      cses.fi/problemset/task/1655
            loj-114        loj.ac/p/114
            lc-matrix-det  judge.yosupo.jp/problem/matrix_det
            kattis-hello   open.kattis.com/problems/hello";
        for (name, link) in table.lines().map(|it| it.trim().split_once(' ').unwrap()) {
            let header = header("B1. Театр", &format!("https://{}", link.trim()));
            assert_eq!(judges_number(&header).unwrap(), name);
        }
    }

    #[test]
    fn other_links_give_no_name() {
        for link in [
            "",
            "https://notatcoder.jp/contests/a/tasks/a",
            "https://atcoder.jp/contests/a/tasks/..",
            "https://codeforces.com/contest/118",
            "https://codeforces.com/contest/118/problems",
        ] {
            assert_eq!(judges_number(&header("No index", link)), None, "{link}");
        }
    }

    #[test]
    fn a_title_in_another_script_gives_way_to_the_link() {
        let name = |title, link| made_up(&header(title, &format!("https://{link}")));
        assert_eq!(name("타임 카드", "acmicpc.net/problem/55"), "acmicpc-55");
        let timus = "acm.timus.ru/problem.aspx?space=1&num=1000&locale=ru";
        assert_eq!(name("1000. Сумма", timus), "timus-1-1000");
        assert_eq!(name("B. 線形基底", "acm.hdu.edu.cn/contests/7"), "hdu-7-b");
        assert_eq!(name("XOR 基底", "example.com/1"), "xor");
    }

    #[test]
    fn a_scheme_or_a_language_makes_no_other_problem() {
        let is_same =
            |link| is_same_problem(&header("A", "http://a.org/p?id=1"), &header("A", link));
        assert!(is_same("https://www.a.org/p/?id=1&lang=en"));
        assert!(!is_same("http://a.org/p?id=2"));
    }

    #[test]
    fn any_title_gives_a_safe_name() {
        let from_title = |title: &str| made_up(&header(title, ""));
        assert_eq!(from_title("#1. A + B Problem"), "1-a-b-problem");
        assert_eq!(from_title("../../etc\n\x1b[2J"), "etc-u-1b-2j");
        assert_eq!(from_title("線形基底"), "problem");
        assert_eq!(from_title(&"abc ".repeat(99)).len(), 47);
    }
}
