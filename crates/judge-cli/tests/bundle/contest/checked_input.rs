// input: 3  1 2 7  2 3 1  1 3 4  word -4
// output: Yes\n7 1 4\n2.5\nword\n-4
use judge_io::*;

fn main() {
    run(|source, out| {
        input! { from source, m: Count }
        let edges: Vec<_> = source.stream(m, (Index(3), Index(3), Unsigned)).collect();
        input! { from source, word: String, signed: i64 }
        out.line("Yes");
        out.line(Vec::from_iter(edges.iter().map(|edge| edge.2)));
        out.line(2.5);
        out.line(&word);
        out.line(signed);
    });
}
