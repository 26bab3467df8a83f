use judge_run::Solution;
use std::fs;
use std::process::Command;

#[test]
fn a_library_that_is_put_back_with_its_old_date_is_built_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let write = |name: &str, text: &str| {
        fs::create_dir_all(path(name).parent().unwrap()).unwrap();
        fs::write(path(name), text).unwrap();
    };
    let package = |name| format!("[package]\nname = '{name}'\nedition = '2021'\n");
    let uses = "[workspace]\n[dependencies]\nmine.path = 'mine'";
    write("Cargo.toml", &(package("a") + uses));
    write("src/main.rs", "fn main() { print!(\"{}\", mine::N) }");
    write("mine/Cargo.toml", &package("mine"));
    write("mine/src/lib.rs", "pub const N: u8 = 1;");
    let solution = Solution::new(&folder, "a");
    let output = || Command::new(solution.build_checked().unwrap()).output();
    assert_eq!(output().unwrap().stdout, b"1");

    fs::rename(path("mine/src/lib.rs"), path("backup")).unwrap();
    write("mine/src/lib.rs", "pub const N: u8 = 2;");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "-q"]).current_dir(&folder);
    assert!(cargo.status().unwrap().success());
    fs::rename(path("backup"), path("mine/src/lib.rs")).unwrap();
    assert_eq!(output().unwrap().stdout, b"1");
}
