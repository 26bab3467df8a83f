use judge_run::Samples;
use std::path::Path;

/// Each sample as `input>answer`, and then the files that the note names.
fn found(files: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    for name in files.split_whitespace() {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, "").unwrap();
    }
    let within = |path: &Path| {
        let path = path.strip_prefix(folder.path()).unwrap();
        path.display().to_string().replace('\\', "/")
    };
    let found = Samples::find(folder.path()).unwrap();
    let pairs = found.samples.iter().map(|sample| {
        let answer = sample.expected.as_deref().map(within).unwrap_or_default();
        format!("{}>{answer}", within(&sample.input))
    });
    let note = found.note_on_unused_files(folder.path());
    let unused = note.map(|it| it.split_once("settings: ").unwrap().1.replace('\\', "/"));
    pairs.chain(unused).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_layout_is_found_alone_and_among_the_others() {
    let pairs = [
        "1.in.txt>1.out.txt",
        "2.IN>2.OUT",
        "3.IN>3.out",
        "C.in>C.Ans",
        "Input3.TXT>Output3.txt",
        "a.in>a.out",
        "b.in>b.ans",
        "data/sample/1.in>data/sample/1.ans",
        "data/secret/big/odd/1.in>data/secret/big/odd/1.ans",
        "in.txt>out.txt",
        "in/1.txt>out/1.txt",
        "in/x.in>out/x.out",
        "in2.txt>out2.txt",
        "in3>ans3",
        "input/input00.txt>output/output00.txt",
        "input2.txt>output2.txt",
        "out-of-range.in>out-of-range.out",
        "sample_input_1.txt>sample_output_1.txt",
        "test/in/1.txt>test/out/1.txt",
        "test/sample-1.in>test/sample-1.out",
        "tests/01>tests/01.a",
        "zoom-in.in>zoom-in.out",
    ];
    for pair in pairs {
        assert_eq!(found(&pair.replace('>', " ")), pair);
    }
    assert_eq!(found(&pairs.join(" ").replace('>', " ")), pairs.join(" "));
}

#[test]
fn halves_are_reported_in_natural_order() {
    assert_eq!(
        found("10.in 2.in 3.out in/4.txt tests/05"),
        "2.in> 10.in> in/4.txt> tests/05> 3.out (it has no input)"
    );
}

#[test]
fn out_wins_over_ans() {
    assert_eq!(found("a.in a.ans a.out"), "a.in>a.out a.ans");
}

#[test]
fn what_looks_like_a_test_and_is_not_run_is_named() {
    let names = "old/a.in 1.txt 07 01.a test3.txt milk.in.2 1.INP x.input tests/problem.cfg \
        x.stdin samples.txt tests.zip 1.in.gz in.rtf";
    for name in names.split(' ') {
        assert_eq!(found(name), name);
    }
    assert_eq!(found("1 2 3 4 5 6 7 8"), "1, 2, 3, 4, 5, 6 and 2 more");
}

#[test]
fn other_files_are_left_alone() {
    let others = "problem.cfg info.txt main.rs gen_input.py a.in.bak in/1.txt~ ._a.in check libx.a";
    assert_eq!(found(others), "");
    let absent = Samples::find(Path::new("absent")).unwrap();
    assert_eq!(absent, Samples::default());
}
