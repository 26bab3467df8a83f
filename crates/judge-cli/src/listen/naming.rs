//! A short name for a problem, of lowercase ASCII letters, digits and `-`.

use hyper::Uri;

const LONGEST_NAME: usize = 48;

/// The judge's own number for the problem, if we know how its links are built. Two links with the
/// same name lead to the same problem.
pub fn from_link(link: &str) -> Option<String> {
    let link: Uri = link.parse().ok()?;
    let is_on = |site: &str| {
        let subdomain = link.host().and_then(|host| host.strip_suffix(site));
        subdomain.is_some_and(|subdomain| subdomain.is_empty() || subdomain.ends_with('.'))
    };
    let path: Vec<&str> = link.path().split('/').filter(|it| !it.is_empty()).collect();
    let name = match path[..] {
        [.., "contest" | "gym", contest, "problem", index]
        | ["problemset", "problem" | "gymProblem", contest, index]
            if is_on("codeforces.com") =>
        {
            // Problem 1 of contest 921 is not problem 21 of contest 9.
            let is_number = index.starts_with(|first: char| first.is_ascii_digit());
            format!("cf-{contest}{}{index}", if is_number { "-" } else { "" })
        }
        [.., "tasks", task] if is_on("atcoder.jp") => task.to_string(),
        ["problem", id] if is_on("luogu.com.cn") || is_on("luogu.com") => {
            format!("luogu-{}", id.strip_prefix('P').unwrap_or(id))
        }
        [.., "problems", code] if is_on("codechef.com") => format!("chef-{code}"),
        [.., "problems", code] if is_on("spoj.com") => format!("spoj-{code}"),
        [.., "problems", code] if is_on("kattis.com") => format!("kattis-{code}"),
        ["problemset", "task", id] if is_on("cses.fi") => format!("cses-{id}"),
        ["p", id] if is_on("loj.ac") => format!("loj-{id}"),
        ["problem", id] if is_on("judge.yosupo.jp") => format!("lc-{id}"),
        _ => return None,
    };
    Some(slug(&name)).filter(|name| (1..=LONGEST_NAME).contains(&name.len()))
}

pub fn from_title(title: &str) -> String {
    let mut name = slug(title);
    name.truncate(LONGEST_NAME);
    match name.trim_end_matches('-') {
        "" => "problem".to_string(),
        name => name.to_string(),
    }
}

fn slug(text: &str) -> String {
    let words = text.split(|character: char| !character.is_ascii_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    words.join("-").to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::{from_link, from_title};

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
            assert_eq!(from_link(&format!("https://{link}")).unwrap(), name);
        }
    }

    #[test]
    fn other_links_give_no_name() {
        for link in [
            "",
            "https://notatcoder.jp/contests/a/tasks/a",
            "https://atcoder.jp/contests/a/tasks/..",
            "https://codeforces.com/contest/118",
        ] {
            assert_eq!(from_link(link), None, "{link}");
        }
    }

    #[test]
    fn any_title_gives_a_safe_name() {
        assert_eq!(from_title("#1. A + B Problem"), "1-a-b-problem");
        assert_eq!(from_title("../../etc\n\x1b[2J"), "etc-2j");
        assert_eq!(from_title("線形基底"), "problem");
        assert_eq!(from_title(&"abc ".repeat(99)).len(), 47);
    }
}
