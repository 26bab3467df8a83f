//! A short name for a problem, of lowercase ASCII letters, digits and `-`.

use crate::header::Header;
use hyper::Uri;

const LONGEST_NAME: usize = 48;
const CODEFORCES: [&str; 4] = [
    "codeforces.com",
    "codeforces.net",
    "codeforces.ml",
    "codeforc.es",
];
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
    let link: Uri = header.link.parse().ok()?;
    let is_on = |site: &str| {
        let subdomain = link.host().and_then(|host| host.strip_suffix(site));
        subdomain.is_some_and(|subdomain| subdomain.is_empty() || subdomain.ends_with('.'))
    };
    let is_on_codeforces = CODEFORCES.into_iter().any(is_on);
    let codeforces = |contest: &str, index: &str| {
        // Problem 1 of contest 921 is not problem 21 of contest 9.
        let is_number = index.starts_with(|first: char| first.is_ascii_digit());
        format!("cf-{contest}{}{index}", if is_number { "-" } else { "" })
    };
    let path: Vec<&str> = link.path().split('/').filter(|it| !it.is_empty()).collect();
    let name = match path[..] {
        [.., "contest" | "gym", contest, "problem", index]
        | ["problemset", "problem" | "gymProblem", contest, index]
            if is_on_codeforces =>
        {
            codeforces(contest, index)
        }
        // One page holds all of the contest's problems.
        [.., "contest" | "gym", contest, "problems"] if is_on_codeforces => {
            codeforces(contest, index_in(&header.title)?)
        }
        [.., "tasks", task] if is_on("atcoder.jp") => task.to_string(),
        ["problem", id] if is_on("luogu.com.cn") || is_on("luogu.com") => {
            format!("luogu-{}", id.strip_prefix('P').unwrap_or(id))
        }
        [.., "problems" | "submit", code] if is_on("codechef.com") => format!("chef-{code}"),
        [.., "problems" | "submit", code] if is_on("spoj.com") => format!("spoj-{code}"),
        [.., "problems", code] if is_on("kattis.com") => format!("kattis-{code}"),
        ["problemset", "task", id] if is_on("cses.fi") => format!("cses-{id}"),
        ["p" | "problem", id] if is_on("loj.ac") => format!("loj-{id}"),
        ["problem", id] if is_on("judge.yosupo.jp") => format!("lc-{id}"),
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
        for (link, name) in [
            (
                "codeforces.com/problemset/problem/1100/F?locale=en",
                "cf-1100f",
            ),
            ("m1.codeforces.com/contest/1336/problem/E2#x", "cf-1336e2"),
            (
                "codeforces.com/group/ab/contest/203881/problem/S",
                "cf-203881s",
            ),
            ("codeforces.net/contest/9/problem/A", "cf-9a"),
            ("codeforces.com/contest/9/problems?locale=ru", "cf-9b1"),
            ("www.codechef.com/START9/submit/BUS", "chef-bus"),
            ("codeforces.com/gym/100001/problem/A", "cf-100001a"),
            ("codeforces.com/contest/921/problem/01", "cf-921-01"),
            (
                "atcoder.jp/contests/abc283/tasks/abc283_g?lang=ja",
                "abc283-g",
            ),
            ("www.luogu.com.cn/problem/P2447", "luogu-2447"),
            ("www.codechef.com/problems/XORCMPNT", "chef-xorcmpnt"),
            ("www.spoj.com/problems/XMAX/", "spoj-xmax"),
            ("cses.fi/problemset/task/1655", "cses-1655"),
            ("loj.ac/p/114", "loj-114"),
            ("judge.yosupo.jp/problem/matrix_det", "lc-matrix-det"),
        ] {
            assert_eq!(
                judges_number(&header("B1. Театр", &format!("https://{link}"))).unwrap(),
                name
            );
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
        for (title, link, name) in [
            (
                "타임 카드",
                "https://www.acmicpc.net/problem/5575",
                "acmicpc-5575",
            ),
            (
                "1000. Сумма",
                "https://acm.timus.ru/problem.aspx?space=1&num=1000&locale=ru",
                "timus-1-1000",
            ),
            ("B. 線形基底", "http://acm.hdu.edu.cn/contests/7", "hdu-7-b"),
            ("XOR 基底", "https://example.com/1", "xor"),
        ] {
            assert_eq!(made_up(&header(title, link)), name);
        }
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
