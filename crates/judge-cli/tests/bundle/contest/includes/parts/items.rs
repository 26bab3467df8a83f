const TEXT: &str = include_str!("table.txt");

mod inner;
