use super::Program;
use anyhow::Result;

fn read(files: &[(&str, &str)]) -> Result<Program> {
    let folder = tempfile::tempdir()?;
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap())?;
        std::fs::write(path, text)?;
    }
    let at_judge = |setting: &str| Some(setting == "ONLINE_JUDGE");
    Program::read(&folder.path().join(files[0].0), &at_judge)
}

/// The program's text, with one space for each gap.
fn text(files: &[(&str, &str)]) -> String {
    Vec::from_iter(read(files).unwrap().text.split_whitespace()).join(" ")
}

#[test]
fn a_module_is_written_once_for_each_of_its_paths() {
    let main = r#"#[cfg_attr(a, path = "a.rs")] #[cfg_attr(b, path = "b.rs", macro_use)] mod m;"#;
    let files = [("a.rs", "a!{}"), ("b.rs", "b!{}"), ("m.rs", "m!{}")];
    assert_eq!(
        text(&[&[("main.rs", main)], &files[..]].concat()),
        "#[cfg(a)] #[cfg_attr(b, macro_use)] mod m { a!{} } \
         #[cfg(all(not(a), b))] #[cfg_attr(b, macro_use)] mod m { b!{} } \
         #[cfg(all(not(a), not(b)))] #[cfg_attr(b, macro_use)] mod m { m!{} }"
    );
}

#[test]
fn only_a_module_that_the_judge_opens_has_to_exist() {
    let spared = "#[cfg(local)] mod outer { mod inner; } #[cfg(not(ONLINE_JUDGE))] mod broken;";
    assert_eq!(
        text(&[("main.rs", spared), ("broken.rs", "fn (")]),
        "#[cfg(local)] mod outer { mod inner {} } #[cfg(not(ONLINE_JUDGE))] mod broken {}"
    );
    assert!(read(&[("main.rs", "#[cfg(ONLINE_JUDGE)] mod needed;")]).is_err());
}

#[test]
fn includes_are_relative_to_the_file_that_holds_them() {
    let files = [
        ("main.rs", r#"#[cfg(x)] include!("in/items.rs");"#),
        (
            "in/items.rs",
            r#"const A: u8 = 2 * include!("sum.rs"); t!{include_str!("t")}"#,
        ),
        ("in/sum.rs", "1 + 2"),
        ("in/t", "\"a\"\r\n"),
    ];
    assert_eq!(
        text(&files),
        r#"#[cfg(x)] const A: u8 = 2 * (1 + 2); #[cfg(x)] t!{"\"a\"\r\n"}"#
    );
}

#[test]
fn an_include_of_a_missing_file_is_left_with_its_reason() {
    let main = "\nconst A: &str = include_str!(\"absent\");";
    let program = read(&[("main.rs", main)]).unwrap();
    assert_eq!(program.text, main);
    assert!(
        program.leftovers[0]
            .reason
            .contains("main.rs:2: cannot inline")
    );
}

#[test]
fn a_macro_that_includes_is_refused_if_it_could_be_called_from_another_folder() {
    let main = r#"macro_rules! m { () => { include_str!("t") } } mod inner;"#;
    assert!(read(&[("main.rs", main), ("t", ""), ("inner.rs", "")]).is_ok());
    assert!(read(&[("main.rs", main), ("t", ""), ("inner/mod.rs", "")]).is_err());
}

#[test]
fn a_line_is_traced_to_its_file() {
    let files = [
        ("main.rs", "// rand\nmod m;"),
        ("m.rs", "\n\nuse {rand, xor_basis::Basis};"),
    ];
    let origin = (read(&files).unwrap()).origin("rand", "    use {rand, crate::xor_basis::Basis};");
    assert!(origin.ends_with("m.rs:3"), "{origin}");
}
