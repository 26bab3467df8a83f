# shellcheck shell=bash disable=SC2154 # `judge` is set by the caller.
# Every released command, flag and setting, used as its release documented it. check-release sources
# this in a scratch workspace. Lines are added here with each release, and never changed.

# Usage: verdict_is VERDICT ARGUMENT... The exit code must agree with the verdict.
verdict_is() {
  local verdict=$1 output status=0
  shift
  output=$("$judge" test "$@" 2>&1) || status=$?
  if ! grep -q "^$verdict " <<<"$output" || [ "$status" != "$([ "$verdict" = AC ] && echo 0 || echo 1)" ]; then
    printf '%s\nerror: expected %s from: cargo judge test %s\n' "$output" "$verdict" "$*" >&2
    return 1
  fi
}

# Usage: pasted_answer INPUT ARGUMENT... What the bundle prints under a bare rustc.
pasted_answer() {
  local input=$1
  shift
  rm -f pasted/program.rs pasted/program
  quietly "$judge" bundle "$@" -o pasted/program.rs &&
    rustc --edition 2021 -A warnings pasted/program.rs -o pasted/program &&
    pasted/program <<<"$input"
}

# Since 0930478: list, bundle and new.
test "$(echo 3 11 9 5 | cargo run -q --bin max-subset-xor)" = 14
test "$("$judge" list | cut -d' ' -f1)" = "$(solutions | LC_ALL=C sort)"
cp "$work/released/crates/judge-cli/templates/plain.rs" pasted/rank.rs
for site in atcoder codechef codeforces csacademy cses hackerearth library-checker libreoj luogu spoj; do
  quietly "$judge" bundle pasted/rank.rs --judge "$site" --output pasted/rank-bundle.rs
done
"$judge" bundle --help | grep -q -e --copy
quietly "$judge" new my-problem
JUDGE_CASES=5 JUDGE_SEED=7 quietly cargo test --test my-problem
quietly cargo run --example trace -- 26 15 3

# Both crates have an `input!`.
cat >pasted/two-globs.rs <<'RUST'
use judge_io::*;
use proconio::*;

fn main() {
    run(|source, out| {
        input! { from &mut *source, a: Count, b: Count }
        out.line(a ^ b);
    });
}
RUST
test "$(pasted_answer "6 3" pasted/two-globs.rs)" = 5

# Since 8bc2bec: plain solutions, stress tests and --small.
quietly "$judge" new a --plain
echo 4 7 5 3 6 >testdata/a/sample-1.in
echo 3 >testdata/a/sample-1.out
verdict_is AC a
quietly "$judge" new a --stress
quietly "$judge" test a --stress
test "$(pasted_answer "2 1 2" a --small)" = 2

# The user's template, which here waits as long as its input says.
cat >problems/template.rs <<'RUST'
fn main() {
    proconio::input! { milliseconds: u64 }
    std::thread::sleep(std::time::Duration::from_millis(milliseconds));
    println!("Yes 0.5001");
}
RUST
quietly "$judge" new b --plain
mkdir slow
echo 0 >testdata/b/sample-1.in
echo 3000 >slow/sample-1.in
echo YES 0.5 | tee slow/sample-1.out >testdata/b/sample-1.out
verdict_is WA b --ignore-case
verdict_is WA b -e 1e-3
verdict_is AC b --ignore-case --epsilon 1e-3
verdict_is TLE b -d slow -t 0.2
verdict_is TLE b --directory slow --time-limit 0.2

# problem.cfg, and the flags that come before it.
printf 'title = B\nlink = https://example.com/b\nepsilon = 1e-3\nignore-case = true\n' >testdata/b/problem.cfg
verdict_is AC b
verdict_is WA b -e 1e-9
echo 'time-limit = 0.2' >>testdata/b/problem.cfg
cp slow/sample-1.in testdata/b
verdict_is TLE b
echo 'interactive = true' >>testdata/b/problem.cfg
quietly cargo test --test plain-solutions

# listen, on a port of its own choosing.
coproc listener { exec "$judge" listen --port 0; }
trap 'kill "$listener_PID"' EXIT
read -r -t 60 _ _ _ port _ <&"${listener[0]}"
click='{"name": "A. Wait", "url": "https://codeforces.com/contest/1/problem/A", "timeLimit": 1000,
  "tests": [{"input": "0\n", "output": "Yes 0.5001\n"}]}'
exec {connection}<>"/dev/tcp/127.0.0.1/${port%.}"
printf 'POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n%s' ${#click} "$click" >&"$connection"
read -r -t 60 _ status _ <&"$connection"
test "$status" = 200
verdict_is AC cf-1a

# Since 0d8466f: run, letters, --only and --release.
test "$("$judge" run cf-1a 2>/dev/null <<<0)" = "Yes 0.5001"
test -f testdata/cf-1a/.click.json
cat >problems/src/bin/abc1-z.rs <<'RUST'
fn main() {
    if let Ok(text) = std::fs::read_to_string("milk.in") {
        return std::fs::write("milk.out", text).unwrap();
    }
    proconio::input! { megabytes: usize }
    let memory = std::hint::black_box(vec![1u8; megabytes << 20]);
    std::thread::sleep(std::time::Duration::from_millis(megabytes as u64));
    println!("{}", memory.len() >> 20);
}
RUST
mkdir testdata/abc1-z
echo 1 | tee testdata/abc1-z/sample-1.in >testdata/abc1-z/sample-1.out
echo 200 | tee testdata/abc1-z/sample-2.in >testdata/abc1-z/sample-2.out
verdict_is AC
verdict_is AC z --release

# Memory, and the hidden .problem.cfg, which is read first.
verdict_is MLE z -m 64
verdict_is AC z --memory-limit 64 --only sample-1
echo 'memory-limit = 64' >testdata/abc1-z/.problem.cfg
verdict_is MLE z
echo 'memory-limit = 512' >testdata/abc1-z/problem.cfg
verdict_is AC z

# Checkers, as commands and as Rust files. These want the answer to differ from the output.
cat >testdata/abc1-z/check.rs <<'RUST'
fn main() {
    judge_check::run_checker(|_, output, answer| match output == answer {
        true => Err("the same".into()),
        false => Ok(()),
    })
}
RUST
# shellcheck disable=SC2016 # The script expands its own arguments.
echo '! cmp -s "$2" "$3"' >testdata/abc1-z/differs.sh
verdict_is WA z --checker 'sh testdata/abc1-z/differs.sh'
echo 'checker = check.rs' >testdata/abc1-z/problem.cfg
rm testdata/abc1-z/sample-2.*
verdict_is WA z
verdict_is AC z --ignore-case
echo 7 >testdata/abc1-z/sample-1.out
verdict_is AC z

# An interactor that takes exactly two arguments.
cat >testdata/abc1-z/ask.sh <<'SHELL'
[ $# = 2 ] || exit 3
cat "$1"
read -r reply
[ "$reply" = 1 ]
SHELL
echo 'interactor = sh ask.sh' >testdata/abc1-z/problem.cfg
verdict_is AC z
verdict_is AC z --interactor 'sh testdata/abc1-z/ask.sh'

# Files in place of stdin and stdout. Only a solution that reads the file can give this answer.
printf 'input-file = milk.in\noutput-file = milk.out\n' >testdata/abc1-z/problem.cfg
echo milk | tee testdata/abc1-z/sample-1.in >testdata/abc1-z/sample-1.out
verdict_is AC z
test "$(pasted_answer 1 z)" = 1
